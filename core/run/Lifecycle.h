#pragma once

#include "core/run/Run.h"
#include "core/storage/Journal.h"

namespace gustbench {

/// Keeps a run. An Error from any of its functions ends the run.
class Recorder {
public:
    virtual ~Recorder() = default;
    /// Called before anything moves. The sink lasts as long as the recorder.
    virtual RunSink& open(const RunDescription& run) = 0;
    /// Called many times a second, once all channels up to `recordedS` have gone to the sink.
    virtual void maintain(double /*recordedS*/) {}
    virtual void close() {}
};

/// Connects, prepares, starts, watches and stops the devices; see executeRun(). The result has no path.
RunResult conductRun(const Rig& rig, const RunPlan& plan, const Campaign* campaign, Recorder& recorder,
                     const RunOptions& options, const Progress& progress);

} // namespace gustbench
