#include "core/devices/simulated/SimulatedShafts.h"

#include "core/signal/Interpolation.h"

#include <algorithm>
#include <utility>

namespace gustbench {

SimulatedShafts::SimulatedShafts(const GridSpec& grid, double lagS)
    : m_grid(grid), m_lagS(lagS), m_servos(1), m_servoOfShaft(grid.shaftCount()),
      m_closures(grid.shaftCount())
{
    moveTo(std::vector<double>(grid.shaftCount()));
}

void SimulatedShafts::follow(std::shared_ptr<const Protocol> protocol)
{
    std::vector<Servo> servos(protocol->tracksDeg.size());
    for (std::size_t shaft = 0; shaft < protocol->shafts.size(); ++shaft) {
        const Protocol::Drive& drive = protocol->shafts[shaft];
        // A flap looks the same after half a turn, so a rotating shaft need not unwind.
        servos[drive.track] = {.track = drive.track,
                               .angleDeg = drive.sign * std::remainder(angleDeg(shaft), 180)};
    }
    m_servos = std::move(servos);
    m_servoOfShaft = protocol->shafts;
    m_protocol = std::move(protocol);
}

void SimulatedShafts::moveTo(std::span<const double> anglesDeg)
{
    Protocol hold{.rateHz = 1, .fan = {0}};
    for (const double angle : anglesDeg) {
        hold.shafts.push_back({hold.tracksDeg.size(), 1});
        hold.tracksDeg.push_back({angle});
    }
    follow(std::make_shared<const Protocol>(std::move(hold)));
}

void SimulatedShafts::settle()
{
    for (Servo& servo : m_servos)
        servo = {.track = servo.track, .angleDeg = m_protocol->tracksDeg[servo.track].front()};
    updateClosures();
}

void SimulatedShafts::stall(std::size_t shaft)
{
    Servo own = m_servos[m_servoOfShaft[shaft].track];
    if (std::exchange(own.stalled, true))
        return;
    m_servoOfShaft[shaft].track = m_servos.size();
    m_servos.push_back(own);
}

void SimulatedShafts::step(double timeS, double stepS)
{
    const double greatestChange = m_grid.maxAccelerationDegPerS2 * stepS;
    for (Servo& servo : m_servos) {
        if (servo.stalled)
            continue;
        const double errorDeg =
            sampleAt(m_protocol->tracksDeg[servo.track], timeS * m_protocol->rateHz) - servo.angleDeg;
        const double wanted = std::clamp(errorDeg / m_lagS, -m_grid.maxSpeedDegPerS, m_grid.maxSpeedDegPerS);
        servo.speedDegPerS += std::clamp(wanted - servo.speedDegPerS, -greatestChange, greatestChange);
        servo.angleDeg += servo.speedDegPerS * stepS;
    }
    updateClosures();
}

void SimulatedShafts::updateClosures()
{
    for (Servo& servo : m_servos)
        servo.closure = std::abs(std::sin(radians(servo.angleDeg)));
    for (std::size_t shaft = 0; shaft < m_closures.size(); ++shaft)
        m_closures[shaft] = m_servos[m_servoOfShaft[shaft].track].closure;
}

double SimulatedShafts::angleDeg(std::size_t shaft) const
{
    return m_servoOfShaft[shaft].sign * m_servos[m_servoOfShaft[shaft].track].angleDeg;
}

} // namespace gustbench
