#pragma once

#include "core/protocol/Ensemble.h"
#include "core/signal/Channel.h"

namespace gustbench {

// How well repeated sines, steps and gusts have come out, after Neuhaus (2022), section 3.2.
// Each takes an ensemble mean over one period, which wraps round.

/// Whole periods of `channel` from `firstS` on, in `steps` steps each. Throws with fewer than two.
Ensemble ensembleOf(const Channel& channel, double firstS, double periodS, std::size_t steps);

struct SineQuality {
    double amplitude = undefined;
    double relativeRmse = undefined; ///< about the fit, over the amplitude; good below sqrt(0.5)
    std::vector<double> fit;

    bool drownsInTurbulence() const { return relativeRmse > std::sqrt(0.5); }
};
SineQuality sineQuality(std::span<const double> mean);

/// From the 10th to the 90th percentile, which is short of any overshoot. Undefined without values.
double stepHeightOf(std::span<const double> mean);

/// The shortest time in which the signal changes by `change`, which is negative for a step down.
/// Undefined if it never does.
double timeToChangeS(std::span<const double> mean, double stepS, double change);

struct GustQuality {
    double magnitude = undefined; ///< from the dips to the peak, averaged over both
    double durationS = undefined; ///< from dip to dip
    double symmetry = undefined;  ///< the correlation of the two sides of the peak
};
/// Looks for the dips within `reachS` of the peak.
GustQuality gustQuality(std::span<const double> mean, double stepS, double reachS);

double correlationOf(std::span<const double> first, std::span<const double> second);

/// The root mean square of the mean less what was wanted.
double rmsErrorOf(std::span<const double> mean, std::span<const double> wanted);
/// How far the mean swings about its own level, over how far `reference` does.
double relativeStrengthOf(std::span<const double> mean, std::span<const double> reference);

} // namespace gustbench
