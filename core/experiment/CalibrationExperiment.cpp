#include "core/experiment/CalibrationExperiment.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/base/Text.h"
#include "core/protocol/FanPlan.h"
#include "core/signal/Shaping.h"
#include "core/storage/GridClock.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

// Far from any seed that a recipe is likely to have, so that a run never meets its calibration's turbulence.
constexpr std::uint64_t calibrationSeed = std::uint64_t{1} << 60;
constexpr double usualWindMps = 6.5;

ExperimentLog logFor(const GridCalibrations& before, const Settings& settings, const Recipe* recipe)
{
    requireLiveWind(before.rig());
    QJsonObject own;
    for (const Parameter& parameter : CalibrationExperiment::schema())
        if (settings.has(parameter.key))
            own[parameter.key] = settings.value(parameter.key);
    const bool atOwnWind =
        recipe && before.rig().offline() && recipe->kind().family == TargetKind::Family::Wind;
    const double windMps = atOwnWind ? meanOf(periodOf(*recipe, before.context()).values) : usualWindMps;
    return {.kind = CalibrationExperiment::kind,
            .rig = before.rig().toJson(),
            .request = {{"grid", before.pattern()},
                        {"settings", Settings(CalibrationExperiment::schema(), own).toJson()},
                        {"multisine_wind_mps", std::max(windMps, 1.0)}},
            .basis = before.toJson(true)};
}

std::vector<double> fanSpeedsOf(const Settings& settings, double fastest, bool setByHand)
{
    std::vector<double> speeds = settings.numbers("fan_speeds");
    if (!settings.has("fan_speeds"))
        for (const double share : setByHand ? std::vector{0.3, 0.6} : std::vector{0.2, 0.35, 0.6, 0.9})
            speeds.push_back(share * fastest);
    std::ranges::sort(speeds);
    speeds.erase(std::unique(speeds.begin(), speeds.end()), speeds.end());
    if (speeds.empty())
        settings.refuse("fan_speeds", Text::tr("must hold at least one speed"));
    return speeds;
}

GridCalibrations::Origin originOf(std::span<const ExperimentLog::Step> steps, const Rig& rig)
{
    GridCalibrations::Origin origin{
        .time = QDateTime::fromString(steps.back().result["measured"].toString(), Qt::ISODate),
        .simulated = rig.anySimulated()};
    for (const ExperimentLog::Step& step : steps)
        origin.warnings << step.result["warnings"].toVariant().toStringList();
    origin.warnings.removeDuplicates();
    return origin;
}

} // namespace

Schema CalibrationExperiment::schema()
{
    return Schema{Parameter::choice("part", Text::tr("What to measure"),
                                    {{"both", Text::tr("Both")},
                                     {"static", Text::tr("Static")},
                                     {"dynamic", Text::tr("Dynamic")}})} +
           sweepSchema() + multisineSchema();
}

Schema CalibrationExperiment::sweepSchema()
{
    return {Parameter::of(Parameter::Type::Numbers, "fan_speeds", Text::tr("Fan speeds"))
                .positive(1)
                .explained(Text::tr("One sweep at each. Left open: 20, 35, 60 and 90 % of the greatest speed "
                                    "allowed, or 30 and 60 % for a fan that is set by hand.")),
            Parameter::number("sweep_deg_s", Text::tr("Sweep rate"), "°/s").within(0.05, 5).byDefault(1)};
}

Schema CalibrationExperiment::multisineSchema()
{
    return {
        Parameter::number("multisine_fan", Text::tr("Fan speed"))
            .positive(1)
            .explained(Text::tr("Left open: the speed that gives 6.5 m/s, or on an offline rig the recipe's "
                                "mean wind, within those of the sweeps.")),
        Parameter::integer("periods", Text::tr("Periods")).within(2, 200).byDefault(12)};
}

CalibrationExperiment::CalibrationExperiment(const GridCalibrations& before, const Settings& settings,
                                             const Recipe* recipe)
    : CalibrationExperiment(logFor(before, settings, recipe))
{
    m_calibrations = before;
    // All are checked against the limits before the first one moves anything.
    for (std::size_t step = 0; step < m_fanSpeeds.size(); ++step)
        sweepsOf(step);
    next();
}

CalibrationExperiment::CalibrationExperiment(ExperimentLog stored)
    : Experiment(std::move(stored)), m_settings(schema(), log().request["settings"].toObject()),
      m_multisineWindMps(log().request["multisine_wind_mps"].toDouble(usualWindMps)),
      m_calibrations(rig(), log().request["grid"].toObject())
{
    if (m_settings.text("part") == "dynamic")
        return;
    // A lab's time goes into each table, so one table holds all sweeps if it can.
    const std::vector<double> speeds =
        fanSpeedsOf(m_settings, rig().tunnel().fan.maxSpeed, !fanFollowsTable());
    if (speeds.size() > 2 && !fanFollowsTable())
        m_settings.refuse("fan_speeds", Text::tr("may hold at most two speeds for a fan that is set by hand, "
                                                 "because each needs a table of its own"));
    for (const double speed : speeds) {
        if (m_fanSpeeds.empty() || !rig().offline() || !fanFollowsTable())
            m_fanSpeeds.emplace_back();
        m_fanSpeeds.back().push_back(speed);
    }
}

