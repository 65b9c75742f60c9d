#pragma once

#include "core/base/Numbers.h"

#include <span>
#include <vector>

namespace gustbench {

struct Line {
    double slope = undefined;
    double intercept = undefined;
    double slopeError = undefined; ///< standard error, from the scatter about the line

    double operator()(double x) const { return intercept + slope * x; }
};

/// A polynomial in (x - centre) / scale, which keeps high orders well conditioned.
struct Polynomial {
    std::vector<double> coefficients; ///< lowest power first
    double centre = 0;
    double scale = 1;

    double operator()(double x) const;
    double slopeAt(double x) const;
};

/// Least squares over the points that are defined, with optional weights (1 / variance).
/// With too few distinct points the result is undefined everywhere.
Line fitLine(std::span<const double> x, std::span<const double> y, std::span<const double> weights = {});
Polynomial fitPolynomial(std::span<const double> x, std::span<const double> y, int order,
                         std::span<const double> weights = {});

/// The factors of `basis` whose sum comes closest to `y`; empty when the data do not determine them.
std::vector<double> fitLinearModel(std::span<const std::vector<double>> basis, std::span<const double> y,
                                   std::span<const double> weights = {});

} // namespace gustbench
