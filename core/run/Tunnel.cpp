#include "core/run/Tunnel.h"

#include "core/base/Error.h"
#include "core/platform/Interrupt.h"

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace gustbench {
namespace {

Message inUseText(const Message& holder)
{
    return Text::tr("The tunnel is already in use: %1.").arg(holder);
}

} // namespace

Tunnel& Tunnel::instance()
{
    static Tunnel tunnel;
    return tunnel;
}

std::shared_ptr<Lease> Tunnel::lease(const Message& holder, Clearance clearance)
{
    // Made before the lock is taken, as one that is refused needs the lock to go.
    std::shared_ptr<Lease> made(new Lease(*this, holder, std::move(clearance)));
    const std::scoped_lock lock(m_mutex);
    if (m_lease)
        throw Error(inUseText(m_lease->m_holder));
    m_lease = made.get();
    m_lease->m_stopped = m_stopHolds > 0;
    tellObservers();
    return made;
}

bool Tunnel::leased() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lease != nullptr;
}

Message Tunnel::holder() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lease ? m_lease->m_holder : QString();
}

void Tunnel::stop()
{
    const std::scoped_lock lock(m_mutex);
    if (!m_lease)
        return;
    m_lease->m_stopped = true;
    for (const Progress& progress : m_lease->m_work)
        progress.cancel();
}

std::shared_ptr<const RunMonitor> Tunnel::monitor() const
{
    const std::scoped_lock lock(m_mutex);
    return m_uses.empty() ? nullptr : m_uses.front()->m_monitor;
}

Messages Tunnel::takeUnconfirmedStops()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_unconfirmedStops, {});
}

Messages Tunnel::pendingStops() const
{
    const std::scoped_lock lock(m_mutex);
    Messages messages;
    for (const auto& [role, message] : m_pendingStops)
        messages << message;
    return messages;
}

void Tunnel::setAttended(bool attended)
{
    const std::scoped_lock lock(m_mutex);
    m_attended = attended;
}

void Tunnel::giveUpStops()
{
    const std::scoped_lock lock(m_mutex);
    m_givenUp = !m_pendingStops.empty();
}

void Tunnel::addObserver(const void* observer, std::function<void()> changed)
{
    const std::scoped_lock lock(m_mutex);
    m_observers[observer] = std::move(changed);
}

void Tunnel::removeObserver(const void* observer)
{
    const std::scoped_lock lock(m_mutex);
    m_observers.erase(observer);
}

void Tunnel::tellObservers() const
{
    for (const auto& [observer, changed] : m_observers)
        changed();
}

bool Tunnel::anyPaced() const
{
    return !std::ranges::all_of(m_uses, &Use::m_fast);
}

/// Qt calls exit() when the display is lost, and no window is closed then. It waits for the devices and not
/// for the lease, which that window may hold.
void Tunnel::stopBeforeExit()
{
    Tunnel& tunnel = instance();
    if (const std::scoped_lock lock(tunnel.m_mutex); !tunnel.anyPaced())
        return;
    const StopHold hold(tunnel);
    std::unique_lock lock(tunnel.m_mutex);
    tunnel.m_attended = false;
    // A stop that is still being tried ends by the rig's own time for it.
    while (!tunnel.m_useEnded.wait_for(lock, std::chrono::seconds(30), [&] { return !tunnel.anyPaced(); }) &&
           !tunnel.m_pendingStops.empty())
        for (const auto& [role, message] : tunnel.m_pendingStops)
            std::fprintf(stderr, "%s\n", qUtf8Printable(message.translated()));
    for (const Message& message : tunnel.m_unconfirmedStops)
        std::fprintf(stderr, "%s\n", qUtf8Printable(message.translated()));
    // The run's threads go on to save it, and must not meet destroyed objects. The journal has it all.
    std::_Exit(EXIT_FAILURE);
}

Lease::Lease(Tunnel& tunnel, Message holder, Clearance clearance)
    : m_tunnel(tunnel), m_holder(std::move(holder)), m_clearance(std::move(clearance))
{
}

Lease::~Lease()
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    if (m_tunnel.m_lease != this)
        return;
    m_tunnel.m_lease = nullptr;
    m_tunnel.tellObservers();
}

Clearance Lease::clearance() const
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    return m_clearance;
}

void Lease::arm(Clearance clearance)
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    m_clearance = std::move(clearance);
}

void Lease::cancelOnStop(const Progress& progress)
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    m_work.push_back(progress);
    if (m_stopped)
        progress.cancel();
}

Tunnel::StopHold::StopHold(Tunnel& tunnel) : m_tunnel(tunnel)
{
    {
        const std::scoped_lock lock(tunnel.m_mutex);
        ++tunnel.m_stopHolds;
    }
    tunnel.stop();
}

Tunnel::StopHold::~StopHold()
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    --m_tunnel.m_stopHolds;
}

Tunnel::Use::Use(std::shared_ptr<Lease> lease, std::shared_ptr<const RunMonitor> monitor, bool fast)
    : m_lease(std::move(lease)), m_tunnel(m_lease ? m_lease->m_tunnel : instance()),
      m_monitor(std::move(monitor)), m_fast(fast)
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    std::vector<const Use*>& uses = m_tunnel.m_uses;
    if (m_lease && !uses.empty() && uses.front()->m_lease)
        throw Error(inUseText(m_lease->m_holder));
    uses.insert(m_lease ? uses.begin() : uses.end(), this);
    if (fast)
        return;
    refuseSuspension(true);
    // Anew each time, so that it comes before the end of all static objects made so far.
    std::atexit(stopBeforeExit);
}

Tunnel::Use::~Use()
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    std::erase(m_tunnel.m_uses, this);
    if (!m_fast)
        refuseSuspension(false);
    m_tunnel.m_useEnded.notify_all();
}

bool Tunnel::Use::keepsTryingStop(const DeviceId& device, const Message& cause, bool timeIsUp) const
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    m_tunnel.m_pendingStops[device] =
        Text::tr("%1: the stop is not confirmed yet, and is being tried again. %2")
            .arg(labelOf(device), cause);
    // After a signal, nobody may be there to give up.
    return !m_tunnel.m_givenUp && (!timeIsUp || (m_tunnel.m_attended && !interruptRequested()));
}

void Tunnel::Use::endPendingStop(const DeviceId& device) const
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    m_tunnel.m_pendingStops.erase(device);
    m_tunnel.m_givenUp = m_tunnel.m_givenUp && !m_tunnel.m_pendingStops.empty();
}

void Tunnel::Use::noteUnconfirmedStops(const Messages& messages) const
{
    const std::scoped_lock lock(m_tunnel.m_mutex);
    if (!m_fast)
        m_tunnel.m_unconfirmedStops = messages;
}

} // namespace gustbench
