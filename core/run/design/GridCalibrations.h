#pragma once

#include "core/protocol/Design.h"
#include "core/run/Run.h"

namespace gustbench {

/// The calibrations of one rig with one pattern of shafts and one probe position.
class GridCalibrations {
public:
    /// Takes the campaign's newest that were made with this set-up. `grid` is a recipe's key of that name.
    GridCalibrations(const Rig& rig, const QJsonObject& grid, const Campaign* campaign = nullptr);

    /// All that a calibration depends on. Equal set-ups share their calibrations.
    static QJsonObject setupOf(const Rig& rig, const QJsonObject& grid);
    static Schema sweepSchema();
    static Schema multisineSchema();
    static Schema tableSchema();

    const QJsonObject& setup() const { return m_setup; }
    const std::shared_ptr<const StaticResponse>& statics() const { return m_statics; }
    const std::shared_ptr<const DynamicResponse>& dynamics() const { return m_dynamics; }
    QDateTime staticTime() const { return m_staticOrigin.time; }
    QDateTime dynamicTime() const { return m_dynamicOrigin.time; }
    /// What went amiss while they were measured, such as a hot-wire beyond its own calibration.
    QStringList warnings() const;
    DesignContext context() const;
    /// For a run's provenance.
    QJsonObject toJson() const;

    /// These move the rig.
    void measureStatics(const Settings& sweeps, const Campaign* campaign, const RunOptions& options,
                        const Progress& progress);
    void measureDynamics(const Settings& multisine, const Campaign* campaign, const RunOptions& options,
                         const Progress& progress);
    /// The time that each would take on a real rig.
    double sweepsDurationS(const Settings& sweeps) const;
    double multisineDurationS(const Settings& multisine) const;
    /// From a lab's own angles and speeds.
    void importStatics(const Settings& table);

    /// Takes on a rig that differs only in what no calibration depends on; false for any other.
    bool moveTo(const Rig& rig);
    /// Throws if one that `recipe` needs is missing.
    void requireFor(const Recipe& recipe) const;
    /// Whether complete() has work to do, which it has only on the simulated rig.
    bool wouldMeasureFor(const Recipe& recipe) const;
    /// On the simulated rig, measures what is missing. On a real one it moves nothing, and may throw.
    void complete(const Recipe& recipe, const Campaign* campaign, const Progress& progress);
    /// Stores those that this campaign does not have yet, and gives their paths.
    QStringList keepIn(Campaign& campaign);

private:
    struct Origin {
        QDateTime time;
        QString source; ///< a lab's table, if it was not measured
        QString keptIn; ///< the campaign's folder
        QStringList warnings;
    };

    std::vector<double> fanSpeedsOf(const Settings& sweeps) const;
    double multisineFan(const Settings& multisine) const;
    QJsonObject described(QJsonObject json, const Origin& origin) const;

    Rig m_rig;
    QJsonObject m_grid;
    QJsonObject m_setup;
    std::shared_ptr<const StaticResponse> m_statics;
    std::shared_ptr<const DynamicResponse> m_dynamics;
    Origin m_staticOrigin;
    Origin m_dynamicOrigin;
};

/// Opens the files that targets name.
RecordOpener targetFileOpener();

} // namespace gustbench
