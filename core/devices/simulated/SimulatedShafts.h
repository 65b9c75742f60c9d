#pragma once

#include "core/protocol/Protocol.h"
#include "core/protocol/TunnelSpec.h"

#include <memory>
#include <span>

namespace gustbench {

/// Servos that follow a protocol with a lag, within the grid's limits of speed and acceleration.
class SimulatedShafts {
public:
    SimulatedShafts(const GridSpec& grid, double lagS);

    /// Follows `protocol` from where the shafts are, and stays at its last step.
    void follow(std::shared_ptr<const Protocol> protocol);
    void moveTo(std::span<const double> anglesDeg);
    /// Puts the shafts at rest on the first step.
    void settle();
    void stall(std::size_t shaft);
    void step(double timeS, double stepS);

    double angleDeg(std::size_t shaft) const;
    /// |sin| of each shaft's angle: 0 when open, 1 when closed.
    std::span<const double> closures() const { return m_closures; }

private:
    struct Servo {
        std::size_t track = 0;
        double angleDeg = 0;
        double speedDegPerS = 0;
        double closure = 0;
        bool stalled = false;
    };

    void updateClosures();

    GridSpec m_grid;
    double m_lagS;
    std::shared_ptr<const Protocol> m_protocol;
    std::vector<Servo> m_servos; ///< shafts that move alike share one
    std::vector<Protocol::Drive> m_servoOfShaft;
    std::vector<double> m_closures;
};

} // namespace gustbench
