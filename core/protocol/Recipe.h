#pragma once

#include "core/protocol/targets/Target.h"

namespace gustbench {

/// A recipe that has been checked, as far as that is possible without a rig.
class Recipe {
public:
    /// Throws a SettingError. Files that it names are taken relative to `folder`.
    explicit Recipe(const QJsonObject& json, const QString& folder = {});
    /// Errors name the file. A recipe without a name gets the file's.
    static Recipe load(const QString& path);

    static Schema schema();
    static Schema fanSchema();
    static Schema learnedSchema();

    /// With all defaults written out.
    const QJsonObject& toJson() const { return m_json; }
    /// A copy with the value at `path`, such as `target.parts[0].target.mean`, replaced.
    Recipe with(const QString& path, const QJsonValue& value) const;

    QString name() const { return m_json["name"].toString(); }
    double durationS() const { return m_json["duration_s"].toDouble(); }
    std::size_t repetitions() const { return m_json["repetitions"].toInteger(); }
    std::uint64_t seed() const { return m_json["seed"].toInteger(); }
    double joinS() const { return m_json["join_s"].toDouble(); }
    double scale() const { return m_json["scale"].toDouble(); }
    bool compensated() const { return m_json["compensation"] == "measured"; }
    double compensationLimitK() const { return m_json["compensation_limit_k"].toDouble(); }
    QJsonObject target() const { return m_json["target"].toObject(); }
    TargetKind kind() const { return targetKindOf(target()); }
    QJsonObject grid() const { return m_json["grid"].toObject(); }
    Settings fan() const { return {fanSchema(), m_json["fan"].toObject(), "fan"}; }
    /// What `learn` found, if anything.
    std::optional<Settings> learned() const;

    /// Changes whenever the wanted wind or the shafts' roles do, which voids what was learned.
    QString fingerprint() const;

private:
    QJsonObject m_json;
};

} // namespace gustbench
