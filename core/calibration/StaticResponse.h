#pragma once

#include "core/calibration/Sweep.h"

namespace gustbench {

/// The grid's quasi-steady transfer function: the wind at the probe for a shaft angle and a fan speed.
///
/// Wind over fan speed is interpolated between the sweeps, and held beyond them.
class StaticResponse {
public:
    /// Throws unless the wind falls with the angle over a range that all sweeps share.
    explicit StaticResponse(std::vector<Sweep> sweeps);
    static StaticResponse fromJson(const QJsonObject& json);
    QJsonObject toJson(bool withResiduals = true) const;

    /// By rising fan speed.
    const std::vector<Sweep>& sweeps() const { return m_sweeps; }
    const Sweep& nearestSweep(double fan) const;
    Range measuredFan() const { return {m_sweeps.front().fan, m_sweeps.back().fan}; }
    /// Where the wind falls clearly enough to be inverted.
    Range branchDeg() const { return m_branchDeg; }

    /// Beyond the measured angles, the value at the nearest one.
    double windMps(double angleDeg, double fan) const;
    Range reachableMps(double fan) const
    {
        return {windMps(m_branchDeg.high, fan), windMps(m_branchDeg.low, fan)};
    }
    /// On the branch; its nearer end for a wind out of reach.
    double angleFor(double windMps, double fan) const;
    double fanFor(double windMps, double angleDeg) const;

private:
    struct Blend {
        const std::vector<double>& lower;
        const std::vector<double>& upper;
        double weight;

        double operator[](std::size_t index) const
        {
            return lower[index] + weight * (upper[index] - lower[index]);
        }
    };

    Blend blendAt(double fan) const;
    void findBranch();

    std::vector<Sweep> m_sweeps;
    std::vector<std::vector<double>> m_windPerFan; ///< for each sweep, at even steps over m_measuredDeg
    Range m_measuredDeg;
    Range m_branchDeg;
    std::size_t m_branchFirst = 0;
    std::size_t m_branchLast = 0;
};

} // namespace gustbench
