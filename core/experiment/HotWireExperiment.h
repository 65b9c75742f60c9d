#pragma once

#include "core/base/Settings.h"
#include "core/calibration/HotWireFit.h"
#include "core/experiment/Experiment.h"

#include <map>

namespace gustbench {

/// Steps the fan behind an open grid, and averages each hot-wire and a reference on each step.
class HotWireExperiment : public Experiment {
public:
    static constexpr const char* kind = "hotwire";

    static Schema schema();

    /// With `fit`, which has the keys of hotWireFitSchema(), each wire's calibration is kept in the campaign.
    /// `onlyWire` leaves the rig's other wires out.
    HotWireExperiment(const Rig& rig, const Settings& steps, const std::optional<Settings>& fit = {},
                      const QString& onlyWire = {});
    explicit HotWireExperiment(ExperimentLog log);

    const Protocol& protocol() const { return *m_protocol; }
    /// By wire; empty until it is complete.
    const std::map<QString, HotWirePoints>& points() const { return m_points; }
    /// The defaults, if it keeps no calibration itself.
    Settings fit() const;

    Message title() const override;
    std::vector<double> remainingStepsS() const override;
    QStringList rawColumns() const override;
    bool changesFan() const override { return true; }
    bool keepsRuns() const override { return rig().offline().has_value(); }
    QJsonObject evaluate(const PlayedStep& step) const override;

private:
    void digest() override;
    std::optional<RunPlan> planNext() override;
    QStringList keepProducts(Campaign& campaign) override;

    Settings m_steps;
    QStringList m_wires;
    std::shared_ptr<const Protocol> m_protocol;
    std::vector<Range> m_steadyS; ///< the last third of each step
    std::map<QString, HotWirePoints> m_points;
};

} // namespace gustbench
