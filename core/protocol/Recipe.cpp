#include "core/protocol/Recipe.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/JsonPath.h"
#include "core/protocol/GridPattern.h"

#include <QCryptographicHash>
#include <QDir>

namespace gustbench {
namespace {

using Type = Parameter::Type;

QJsonObject withFilesRenamed(QJsonObject target, const std::function<QString(const QString&)>& rename)
{
    if (target.contains("file"))
        target["file"] = rename(target["file"].toString());
    QJsonArray parts;
    for (const auto& entry : target.value("parts").toArray()) {
        QJsonObject part = entry.toObject();
        part["target"] = withFilesRenamed(part["target"].toObject(), rename);
        parts.append(part);
    }
    if (!parts.isEmpty())
        target["parts"] = parts;
    return target;
}

LearnedDrive learnedDriveFrom(const Settings& settings)
{
    return {.driveMps = settings.numbers("drive_mps"),
            .rateHz = settings.number("rate_hz"),
            .fan = settings.optionalNumber("fan"),
            .calibration = settings.text("calibration"),
            .wantedOutlineMps = settings.has("wanted_outline_mps")
                                    ? std::optional(settings.numbers("wanted_outline_mps"))
                                    : std::nullopt,
            .rmsErrorMps = settings.optionalNumber("rms_error")};
}

} // namespace

void LearnedDrive::refuse(const QString& key, const Message& objection)
{
    Settings({}, {}, "learned").refuse(key, objection);
}

Schema Recipe::schema()
{
    return {
        Parameter::integer("format", Text::tr("Format")).byDefault(1),
        Parameter::of(Type::Text, "name", Text::tr("Name")).byDefault("recipe"),
        Parameter::number("duration_s", Text::tr("Duration"), "s").positive(86400).byDefault(60),
        Parameter::integer("repetitions", Text::tr("Repetitions")).within(1, 100000).byDefault(1),
        Parameter::choice("compensation", Text::tr("Compensation"),
                          {{"none", Text::tr("None")}, {"measured", Text::tr("Measured response")}})
            .explained(Text::tr("Drives the flaps harder and earlier where the flow would damp them.")),
        Parameter::integer("seed", Text::tr("Seed")).within(0).byDefault(1).folded(),
        Parameter::number("compensation_limit_k", Text::tr("Compensate up to k"))
            .within(0.05, 1)
            .byDefault(0.35)
            .explained(Text::tr(
                "The reduced frequency k = π l f / u up to which damping is undone, if the shafts allow."))
            .folded(),
        Parameter::number("scale", Text::tr("Scale"))
            .within(0, 100)
            .byDefault(1)
            .explained(Text::tr("A factor on the wind's departures from its mean."))
            .folded(),
        Parameter::number("join_s", Text::tr("Join"), "s")
            .positive(1000)
            .byDefault(0.5)
            .explained(Text::tr("The time in which one part or repetition bends into the next."))
            .folded(),
        Parameter::of(Type::Text, "note", Text::tr("Note")).folded(),
        Parameter::of(Type::Nested, "target", Text::tr("Target")).needed(),
        Parameter::of(Type::Nested, "grid", Text::tr("Grid")),
        Parameter::of(Type::Nested, "fan", Text::tr("Fan")),
        Parameter::of(Type::Nested, "learned", Text::tr("Learned")),
    };
}

Schema Recipe::fanSchema()
{
    return {Parameter::number("speed", Text::tr("Fan speed"))
                .positive(1)
                .explained(Text::tr("Left open, it is chosen so that the flaps work around 40°.")),
            Parameter::number("split_hz", Text::tr("Fan takes up to"), "Hz")
                .within(0.001, 2)
                .explained(Text::tr(
                    "The fan makes the wind's changes below this frequency, and the grid the rest."))};
}

Schema Recipe::learnedSchema()
{
    return {Parameter::of(Type::Text, "fingerprint", {}).needed(),
            Parameter::of(Type::Text, "calibration", {}),
            Parameter::of(Type::Text, checksumKey, {}),
            Parameter::of(Type::Numbers, "wanted_outline_mps", {}),
            Parameter::of(Type::Flag, "simulated", {}),
            Parameter::number("rms_error", {}),
            Parameter::number("fan", {}).positive(1),
            Parameter::number("rate_hz", {}).positive().needed(),
            Parameter::of(Type::Numbers, "drive_mps", {}).needed()};
}

Recipe::Recipe(const QJsonObject& json, const QString& folder)
{
    requireFormat(json, 1);
    const Settings settings(schema(), json);
    m_json = settings.toJson();
    m_name = settings.text("name");
    m_durationS = settings.number("duration_s");
    m_repetitions = settings.integer("repetitions");
    m_seed = settings.integer("seed");
    m_joinS = settings.number("join_s");
    m_scale = settings.number("scale");
    m_compensated = settings.text("compensation") == "measured";
    m_compensationLimitK = settings.number("compensation_limit_k");
    m_target = withFilesRenamed(checkedTarget(settings.object("target")), [&](const QString& file) {
        return QDir::cleanPath(QDir(folder).absoluteFilePath(file));
    });
    m_json["target"] = m_target;
    m_kind = targetKindOf(m_target);
    m_grid = settings.object("grid");
    const Settings pattern(GridPattern::schema(), m_grid, "grid");
    const Settings fanSettings(fanSchema(), settings.object("fan"), "fan");
    m_fan = {fanSettings.optionalNumber("speed"), fanSettings.optionalNumber("split_hz")};
    if (m_fan.speed && m_fan.splitHz)
        fanSettings.refuse("speed", Text::tr("is steady, so it cannot go with “split_hz”"));

    if (kind().family != TargetKind::Family::Wind) {
        const std::pair<const char*, bool> windOnly[] = {{"compensation", compensated()},
                                                         {"fan", m_fan.speed || m_fan.splitHz},
                                                         {"scale", scale() != 1},
                                                         {"learned", settings.has("learned")}};
        for (const auto& [key, used] : windOnly)
            if (used)
                settings.refuse(
                    key, Text::tr("works only with a wind target, and “%1” sets angles").arg(kind().key));
    }
    if (kind().rotates && repetitions() > 1)
        settings.refuse("repetitions",
                        Text::tr("must be 1, because rotating shafts do not end where they began"));
    if (!settings.has("learned"))
        return;
    if (settings.object("learned")["fingerprint"] != fingerprint())
        settings.refuse("learned",
                        Text::tr("belongs to other settings than these. Remove it, or learn again"));
    if (!checksumHolds(settings.object("learned")))
        settings.refuse("learned",
                        Text::tr("is damaged or was changed: its checksum is wrong. If you have changed "
                                 "it on purpose, remove its key “checksum”"));
    m_learned = learnedDriveFrom(Settings(learnedSchema(), settings.object("learned"), "learned"));
}

Recipe Recipe::load(const QString& path)
{
    QJsonObject json = readJsonFile(path);
    if (!json.contains("name"))
        json["name"] = QFileInfo(path).completeBaseName();
    try {
        return Recipe(json, QFileInfo(path).absolutePath());
    } catch (const SettingError& error) {
        throw SettingError(error.key(), path + ": " + error.message());
    }
}

Recipe Recipe::with(const QString& path, const QJsonValue& value) const
{
    return Recipe(withValueAt(m_json, path, value));
}

QString Recipe::fingerprint() const
{
    QJsonObject essence{{"periodic", repetitions() > 1}};
    for (const char* key : {"duration_s", "seed", "scale", "join_s"})
        essence[key] = m_json[key];
    // A folder may be moved. What a file holds is compared when the protocol is designed.
    essence["target"] =
        withFilesRenamed(m_target, [](const QString& file) { return QFileInfo(file).fileName(); });
    essence["grid"] = Settings(GridPattern::schema(), grid()).toJson();
    essence["fan"] = Settings(fanSchema(), m_json["fan"].toObject()).toJson();
    return QCryptographicHash::hash(jsonText(essence), QCryptographicHash::Sha256).left(8).toHex();
}

} // namespace gustbench
