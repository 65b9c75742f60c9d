#pragma once

#include "core/protocol/Design.h"

#include <QJsonObject>

#include <vector>

namespace gustbench {

/// What one round of learning played, and how its wind missed the wanted one. The series cover one
/// repetition, on the grid's clock.
struct PlayedRound {
    std::vector<double> driveMps;
    double fan = 0;
    /// The mean over the repetitions, less the wanted wind. Undefined where the probe gave nothing.
    std::vector<double> errorMps;
    /// What turbulence alone leaves in that mean: the expected squared size of each bin of its spectrum.
    std::vector<double> noisePower;

    // These three count up to the reduced frequency at which the flaps' own turbulence takes over.
    double rmsErrorMps = undefined;
    double rmsNoiseMps = undefined;
    /// The standard deviation that turbulence gives the square of `rmsErrorMps`, in m²/s².
    double squaredErrorScatter = undefined;

    /// Whether turbulence alone could have left this error.
    bool withinNoise() const;
    /// That, or little more: a tunnel also drifts from run to run, which no correction can follow.
    bool nearNoise() const { return withinNoise() || rmsErrorMps < 1.25 * rmsNoiseMps; }

    static PlayedRound fromJson(const QJsonObject& json);
    QJsonObject toJson() const;
};

/// Throws when the run holds no wind to compare. A wind whose clock is known only to `clockErrorS` is first
/// shifted, by at most three times that, to where it fits the prediction best.
PlayedRound compareWithWanted(const Design& design, const Channel& measuredWind, double clockErrorS = 0);

/// Sets the three figures of a round from its series.
void addRootMeanSquares(PlayedRound& round, double kPerBin);

/// One repetition of the wanted wind.
std::span<const double> wantedPeriodOf(const Design& design);
/// The reduced frequency of the first bin in the spectrum of one repetition.
double reducedFrequencyPerBin(const Design& design);
/// The spectrum of a series whose undefined values count as 0.
std::vector<Complex> spectrumWithGaps(std::vector<double> values);

} // namespace gustbench
