#pragma once

#include "core/signal/Channel.h"

#include <optional>
#include <span>
#include <vector>

// Ties a recorder's clock to a sender's, by pulses whose irregular lengths both know.

namespace gustbench {

/// A recorder's time as a straight line over a sender's.
struct ClockFit {
    double startS = 0;    ///< the recorder's time at the sender's time 0
    double errorS = 0;    ///< one standard deviation of it
    double fastBy = 0;    ///< the share by which the recorder's clock runs fast
    double fastError = 0; ///< one standard deviation of it

    double recorded(double sentS) const { return startS + (1 + fastBy) * sentS; }
};

/// The times at which a signal of two levels passes the middle between them, either way.
std::vector<double> edgeTimesOf(const Channel& pulses);

/// Whether it has edges as a train of pulses has them: neither a few, nor as many as noise.
bool holdsPulses(const Channel& signal);

struct PulseMatch {
    ClockFit clock;
    std::vector<double> sentS; ///< the edges that were found
    std::vector<double> lateS; ///< by how much each misses the line
    double scatterS = 0;       ///< the RMS of that, beyond what the sampling explains
};

/// Finds the longest stretch of `sentS` in `recordedS`, which may hold other edges before, between and after.
/// Empty if there is none of several edges, or if the clocks differ by more than about a percent.
std::optional<PulseMatch> matchPulses(std::span<const double> sentS, std::span<const double> recordedS,
                                      double sampleS);

} // namespace gustbench
