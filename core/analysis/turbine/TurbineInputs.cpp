#include "core/analysis/turbine/TurbineInputs.h"

#include "core/analysis/turbine/CurveDoubts.h"
#include "core/base/Error.h"
#include "core/signal/ChannelRoles.h"
#include "core/signal/Units.h"
#include "core/turbine/DriftSuggestion.h"

#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

using Type = Parameter::Type;

/// No rotor takes this long to follow the wind.
constexpr double slowestStepS = 60;

bool isSpeed(const Channel& channel)
{
    return !channel.unit.isEmpty() && mayBeSpeed(channel.unit);
}

/// The first channel that nothing speaks against as `role`, unless that is `taken`.
const Channel* firstPossible(const Record& record, ChannelRole role, const QStringList& taken)
{
    const auto found = std::ranges::find_if(record.channels, [&](const Channel& channel) {
        return !taken.contains(channel.name) && fitOf(channel, role) != RoleFit::Excluded;
    });
    return found == record.channels.end() ? nullptr : &*found;
}

double storedDistanceM(const Record& record, const ChannelPair& pair)
{
    return isSpeed(pair.x) && !isSpeed(pair.y) && record.probeToRotorM > 0 ? record.probeToRotorM : 0;
}

Pairing pairingOf(const AnalysisInput& input, const PairingOptions& options)
{
    Pairing pairing{.delayWindowS = options.delayWindowS,
                    .smoothingS = options.smoothingS,
                    .conditionRange = options.conditionRange,
                    .delayS = options.delayS};
    for (const Record& record : input.records()) {
        ChannelPair pair{options.channels.forcingIn(record), options.channels.responseIn(record)};
        if (options.conditionColumn)
            pair.condition = record.channel(*options.conditionColumn);
        if (!(pair.x.rateHz > 0 && pair.y.rateHz > 0 && pair.condition.value_or(pair.y).rateHz > 0))
            throw Error(
                Text::tr("%1: the file gives no sample rate. Supply one with the import setting --rate.")
                    .arg(record.path));
        if (const double stepS = 1 / pair.y.rateHz; stepS >= slowestStepS)
            throw Error(
                Text::tr("%1: its values are %2 minutes apart, which is too slow for a Langevin analysis. "
                         "A turbine follows the wind within seconds, so 10-minute means hold none of that "
                         "response; it needs about one sample a second or more. For these data, use the "
                         "binned power curve (power-curve).")
                    .arg(record.path, formatNumber(stepS / 60, 3)));
        pair.probeDistanceM = options.probeDistanceM.value_or(storedDistanceM(record, pair));
        pairing.segments.push_back(pair);
        if (std::abs(pair.y.rateHz / pairing.rateHz() - 1) > 1e-4)
            throw Error(Text::tr("%1 is sampled at %2 and %3 at %4, so they cannot be pooled.")
                            .arg(input.records().front().path, formatQuantity(pairing.rateHz(), "Hz", 7),
                                 record.path, formatQuantity(pair.y.rateHz, "Hz", 7)));
    }
    return pairing;
}

PairingOptions pairingOptionsOf(const AnalysisInput& input, const Settings& settings)
{
    requireAlikeRecords(input, settings);
    if (settings.has("condition") && !settings.has("condition_range"))
        settings.refuse("condition_range", Text::tr("is needed with a condition"));
    if (!settings.has("condition") && settings.has("condition_range"))
        settings.refuse("condition", Text::tr("is needed with a range for it"));
    PairingOptions options{.channels = ChannelChoice::of(settings),
                           .probeDistanceM = settings.optionalNumber("probe_distance"),
                           .delayWindowS = settings.number("delay_window"),
                           .smoothingS = settings.number("x_average"),
                           .conditionColumn = settings.has("condition")
                                                  ? std::optional(settings.text("condition"))
                                                  : std::nullopt,
                           .conditionRange = settings.interval("condition_range").value_or(Range{})};
    for (const ChannelPair& pair : pairingOf(input, options).segments)
        if (pair.probeDistanceM > 0 && !pair.x.unit.isEmpty() && !isSpeed(pair.x))
            settings.refuse(
                "probe_distance",
                Text::tr("needs a wind in m/s as x, but “%1” is in %2").arg(pair.x.name, pair.x.unit));
    return options;
}

