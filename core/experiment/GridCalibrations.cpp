#include "core/experiment/GridCalibrations.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/SimulatedWind.h"
#include "core/protocol/GridPattern.h"
#include "core/storage/OpenRecord.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

const QString staticKind = "grid-static";
const QString dynamicKind = "grid-dynamic";

QJsonObject only(const QJsonValue& object, const QStringList& keys)
{
    QJsonObject part;
    for (const QString& key : keys)
        part.insert(key, object[key]);
    return part;
}

QJsonObject described(QJsonObject json, const QJsonObject& setup, const GridCalibrations::Origin& origin)
{
    json["setup"] = setup;
    json["measured"] = origin.time.toUTC().toString(Qt::ISODate);
    json["simulated"] = origin.simulated;
    if (!origin.source.isEmpty())
        json["source"] = origin.source;
    if (!origin.warnings.isEmpty())
        json["warnings"] = QJsonArray::fromStringList(origin.warnings);
    return json;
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
    for (const QString& kind : {staticKind, dynamicKind}) {
        const std::optional<QJsonObject> json = campaign->newestCalibration(
            kind, [this](const QJsonObject& stored) { return stored["setup"] == m_setup; });
        try {
            if (json)
                load(kind, *json);
        } catch (const Error& error) {
            const std::vector<StoredCalibration> all = campaign->calibrations(kind);
            const auto stored = std::ranges::find(all, *json, &StoredCalibration::json);
            throw Error((stored == all.end() ? kind : stored->path) + ": " + error.message());
        }
    }
    m_keptIn = campaign->folder();
}

GridCalibrations GridCalibrations::fromJson(const Rig& rig, const QJsonObject& grid, const QJsonObject& json)
{
    GridCalibrations calibrations(rig, grid);
    for (const QString& kind : {staticKind, dynamicKind})
        if (json.contains(kind))
            calibrations.load(kind, json[kind].toObject());
    return calibrations;
}

void GridCalibrations::load(const QString& kind, const QJsonObject& json)
{
    const Origin origin{QDateTime::fromString(json["measured"].toString(), Qt::ISODate),
                        json["simulated"].toBool(), json["source"].toString(),
                        json["warnings"].toVariant().toStringList()};
    if (kind == staticKind)
        set(std::make_shared<const StaticResponse>(StaticResponse::fromJson(json)), origin);
    else
        set(std::make_shared<const DynamicResponse>(DynamicResponse::fromJson(json)), origin);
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
    if (rig.offline() && json["grid"]["shaft_order"].isArray())
        setup["shaft_order"] = json["grid"]["shaft_order"];
    if (rig.isSimulated(DeviceRole::Acquisition)) {
        QJsonObject physics =
            only(json["simulation"], {"full_fan_wind_mps", "fan_lag_s", "shaft_lag_s", "damping_factor",
                                      "damping_exponent", "intermittency"});
        physics["wire_offset_m"] = json["simulation"]["wire_offsets_m"][0];
        setup["simulation"] = physics;
    }
    return setup;
}

bool GridCalibrations::simulated() const
{
    if (!m_statics && !m_dynamics)
        return m_rig.anySimulated();
    return (m_statics && m_staticOrigin.simulated) || (m_dynamics && m_dynamicOrigin.simulated);
}

Messages GridCalibrations::warnings() const
{
    Messages texts;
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

QJsonObject GridCalibrations::toJson(bool withResiduals) const
{
    QJsonObject json;
    if (m_statics)
        json[staticKind] = described(m_statics->toJson(withResiduals), m_setup, m_staticOrigin);
    if (m_dynamics)
        json[dynamicKind] = described(m_dynamics->toJson(), m_setup, m_dynamicOrigin);
    return json;
}

void GridCalibrations::set(std::shared_ptr<const StaticResponse> statics, Origin origin)
{
    m_statics = std::move(statics);
    m_staticOrigin = std::move(origin);
    m_keptIn.clear();
}

void GridCalibrations::set(std::shared_ptr<const DynamicResponse> dynamics, Origin origin)
{
    m_dynamics = std::move(dynamics);
    m_dynamicOrigin = std::move(origin);
    m_keptIn.clear();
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
    const bool unmeasured = movesWithoutMeasuring(m_rig);
    if (unmeasured && calibrationsMoveRealDevices(m_rig, recipe) &&
        ((m_statics && m_staticOrigin.simulated) ||
         (m_dynamics && m_dynamicOrigin.simulated && recipe.compensated())))
        throw Error(simulatedWindRefusal());
    const Message advice =
        unmeasured ? simulatedWindRefusal()
                   : Text::tr("Measure it with “calibrate”, or under Calibration in the Design workspace.");
    if (!m_statics && recipe.kind().family == TargetKind::Family::Wind)
        throw Error(Text::tr("The static calibration of the grid is missing for this rig, pattern of shafts "
                             "and probe position.") +
                    u' ' + advice);
    if (!m_dynamics && recipe.compensated() && !recipe.learned())
        throw Error(Text::tr("The dynamic calibration of the grid is missing for this rig, pattern of shafts "
                             "and probe position.") +
                    u' ' + advice);
}

QStringList GridCalibrations::keepIn(Campaign& campaign)
{
    QStringList paths;
    if (m_keptIn == campaign.folder())
        return paths;
    const QJsonObject all = toJson(true);
    for (const QString& kind : {staticKind, dynamicKind}) {
        const QJsonObject json = all[kind].toObject();
        const auto holdsIt = [&](const StoredCalibration& stored) { return stored.json == json; };
        if (!json.isEmpty() && std::ranges::none_of(campaign.calibrations(kind), holdsIt))
            paths << campaign.addCalibration(kind, json);
    }
    m_keptIn = campaign.folder();
    return paths;
}

} // namespace gustbench
