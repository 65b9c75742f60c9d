#include "core/devices/common/StreamedGrid.h"

#include "core/base/Error.h"
#include "core/devices/SafetyLimits.h"

#include <algorithm>
#include <thread>

namespace gustbench {
namespace {

/// A shaft that is this near to its goal has arrived.
constexpr double arrivalDeg = 2;

using Shaft = StreamedShaft;

class StreamedGrid final : public ThreadedDevice<Grid> {
public:
    StreamedGrid(std::unique_ptr<ShaftDrives> drives, const Settings& settings, const Rig& rig)
        : ThreadedDevice(1 / rig.tunnel().grid.updateRateHz), m_drives(std::move(drives)),
          m_spec(rig.tunnel().grid), m_limits(rig.safety()), m_periodS(1 / m_spec.updateRateHz),
          m_rampDegPerS(std::min(settings.number("ramp_speed_deg_s"), m_spec.maxSpeedDegPerS)),
          m_latestS(settings.number("max_stall_s")), m_shafts(shaftsOf(settings, m_spec.shaftCount())),
          m_shownDeg(m_shafts.size())
    {
    }
    ~StreamedGrid() override { thread().shutDown(); }

    Message objectionTo(const Protocol& protocol) const override
    {
        if (protocol.shafts.size() != m_shafts.size())
            return Text::tr("The grid has %1 shafts, not %2.")
                .arg(m_shafts.size())
                .arg(protocol.shafts.size());
        if (std::abs(protocol.rateHz * m_periodS - 1) > 1e-9)
            return Text::tr("The protocol has steps at %1, but the drives are updated at %2.")
                .arg(formatQuantity(protocol.rateHz, "Hz"), formatQuantity(m_spec.updateRateHz, "Hz"));
        return m_drives->objectionTo(protocol);
    }

    void prepare(const std::shared_ptr<const Protocol>& protocol, const Progress& progress) override
    {
        std::vector<double> firstDeg;
        for (std::size_t shaft = 0; shaft < protocol->shafts.size(); ++shaft)
            firstDeg.push_back(protocol->angleDeg(0, shaft));
        moveTo(firstDeg);
        const auto ready = [&] {
            m_protocol = protocol;
            return !firstAstray();
        };
        if (!thread().waitUntil(ready, 720 / m_rampDegPerS + 10, progress))
            throw Error(Text::tr("The shafts have not reached the protocol's first step."));
        thread().command([this] {
            if (std::exchange(m_travelling, false))
                m_drives->beginStreaming();
        });
    }

    void start() override
    {
        thread().command([this] {
            // On the ticks' own beat, which drives that follow a SYNC must not lose.
            const Clock::duration period = durationOf(m_periodS);
            m_start = m_startTime = m_lastTick + ((Clock::now() - m_lastTick) / period + 1) * period;
            m_reportedSteps = 0;
            thread().setRunning(true);
        });
        std::this_thread::sleep_until(*m_startTime);
    }

    std::optional<Clock::time_point> startTime() const override { return m_startTime; }

    void moveTo(std::span<const double> anglesDeg) override
    {
        if (anglesDeg.size() != m_shafts.size())
            throw Error(
                Text::tr("The grid has %1 shafts, not %2.").arg(m_shafts.size()).arg(anglesDeg.size()));
        const double limitDeg = m_spec.canRotate ? 360 : m_spec.maxAngleDeg;
        if (!std::ranges::all_of(anglesDeg, [&](double angle) { return std::abs(angle) <= limitDeg + 1e-6; }))
            throw Error(Text::tr("The angles must be within ±%1.").arg(formatQuantity(limitDeg, "°")));
        thread().command([&] {
            enable();
            for (std::size_t index = 0; index < m_shafts.size(); ++index)
                m_shafts[index].goalDeg = anglesDeg[index];
            setOff();
        });
    }

    /// The shafts stay where they are, because the user may have jogged them to their homes.
    void home(const Progress& progress) override
    {
        thread().command([this] { m_start.reset(); });
        thread().waitUntil([this] { return !m_enabled || !firstAstray(); }, 720 / m_rampDegPerS, progress);
        thread().command([this] {
            m_enabled = false;
            m_searching = true;
            m_drives->home(thread());
            for (Shaft& shaft : m_shafts)
                shaft.turnsDeg = 0;
            enable();
            setOff();
        });
    }

    std::vector<double> anglesDeg() const override
    {
        const std::scoped_lock lock(m_mutex);
        return m_shownDeg;
    }

    std::vector<float> takeActualDeg() override
    {
        const std::scoped_lock lock(m_mutex);
        return std::exchange(m_actualDeg, {});
    }

private:
    bool pretends() const override { return m_drives->pretends(); }

