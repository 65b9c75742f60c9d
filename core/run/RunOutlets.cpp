#include "core/run/RunOutlets.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

namespace gustbench {
namespace {

using namespace std::chrono_literals;

/// A fast run waits for its consumers, and a short queue keeps the plots close behind it.
constexpr double fastBufferS = 4;

void write(const Batch& batch, RunSink& sink)
{
    if (batch.startFacts)
        sink.started(*batch.startFacts);
    for (const SampleBlock& block : batch.blocks)
        sink.samples(block.channel, block.first, block.samples);
    if (!batch.actualDeg.empty())
        sink.actualAngles(batch.actualDeg);
    for (const Event& event : batch.events)
        sink.event(event);
}

/// A consumer that has given up must not hold up the producer.
void discardRest(RunOutlets::BatchQueue& queue)
{
    while (!queue.finished())
        queue.pop(1s);
}

} // namespace

RunOutlets::RunOutlets(Recorder& recorder, const RunOptions& options, RunMonitor& monitor,
                       RunOutcome& outcome)
    : m_recorder(recorder), m_options(options), m_monitor(monitor), m_outcome(outcome),
      m_toRecorder(options.fast ? fastBufferS : options.bufferS),
      m_toListener(options.fast ? fastBufferS : options.bufferS)
{
}

void RunOutlets::open(const RunDescription& run)
{
    m_run = &run;
    m_sink = &m_recorder.open(run);
    m_recording = std::async(std::launch::async, [this] { record(); });
    m_listening = std::async(std::launch::async, [this] { listen(); });
}

void RunOutlets::deliver(Batch batch, double weightS)
{
    for (const Event& event : batch.events)
        if (event.kind != u"pulse")
            m_outcome.warn(event.text);
    const auto shared = std::make_shared<const Batch>(std::move(batch));
    m_toRecorder.push(shared, weightS);
    if (m_toListener.fill() < 1)
        m_toListener.push(shared, weightS);
    else
        m_listenerMissed = true;
}

void RunOutlets::close()
{
    m_toRecorder.close();
    m_toListener.close();
    m_recording = {};
    m_listening = {};
    m_monitor.takeNotes(true);
}

bool RunOutlets::waitForRoom(std::chrono::milliseconds timeout)
{
    return m_toRecorder.waitForRoom(timeout) && m_toListener.waitForRoom(timeout);
}

void RunOutlets::record()
{
    m_outcome.guarded([this] {
        std::optional<double> recordedS;
        while (!m_toRecorder.finished()) {
            if (const auto batch = m_toRecorder.pop(50ms)) {
                write(**batch, *m_sink);
                recordedS = (*batch)->recordedS;
            }
            if (!recordedS)
                continue;
            write({.events = m_monitor.takeNotes(false)}, *m_sink);
            // A disk that is nearly full still takes what is queued.
            m_outcome.guarded([&] { m_recorder.maintain(*recordedS); });
        }
        if (!recordedS)
            return;
        write({.events = m_monitor.takeNotes(true)}, *m_sink);
        m_sink->event({*recordedS, "stop", m_outcome.result().reason});
        m_recorder.close();
    });
    m_monitor.takeNotes(true);
    discardRest(m_toRecorder);
}

void RunOutlets::listen()
{
    try {
        bool begun = false;
        while (m_options.listener && !m_toListener.finished()) {
            if (const auto batch = m_toListener.pop(20ms)) {
                if (!std::exchange(begun, true))
                    m_options.listener->begin(*m_run);
                for (const SampleBlock& block : (*batch)->blocks)
                    m_options.listener->samples(block);
            }
            if (begun)
                m_options.listener->publishIfDue();
        }
        if (begun)
            m_options.listener->finish(m_listenerMissed);
    } catch (const std::exception& error) {
        m_outcome.warn(
            Text::tr("The live plots have stopped, but the recording goes on. %1").arg(messageOf(error)));
    }
    discardRest(m_toListener);
}

} // namespace gustbench
