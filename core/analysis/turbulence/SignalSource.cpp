#include "core/analysis/turbulence/SignalSource.h"

#include "core/base/Error.h"
#include "core/signal/Components.h"
#include "core/signal/Units.h"
#include "core/turbulence/LowPass.h"

namespace gustbench {
namespace {

using Type = Parameter::Type;

/// A run's `u` has been converted already, so a new calibration starts from its volts.
QString defaultColumn(const AnalysisInput& input, const Settings& settings)
{
    if (settings.has("calibration") && !input.records().empty() && input.records().front().isRun)
        for (const Channel& channel : input.records().front().channels)
            if (channel.unit == u"V")
                return channel.name;
    return {};
}

Series lengthOf(Series first, const Series& second)
{
    if (first.rateHz != second.rateHz || !sameUnit(first.unit, second.unit))
        throw Error(
            Text::tr("“%1” and “%2” differ in rate or unit, so they are not components of one vector.")
                .arg(first.name, second.name));
    requireSameStart(first, second);
    for (std::size_t i = 0; i < first.segments.size(); ++i)
        first.segments[i] = magnitudeOf(first.segments[i], second.segments[i]);
    first.name = QString("|%1, %2|").arg(first.name, second.name);
    return first;
}

} // namespace

Schema signalParameters()
{
    return {
        Parameter::of(Type::Column, "column", Text::tr("Channel"))
            .explained(Text::tr("Default: u in a run, else the first channel.")),
        Parameter::of(Type::Column, "magnitude_with", Text::tr("Second component"))
            .explained(Text::tr("The signal becomes the length of both, such as a sonic’s horizontal speed."))
            .folded(),
        Parameter::of(Type::File, "calibration", Text::tr("Hot-wire calibration"))
            .explained(Text::tr("A JSON file that turns the channel’s volts into m/s."))
            .folded(),
        Parameter::number("low_pass", Text::tr("Low-pass cut-off"), "Hz")
            .positive()
            .explained(Text::tr("Filters the signal first, without a phase shift."))};
}

void requireSameStart(const Series& first, const Series& second)
{
    for (std::size_t i = 0; i < first.segments.size(); ++i)
        if (const double laterS = second.segments[i].startS - first.segments[i].startS;
            std::abs(laterS) * first.rateHz > 0.5)
            throw Error(Text::tr("“%1” and “%2” start %3 apart, so their samples are no pairs. Choose a time "
                                 "range that both cover.")
                            .arg(first.name, second.name, formatQuantity(std::abs(laterS), "s")));
}

SignalSource SignalSource::of(const AnalysisInput& input, const Settings& settings,
                              const std::optional<QString>& column)
{
    const QString name = column ? *column : settings.text("column");
    SignalSource source{name.isEmpty() ? defaultColumn(input, settings) : name,
                        settings.toJson().value("magnitude_with").toString()};
    const Series series = source.seriesIn(input);
    if (settings.has("calibration")) {
        if (!series.unit.isEmpty() && mayBeSpeed(series.unit))
            throw Error(
                Text::tr(
                    "“%1” is in m/s already, and a calibration converts volts. Choose a channel of volts.")
                    .arg(series.name));
        if (!QStringList{"", "v", "vdc", "volt", "volts"}.contains(series.unit.toLower()))
            throw Error(
                Text::tr("“%1” is in %2, and a calibration converts volts.").arg(series.name, series.unit));
        if (settings.toJson().contains("magnitude_with"))
            settings.refuse("calibration",
                            Text::tr("is for one wire, so it cannot go with a second component"));
        source.calibration = HotWireCalibration::load(settings.text("calibration"));
    }
    source.lowPassHz = settings.optionalNumber("low_pass");
    if (source.lowPassHz) {
        const Range allowedHz{series.rateHz * 2e-5, series.rateHz * 0.49};
        if (!allowedHz.contains(*source.lowPassHz))
            settings.refuse("low_pass",
                            Text::tr("must be from %1 to %2 at this sample rate")
                                .arg(formatNumber(allowedHz.low), formatQuantity(allowedHz.high, "Hz")));
    }
    return source;
}

Series SignalSource::seriesIn(const AnalysisInput& input) const
{
    Series series = input.series(column);
    if (!secondColumn.isEmpty())
        series = lengthOf(series, input.series(secondColumn));
    if (calibration) {
        for (std::size_t i = 0; i < series.segments.size(); ++i)
            series.segments[i] = calibration->applyTo(series.segments[i], input.records()[i]);
        series.unit = "m/s";
    }
    if (lowPassHz)
        for (Channel& segment : series.segments)
            segment = zeroPhaseLowPass(segment, *lowPassHz);
    return series;
}

} // namespace gustbench
