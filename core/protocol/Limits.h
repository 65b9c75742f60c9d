#pragma once

#include "core/base/Message.h"
#include "core/protocol/Protocol.h"
#include "core/protocol/TunnelSpec.h"

#include <optional>

namespace gustbench {

/// The worst instance of one kind of breach.
struct Breach {
    enum class Kind { Wind, Angle, Speed, Acceleration, Blockage, BlockageDrift, FanSpeed, FanRate };

    Kind kind = Kind::Angle;
    double timeS = 0;
    std::optional<std::size_t> shaft; ///< counted from 0
    double value = 0;
    double limit = 0;
    std::vector<Range> stretchesS; ///< when this limit is broken: the first few dozen times

    QString key() const;
    Message text() const;
};

/// Collects the instances of one kind of breach.
class BreachFinder {
public:
    BreachFinder(Breach::Kind kind, double rateHz) : m_breach{.kind = kind}, m_rateHz(rateHz) {}

    /// An undefined value is a breach too.
    void check(std::size_t step, double value, Range allowed, std::optional<std::size_t> shaft = {})
    {
        if (!(value >= allowed.low - tolerance && value <= allowed.high + tolerance))
            note(step, value, value < allowed.low ? allowed.low : allowed.high, shaft);
    }

    void addTo(std::vector<Breach>& breaches) const;

private:
    static constexpr double tolerance = 1e-9;
    void note(std::size_t step, double value, double limit, std::optional<std::size_t> shaft);

    Breach m_breach;
    double m_rateHz;
};

/// Checks angle, speed, acceleration (from and to rest), the greatest blockage and the fan.
/// With `heldBlockage`, the blockage must also stay within 0.1 % of it.
std::vector<Breach> checkLimits(const Protocol& protocol, const TunnelSpec& tunnel,
                                double heldBlockage = undefined);

std::vector<double> blockageOf(const Protocol& protocol, const GridSpec& grid);

} // namespace gustbench
