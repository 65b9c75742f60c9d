#pragma once

#include "core/turbulence/BasicStatistics.h"
#include "core/turbulence/SpectralShape.h"

namespace gustbench {

struct ScaleOptions;

/// Where a filter, or a slow sensor, begins to take the top off a spectrum.
struct FilterEdge {
    double frequencyHz = undefined;
    bool stated = false; ///< else it was recognised in the spectrum
    /// About how much of the gradients' variance it takes: the share of f² E above the edge, and below it the
    /// share that a filter of the second order would take.
    double gradientLoss = undefined;

    /// Whether the Taylor length and the dissipation from gradients are merely bounds.
    bool hidesGradients() const { return !(gradientLoss < 0.08); }
};

/// The lowest of the stated cut-offs, unless the spectrum falls off well before it. An edge is recognised
/// above an inertial range, where the spectrum has less than half of what viscosity would leave.
std::optional<FilterEdge> filterEdgeOf(const BasicStatistics& basics, const SpectralShape& shape,
                                       const ScaleOptions& options);

} // namespace gustbench
