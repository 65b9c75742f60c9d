#pragma once

#include "core/protocol/Protocol.h"
#include "core/protocol/TunnelSpec.h"

#include <span>

namespace gustbench {

struct ShaftGroup {
    enum class Motion {
        Follow,     ///< takes the designed angle, plus the offset
        Compensate, ///< moves against the followers to hold the blockage
        Fixed,      ///< stays at the offset
    };

    Motion motion = Motion::Follow;
    double offsetDeg = 0;
    std::vector<std::size_t> shafts; ///< counted from 0, rising
};

/// How one angle series moves all shafts: a recipe's key `grid`.
class GridPattern {
public:
    GridPattern(const QJsonObject& json, const GridSpec& grid);

    static Schema schema();
    static Schema groupSchema();
    static QJsonArray toJson(std::span<const ShaftGroup> groups);

    /// Every shaft is in exactly one. The last holds the shafts that compensate; any may be empty.
    const std::vector<ShaftGroup>& groups() const { return m_groups; }
    /// The blockage that it holds; undefined when no shaft compensates.
    double blockage() const;
    /// The designed angles at which it keeps the limits of angle and blockage.
    Range angleRangeDeg() const;
    /// Equal for all patterns that move the shafts alike.
    QString fingerprint() const;

    /// Sets the protocol's tracks and shafts. Where the blockage cannot be held, it comes as near as it can.
    void drive(Protocol& protocol, std::span<const double> anglesDeg) const;

private:
    /// The sum of |sin| over the shafts that follow or are fixed.
    double drivenClosure(double angleDeg) const;

    GridSpec m_grid;
    std::vector<ShaftGroup> m_groups;
    double m_totalClosure = 0;
};

} // namespace gustbench
