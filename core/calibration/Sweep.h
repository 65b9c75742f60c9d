#pragma once

#include "core/signal/Channel.h"
#include "core/signal/Fits.h"

#include <QJsonObject>

namespace gustbench {

/// What the fit leaves over around one angle: the flaps' own turbulence.
struct Residual {
    double angleDeg = 0;
    std::vector<double> stretchMps; ///< single samples, one for each step of the grid
    std::vector<double> density;    ///< at the sweep's `frequencyHz`
    std::vector<double> s2;         ///< at the sweep's `lagS`
    std::vector<double> s4;
};

/// The wind against the shaft angle at one fan speed.
struct Sweep {
    double fan = 0;
    Polynomial fit;
    std::vector<double> anglesDeg; ///< rising
    std::vector<double> windMps;   ///< the measured means at those angles
    std::vector<double> frequencyHz;
    std::vector<double> lagS;
    std::vector<Residual> residuals; ///< none for a lab's table

    /// From a slow sweep. `anglesDeg` are the grid's steps; the probe sees each after the flow has covered
    /// `probeDistanceM`.
    static Sweep measured(double fan, std::span<const double> anglesDeg, double stepRateHz,
                          const Channel& wind, double probeDistanceM);
    /// From a lab's own pairs, in any order.
    static Sweep tabulated(double fan, std::span<const double> anglesDeg, std::span<const double> windMps);

    static Sweep fromJson(const QJsonObject& json);
    QJsonObject toJson(bool withResiduals) const;

    /// The scatter of the measured means about the fit.
    double scatterMps() const;
};

} // namespace gustbench
