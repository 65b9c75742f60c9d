#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/protocol/targets/Ingredients.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"
#include "core/signal/Units.h"
#include "core/turbulence/cascade/Surrogate.h"

#include <algorithm>

namespace gustbench {
namespace {

Record openedFor(const Settings& settings, const TargetRequest& request)
{
    try {
        Record record = request.openRecord(settings.text("file"), settings.optionalNumber("rate_hz"));
        if (!(record.channel().rateHz > 0))
            settings.refuse("rate_hz", Text::tr("is needed, because the file gives no sample rate"));
        return record;
    } catch (const SettingError& error) {
        throw SettingError(error.key() == settings.pathOf("rate_hz") ? error.key() : settings.pathOf("file"),
                           error.message());
    } catch (const Error& error) {
        throw SettingError(settings.pathOf("file"), error.message());
    }
}

/// The channel at `rateHz` from `startS` on. Faster samples are averaged, and slower ones interpolated.
std::vector<double> resampled(const Settings& settings, const TargetRequest& request, Channel channel,
                              double rateHz, double startS)
{
    channel.startS = 0;
    const double neededS = startS + real(request.steps) / rateHz;
    if (neededS > channel.durationS() + 0.5 / rateHz)
        settings.refuse(
            "file", Text::tr("holds %1, but the duration needs %2 of it")
                        .arg(formatQuantity(channel.durationS(), "s", 6), formatQuantity(neededS, "s", 6)));
    std::vector<double> values;
    if (channel.rateHz > 2 * rateHz) {
        values = stepMeans(channel, rateHz, startS, request.steps + 1);
    } else {
        const Channel part = channel.during({startS - 2 / channel.rateHz, neededS + 3 / channel.rateHz});
        const std::vector<double> samples = part.readAll();
        for (std::size_t step = 0; step <= request.steps; ++step)
            values.push_back(splineAt(samples, (startS + real(step) / rateHz - part.startS) * part.rateHz));
    }
    if (std::isnan(values.back()))
        values.back() = values[request.steps - 1];
    if (const auto gap = std::ranges::find_if(values, [](double value) { return !std::isfinite(value); });
        gap != values.end())
        settings.refuse(
            "file",
            Text::tr("has a gap in “%1” near %2; choose a stretch without one")
                .arg(channel.name,
                     formatQuantity(startS + static_cast<double>(gap - values.begin()) / rateHz, "s", 6)));
    return values;
}

TargetSignal replay(const Settings& settings, const TargetRequest& request)
{
    const Record record = openedFor(settings, request);
    const Channel& channel = record.channel(settings.text("column"));
    const bool isSpeed = mpsPer(channel.unit).has_value();
    if (!isSpeed && !settings.has("mean") && !settings.has("speed_scale"))
        settings.refuse(
            "column", Text::tr("is in %1, which is no speed. Choose another, or give “mean” or “speed_scale”")
                          .arg(channel.unit));
    std::vector<double> values =
        resampled(settings, request, isSpeed ? inMps(channel) : channel,
                  request.rateHz() / settings.number("time_scale"), settings.number("start_s"));
    if (settings.has("mean") && settings.has("speed_scale"))
        settings.refuse("mean", Text::tr("and “speed_scale” both scale the speed; give only one"));
    if (settings.has("mean") && meanOf(values) <= 0)
        settings.refuse("mean",
                        Text::tr("cannot be reached by scaling, because the record's mean is not positive"));
    const double factor = settings.has("mean") ? settings.number("mean") / meanOf(values)
                                               : settings.optionalNumber("speed_scale").value_or(1);
    for (double& value : values)
        value *= factor;
    return {bandLimited(values, request.rateHz(), settings.number("smoothing_hz"), Ends::Mirrored)};
}

TargetSignal cascade(const Settings& settings, const TargetRequest& request)
{
    CascadeModel model;
    std::vector<double> values;
    try {
        model = CascadeModel::fromJson(readJsonFile(settings.text("file")));
        values = surrogateWind(model, request.rateHz() / settings.number("time_scale"), request.steps + 1,
                               request.seed);
    } catch (const Error& error) {
        throw SettingError(settings.pathOf("file"), error.message());
    }
    for (double& value : values)
        value = (value - model.mean) / model.deviation;
    if (!mpsPer(model.unit) && settings.number("speed_scale") == 1)
        settings.refuse("speed_scale", Text::tr("must turn the model’s %1 into m/s").arg(model.unit));
    const double factor = settings.number("speed_scale") * mpsPer(model.unit).value_or(1);
    return {tamed(values, settings, request, factor * model.mean, factor * model.deviation)};
}

TargetSignal angleTable(const Settings& settings, const TargetRequest& request)
{
    const Record record = openedFor(settings, request);
    const auto column = [&](const Channel& channel) {
        return resampled(settings, request, channel, request.rateHz(), 0);
    };
    const auto shaftName = [](std::size_t shaft) { return QString("shaft_%1").arg(shaft + 1); };
    const std::size_t shafts = request.grid.shaftCount();
    if (record.find(shaftName(shafts)))
        settings.refuse("file", Text::tr("has more shafts than the grid's %1").arg(shafts));

    TargetSignal signal;
    for (std::size_t shaft = 0; shaft < shafts; ++shaft) {
        if (!record.find(shaftName(shaft)))
            settings.refuse(
                "file",
                Text::tr("has no column “%1”; the grid has %2 shafts").arg(shaftName(shaft)).arg(shafts));
        signal.shaftsDeg.push_back(column(*record.find(shaftName(shaft))));
    }
    if (!settings.has("fan") && !record.find("fan"))
        settings.refuse("fan", Text::tr("is needed, because the table has no column “fan”"));
    signal.fan = settings.has("fan") ? std::vector(request.steps + 1, settings.number("fan"))
                                     : column(*record.find("fan"));
    return signal;
}

} // namespace

std::vector<TargetKind> fileTargets()
{
    using Type = Parameter::Type;
    const Parameter file = Parameter::of(Type::File, "file", Text::tr("File")).needed();
    const Parameter timeScale = Parameter::number("time_scale", Text::tr("Time scale"))
                                    .within(0.001, 1e5)
                                    .byDefault(1)
                                    .explained(Text::tr("It plays this many times faster."));
    const Parameter speedScale = Parameter::number("speed_scale", Text::tr("Speed factor")).positive(1000);
    const Parameter rate = Parameter::number("rate_hz", Text::tr("Sample rate"), "Hz")
                               .positive()
                               .explained(Text::tr("For a file that gives none."))
                               .folded();
    return {
        {.key = "record",
         .label = Text::tr("Measured record"),
         .parameters =
             {file, Parameter::of(Type::Text, "column", Text::tr("Column")),
              Parameter::number("start_s", Text::tr("Start in the record"), "s").within(0).byDefault(0),
              timeScale, speedScale,
              meanWindParameter().byDefault({}).explained(Text::tr("Scales the speed to this mean.")),
              tamingParameters().front(), rate},
         .generate = replay,
         .suspects = {{"smoothing_hz", 0.2}}},
        {.key = "cascade",
         .label = Text::tr("Surrogate of a cascade"),
         .parameters =
             Schema{Parameter(file).explained(Text::tr("The JSON that the analysis Cascade gives.")),
                    timeScale, Parameter(speedScale).byDefault(1)} +
             tamingParameters(),
         .generate = cascade,
         .usualTiming = turbulenceTiming},
        {.key = "table",
         .label = Text::tr("Angle table"),
         .family = TargetKind::Family::Shafts,
         .parameters = {file,
                        fanParameter().byDefault({}).explained(
                            Text::tr("Replaces the table's column “fan”.")),
                        rate},
         .generate = angleTable,
         .playedAsGiven = true},
    };
}

} // namespace gustbench
