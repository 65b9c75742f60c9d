#pragma once

#include "core/base/Message.h"
#include "core/run/Clearance.h"
#include "core/run/RunMonitor.h"

#include <condition_variable>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <vector>

namespace gustbench {

class Lease;

/// Lets one holder at a time use the devices, so that one Stop reaches it and one status bar shows it. Any
/// thread may use it. It must outlive its leases.
class Tunnel {
public:
    class StopHold;
    class Use;

    /// The program's. Only tests, which emulate several tunnels side by side, make others.
    static Tunnel& instance();

    /// Throws, naming the holder, while another lease lives. Without a clearance, real devices may be
    /// connected but not moved.
    std::shared_ptr<Lease> lease(const Message& holder, Clearance clearance = {});
    bool leased() const;
    /// Such as "Manual control"; empty while the tunnel is free.
    Message holder() const;
    /// Ends what the holder does, and all that it would still begin under its lease. It does not wait.
    void stop();

    /// Of the work that matters most; null while none is going on.
    std::shared_ptr<const RunMonitor> monitor() const;
    /// What devices that did not confirm their stop have led to, so that a closing program can still say it.
    Messages takeUnconfirmedStops();
    /// A message for each device whose stop has failed and is being tried again.
    Messages pendingStops() const;
    /// While someone is there to call giveUpStops(), a stop is tried beyond the rig's time for it.
    void setAttended(bool attended);
    /// The stops that are pending end as unconfirmed.
    void giveUpStops();

    /// `changed` is called on the thread that takes or ends a lease, and must not call the tunnel.
    void addObserver(const void* observer, std::function<void()> changed);
    void removeObserver(const void* observer);

private:
    friend class Lease;

    static void stopBeforeExit();
    /// These two need the lock held.
    bool anyPaced() const;
    void tellObservers() const;

    mutable std::mutex m_mutex; ///< also for the lease's members
    std::condition_variable m_useEnded;
    Lease* m_lease = nullptr;
    std::vector<const Use*> m_uses; ///< the holder's comes first
    int m_stopHolds = 0;
    Messages m_unconfirmedStops;
    std::map<DeviceId, Message> m_pendingStops;
    bool m_attended = false;
    bool m_givenUp = false;
    std::map<const void*, std::function<void()>> m_observers;
};

/// The right to use the tunnel, for any number of runs in turn. The tunnel is free again when it goes.
class Lease {
public:
    ~Lease();
    Lease(const Lease&) = delete;
    Lease& operator=(const Lease&) = delete;

    Clearance clearance() const;
    /// For manual control, which connects first and is armed at its first move.
    void arm(Clearance clearance);
    /// Has the tunnel's stop cancel `progress`; at once, if it has come already. Each run sees to this
    /// itself, so it is only for the work between runs.
    void cancelOnStop(const Progress& progress);

private:
    friend class Tunnel;
    Lease(Tunnel& tunnel, Message holder, Clearance clearance);

    Tunnel& m_tunnel;
    const Message m_holder;
    Clearance m_clearance;
    bool m_stopped = false;
    std::vector<Progress> m_work;
};

/// Stops the holder, and while it lives everyone who takes a lease.
class Tunnel::StopHold {
public:
    explicit StopHold(Tunnel& tunnel);
    ~StopHold();
    StopHold(const StopHold&) = delete;
    StopHold& operator=(const StopHold&) = delete;

private:
    Tunnel& m_tunnel;
};

/// A Supervisor's entry: it shows the monitor, and the program does not end before the devices are safe.
class Tunnel::Use {
public:
    /// Only work that is `fast`, and so moves nothing real, may lack a lease. Throws if `lease` is in use.
    Use(std::shared_ptr<Lease> lease, std::shared_ptr<const RunMonitor> monitor, bool fast);
    ~Use();
    Use(const Use&) = delete;
    Use& operator=(const Use&) = delete;

    /// Shows why a device's stop has failed, and says whether to try again.
    bool keepsTryingStop(const DeviceId& device, const Message& cause, bool timeIsUp) const;
    void endPendingStop(const DeviceId& device) const;
    void noteUnconfirmedStops(const Messages& messages) const;

private:
    friend class Tunnel;

    const std::shared_ptr<Lease> m_lease;
    Tunnel& m_tunnel;
    const std::shared_ptr<const RunMonitor> m_monitor;
    const bool m_fast;
};

} // namespace gustbench
