#pragma once

#include "core/base/Message.h"
#include "core/experiment/Experiment.h"

namespace gustbench {

/// One run of a plan, as an experiment of one step, so that a lab can play it from a table.
class RunExperiment : public Experiment {
public:
    static constexpr const char* kind = "run";

    RunExperiment(const Rig& rig, RunPlan plan);
    /// The log holds no plan, because the table that waits does.
    explicit RunExperiment(ExperimentLog log) : Experiment(std::move(log)) {}

    Message title() const override { return log().request["name"].toString(); }
    std::vector<double> remainingStepsS() const override;
    QJsonObject pattern() const override { return log().request["recipe"]["grid"].toObject(); }
    QJsonObject evaluate(const PlayedStep& /*step*/) const override { return {}; }

private:
    void digest() override {}
    std::optional<RunPlan> planNext() override;
    QStringList keepProducts(Campaign& /*campaign*/) override { return {}; }

    std::optional<RunPlan> m_plan;
};

} // namespace gustbench
