#pragma once

#include "core/run/BoundedQueue.h"
#include "core/run/Lifecycle.h"
#include "core/run/RunOutcome.h"
#include "core/run/SampleIntake.h"

#include <atomic>
#include <future>

namespace gustbench {

/// Takes a run's batches to its recorder and its listener, each on a thread of its own.
class RunOutlets {
public:
    using BatchQueue = BoundedQueue<std::shared_ptr<const Batch>>;

    RunOutlets(Recorder& recorder, const RunOptions& options, RunMonitor& monitor, RunOutcome& outcome);
    ~RunOutlets() { close(); }

    /// Before the first batch. `run` must outlast this.
    void open(const RunDescription& run);
    /// `weightS` is the recording time that the batch amounts to. A listener that is far behind misses it.
    void deliver(Batch batch, double weightS);
    /// Returns once both have had all.
    void close();

    bool waitForRoom(std::chrono::milliseconds timeout);
    /// 1 or more when the recorder is as far behind as it may be.
    double recorderFill() const { return m_toRecorder.fill(); }

private:
    void record();
    void listen();

    Recorder& m_recorder;
    const RunOptions& m_options;
    RunMonitor& m_monitor;
    RunOutcome& m_outcome;
    const RunDescription* m_run = nullptr;
    RunSink* m_sink = nullptr;
    BatchQueue m_toRecorder;
    BatchQueue m_toListener;
    std::atomic<bool> m_listenerMissed = false;
    std::future<void> m_recording;
    std::future<void> m_listening;
};

} // namespace gustbench
