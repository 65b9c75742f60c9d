#include "core/turbine/LangevinFit.h"

#include <algorithm>

namespace gustbench {
namespace {

CurveDoubt doubtOf(const LangevinFit& fit)
{
    if (const auto& response = fit.response) {
        const Estimate share = fit.slopeShare();
        const bool weakened = share.value < 0.8 && share.band().high < 1;
        if ((weakened || share.value > 1.25) && response->isDelayedBy(0.2))
            return CurveDoubt::Delay;
        // A kink in the drift parts the two rates as well, and takes a little from the correlation.
        const double correlation = response->correlation.band().high;
        if (correlation < (!weakened ? 0.8 : fit.checks.hasMemory() ? 0.99 : 0.97))
            return CurveDoubt::Probe;
    }
    return fit.checks.hasHeavyTails() ? CurveDoubt::HeavyTails
           : fit.checks.hasMemory()   ? CurveDoubt::Memory
                                      : CurveDoubt::None;
}

/// A point is the mean of the curve over its bin and over the x that was averaged. Where the curve bends,
/// that lies off it by half the second derivative times the variance of x, which joins the error.
void allowForBends(std::vector<FixedPoint>& points, const DriftField& field)
{
    const bool branches = std::ranges::adjacent_find(points, {}, &FixedPoint::x) != points.end();
    if (branches || points.size() < 3)
        return;
    const double variance = field.xBlur + square(field.settings.xBin) / 12;
    // Neighbours any closer would turn their own noise into a bend.
    const std::size_t reach = std::clamp<std::size_t>(
        nearestCount(std::ceil(2 * std::sqrt(variance) / field.settings.xBin)), 1, (points.size() - 1) / 2);
    for (std::size_t index = 0; index < points.size(); ++index) {
        const std::size_t middle = std::clamp(index, reach, points.size() - 1 - reach);
        const auto slope = [&](std::size_t from) {
            return (points[from + reach].y.value - points[from].y.value) /
                   (points[from + reach].x - points[from].x);
        };
        const double halfBend =
            (slope(middle) - slope(middle - reach)) / (points[middle + reach].x - points[middle - reach].x);
        points[index].y.error = std::hypot(points[index].y.error, halfBend * variance);
    }
}

/// The wind that the probe misses tilts the curve about its middle, by roughly what the correlation lacks
/// of 1. A delay of half the relaxation time does about as much as a correlation of 0.9.
void allowForMissedWind(std::vector<FixedPoint>& points, const DriftField& field,
                        const WindResponse& response)
{
    double mean = 0;
    double variance = 0;
    for (const DriftCell& cell : field.cells)
        mean += cell.y * real(cell.count) / real(field.samples);
    for (const DriftCell& cell : field.cells)
        variance += square(cell.y - mean) * real(cell.count) / real(field.samples);
    const double tilt = std::min(
        1 - response.correlation.value + std::abs(response.delayS.value) * response.ratePerS.value / 5, 1.0);
    for (FixedPoint& point : points)
        point.y.error =
            std::hypot(point.y.error, tilt * std::sqrt(square(point.y.value - mean) + variance / 4));
}

} // namespace

LangevinCurve checkedCurveOf(const LangevinFit& fit)
{
    const CurveDoubt doubt = doubtOf(fit);
    std::vector<FixedPoint> points = fixedPointsOf(fit.field);
    allowForBends(points, fit.field);
    if (fit.response && (doubt == CurveDoubt::Probe || doubt == CurveDoubt::Delay))
        allowForMissedWind(points, fit.field, *fit.response);
    if (const Estimate share = fit.slopeShare(); doubt == CurveDoubt::Probe)
        for (FixedPoint& point : points)
            point.slope = share.band().low > 0 ? ratioOf(point.slope, share) : Estimate{};
    return LangevinCurve::of(fit.field, std::move(points), doubt);
}

} // namespace gustbench
