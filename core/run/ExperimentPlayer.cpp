#include "core/run/ExperimentPlayer.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/run/Tunnel.h"

#include <numeric>

namespace gustbench {
namespace {

/// Calls `play` with each plan in turn, and with its share of the progress.
void forEachStep(Experiment& experiment, const Progress& progress,
                 const std::function<void(const RunPlan&, const Progress&)>& play)
{
    for (double done = 0; const RunPlan* next = experiment.next();) {
        const RunPlan plan = *next;
        const std::vector<double> leftS = experiment.remainingStepsS();
        const double share = (1 - done) * leftS.front() / std::reduce(leftS.begin(), leftS.end());
        play(plan, progress.part(done, done + share));
        done += share;
    }
}

/// Wires that are being calibrated must not depend on their old calibrations.
const Campaign* wiresFrom(const Campaign* campaign, const Experiment& experiment)
{
    return experiment.rawColumns().isEmpty() ? campaign : nullptr;
}

} // namespace

ExperimentOutcome playOnDevices(Experiment& experiment, Campaign* campaign, const RunOptions& options,
                                const Progress& progress, const ExperimentWatch& watch)
{
    if (experiment.keepsRuns() && !campaign)
        throw Error(Text::tr("Runs are recorded into a campaign. Open one, or make a new one."));
    if (experiment.keepsRuns())
        campaign->requireWritable();
    Campaign* keeper = campaign && campaign->writable() ? campaign : nullptr;
    const RunOptions leased = withLease(options, experiment.title());
    if (leased.lease)
        leased.lease->cancelOnStop(progress);
    ExperimentOutcome outcome;
    const auto play = [&](const RunPlan& plan, const Progress& part) {
        RunOptions own = leased;
        own.forExperiment = true;
        if (watch.beforeRun)
            watch.beforeRun(plan, own);
        Record run;
        if (experiment.keepsRuns()) {
            const RunResult result = executeRun(*campaign, experiment.rig(), plan, own, part);
            outcome.warnings << result.warnings;
            if (watch.afterRun)
                watch.afterRun(result);
            outcome.cancelled = result.cancelled && result.safe;
            if (result.status != RunStatus::Complete || !result.safe)
                throw Error(result.safe
                                ? result.reason
                                : Text::tr("%1 A device has not confirmed its stop.").arg(result.reason));
            run = openRunFile(result.path);
        } else {
            run = measure(experiment.rig(), plan, wiresFrom(campaign, experiment), own, part);
        }
        experiment.take({.run = run.path, .result = experiment.evaluate({plan, run})}, keeper);
        if (watch.afterStep)
            watch.afterStep(experiment);
    };
    try {
        forEachStep(experiment, progress, play);
        if (keeper)
            experiment.finishIfComplete(*keeper);
    } catch (const Cancelled&) {
        outcome.failure = Text::tr("Stopped on request.");
        outcome.cancelled = true;
    } catch (const Error& error) {
        outcome.failure = error.message();
    }
    outcome.warnings.removeDuplicates();
    return outcome;
}

void playInMemory(Experiment& experiment, const Campaign* campaign, const Progress& progress)
{
    forEachStep(experiment, progress, [&](const RunPlan& plan, const Progress& part) {
        const Record run = measure(experiment.rig(), plan, wiresFrom(campaign, experiment), {}, part);
        experiment.take({.result = experiment.evaluate({plan, run})}, nullptr);
    });
}

} // namespace gustbench
