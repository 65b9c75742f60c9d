#pragma once

#include "core/protocol/Design.h"

namespace gustbench {

/// The wind that the calibrations expect of a design, one value a step, on the grid's clock.
struct Prediction {
    std::vector<double> quasiSteadyMps; ///< empty when it cannot be predicted
    std::vector<double> dynamicMps;     ///< with damping and lag; empty without a dynamic calibration
    std::vector<double> residualMps;    ///< stretches of the flaps' own turbulence, to add to either
    std::vector<double> delayS;         ///< how long ago the wind now at the probe passed the grid
    double meanMps = undefined;
    double deviationMps = undefined; ///< the flaps' own turbulence included

    /// The flaps' own turbulence at the probe's full rate, weighted by the time spent at each angle.
    std::vector<double> frequencyHz;
    Residual smallScales;
    std::vector<double> lagS;

    bool empty() const { return quasiSteadyMps.empty(); }
    const std::vector<double>& bestMps() const { return dynamicMps.empty() ? quasiSteadyMps : dynamicMps; }
    /// A series of the grid's clock as the probe sees it.
    std::vector<double> atProbe(std::span<const double> series, double rateHz) const;
};

Prediction predictWind(const Design& design);

/// Spectrum and shape factor of a series, in logarithmic steps.
struct WindStatistics {
    std::vector<double> frequencyHz;
    std::vector<double> density;
    std::vector<double> lagS;
    std::vector<double> shapeFactor;

    /// As RunPlan::predictedStatistics.
    QJsonObject toJson() const;
};

/// With `prediction`, the flaps' own turbulence is added as an independent signal.
WindStatistics statisticsOf(std::span<const double> windMps, double rateHz,
                            const Prediction* prediction = nullptr);

} // namespace gustbench