    void openLink() override
    {
        m_drives->open();
        thread().setWarning(m_drives->warning());
    }
    void acknowledgeAlarms() override { m_drives->acknowledgeAlarms(thread()); }
    void closeLink() override
    {
        m_enabled = m_travelling = m_stopFailed = false;
        m_drives->close();
    }

    bool streaming() const { return m_enabled && !m_travelling; }

    double nearestOpen(double angleDeg) const
    {
        return m_spec.canRotate ? 180 * std::round(angleDeg / 180) : 0;
    }

    void enable()
    {
        if (m_enabled)
            return;
        const std::vector<double> driveDeg = m_drives->enable(thread());
        for (std::size_t index = 0; index < m_shafts.size(); ++index) {
            Shaft& shaft = m_shafts[index];
            shaft.turnsDeg += nearestOpen(shaft.fromDrive(driveDeg[index]));
            shaft.nowDeg = shaft.nextDeg = shaft.goalDeg = shaft.fromDrive(driveDeg[index]);
        }
        m_enabled = true;
        m_searching = false;
    }

    /// Towards the goals.
    void setOff()
    {
        m_start.reset();
        std::vector<double> driveDeg;
        for (const Shaft& shaft : m_shafts)
            driveDeg.push_back(shaft.toDrive(shaft.goalDeg));
        m_travelling = m_drives->travel(driveDeg, m_rampDegPerS);
        for (Shaft& shaft : m_travelling ? std::span(m_shafts) : std::span<Shaft>())
            shaft.nowDeg = shaft.nextDeg = shaft.goalDeg;
    }

    std::optional<std::size_t> firstAstray() const
    {
        for (std::size_t index = 0; index < m_shafts.size(); ++index)
            if (const Shaft& shaft = m_shafts[index];
                shaft.nowDeg != shaft.goalDeg || !(std::abs(shaft.actualDeg - shaft.goalDeg) <= arrivalDeg))
                return index;
        return {};
    }

    void approachGoals()
    {
        for (Shaft& shaft : m_shafts)
            shaft.approach(m_rampDegPerS * m_periodS, m_spec.maxAccelerationDegPerS2 / 2 * square(m_periodS));
    }

    void follow(std::size_t step)
    {
        const double reachDeg = m_spec.maxSpeedDegPerS * m_periodS * (1 + 1e-6);
        for (std::size_t index = 0; index < m_shafts.size(); ++index) {
            Shaft& shaft = m_shafts[index];
            shaft.goalDeg = m_protocol->angleDeg(step + 1, index);
            shaft.nextDeg = std::clamp(shaft.goalDeg, shaft.nextDeg - reachDeg, shaft.nextDeg + reachDeg);
            // The two differ by one step of the protocol, even after missed ticks.
            shaft.nowDeg = shaft.nextDeg - (shaft.goalDeg - m_protocol->angleDeg(step, index));
        }
    }

    Message exchange()
    {
        std::vector<double> nowDeg;
        std::vector<double> nextDeg;
        for (const Shaft& shaft : streaming() ? std::span(m_shafts) : std::span<Shaft>()) {
            nowDeg.push_back(shaft.toDrive(shaft.nowDeg));
            nextDeg.push_back(shaft.toDrive(shaft.nextDeg));
        }
        const ShaftDrives::Report report = m_drives->exchange(nowDeg, nextDeg);
        const std::scoped_lock lock(m_mutex);
        for (std::size_t index = 0; index < m_shafts.size(); ++index) {
            m_shafts[index].actualDeg = m_shafts[index].fromDrive(report.actualDeg[index]);
            if (!std::isnan(m_shafts[index].actualDeg))
                m_shownDeg[index] = m_shafts[index].actualDeg;
        }
        return report.problem;
    }

    void tick(Clock::time_point due) override
    {
        const double sinceS = Seconds(due - std::exchange(m_lastTick, due)).count();
        const bool playing = m_start && m_protocol && due >= *m_start;
        const std::size_t step = playing ? nearestCount(Seconds(due - *m_start).count() / m_periodS) : 0;
        if (playing && sinceS > m_latestS + m_periodS)
            throw Error(Text::tr("The drives went without an update for %1 (“max_stall_s”).")
                            .arg(formatQuantity(sinceS, "s", 2)));
        if (playing && step + 1 < m_protocol->steps())
            follow(step);
        else if (streaming())
            approachGoals();

        const Message problem = exchange();
        if (!problem.isEmpty())
            throw Error(problem);
        if (playing)
            keepActual(step, std::max<std::size_t>(nearestCount(sinceS / m_periodS), 1));
        else if (streaming())
            requireFollowing();
    }