DriftSuggestion suggestionFor(const AnalysisInput& input, const PairingOptions& options,
                              const Progress& progress)
{
    return suggestDriftSettings(pairingOf(input, options), progress);
}

/// Whether x drives y as a wind does, with nothing acting back on it.
bool isDrivenByWind(const ChannelPair& pair)
{
    return fitOf(pair.x, ChannelRole::Wind) != RoleFit::Excluded && !isSpeed(pair.y);
}

double foundDelayS(const AnalysisInput& input, const PairingOptions& options, const Progress& progress)
{
    const Pairing pairing = pairingOf(input, options);
    // A run keeps the pairing of its live curve.
    if (input.records().front().isRun || options.probeDistanceM ||
        pairing.segments.front().probeDistanceM > 0 || !isDrivenByWind(pairing.segments.front()))
        return 0;
    try {
        const double relaxationS =
            input.remembered(suggestionFor, options, progress.part(0, 0.5))->relaxationS;
        return delayOf(pairing, relaxationS, progress.part(0.5, 1));
    } catch (const Error&) {
        // Too few samples for a suggestion may still do with the user's own bins and lags.
        return 0;
    }
}

DriftSettings driftSettingsOf(const AnalysisInput& input, const PairingOptions& options,
                              const Settings& settings, const DriftSettings* like, const Progress& progress)
{
    const Pairing pairing = pairingOf(input, options);
    const ChannelPair& pair = pairing.segments.front();
    const bool isRun = input.records().front().isRun;
    std::optional<double> xBin = settings.optionalNumber("x_bin");
    std::optional<double> yBin = settings.optionalNumber("y_bin");
    std::optional<Range> tauS = settings.interval("tau");
    const auto fillIn = [&](bool wind, bool power, const DriftSuggestion& values) {
        xBin = xBin || !wind ? xBin : values.xBin;
        yBin = yBin || !power ? yBin : values.yBin;
        tauS = tauS.value_or(values.tauS);
    };
    if (like)
        fillIn(true, true, {like->xBin, like->yBin, like->tauS()});
    if (isRun) {
        const DriftSettings live = LangevinSettings::forRun(pair.x.rateHz, pair.y.rateHz, 0).drift;
        fillIn(isSpeed(pair.x), pair.y.name == "power", {live.xBin, live.yBin, live.tauS()});
    }
    if (!xBin || !yBin || !tauS)
        fillIn(true, true, *input.remembered(suggestionFor, options, progress));

    DriftSettings drift = DriftSettings::of(pairing.rateHz(), *xBin, *yBin, *tauS);
    drift.overLags = isDrivenByWind(pair);
    // A run keeps the blocks of its live curve, which could not know the length to come.
    if (!isRun)
        drift.blockLength = suggestBlockLength(pairing.size(), drift.lastLag);
    if (settings.has("min_count"))
        drift.minimumCount = static_cast<std::size_t>(settings.integer("min_count"));
    return drift;
}

LangevinResult estimateLangevin(const AnalysisInput& input, const LangevinOptions& options,
                                const Progress& progress)
{
    const Pairing pairing = pairingOf(input, options.pairing);
    const DriftSettings& drift = options.drift;
    LangevinResult result{langevinFitOf(pairing, drift, options.turnS, progress), options, pairing};
    if (result.field.samplesBeyondLimit > 0)
        throw Error(Text::tr("Bins of %1 by %2 make over %3 cells. Choose wider bins.")
                        .arg(formatNumber(drift.xBin), formatNumber(drift.yBin))
                        .arg(DriftAccumulator::mostCells));
    const ChannelPair& pair = pairing.segments.front();
    if (result.field.samples == 0)
        throw Error(
            (pair.condition ? Text::tr("No sample of “%1” and “%2” meets the condition and is followed by "
                                       "%3 without a gap.")
                            : Text::tr("No sample of “%1” and “%2” is followed by %3 without a gap."))
                .arg(pair.x.name, pair.y.name, formatQuantity(result.field.settings.tauS().high, "s")));
    result.curve.name = nameOf(input.records().front());
    result.curve.x = {pair.x.name, pair.x.unit};
    result.curve.y = {pair.y.name, pair.y.unit};
    result.curve.simulated = std::ranges::any_of(input.records(), &Record::simulated);
    result.warnings = options.pairing.channels.doubtsIn(input.records().front()) + curveWarningsOf(result);
    return result;
}

} // namespace

