#include "core/run/ManualControl.h"

#include "core/base/Error.h"
#include "core/protocol/Limits.h"
#include "core/run/Pretenders.h"
#include "core/run/RawSampling.h"

#include <numeric>

namespace gustbench {
namespace {

using namespace std::chrono_literals;

std::shared_ptr<Protocol> stillProtocol(const GridSpec& grid, std::span<const double> anglesDeg)
{
    auto protocol = std::make_shared<Protocol>(Protocol{.rateHz = grid.updateRateHz, .fan = {0}});
    for (const double angleDeg : anglesDeg) {
        protocol->shafts.push_back({protocol->tracksDeg.size()});
        protocol->tracksDeg.push_back({angleDeg});
    }
    return protocol;
}

} // namespace

ManualControl::ManualControl(const Rig& rig, std::shared_ptr<Lease> lease)
    : m_rig(rig), m_lease(std::move(lease)), m_devices(rig.createDevices()),
      m_supervisor(std::in_place, rig, m_devices, RunOptions{.lease = m_lease, .monitor = m_monitor},
                   m_outcome, m_progress),
      m_watcher([this] { watch(); })
{
}

ManualControl::~ManualControl()
{
    stop();
}

ManualControl::State ManualControl::state() const
{
    const std::scoped_lock lock(m_mutex);
    State state = m_state;
    state.devices = m_monitor->state().devices;
    return state;
}

Channel ManualControl::trace(const QString& channel, double windowS) const
{
    const std::scoped_lock lock(m_mutex);
    const qsizetype index = m_state.channels.indexOf(channel);
    return index < 0 ? Channel() : m_traces[index].last(windowS);
}

void ManualControl::moveShafts(std::optional<std::size_t> shaft, double angleDeg)
{
    postMove(m_gridCommands, [this, shaft, angleDeg] {
        const GridSpec& grid = m_rig.tunnel().grid;
        if (!(std::abs(angleDeg) <= grid.maxAngleDeg))
            throw Error(
                Text::tr("The angles must be within ±%1.").arg(formatQuantity(grid.maxAngleDeg, "°")));
        std::vector<double> goalsDeg = m_goalsDeg.empty() ? m_devices.grid->anglesDeg() : m_goalsDeg;
        for (std::size_t index = 0; index < goalsDeg.size(); ++index)
            goalsDeg[index] = !shaft           ? grid.signOf(index) * angleDeg
                              : index == shaft ? angleDeg
                                               : std::remainder(goalsDeg[index], 180);
        if (const double blockage = blockageOf(*stillProtocol(grid, goalsDeg), grid).front();
            blockage > grid.maxBlockage)
            throw Error(Text::tr("That would block %1 % of the tunnel, and %2 % are allowed.")
                            .arg(formatNumber(100 * blockage, 3), formatNumber(100 * grid.maxBlockage, 3)));
        m_devices.grid->moveTo(goalsDeg);
        m_goalsDeg = goalsDeg;
    });
}

void ManualControl::homeShafts()
{
    postMove(m_gridCommands, [this] {
        m_goalsDeg.clear();
        m_devices.grid->home(m_progress);
    });
}

void ManualControl::setFan(double speed)
{
    postMove(m_fanCommands, [this, speed] {
        if (const double most = m_rig.tunnel().fan.maxSpeed; !(speed >= 0 && speed <= most))
            throw Error(Text::tr("The speed must be from 0 to %1.").arg(formatNumber(most)));
        m_devices.fan->setSpeed(speed);
    });
}

void ManualControl::stopFan()
{
    m_fanCommands.push([this] { m_devices.fan->stop(); }, 1);
}

void ManualControl::moveProbe(double distanceM)
{
    postMove(m_probeCommands, [this, distanceM] { m_devices.traverse->moveTo(distanceM, m_progress); });
}

void ManualControl::homeProbe()
{
    postMove(m_probeCommands, [this] { m_devices.traverse->home(); });
}

void ManualControl::postMove(Commands& commands, std::function<void()> move)
{
    commands.push(
        [this, clearance = m_lease->clearance(), move = std::move(move)] {
            clearance.requireFor(m_rig);
            move();
        },
        1);
}

/// What goes wrong once it has been stopped is only the stop's doing.
void ManualControl::end(const Message& problem)
{
    if (!m_progress.cancelled())
        m_outcome.end(problem);
}

void ManualControl::obey(Commands& commands)
{
    while (!m_progress.cancelled()) {
        const auto command = commands.pop(20ms);
        if (!command || m_progress.cancelled())
            continue;
        Message refusal;
        try {
            (*command)();
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            refusal = messageOf(error);
        }
        if (const std::scoped_lock lock(m_mutex); !m_progress.cancelled())
            m_state.problem = refusal;
    }
}

void ManualControl::sample()
{
    for (const DeviceId& id : idsOf(m_devices)) {
        m_progress.checkCancelled();
        try {
            deviceOf(m_devices, id)->connect();
        } catch (const Error& error) {
            throw Error(labelOf(id) + ": " + error.message());
        }
    }
    const GridSpec& grid = m_rig.tunnel().grid;
    const std::shared_ptr<const Protocol> still = stillProtocol(grid, std::vector<double>(grid.shaftCount()));
    // A simulated main acquisition is refused at arming, so that its rig can still be connected.
    if (anyPretends(m_devices) || !m_devices.sources.empty())
        requireRealGuard(m_devices, m_rig.safety());
    RawSampling sampling(m_devices, *m_supervisor, m_rig.safety(), still, m_progress);
    std::unique_lock lock(m_mutex);
    for (const RecordedChannel& channel : sampling.channels()) {
        m_state.channels << channel.name;
        m_traces.emplace_back(channel.name, channel.unit, channel.rateHz);
    }
    m_state.connected = true;
    lock.unlock();
    m_supervisor->enter(Supervisor::Stage::ByHand);

    std::vector<std::pair<double, double>> sumsAndCounts(sampling.channels().size());
    double averagedS = 0;
    std::vector<std::jthread> obeying;
    try {
        for (Commands* commands : {&m_gridCommands, &m_fanCommands, &m_probeCommands})
            obeying.emplace_back([this, commands] { obey(*commands); });
        while (!m_progress.cancelled()) {
            const Batch batch = sampling.read();
            const std::scoped_lock held(m_mutex);
            for (const SampleBlock& block : batch.blocks) {
                m_traces[block.channel].push(block.first, block.samples);
                sumsAndCounts[block.channel].first +=
                    std::accumulate(block.samples.begin(), block.samples.end(), 0.0);
                sumsAndCounts[block.channel].second += real(block.samples.size());
            }
            if (batch.recordedS >= averagedS + 0.5) {
                averagedS = batch.recordedS;
                m_state.means.clear();
                for (auto& [sum, count] : sumsAndCounts)
                    m_state.means.push_back(std::exchange(sum, 0) / std::exchange(count, 0));
            }
            m_state.timeS = batch.recordedS;
            m_state.anglesDeg = m_devices.grid->anglesDeg();
            m_state.fanSpeed = m_devices.fan->speed();
            m_state.probeDistanceM = m_devices.traverse->distanceM();
        }
    } catch (const std::exception& error) {
        end(messageOf(error));
    }
}

void ManualControl::watch()
{
    const Messages unconfirmed = m_supervisor->supervise([this] {
        try {
            sample();
        } catch (const std::exception& error) {
            end(messageOf(error));
        }
    });
    m_supervisor.reset();
    const RunResult result = m_outcome.result();
    const std::scoped_lock lock(m_mutex);
    if (result.status != RunStatus::Complete)
        m_state.problem = result.cancelled ? QString() : result.reason;
    m_state.problem = (Messages(m_state.problem) + unconfirmed).join(u' ').trimmed();
    m_state.connected = false;
    m_state.ended = true;
}

} // namespace gustbench
