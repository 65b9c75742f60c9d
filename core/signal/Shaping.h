#pragma once

#include "core/signal/Channel.h"
#include "core/signal/Fft.h"

namespace gustbench {

/// What lies beyond the ends of a signal.
enum class Ends { Held, Mirrored, Periodic };

/// Multiplies the spectrum by `response`, a function of the frequency in Hz.
/// `memoryS` is how far the filter reaches; that much is added at each end that is not periodic.
std::vector<double> filteredBy(std::span<const double> samples, double rateHz,
                               const std::function<Complex(double)>& response, Ends ends,
                               double memoryS = 10);

/// Without a shift in time: all passes up to `cutoffHz`, and nothing above 1.5 times that.
std::vector<double> bandLimited(std::span<const double> samples, double rateHz, double cutoffHz, Ends ends);

/// 1 up to `edge`, then falling as a raised cosine to 0 at 1.5 times `edge`.
double taper(double value, double edge);

/// Rises as a raised cosine from 0 to 1 as `fraction` does, and stays there beyond.
double ease(double fraction);

/// Leaves values within `untouched` alone, and bends the others so that they approach `bounds`.
double softlyBounded(double value, Range untouched, Range bounds);

/// `count` means over steps of 1 / `rateHz`, the first centred on `firstS`. One without samples is undefined.
std::vector<double> stepMeans(const Channel& channel, double rateHz, double firstS, std::size_t count);

double meanOf(std::span<const double> values);
/// The root of the mean square about `centre`.
double rmsAbout(std::span<const double> values, double centre);

} // namespace gustbench
