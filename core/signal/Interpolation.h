#pragma once

#include <span>
#include <vector>

namespace gustbench {

/// Linear between points of rising `x`; beyond them, the nearest end.
double interpolate(std::span<const double> x, std::span<const double> y, double at);

/// Linear between evenly spaced samples at a fractional index; beyond them, the nearest end.
double sampleAt(std::span<const double> samples, double index);

/// The Catmull-Rom spline through evenly spaced samples at a fractional index.
double splineAt(std::span<const double> samples, double index);

/// `count` values from `first` to `last`, evenly spaced, or evenly in their logarithm.
std::vector<double> linearSpace(double first, double last, std::size_t count);
std::vector<double> logarithmicSpace(double first, double last, std::size_t count);

} // namespace gustbench
