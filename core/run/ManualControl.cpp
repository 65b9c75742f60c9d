#include "core/run/ManualControl.h"

#include "core/base/Error.h"
#include "core/base/Interrupt.h"
#include "core/devices/common/RealTime.h"
#include "core/protocol/Limits.h"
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

void post(BoundedQueue<std::function<void()>>& commands, std::function<void()> command)
{
    commands.push(std::move(command), 1);
}

} // namespace

ManualControl::ManualControl(const Rig& rig)
    : m_rig(rig), m_devices(rig.createDevices()), m_watcher([this] { watch(); })
{
}

ManualControl::~ManualControl()
{
    stop();
}

ManualControl::State ManualControl::state() const
{
    const std::scoped_lock lock(m_mutex);
    return m_state;
}

Channel ManualControl::trace(const QString& channel, double windowS) const
{
    const std::scoped_lock lock(m_mutex);
    const qsizetype index = m_state.channels.indexOf(channel);
    return index < 0 ? Channel() : m_traces[index].last(windowS);
}

void ManualControl::moveShafts(std::optional<std::size_t> shaft, double angleDeg)
{
    post(m_gridCommands, [this, shaft, angleDeg] {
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
    post(m_gridCommands, [this] {
        m_goalsDeg.clear();
        m_devices.grid->home(m_progress);
    });
}

void ManualControl::setFan(double speed)
{
    post(m_fanCommands, [this, speed] {
        if (const double most = m_rig.tunnel().fan.maxSpeed; !(speed >= 0 && speed <= most))
            throw Error(Text::tr("The speed must be from 0 to %1.").arg(formatNumber(most)));
        m_devices.fan->setSpeed(speed);
    });
}

void ManualControl::stopFan()
{
    post(m_fanCommands, [this] { m_devices.fan->stop(); });
}

void ManualControl::moveProbe(double distanceM)
{
    post(m_probeCommands, [this, distanceM] { m_devices.traverse->moveTo(distanceM, m_progress); });
}

void ManualControl::homeProbe()
{
    post(m_probeCommands, [this] { m_devices.traverse->home(); });
}

void ManualControl::end(const QString& problem)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_progress.cancelled())
        m_state.problem = problem;
    m_progress.cancel();
}

void ManualControl::obey(Commands& commands)
{
    while (!m_progress.cancelled()) {
        const auto command = commands.pop(20ms);
        if (!command || m_progress.cancelled())
            continue;
        QString refusal;
        try {
            (*command)();
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            refusal = QString::fromUtf8(error.what());
        }
        if (const std::scoped_lock lock(m_mutex); !m_progress.cancelled())
            m_state.problem = refusal;
    }
}

void ManualControl::sample()
{
    for (const DeviceRole role : deviceRoles) {
        m_progress.checkCancelled();
        try {
            deviceOf(m_devices, role)->connect();
        } catch (const Error& error) {
            throw Error(labelOf(role) + ": " + error.message());
        }
    }
    const GridSpec& grid = m_rig.tunnel().grid;
    const std::shared_ptr<const Protocol> still = stillProtocol(grid, std::vector<double>(grid.shaftCount()));
    RawSampling sampling(*m_devices.acquisition, SafetyLimits::ofRig(m_rig.toJson()), still, m_progress);
    std::unique_lock lock(m_mutex);
    for (const RecordedChannel& channel : sampling.channels()) {
        m_state.channels << channel.name;
        m_traces.emplace_back(channel.name, channel.unit, channel.rateHz);
    }
    m_state.connected = true;
    lock.unlock();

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
            if (batch.wholeS >= averagedS + 0.5) {
                averagedS = batch.wholeS;
                m_state.means.clear();
                for (auto& [sum, count] : sumsAndCounts)
                    m_state.means.push_back(std::exchange(sum, 0) / std::exchange(count, 0));
            }
            m_state.timeS = batch.wholeS;
            m_state.anglesDeg = m_devices.grid->anglesDeg();
            m_state.fanSpeed = m_devices.fan->speed();
            m_state.probeDistanceM = m_devices.traverse->distanceM();
        }
    } catch (const std::exception& error) {
        end(QString::fromUtf8(error.what()));
    }
}

void ManualControl::watch()
{
    constexpr std::chrono::duration<double> interval(0.005);
    const double silenceS = SafetyLimits::ofRig(m_rig.toJson()).silenceS;
    std::jthread sampling([this] {
        try {
            sample();
        } catch (const Cancelled&) {
            // Stopped while it was connecting.
        } catch (const std::exception& error) {
            end(QString::fromUtf8(error.what()));
        }
    });
    const RealTimePriority priority(m_rig.anyReal());
    double heardS = 0;
    for (double silentS = 0; !m_progress.cancelled() && !interruptRequested();
         std::this_thread::sleep_for(interval)) {
        const bool connected = state().connected;
        const std::vector<DeviceReport> reports = reportOn(m_devices);
        std::unique_lock lock(m_mutex);
        m_state.devices = reports;
        silentS = m_state.connected && std::exchange(heardS, m_state.timeS) == m_state.timeS
                      ? silentS + interval.count()
                      : 0;
        lock.unlock();
        if (const QString trouble = troubleIn(reports, connected); !trouble.isEmpty())
            end(trouble);
        if (silentS > silenceS)
            end(Text::tr("Acquisition: no samples have come for %1.").arg(formatQuantity(silenceS, "s")));
    }
    m_progress.cancel();
    stopAll(m_devices);
    sampling.join();
    // A command may have slipped in behind the first stop.
    const QStringList unconfirmed = stopAll(m_devices);
    ActiveRun::noteUnconfirmedStops(unconfirmed);
    m_listed.reset();
    const std::scoped_lock lock(m_mutex);
    m_state.problem = (QStringList(m_state.problem) + unconfirmed).join(u' ').trimmed();
    m_state.connected = false;
    m_state.ended = true;
}

} // namespace gustbench
