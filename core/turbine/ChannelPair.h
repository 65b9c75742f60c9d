#pragma once

#include "core/base/Progress.h"
#include "core/signal/Record.h"
#include "core/stochastic/DriftChecks.h"
#include "core/turbine/LangevinCurve.h"
#include "core/turbine/LangevinEstimator.h"

namespace gustbench {

/// A forcing x and its response y in one record, each at its own rate.
struct ChannelPair {
    Channel x;
    Channel y;
    std::optional<Channel> condition;
    double probeDistanceM = 0;
};

/// The pairs of one or more records, as separate segments, and how to align them: see StreamAlignment.
struct Pairing {
    std::vector<ChannelPair> segments;
    double delayWindowS = 1;
    double smoothingS = 0;
    Range conditionRange;
    double delayS = 0; ///< x acts on y this much later, besides any way from the probe

    double rateHz() const { return segments.front().y.rateHz; }
    /// The samples of y.
    std::size_t size() const;
};

/// Reads the channels once and hands over simultaneous samples, at the rate of y.
void forEachPair(const Pairing& pairing, const ChannelAligner::Sink& push,
                 const std::function<void()>& endSegment, const Progress& progress = {});

DriftField driftFieldOf(const Pairing& pairing, const DriftSettings& settings, const Progress& progress = {});

/// The time by which x acts on y later than the pairing has it; 0 unless that is certain and matters.
double delayOf(const Pairing& pairing, double relaxationS, const Progress& progress = {});

/// The field, the curve and all that was found on the way, with the checks from a second pass over the whole
/// record. `turnS` is as in LangevinAccumulator.
LangevinFit langevinFitOf(const Pairing& pairing, const DriftSettings& settings,
                          std::optional<double> turnS = {}, const Progress& progress = {});

/// The curve of a saved run's `u` and `power`, as the live plot showed it at the end.
LangevinCurve langevinCurveOf(const Record& run, const Progress& progress = {},
                              const QString& windChannel = "u");

/// A view of the mean of several probes, missing wherever one of them is. Throws unless they share their
/// clock and unit.
Channel meanOfProbes(const std::vector<Channel>& probes);

} // namespace gustbench
