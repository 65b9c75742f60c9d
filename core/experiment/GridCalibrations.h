#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"
#include "core/protocol/Design.h"
#include "core/storage/Campaign.h"

#include <QDateTime>

#include <memory>

namespace gustbench {

/// The calibrations of one rig with one pattern of shafts and one probe position.
class GridCalibrations {
public:
    struct Origin {
        QDateTime time;
        bool simulated = false;
        QString source;       ///< a lab's table, if it was not measured
        QStringList warnings; ///< in English
    };

    /// Takes the campaign's newest that were made with this set-up. `grid` is a recipe's key of that name.
    GridCalibrations(const Rig& rig, const QJsonObject& grid, const Campaign* campaign = nullptr);
    /// From what toJson() gave with the residuals.
    static GridCalibrations fromJson(const Rig& rig, const QJsonObject& grid, const QJsonObject& json);

    /// All that a calibration depends on. Equal set-ups share their calibrations.
    static QJsonObject setupOf(const Rig& rig, const QJsonObject& grid);

    const Rig& rig() const { return m_rig; }
    const QJsonObject& pattern() const { return m_grid; }
    const QJsonObject& setup() const { return m_setup; }
    const std::shared_ptr<const StaticResponse>& statics() const { return m_statics; }
    const std::shared_ptr<const DynamicResponse>& dynamics() const { return m_dynamics; }
    const Origin& staticOrigin() const { return m_staticOrigin; }
    const Origin& dynamicOrigin() const { return m_dynamicOrigin; }
    /// Whether what they predict rests on a simulation. Without any, whether the rig is simulated.
    bool simulated() const;
    /// What went amiss while they were measured, such as a hot-wire beyond its own calibration.
    Messages warnings() const;
    DesignContext context() const;
    /// By kind. A run's provenance does without the residuals.
    QJsonObject toJson(bool withResiduals = false) const;

    void set(std::shared_ptr<const StaticResponse> statics, Origin origin);
    void set(std::shared_ptr<const DynamicResponse> dynamics, Origin origin);
    /// Takes on a rig that differs only in what no calibration depends on; false for any other.
    bool moveTo(const Rig& rig);

    /// Throws if one that `recipe` needs is missing.
    void requireFor(const Recipe& recipe) const;
    /// Stores those that this campaign does not have yet, and gives their paths.
    QStringList keepIn(Campaign& campaign);

private:
    void load(const QString& kind, const QJsonObject& json);

    Rig m_rig;
    QJsonObject m_grid;
    QJsonObject m_setup;
    std::shared_ptr<const StaticResponse> m_statics;
    std::shared_ptr<const DynamicResponse> m_dynamics;
    Origin m_staticOrigin;
    Origin m_dynamicOrigin;
    QString m_keptIn; ///< the folder of a campaign that has both
};

/// Opens the files that targets name.
RecordOpener targetFileOpener();

} // namespace gustbench