Schema channelOptions()
{
    return {Parameter::of(Type::Columns, "x", Text::tr("Wind (x)"))
                .explained(Text::tr(
                    "The forcing. Several probes are averaged. Default: a run’s u, else the wind speed.")),
            Parameter::of(Type::Column, "y", Text::tr("Response (y)"))
                .explained(Text::tr("Default: the power. Rotor speed or torque will do as well."))};
}

Schema driftOptions()
{
    return channelOptions() +
           Schema{
               Parameter::number("x_bin", Text::tr("Bin width of x"))
                   .positive()
                   .explained(Text::tr("Default: 0.2 m/s in a run, else suggested from the data.")),
               Parameter::number("y_bin", Text::tr("Bin width of y"))
                   .positive()
                   .explained(Text::tr("Default: 5 W for a run’s power, else suggested from the data.")),
               Parameter::of(Type::Interval, "tau", Text::tr("Lags"), "s")
                   .within(0)
                   .explained(
                       Text::tr("The moments are fitted over these. Default: 0.012:0.0774 in a run, else "
                                "suggested from the data.")),
               Parameter::number("probe_distance", Text::tr("Probe to rotor"), "m")
                   .within(0, 10'000)
                   .explained(Text::tr(
                       "How far upstream the wind was measured. Default: as stored in a run, else 0.")),
               Parameter::number("delay", Text::tr("Further delay"), "s")
                   .within(-600, 600)
                   .folded()
                   .explained(Text::tr("The wind acts this much later. Default: found from the data, unless "
                                       "the record is a run or the probe’s distance is given.")),
               Parameter::number("turn", Text::tr("Mean over a turn"), "s")
                   .within(0, 60)
                   .folded()
                   .explained(
                       Text::tr("x and y are averaged over this time, which takes out a rotor’s ripple. "
                                "Default: the period of a ripple in the data, if there is one.")),
               Parameter::number("delay_window", Text::tr("Mean for the delay"), "s")
                   .positive(600)
                   .byDefault(1)
                   .folded()
                   .explained(
                       Text::tr("The delay is the distance over the centred mean of the wind in this time.")),
               Parameter::number("x_average", Text::tr("Smoothing of x"), "s")
                   .within(0, 600)
                   .byDefault(0)
                   .folded()
                   .explained(Text::tr(
                       "A centred moving mean, to take out eddies that are smaller than the rotor.")),
               Parameter::of(Type::Column, "condition", Text::tr("Condition on"))
                   .folded()
                   .explained(
                       Text::tr("A third channel. Only samples at which it lies within its range count.")),
               Parameter::of(Type::Interval, "condition_range", Text::tr("Range of the condition")).folded(),
               Parameter::integer("min_count", Text::tr("Fewest samples in a cell"))
                   .within(2, 1e12)
                   .folded()
                   .explained(Text::tr("Default: twice the longest lag in samples, and at least 30."))};
}

ChannelChoice ChannelChoice::of(const Settings& settings)
{
    return {settings.texts("x"), settings.has("y") ? std::optional(settings.text("y")) : std::nullopt};
}

Channel ChannelChoice::forcingIn(const Record& record) const
{
    if (x.isEmpty()) {
        if (record.isRun || record.channels.size() < 2)
            return record.channel();
        QStringList taken;
        if (y)
            taken << record.channel(*y).name;
        if (const Channel* wind = channelFor(record, ChannelRole::Wind, "x", taken))
            return *wind;
        for (const Channel* power :
             y ? std::vector<const Channel*>() : bestChannelsFor(record, ChannelRole::Power))
            taken << power->name;
        if (const Channel* possible = firstPossible(record, ChannelRole::Wind, taken))
            return *possible;
        askForChannel(record, ChannelRole::Wind, "x");
    }
    // A channel's own name may hold commas.
    for (const char* comma : {", ", ","})
        if (const Channel* whole = record.find(x.join(comma)))
            return *whole;
    std::vector<Channel> probes;
    for (const QString& name : x)
        probes.push_back(record.channel(name));
    return meanOfProbes(probes);
}

Channel ChannelChoice::responseIn(const Record& record) const
{
    if (y || record.isRun)
        return record.channel(y.value_or("power"));
    if (const Channel* power = channelFor(record, ChannelRole::Power, "y", x))
        return *power;
    if (record.channels.size() == 2)
        return record.channels[forcingIn(record).name == record.channels[0].name ? 1 : 0];
    if (record.channels.size() < 2)
        throw Error(
            Text::tr("%1: this analysis needs two channels, such as wind and power.").arg(record.path));
    askForChannel(record, ChannelRole::Power, "y");
}

Messages ChannelChoice::doubtsIn(const Record& record) const
{
    Messages doubts;
    if (record.isRun)
        return doubts;
    if (const Channel wind = forcingIn(record);
        x.isEmpty() && record.channels.size() > 2 && fitOf(wind, ChannelRole::Wind) != RoleFit::Likely)
        doubts << Text::tr(
                      "No channel looks like the wind speed, so “%1” is taken. If that is wrong, set --x.")
                      .arg(wind.name);
    if (const Channel response = responseIn(record);
        !y && fitOf(response, ChannelRole::Power) == RoleFit::Excluded)
        doubts
            << Text::tr(
                   "“%1” does not look like a power, but there is no other channel. Set --y to confirm it.")
                   .arg(response.name);
    return doubts;
}

void requireAlikeRecords(const AnalysisInput& input, const Settings& settings)
{
    if (input.records().empty())
        throw Error(Text::tr("There is no record to analyse."));
    const ChannelChoice choice = ChannelChoice::of(settings);
    const Record& first = input.records().front();
    for (const Record& record : input.records()) {
        for (const auto channelOf : {&ChannelChoice::forcingIn, &ChannelChoice::responseIn}) {
            const QString expected = (choice.*channelOf)(first).unit;
            const QString unit = (choice.*channelOf)(record).unit;
            if (!sameUnit(unit, expected) && !unit.isEmpty() && !expected.isEmpty())
                throw Error(Text::tr("%1 is in %2 and %3 in %4, so they cannot be analysed together.")
                                .arg(first.path, expected, record.path, unit));
        }
    }
}

std::shared_ptr<const LangevinResult> langevinOf(const AnalysisInput& input, const LangevinOptions& options,
                                                 const Progress& progress)
{
    return input.remembered(estimateLangevin, options, progress);
}

std::shared_ptr<const LangevinResult> langevinOf(const AnalysisInput& input, const Settings& settings,
                                                 const Progress& progress, const DriftSettings* like)
{
    PairingOptions pairing = pairingOptionsOf(input, settings);
    pairing.delayS = settings.has("delay") ? settings.number("delay")
                                           : *input.remembered(foundDelayS, pairing, progress.part(0, 0.2));
    const DriftSettings drift = driftSettingsOf(input, pairing, settings, like, progress.part(0.2, 0.3));
    return langevinOf(input, LangevinOptions{pairing, drift, settings.optionalNumber("turn")},
                      progress.part(0.3, 1));
}

QString nameOf(const Record& record)
{
    return record.title.isEmpty() ? QFileInfo(record.path).fileName() : record.title;
}

} // namespace gustbench
