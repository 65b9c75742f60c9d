#pragma once

#include "core/base/Message.h"
#include "core/devices/DeviceList.h"
#include "core/signal/Record.h"

#include <mutex>

namespace gustbench {

enum class RunPhase { Idle, Preparing, Recording, Stopping, Saving };

struct RunState {
    RunPhase phase = RunPhase::Idle;
    Message stage;      ///< what is being prepared
    double timeS = 0;   ///< on the protocol's clock
    double syncedS = 0; ///< so much of every channel would survive a power cut
    std::vector<DeviceReport> devices;
    double bufferFill = 0;            ///< of the recorder's queue; at 1 the run ends
    double diskTimeLeftS = undefined; ///< of recording at this run's rate
    double diskFreeBytes = undefined;
    std::vector<double> anglesDeg;
    double fanSpeed = undefined;
    Message lastWarning;
};

/// Where a run shows its state, and picks up the operator's notes. Any thread may use it.
class RunMonitor {
public:
    RunState state() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_state;
    }

    /// It is stored with the run's present time. False when the recording is over.
    bool addNote(const QString& text)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_takesNotes)
            return false;
        m_notes.push_back({m_state.timeS, "note", text});
        return true;
    }

    /// The rest is for the run. This forgets an earlier one, so that a monitor can serve several in turn.
    void begin()
    {
        const std::scoped_lock lock(m_mutex);
        m_state = {.phase = RunPhase::Preparing};
        m_takesNotes = true;
    }

    template <typename Change>
    void update(Change change)
    {
        const std::scoped_lock lock(m_mutex);
        change(m_state);
    }

    std::vector<Event> takeNotes(bool last)
    {
        const std::scoped_lock lock(m_mutex);
        m_takesNotes = !last;
        return std::exchange(m_notes, {});
    }

private:
    mutable std::mutex m_mutex;
    RunState m_state;
    std::vector<Event> m_notes;
    bool m_takesNotes = true;
};

} // namespace gustbench
