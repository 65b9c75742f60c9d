#include "core/analysis/turbulence/Periods.h"

#include "core/analysis/turbulence/IntensityBySpeed.h"
#include "core/base/Error.h"
#include "core/signal/SpeedUnits.h"

namespace gustbench {

Periods::Periods(const AnalysisInput& input, const Settings& settings, const Progress& progress)
    : signal(input, settings, progress.part(0, 0.5))
{
    signal.requireVariation();
    const Series& series = signal.series();
    std::size_t longest = 0;
    for (const Channel& segment : series.segments)
        longest = std::max(longest, segment.size());
    const std::size_t usual = nearestCount(600 * series.rateHz);
    length = settings.has("block") ? nearestCount(settings.number("block") * series.rateHz)
                                   : std::min({usual, series.size() / 12, longest});
    // What is left at the end of each of several files would be lost.
    if (!settings.has("block") && length > 0 && length < usual && series.segments.size() > 1 &&
        5 * (longest % length) > longest)
        if (const std::size_t dividing = longest / (longest / length + 1); dividing >= 200)
            length = dividing;
    if (length < 200)
        throw Error(Text::tr("A period of %1 holds only %2 samples, where 200 are needed.")
                        .arg(formatQuantity(lengthS(), "s"), QString::number(length)));
    if (series.size() / length > 10000)
        settings.refuse("block", Text::tr("must be longer: this record would have over 10000 periods"));
    if (!settings.has("block") && length < usual)
        warnings << Text::tr("The record is too short for twelve ten-minute periods, so the periods last %1.")
                        .arg(formatQuantity(lengthS(), "s", 3));

    const QString speedColumn = settings.text("speed_column");
    hasSpeed = !speedColumn.isEmpty() || mayBeSpeed(series.unit);
    blocks = input.remembered(QString("periods %1 ").arg(length) + speedColumn + signal.key(), [&] {
        std::optional<Series> speed;
        if (!speedColumn.isEmpty()) {
            speed = input.series(speedColumn);
            for (Channel& segment : speed->segments)
                segment = inMps(segment);
        }
        return windBlocks(series, speed, length, defaultLags(length), progress.part(0.5, 0.9));
    });
    if (blocks->size() < 2)
        throw Error(Text::tr("The record has fewer than two periods of %1 that are at least 80 % complete.")
                        .arg(formatQuantity(lengthS(), "s")));
}

Classes Periods::classes(double widthMps) const
{
    if (!hasSpeed)
        throw Error(Text::tr("“%1” is not a speed. Choose the channel of the wind speed as well.")
                        .arg(signal.series().name));
    Classes result;
    for (const WindBlock& block : *blocks)
        if (std::isfinite(block.speedMps))
            result[classCentre(block.speedMps, widthMps)].push_back(block);
    if (result.empty())
        throw Error(Text::tr("The wind speed is missing in every period."));
    return result;
}

} // namespace gustbench