    /// A step whose tick was missed gets undefined angles.
    void keepActual(std::size_t step, std::size_t stepsSinceLastTick)
    {
        const std::size_t lag = m_drives->reportLag() * stepsSinceLastTick;
        if (step < lag || step - lag < m_reportedSteps || step - lag >= m_protocol->steps())
            return;
        const std::scoped_lock lock(m_mutex);
        m_actualDeg.resize(m_actualDeg.size() + (step - lag - m_reportedSteps) * m_shafts.size(),
                           static_cast<float>(undefined));
        for (const Shaft& shaft : m_shafts)
            m_actualDeg.push_back(static_cast<float>(shaft.actualDeg));
        m_reportedSteps = step - lag + 1;
    }

    /// During a protocol it is the run that watches.
    void requireFollowing() const
    {
        const double allowedDeg = m_limits.followingErrorDeg + m_rampDegPerS * m_limits.followingDelayS;
        for (std::size_t index = 0; index < m_shafts.size(); ++index)
            if (const Shaft& shaft = m_shafts[index]; std::abs(shaft.actualDeg - shaft.nowDeg) > allowedDeg)
                throw Error(Text::tr("Following error: shaft %1 stands at %2 instead of %3.")
                                .arg(QString::number(index + 1), formatQuantity(shaft.actualDeg, "°", 3),
                                     formatQuantity(shaft.nowDeg, "°", 3)));
    }

    void makeSafe() override
    {
        m_start.reset();
        m_protocol.reset();
        m_travelling = false;
        const auto openNear = [this](std::size_t index, double driveDeg) {
            return m_shafts[index].toDrive(nearestOpen(m_shafts[index].fromDrive(driveDeg)));
        };
        const bool parked = m_drives->park(openNear, m_rampDegPerS);
        if (!parked && m_enabled)
            streamOpen();
        m_enabled = false;
        if (!parked && m_searching)
            throw Error(
                Text::tr("The search for the homes was cut short, so the grid is not known to be open."));
    }

    void streamOpen()
    {
        // What was sent in vain must not count as the shafts' places.
        const std::vector<double> driveDeg =
            std::exchange(m_stopFailed, true) ? m_drives->regain() : std::vector<double>();
        for (std::size_t index = 0; index < driveDeg.size(); ++index) {
            Shaft& shaft = m_shafts[index];
            shaft.actualDeg = shaft.fromDrive(driveDeg[index]);
            if (!std::isnan(shaft.actualDeg))
                shaft.nowDeg = shaft.nextDeg = shaft.actualDeg;
        }
        for (Shaft& shaft : m_shafts) {
            const double speed = (shaft.nextDeg - shaft.nowDeg) / m_periodS;
            shaft.goalDeg =
                nearestOpen(shaft.nextDeg + speed * std::abs(speed) / m_spec.maxAccelerationDegPerS2);
        }
        const auto sent = [](const Shaft& shaft) { return shaft.nowDeg == shaft.goalDeg; };
        Message problem;
        Clock::time_point due = m_lastTick;
        for (double waitedS = 0; firstAstray() && waitedS < m_limits.followingDelayS + m_latestS;) {
            std::this_thread::sleep_until(due = std::max(due + durationOf(m_periodS), Clock::now()));
            approachGoals();
            problem = exchange();
            waitedS += std::ranges::all_of(m_shafts, sent) ? m_periodS : 0;
        }
        if (const std::optional<std::size_t> astray = firstAstray())
            throw Error(
                Text::tr("Shaft %1 is not known to be open. %2").arg(*astray + 1).arg(problem).trimmed());
        m_stopFailed = false;
    }

    const std::unique_ptr<ShaftDrives> m_drives;
    const GridSpec m_spec;
    const SafetyLimits m_limits;
    const double m_periodS;
    const double m_rampDegPerS;
    const double m_latestS;
    std::vector<Shaft> m_shafts;
    std::shared_ptr<const Protocol> m_protocol;
    std::optional<Clock::time_point> m_start;
    std::optional<Clock::time_point> m_startTime; ///< written only while start() waits
    Clock::time_point m_lastTick;
    std::size_t m_reportedSteps = 0;
    bool m_enabled = false;
    bool m_stopFailed = false;
    bool m_searching = false;  ///< homing has begun, and not ended
    bool m_travelling = false; ///< the drives go to their goals by themselves

    mutable std::mutex m_mutex; ///< for the members below
    std::vector<double> m_shownDeg;
    std::vector<float> m_actualDeg;
};

} // namespace

std::shared_ptr<Grid> streamedGrid(std::unique_ptr<ShaftDrives> drives, const Settings& settings,
                                   const Rig& rig)
{
    return std::make_shared<StreamedGrid>(std::move(drives), settings, rig);
}

} // namespace gustbench
