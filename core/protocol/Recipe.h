#pragma once

#include "core/base/Message.h"
#include "core/protocol/targets/Target.h"

#include <optional>
#include <vector>

namespace gustbench {

/// What a recipe asks of the fan: one of the two, or neither.
struct FanRequest {
    std::optional<double> speed;   ///< steady, from 0 to 1
    std::optional<double> splitHz; ///< the fan makes the wind's changes below this
};

/// What `learn` found.
struct LearnedDrive {
    std::vector<double> driveMps; ///< one period
    double rateHz = 0;
    std::optional<double> fan;
    QString calibration; ///< the fingerprint of the static one
    std::optional<std::vector<double>> wantedOutlineMps;
    std::optional<double> rmsErrorMps;

    /// Throws a SettingError about one of its keys.
    [[noreturn]] static void refuse(const QString& key, const Message& objection);
};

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

    QString name() const { return m_name; }
    double durationS() const { return m_durationS; }
    std::size_t repetitions() const { return m_repetitions; }
    std::uint64_t seed() const { return m_seed; }
    double joinS() const { return m_joinS; }
    double scale() const { return m_scale; }
    bool compensated() const { return m_compensated; }
    double compensationLimitK() const { return m_compensationLimitK; }
    /// Its keys depend on its kind, which reads them.
    QJsonObject target() const { return m_target; }
    const TargetKind& kind() const { return m_kind; }
    /// For GridPattern, which needs a rig to read it.
    QJsonObject grid() const { return m_grid; }
    const FanRequest& fan() const { return m_fan; }
    const std::optional<LearnedDrive>& learned() const { return m_learned; }

    /// Changes whenever the wanted wind or the shafts' roles do, which voids what was learned.
    QString fingerprint() const;

private:
    QJsonObject m_json;
    QString m_name;
    double m_durationS = 0;
    std::size_t m_repetitions = 1;
    std::uint64_t m_seed = 0;
    double m_joinS = 0;
    double m_scale = 1;
    bool m_compensated = false;
    double m_compensationLimitK = 0;
    QJsonObject m_target;
    TargetKind m_kind;
    QJsonObject m_grid;
    FanRequest m_fan;
    std::optional<LearnedDrive> m_learned;
};

} // namespace gustbench
