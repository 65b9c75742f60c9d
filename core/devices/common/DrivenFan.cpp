#include "core/devices/common/DrivenFan.h"

#include "core/base/Error.h"
#include "core/signal/Interpolation.h"

#include <algorithm>
#include <atomic>

namespace gustbench {
namespace {

class DrivenFan final : public ThreadedDevice<Fan> {
public:
    DrivenFan(std::unique_ptr<FanDrive> drive, const Settings& settings, const FanSpec& spec)
        : ThreadedDevice(1 / settings.number("update_rate_hz")), m_drive(std::move(drive)), m_spec(spec),
          m_reachS(settings.number("reach_timeout_s")), m_tolerance(settings.number("speed_tolerance")),
          m_delayS(settings.number("speed_delay_s"))
    {
    }
    ~DrivenFan() override { thread().shutDown(); }

    Message objectionTo(const Protocol& protocol) const override
    {
        return std::ranges::all_of(protocol.fan, [this](double speed) { return allows(speed); })
                   ? QString()
                   : Text::tr("The protocol passes the greatest speed allowed, %1.")
                         .arg(formatNumber(m_spec.maxSpeed));
    }

    void prepare(const std::shared_ptr<const Protocol>& protocol, const Progress& progress) override
    {
        setSpeed(protocol->fan.front());
        const auto rampIsOver = [&] {
            m_protocol = protocol;
            return m_setPoint == m_goal && m_steadyTicks > 1;
        };
        if (!thread().waitUntil(rampIsOver, 1 / m_spec.maxRatePerS + 60, progress) ||
            (m_reachS > 0 &&
             !thread().waitUntil([this] { return m_atSetPoint || m_goal == 0; }, m_reachS, progress)))
            throw Error(Text::tr("The drive has not reached its set point within %1 (“reach_timeout_s”).")
                            .arg(formatQuantity(m_reachS, "s")));
    }

    void start() override
    {
        // A drive on a slow line must not hold up the start.
        m_start = Clock::now();
        m_playing = true;
        thread().setRunning(true);
    }

    void setSpeed(double speed) override
    {
        if (!allows(speed))
            throw Error(Text::tr("The speed must be from 0 to %1.").arg(formatNumber(m_spec.maxSpeed)));
        thread().command([&] {
            m_playing = false;
            m_goal = speed;
            if (!m_setPoint)
                m_drive->enable(thread());
            m_setPoint = m_setPoint.value_or(0);
        });
    }

    double speed() const override { return m_speed; }

private:
    bool allows(double speed) const { return speed >= 0 && speed <= m_spec.maxSpeed * (1 + 1e-9); }
    bool pretends() const override { return m_drive->pretends(); }
    void openLink() override { m_drive->open(); }
    void closeLink() override { m_drive->close(); }
    void acknowledgeAlarms() override { m_drive->acknowledgeAlarms(thread()); }

    void tick(Clock::time_point due) override
    {
        // After a stall the ramp goes on from where it was, and does not jump.
        const double stepS =
            std::min(Seconds(due - std::exchange(m_lastTick, due)).count(), 4 * thread().periodS());
        if (m_setPoint) {
            if (m_playing && m_protocol)
                m_goal = sampleAt(m_protocol->fan,
                                  Seconds(Clock::now() - m_start.load()).count() * m_protocol->rateHz);
            const double reach = m_spec.maxRatePerS * std::max(stepS, 0.0);
            const double next = std::clamp(std::clamp(m_goal, *m_setPoint - reach, *m_setPoint + reach), 0.0,
                                           std::max(m_spec.maxSpeed, 0.0));
            m_goal = std::min(m_goal, m_spec.maxSpeed);
            m_steadyTicks = std::exchange(*m_setPoint, next) == next ? m_steadyTicks + 1 : 0;
        }
        const FanDrive::Reading reading = m_drive->exchange(m_setPoint, thread());
        m_speed = std::isnan(reading.speed) ? m_setPoint.value_or(0) : reading.speed;
        m_atSetPoint = reading.atSetPoint;
        thread().setDetail(reading.detail);
        watchSpeed(reading, due);
    }

    /// It ends no run, because the scale of a drive's actual speed is one of its own settings.
    void watchSpeed(const FanDrive::Reading& reading, Clock::time_point now)
    {
        const bool follows =
            !m_setPoint || !m_playing ||
            (std::isnan(reading.speed) ? reading.atSetPoint
                                       : std::abs(reading.speed - *m_setPoint) <= m_tolerance);
        if (follows) {
            m_lastFollowed = now;
            thread().setWarning({});
        } else if (Seconds(now - m_lastFollowed).count() > m_delayS && status().warning.isEmpty()) {
            const Message setPoint = formatQuantity(100 * *m_setPoint, "%", 3);
            thread().setWarning(
                std::isnan(reading.speed)
                    ? Text::tr("The speed has left its set point of %1.").arg(setPoint)
                    : Text::tr("The speed has left its set point of %1: the drive reports %2.")
                          .arg(setPoint, formatQuantity(100 * reading.speed, "%", 3)));
        }
    }

    void makeSafe() override
    {
        m_playing = false;
        m_protocol.reset();
        m_setPoint.reset();
        try {
            m_drive->runDown();
        } catch (const Error&) {
            // A link that has dropped, or lost its framing, may well work again.
            m_drive->close();
            m_drive->open();
            m_drive->runDown();
        }
    }

    const std::unique_ptr<FanDrive> m_drive;
    const FanSpec m_spec;
    const double m_reachS;
    const double m_tolerance;
    const double m_delayS;
    std::shared_ptr<const Protocol> m_protocol;
    std::optional<double> m_setPoint; ///< empty while the drive is not enabled
    double m_goal = 0;
    std::size_t m_steadyTicks = 0;
    bool m_atSetPoint = false;
    Clock::time_point m_lastTick;
    Clock::time_point m_lastFollowed;
    std::atomic<Clock::time_point> m_start;
    std::atomic<bool> m_playing = false;
    std::atomic<double> m_speed = undefined;
};

} // namespace

Schema drivenFanSchema()
{
    return {Parameter::number("update_rate_hz", Text::tr("Update rate"), "Hz")
                .within(0.5, 200)
                .byDefault(20)
                .folded(),
            Parameter::number("reach_timeout_s", Text::tr("Wait for the set point"), "s")
                .within(0, 3600)
                .byDefault(60)
                .explained(Text::tr("Before a run, for the drive to report it. 0 does not wait."))
                .folded(),
            Parameter::number("speed_tolerance", Text::tr("Tolerance of the speed"))
                .positive(1)
                .byDefault(0.05)
                .explained(Text::tr("As a fraction of full speed. A run warns when the drive reports a speed "
                                    "further from its set point."))
                .folded(),
            Parameter::number("speed_delay_s", Text::tr("Time allowed beyond that tolerance"), "s")
                .within(0, 3600)
                .byDefault(2)
                .folded()};
}

std::shared_ptr<Fan> drivenFan(std::unique_ptr<FanDrive> drive, const Settings& settings, const Rig& rig)
{
    return std::make_shared<DrivenFan>(std::move(drive), settings, rig.tunnel().fan);
}

} // namespace gustbench
