#pragma once

#include "core/stochastic/DriftField.h"

namespace gustbench {

/// Where the drift of one x bin crosses zero downwards.
struct FixedPoint {
    double x = undefined; ///< the mean of the bin's samples
    Estimate y;
    Estimate slope; ///< dD1/dy, per second; minus its inverse is the relaxation time
    Range fitted;   ///< the stretch of y whose drift was fitted
};

/// The stable fixed points that the data support, by x and then by y. Each has positive drift below it,
/// negative drift above it and a significant slope, and its 95 % interval lies within the populated cells.
std::vector<FixedPoint> fixedPointsOf(const DriftField& field);

/// -∫ D1 dy at each of the cells, which rise in y, with its least value at zero.
std::vector<double> potentialOf(std::span<const DriftCell* const> cells);

/// The cells that are not thin.
std::vector<const DriftCell*> populatedCells(std::span<const DriftCell> cells);

} // namespace gustbench
