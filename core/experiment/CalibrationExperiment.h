#pragma once

#include "core/base/Settings.h"
#include "core/experiment/Experiment.h"
#include "core/experiment/GridCalibrations.h"
#include "core/protocol/CalibrationProtocols.h"

namespace gustbench {

/// Measures the grid's static transfer function by sweeps, and then its dynamic response by a multisine.
class CalibrationExperiment : public Experiment {
public:
    static constexpr const char* kind = "calibrate";

    /// The choice `part`, and the keys of the two below.
    static Schema schema();
    static Schema sweepSchema();
    static Schema multisineSchema();

    /// Rig and pattern are those of `before`, whose calibrations stay where the settings measure no new one.
    /// On an offline rig, the multisine is played at the mean wind of `recipe`.
    CalibrationExperiment(const GridCalibrations& before, const Settings& settings,
                          const Recipe* recipe = nullptr);
    explicit CalibrationExperiment(ExperimentLog log);

    /// As far as they have been measured.
    const GridCalibrations& calibrations() const { return m_calibrations; }

    Message title() const override;
    std::vector<double> remainingStepsS() const override;
    QJsonObject pattern() const override { return m_calibrations.pattern(); }
    bool changesFan() const override { return fanFollowsTable(); }
    bool keepsRuns() const override { return rig().anyReal() || rig().offline(); }
    QJsonObject evaluate(const PlayedStep& step) const override;

private:
    void digest() override;
    std::optional<RunPlan> planNext() override;
    QStringList keepProducts(Campaign& campaign) override;

    bool fanFollowsTable() const;
    SweepSeries sweepsOf(std::size_t step) const;
    MultisineProtocol multisine() const;

    Settings m_settings;
    double m_multisineWindMps;
    std::vector<std::vector<double>> m_fanSpeeds; ///< of the sweeps in each step
    GridCalibrations m_calibrations;
    std::vector<Sweep> m_sweeps;
};

} // namespace gustbench