bool CalibrationExperiment::fanFollowsTable() const
{
    return !rig().offline() || rig().offline()->table.hasFan;
}

Message CalibrationExperiment::title() const
{
    return Text::tr("Calibration of the grid");
}

SweepSeries CalibrationExperiment::sweepsOf(std::size_t step) const
{
    return {rig().tunnel(), GridPattern(pattern(), rig().tunnel().grid), m_fanSpeeds[step],
            m_settings.number("sweep_deg_s"), rig().offline() ? rig().offline()->settleS : 0};
}

MultisineProtocol CalibrationExperiment::multisine() const
{
    const StaticResponse* statics = m_calibrations.statics().get();
    if (!statics)
        throw Error(
            Text::tr("The dynamic response is measured through the static calibration, which is missing."));
    const Range measured = statics->measuredFan();
    double fan = statics->fanFor(m_multisineWindMps, workingAngleDeg(*statics));
    // A lab may have to set it by hand.
    if (rig().offline())
        fan = std::round(fan * 200) / 200;
    return {m_calibrations.context(), GridPattern(pattern(), rig().tunnel().grid),
            m_settings.optionalNumber("multisine_fan").value_or(std::clamp(fan, measured.low, measured.high)),
            static_cast<std::size_t>(m_settings.integer("periods")), fanFollowsTable()};
}

std::vector<double> CalibrationExperiment::remainingStepsS() const
{
    const std::size_t done = log().steps.size();
    std::vector<double> durationsS;
    for (std::size_t step = done; step < m_fanSpeeds.size(); ++step)
        durationsS.push_back(sweepsOf(step).protocol()->durationS());
    if (m_settings.text("part") != "static" && done <= m_fanSpeeds.size())
        durationsS.push_back(durationsS.empty() ? multisine().protocol()->durationS()
                                                : MultisineProtocol::durationS(
                                                      rig().tunnel().grid, m_multisineWindMps,
                                                      m_settings.integer("periods"), fanFollowsTable()));
    return durationsS;
}

std::optional<RunPlan> CalibrationExperiment::planNext()
{
    const std::size_t step = log().steps.size();
    if (step < m_fanSpeeds.size())
        return RunPlan{
            .name = (m_fanSpeeds[step].size() > 1
                         ? Text::tr("Static sweeps")
                         : Text::tr("Static sweep at fan %1").arg(formatNumber(m_fanSpeeds[step][0], 3)))
                        .translated(),
            .protocol = sweepsOf(step).protocol(),
            .seed = calibrationSeed + 1 + step};
    if (step > m_fanSpeeds.size() || m_settings.text("part") == "static")
        return {};
    return RunPlan{.name = Text::tr("Dynamic response").translated(),
                   .protocol = multisine().protocol(),
                   .calibrations = m_calibrations.toJson(),
                   .seed = calibrationSeed};
}

QJsonObject CalibrationExperiment::evaluate(const PlayedStep& step) const
{
    QJsonArray warnings;
    for (const Message& warning : step.run.warnings)
        warnings.append(warning.english());
    QJsonObject result{{"measured", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
                       {"warnings", warnings}};
    const std::size_t index = log().steps.size();
    if (index == m_fanSpeeds.size()) {
        result["response"] = multisine().evaluate(denseWindOf(step.run, step.plan.protocol->rateHz)).toJson();
        return result;
    }
    std::vector<Sweep> all = m_sweeps;
    QJsonArray sweeps;
    for (const Sweep& sweep : sweepsOf(index).evaluate(windOnGridClock(step.run)))
        sweeps.append(all.emplace_back(sweep).toJson(true));
    // This throws unless the wind falls as the flaps close, before more of the tunnel's time is spent.
    const StaticResponse invertible(std::move(all));
    result["sweeps"] = sweeps;
    return result;
}

void CalibrationExperiment::digest()
{
    m_calibrations = GridCalibrations::fromJson(rig(), pattern(), log().basis);
    m_sweeps.clear();
    const std::span<const ExperimentLog::Step> steps = log().steps;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const QJsonObject& result = steps[step].result;
        for (const QJsonValue sweep : result["sweeps"].toArray())
            m_sweeps.push_back(Sweep::fromJson(sweep.toObject()));
        if (step + 1 == m_fanSpeeds.size())
            m_calibrations.set(std::make_shared<const StaticResponse>(m_sweeps),
                               originOf(steps.first(step + 1), rig()));
        if (step == m_fanSpeeds.size())
            m_calibrations.set(std::make_shared<const DynamicResponse>(
                                   DynamicResponse::fromJson(result["response"].toObject())),
                               originOf(steps.subspan(step), rig()));
    }
}

QStringList CalibrationExperiment::keepProducts(Campaign& campaign)
{
    return log().steps.size() < m_fanSpeeds.size() ? QStringList() : m_calibrations.keepIn(campaign);
}

} // namespace gustbench
