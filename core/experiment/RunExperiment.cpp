#include "core/experiment/RunExperiment.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/Plans.h"

namespace gustbench {

RunExperiment::RunExperiment(const Rig& rig, RunPlan plan)
    : Experiment({.kind = kind,
                  .rig = rig.toJson(),
                  .request = {{"name", plan.name},
                              {"recipe", plan.recipe},
                              {"duration_s", plan.protocol->durationS()},
                              {"angles", static_cast<qint64>(checksumOf(*plan.protocol))}}}),
      m_plan(std::move(plan))
{
}

std::vector<double> RunExperiment::remainingStepsS() const
{
    return std::vector(log().steps.empty() ? 1 : 0, log().request["duration_s"].toDouble());
}

std::optional<RunPlan> RunExperiment::planNext()
{
    if (!log().steps.empty())
        return {};
    if (!m_plan)
        throw Error(
            Text::tr("The table of “%1” was not written whole. Abandon it, and ask for the run again.")
                .arg(title()));
    return m_plan;
}

} // namespace gustbench
