#include "core/run/design/GridCalibrations.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/base/Language.h"
#include "core/protocol/CalibrationProtocols.h"
#include "core/protocol/FanPlan.h"
#include "core/storage/GridClock.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>
#include <future>

namespace gustbench {
namespace {

const QString staticKind = "grid-static";
const QString dynamicKind = "grid-dynamic";
// Far from any seed that a recipe is likely to have, so that a run never meets its calibration's turbulence.
constexpr std::uint64_t calibrationSeed = std::uint64_t{1} << 60;

QJsonObject only(const QJsonValue& object, const QStringList& keys)
{
    QJsonObject part;
    for (const QString& key : keys)
        part.insert(key, object[key]);
    return part;
}

template <typename Response, typename Origin>
void loadNewest(const Campaign& campaign, const QString& kind, const QJsonObject& setup,
                std::shared_ptr<const Response>& response, Origin& origin)
{
    campaign.newestCalibration(kind); // throws if it is damaged
    for (const StoredCalibration& stored : campaign.calibrations(kind)) {
        if (stored.json["setup"] != setup)
            continue;
        try {
            response = std::make_shared<const Response>(Response::fromJson(stored.json));
        } catch (const Error& error) {
            throw Error(stored.path + ": " + error.message());
        }
        origin = {QDateTime::fromString(stored.json["measured"].toString(), Qt::ISODate),
                  stored.json["source"].toString(), campaign.folder(),
                  stored.json["warnings"].toVariant().toStringList()};
        return;
    }
}

/// In English, as a run's events are.
QStringList warningsToStore(const Record& record, const Rig& rig)
{
    QStringList warnings;
    for (const QString& warning : record.warnings)
        warnings << inEnglish(warning, stringsIn(rig.toJson()));
    return warnings;
}

} // namespace

RecordOpener targetFileOpener()
{
    return [](const QString& path, std::optional<double> rateHz) {
        return openAnyRecord(
            path, ImportOptions::fromJson(rateHz ? QJsonObject{{"rate", *rateHz}} : QJsonObject()));
    };
}

GridCalibrations::GridCalibrations(const Rig& rig, const QJsonObject& grid, const Campaign* campaign)
    : m_rig(rig), m_grid(grid), m_setup(setupOf(rig, grid))
{
    if (!campaign)
        return;
    loadNewest(*campaign, staticKind, m_setup, m_statics, m_staticOrigin);
    loadNewest(*campaign, dynamicKind, m_setup, m_dynamics, m_dynamicOrigin);
}

QJsonObject GridCalibrations::setupOf(const Rig& rig, const QJsonObject& grid)
{
    const QJsonObject& json = rig.toJson();
    QJsonObject setup{
        {"grid", only(json["grid"], {"driver", "columns", "rows", "split", "mesh_m", "flap_m",
                                     "update_rate_hz", "reversed_shafts", "zero_offsets_deg", "gear_ratio",
                                     "counts_per_turn", "steps_per_turn"})},
        {"fan", only(json["fan"], {"driver", "profile", "full_scale", "zero_speed_v", "full_speed_v"})},
        {"measured_wind", rig.measuresWind()},
        {"pattern", GridPattern(grid, rig.tunnel().grid).fingerprint()},
        {"probe_distance_m", rig.tunnel().probeDistanceM}};
    if (rig.isSimulated(DeviceRole::Acquisition)) {
        QJsonObject physics =
            only(json["simulation"], {"full_fan_wind_mps", "fan_lag_s", "shaft_lag_s", "damping_factor",
                                      "damping_exponent", "intermittency"});
        physics["wire_offset_m"] = json["simulation"]["wire_offsets_m"][0];
        setup["simulation"] = physics;
    }
    return setup;
}

Schema GridCalibrations::sweepSchema()
{
    return {Parameter::of(Parameter::Type::Numbers, "fan_speeds", Text::tr("Fan speeds"))
                .positive(1)
                .explained(Text::tr(
                    "One sweep at each. Left open: 20, 35, 60 and 90 % of the greatest speed allowed.")),
            Parameter::number("sweep_deg_s", Text::tr("Sweep rate"), "°/s").within(0.05, 5).byDefault(1)};
}

Schema GridCalibrations::multisineSchema()
{
    return {Parameter::number("multisine_fan", Text::tr("Fan speed"))
                .positive(1)
                .explained(Text::tr("Left open: the speed that gives 6.5 m/s, within those of the sweeps.")),
            Parameter::integer("periods", Text::tr("Periods")).within(2, 200).byDefault(12)};
}

Schema GridCalibrations::tableSchema()
{
    using Type = Parameter::Type;
    return {Parameter::of(Type::File, "table", Text::tr("Table of angles and winds")),
            Parameter::of(Type::Text, "angle_column", Text::tr("Column of the angle in °")).byDefault("1"),
            Parameter::of(Type::Text, "wind_column", Text::tr("Column of the wind in m/s")).byDefault("2"),
            Parameter::of(Type::Text, "fan_column", Text::tr("Column of the fan speed")),
            Parameter::number("table_fan", Text::tr("Fan speed of the table"))
                .positive(1)
                .explained(Text::tr("For a table without a column of fan speeds."))};
}

QStringList GridCalibrations::warnings() const
{
    QStringList texts;
    for (const QString& warning : m_staticOrigin.warnings)
        texts << Text::tr("During the static calibration: %1").arg(warning);
    for (const QString& warning : m_dynamicOrigin.warnings)
        texts << Text::tr("During the dynamic calibration: %1").arg(warning);
    return texts;
}

DesignContext GridCalibrations::context() const
{
    return {m_rig.tunnel(), m_statics, m_dynamics, targetFileOpener()};
}

QJsonObject GridCalibrations::described(QJsonObject json, const Origin& origin) const
{
    json["setup"] = m_setup;
    json["measured"] = origin.time.toUTC().toString(Qt::ISODate);
    json["simulated"] = m_rig.anySimulated() && origin.source.isEmpty();
    if (!origin.source.isEmpty())
        json["source"] = origin.source;
    if (!origin.warnings.isEmpty())
        json["warnings"] = QJsonArray::fromStringList(origin.warnings);
    return json;
}

QJsonObject GridCalibrations::toJson() const
{
    QJsonObject json;
    if (m_statics)
        json[staticKind] = described(m_statics->toJson(false), m_staticOrigin);
    if (m_dynamics)
        json[dynamicKind] = described(m_dynamics->toJson(), m_dynamicOrigin);
    return json;
}

std::vector<double> GridCalibrations::fanSpeedsOf(const Settings& sweeps) const
{
    const double fastest = m_rig.tunnel().fan.maxSpeed;
    std::vector<double> speeds =
        sweeps.has("fan_speeds") ? sweeps.numbers("fan_speeds")
                                 : std::vector{0.2 * fastest, 0.35 * fastest, 0.6 * fastest, 0.9 * fastest};
    std::ranges::sort(speeds);
    speeds.erase(std::unique(speeds.begin(), speeds.end()), speeds.end());
    if (speeds.empty())
        sweeps.refuse("fan_speeds", Text::tr("must hold at least one speed"));
    return speeds;
}

double GridCalibrations::multisineFan(const Settings& multisine) const
{
    constexpr double usualWindMps = 6.5;
    if (!m_statics)
        throw Error(
            Text::tr("The dynamic response is measured through the static calibration, which is missing."));
    const Range measured = m_statics->measuredFan();
    return multisine.optionalNumber("multisine_fan")
        .value_or(std::clamp(m_statics->fanFor(usualWindMps, workingAngleDeg(*m_statics)), measured.low,
                             measured.high));
}

double GridCalibrations::sweepsDurationS(const Settings& sweeps) const
{
    const std::vector<double> speeds = fanSpeedsOf(sweeps);
    const SweepExperiment fastest(m_rig.tunnel(), GridPattern(m_grid, m_rig.tunnel().grid), speeds.back(),
                                  sweeps.number("sweep_deg_s"));
    return real(speeds.size()) * fastest.protocol->durationS();
}

double GridCalibrations::multisineDurationS(const Settings& multisine) const
{
    const double fan = multisineFan(multisine);
    return MultisineExperiment(context(), GridPattern(m_grid, m_rig.tunnel().grid), fan,
                               multisine.integer("periods"))
        .protocol()
        ->durationS();
}

void GridCalibrations::measureStatics(const Settings& sweeps, const Campaign* campaign,
                                      const RunOptions& options, const Progress& progress)
{
    // All are checked against the limits before the first one moves anything.
    std::vector<SweepExperiment> experiments;
    for (const double fan : fanSpeedsOf(sweeps))
        experiments.emplace_back(m_rig.tunnel(), GridPattern(m_grid, m_rig.tunnel().grid), fan,
                                 sweeps.number("sweep_deg_s"));

    // Each sweep is evaluated while the next is measured.
    std::vector<std::future<Sweep>> evaluations;
    QStringList warnings;
    const double count = real(experiments.size());
    for (const SweepExperiment& experiment : experiments) {
        const double done = real(evaluations.size());
        const Record record = measure(
            m_rig, {.protocol = experiment.protocol, .seed = calibrationSeed + 1 + evaluations.size()},
            campaign, options, progress.part(done / count, (done + 1) / count));
        warnings << warningsToStore(record, m_rig);
        evaluations.push_back(
            std::async(std::launch::async, &SweepExperiment::evaluate, &experiment, record.channel("u")));
    }
    std::vector<Sweep> results;
    for (std::future<Sweep>& evaluation : evaluations)
        results.push_back(evaluation.get());
    m_statics = std::make_shared<const StaticResponse>(std::move(results));
    warnings.removeDuplicates();
    m_staticOrigin = {.time = QDateTime::currentDateTime(), .warnings = warnings};
}

void GridCalibrations::measureDynamics(const Settings& multisine, const Campaign* campaign,
                                       const RunOptions& options, const Progress& progress)
{
    const double fan = multisineFan(multisine);
    const MultisineExperiment experiment(context(), GridPattern(m_grid, m_rig.tunnel().grid), fan,
                                         multisine.integer("periods"));
    const Record record = measure(m_rig, {.protocol = experiment.protocol(), .seed = calibrationSeed},
                                  campaign, options, progress);
    m_dynamics = std::make_shared<const DynamicResponse>(experiment.evaluate(windOnGridClock(record)));
    m_dynamicOrigin = {.time = QDateTime::currentDateTime(), .warnings = warningsToStore(record, m_rig)};
}

void GridCalibrations::importStatics(const Settings& table)
{
    if (!table.has("table"))
        table.refuse("table", Text::tr("is needed"));
    if (table.has("fan_column") == table.has("table_fan"))
        table.refuse("table_fan", Text::tr("or “fan_column” is needed, and only one of them"));
    // Evenly spaced angles would pass for a time column.
    const Record record =
        openAnyRecord(table.text("table"), ImportOptions::fromJson({{"time_column", "none"}}));
    const std::vector<double> anglesDeg = record.channel(table.text("angle_column")).readAll();
    const std::vector<double> windMps = record.channel(table.text("wind_column")).readAll();
    const std::vector<double> fan = table.has("fan_column")
                                        ? record.channel(table.text("fan_column")).readAll()
                                        : std::vector(anglesDeg.size(), table.number("table_fan"));
    std::map<double, std::pair<std::vector<double>, std::vector<double>>> byFan;
    for (std::size_t row = 0; row < std::min({anglesDeg.size(), windMps.size(), fan.size()}); ++row) {
        if (!std::isfinite(anglesDeg[row] + windMps[row] + fan[row]))
            continue;
        if (fan[row] <= 0 || fan[row] > 1 || std::abs(anglesDeg[row]) > 90.5)
            throw Error(Text::tr("%1, data row %2: angles must lie within ±90°, and fan speeds above 0 and "
                                 "up to 1; this row has %3 and %4.")
                            .arg(record.path, QString::number(row + 1), formatQuantity(anglesDeg[row], "°"),
                                 formatNumber(fan[row])));
        byFan[fan[row]].first.push_back(std::abs(anglesDeg[row]));
        byFan[fan[row]].second.push_back(windMps[row]);
    }
    std::vector<Sweep> sweeps;
    for (const auto& [speed, columns] : byFan)
        sweeps.push_back(Sweep::tabulated(speed, columns.first, columns.second));
    m_statics = std::make_shared<const StaticResponse>(std::move(sweeps));
    m_staticOrigin = {QDateTime::currentDateTime(), QFileInfo(record.path).fileName()};
}

bool GridCalibrations::moveTo(const Rig& rig)
{
    if (rig.tunnel().grid.shaftCount() != m_rig.tunnel().grid.shaftCount() || setupOf(rig, m_grid) != m_setup)
        return false;
    m_rig = rig;
    return true;
}

void GridCalibrations::requireFor(const Recipe& recipe) const
{
    const QString advice =
        Text::tr("Measure it with “calibrate”, or under Calibration in the Design workspace.");
    if (!m_statics && recipe.kind().family == TargetKind::Family::Wind)
        throw Error(Text::tr("The static calibration of the grid is missing for this rig, pattern of shafts "
                             "and probe position.") +
                    u' ' + advice);
    if (!m_dynamics && recipe.compensated() && !recipe.learned())
        throw Error(Text::tr("The dynamic calibration of the grid is missing for this rig, pattern of shafts "
                             "and probe position.") +
                    u' ' + advice);
}

bool GridCalibrations::wouldMeasureFor(const Recipe& recipe) const
{
    return !m_rig.anyReal() && !m_rig.offline() && !(m_statics && m_dynamics) &&
           recipe.kind().family != TargetKind::Family::Shafts;
}

void GridCalibrations::complete(const Recipe& recipe, const Campaign* campaign, const Progress& progress)
{
    if (!wouldMeasureFor(recipe)) {
        requireFor(recipe);
        return;
    }
    // A fault that is set up for rehearsal is meant for the run.
    QJsonObject healthy = m_rig.toJson();
    for (const char* device : {"grid", "fan", "acquisition"})
        healthy = withValueAt(healthy, QString(device) + ".fault", {});
    GridCalibrations measured = *this;
    measured.m_rig = Rig(healthy);
    if (!m_statics)
        measured.measureStatics(Settings(sweepSchema(), {}), campaign, {}, progress.part(0, 0.5));
    if (!m_dynamics)
        measured.measureDynamics(Settings(multisineSchema(), {}), campaign, {}, progress.part(0.5, 1));
    measured.m_rig = m_rig;
    *this = std::move(measured);
}

QStringList GridCalibrations::keepIn(Campaign& campaign)
{
    QStringList paths;
    if (m_statics && m_staticOrigin.keptIn != campaign.folder()) {
        paths << campaign.addCalibration(staticKind, described(m_statics->toJson(), m_staticOrigin));
        m_staticOrigin.keptIn = campaign.folder();
    }
    if (m_dynamics && m_dynamicOrigin.keptIn != campaign.folder()) {
        paths << campaign.addCalibration(dynamicKind, described(m_dynamics->toJson(), m_dynamicOrigin));
        m_dynamicOrigin.keptIn = campaign.folder();
    }
    return paths;
}

} // namespace gustbench
