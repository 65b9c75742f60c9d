#include "core/protocol/FanPlan.h"

#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

double fanLagS(const DesignContext& context)
{
    return context.dynamics ? context.dynamics->fanLagS() : 0;
}

} // namespace

Range comfortableDeg(const StaticResponse& statics)
{
    const Range branch = statics.branchDeg();
    return {branch.low + 0.07 * branch.width(), branch.high - 0.07 * branch.width()};
}

double workingAngleDeg(const StaticResponse& statics)
{
    const Range branch = statics.branchDeg();
    return std::clamp(40.0, branch.low + 0.3 * branch.width(), branch.high - 0.3 * branch.width());
}

double steadyFanFor(std::span<const double> windMps, const DesignContext& context)
{
    const StaticResponse& statics = *context.statics;
    const auto [least, most] = std::ranges::minmax(windMps);
    const auto fitting = [&, least = least, most = most](Range anglesDeg) {
        return Range{statics.fanFor(most, anglesDeg.low), statics.fanFor(least, anglesDeg.high)};
    };
    const Range comfortable = fitting(comfortableDeg(statics));
    const Range possible = fitting(statics.branchDeg());
    double fan = statics.fanFor(meanOf(windMps), workingAngleDeg(statics));
    if (comfortable.width() >= 0)
        fan = std::clamp(fan, comfortable.low, comfortable.high);
    else if (possible.width() >= 0)
        fan = possible.centre();
    // Rounded, so that a lab can set it by hand. At its limit the flaps open further instead.
    return std::min(std::round(fan * 1e4) / 1e4, context.tunnel.fan.maxSpeed);
}

FanPlan modulatedFanFor(std::span<const double> windMps, double splitHz, const DesignContext& context)
{
    const double rateHz = context.tunnel.grid.updateRateHz;
    const double angleDeg = workingAngleDeg(*context.statics);
    std::vector<double> speeds = bandLimited(windMps, rateHz, splitHz, Ends::Mirrored);
    for (double& speed : speeds)
        speed = context.statics->fanFor(speed, angleDeg);

    FanPlan plan;
    const double greatestChange = context.tunnel.fan.maxRatePerS / rateHz;
    for (std::size_t step = 0; step < speeds.size(); ++step) {
        const std::size_t later = std::max<std::size_t>(step, 1);
        const double wanted = speeds[step] + fanLagS(context) * (speeds[later] - speeds[later - 1]) * rateHz;
        double setPoint = std::clamp(wanted, 0.0, context.tunnel.fan.maxSpeed);
        if (step > 0)
            setPoint = std::clamp(setPoint, plan.setPoints.back() - greatestChange,
                                  plan.setPoints.back() + greatestChange);
        plan.heldBack = plan.heldBack || setPoint != wanted;
        plan.setPoints.push_back(setPoint);
    }
    return plan;
}

std::vector<double> fanSpeedsFrom(std::span<const double> setPoints, const DesignContext& context)
{
    const double share = 1 / (1 + fanLagS(context) * context.tunnel.grid.updateRateHz);
    std::vector<double> speeds(setPoints.begin(), setPoints.end());
    for (std::size_t step = 1; step < speeds.size(); ++step)
        speeds[step] = speeds[step - 1] + share * (setPoints[step] - speeds[step - 1]);
    return speeds;
}

double convectionDelayS(const TunnelSpec& tunnel, double windMps)
{
    return tunnel.probeDistanceM / std::max(windMps, 0.1);
}

} // namespace gustbench
