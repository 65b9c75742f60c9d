#include "core/analysis/turbulence/Periods.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"

namespace gustbench {
namespace {

struct BlockRequest {
    SignalSource source;
    QString speedColumn; ///< empty where the signal is the speed
    std::size_t length = 0;

    bool operator==(const BlockRequest&) const = default;
};

std::vector<WindBlock> cutIntoBlocks(const AnalysisInput& input, const BlockRequest& request,
                                     const Progress& progress)
{
    std::optional<Series> speed;
    if (!request.speedColumn.isEmpty()) {
        speed = input.series(request.speedColumn);
        for (Channel& segment : speed->segments)
            segment = inMps(segment);
    }
    return windBlocks(request.source.seriesIn(input), speed, request.length, defaultLags(request.length),
                      progress);
}

} // namespace

Periods::Periods(const AnalysisInput& input, const Settings& settings, const Progress& progress)
    : signal(input, settings, progress.part(0, 0.5))
{
    signal.requireVariation();
    const Series& series = signal.series();
    length = settings.has("block") ? nearestCount(settings.number("block") * series.rateHz)
                                   : defaultBlockLength(series);
    if (length < shortestBlockLength)
        throw Error(Text::tr("A period of %1 holds only %2 samples, where 200 are needed.")
                        .arg(formatQuantity(lengthS(), "s"), QString::number(length)));
    if (series.size() / length > 10000)
        settings.refuse("block", Text::tr("must be longer: this record would have over 10000 periods"));
    if (!settings.has("block") && length < nearestCount(usualBlockS * series.rateHz))
        warnings << Text::tr("The record is too short for twelve ten-minute periods, so the periods last %1.")
                        .arg(formatQuantity(lengthS(), "s", 3));

    const QString speedColumn = settings.text("speed_column");
    hasSpeed = !speedColumn.isEmpty() || mayBeSpeed(series.unit);
    blocks = input.remembered(cutIntoBlocks, {signal.options().source, speedColumn, length},
                              progress.part(0.5, 0.9));
    if (blocks->size() < 2)
        throw Error(Text::tr("The record has fewer than two periods of %1 that are at least 80 % complete.")
                        .arg(formatQuantity(lengthS(), "s")));
}

SpeedClasses Periods::classes(double widthMps) const
{
    if (!hasSpeed)
        throw Error(Text::tr("“%1” is not a speed. Choose the channel of the wind speed as well.")
                        .arg(signal.series().name));
    SpeedClasses result = speedClassesOf(*blocks, widthMps);
    if (result.empty())
        throw Error(Text::tr("The wind speed is missing in every period."));
    return result;
}

} // namespace gustbench
