#include "core/atmosphere/Stability.h"

#include "core/base/Text.h"
#include "core/signal/Fits.h"
#include "core/signal/Interpolation.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr double gravity = 9.81;
constexpr double gasConstant = 287.05;
constexpr double heatCapacity = 1005;
constexpr double karman = 0.4;

double profileShape(double heightM, double inverseLengthPerM)
{
    return std::log(heightM) - stabilityCorrection(heightM * inverseLengthPerM);
}

/// The speed is a straight line in profileShape().
WindProfile profileOf(const Line& line, double inverseLengthPerM)
{
    if (!(line.slope > 0))
        return {};
    return {karman * line.slope, std::exp(-line.intercept / line.slope), inverseLengthPerM};
}

} // namespace

QString keyOf(Stability state)
{
    return std::array{"unstable", "neutral", "stable"}[static_cast<std::size_t>(state)];
}

Message labelOf(Stability state)
{
    return std::array{Text::tr("Unstable"), Text::tr("Neutral"),
                      Text::tr("Stable")}[static_cast<std::size_t>(state)];
}

std::optional<Stability> stabilityOf(double richardson)
{
    if (std::isnan(richardson))
        return {};
    return std::abs(richardson) < 0.02 ? Stability::Neutral
           : richardson < 0            ? Stability::Unstable
                                       : Stability::Stable;
}

double potentialTemperatureK(double temperatureK, double pressureHpa)
{
    return temperatureK * std::pow(1000 / pressureHpa, gasConstant / heatCapacity);
}

double potentialTemperatureAtHeightK(double temperatureK, double heightM)
{
    return temperatureK + gravity / heatCapacity * heightM;
}

double richardsonNumber(const AirLevel& lower, const AirLevel& upper)
{
    return gravity / ((lower.temperatureK + upper.temperatureK) / 2) * (upper.thetaK - lower.thetaK) *
           (upper.heightM - lower.heightM) / square(upper.speedMps - lower.speedMps);
}

double stabilityCorrection(double heightOverLength)
{
    if (heightOverLength >= 0)
        return -5 * heightOverLength;
    const double x = std::pow(1 - 16 * heightOverLength, 0.25);
    return 2 * std::log((1 + x) / 2) + std::log((1 + x * x) / 2) - 2 * std::atan(x) + pi / 2;
}

double inverseObukhovLengthPerM(double richardson, Range heightsM)
{
    if (!std::isfinite(richardson) || richardson >= 0.2)
        return undefined;
    // Differences of a logarithmic profile give its gradient at the logarithmic mean of the heights.
    const double heightM = heightsM.width() / std::log(heightsM.high / heightsM.low);
    return (richardson < 0 ? richardson : richardson / (1 - 5 * richardson)) / heightM;
}

double WindProfile::speedMps(double heightM) const
{
    return frictionMps / karman * (profileShape(heightM, inverseLengthPerM) - std::log(roughnessM));
}

WindProfile WindProfile::through(const AirLevel& lower, const AirLevel& upper, double inverseLengthPerM,
                                 std::optional<double> roughnessM)
{
    const std::array shapes{roughnessM ? std::log(*roughnessM)
                                       : profileShape(lower.heightM, inverseLengthPerM),
                            profileShape(upper.heightM, inverseLengthPerM)};
    return profileOf(fitLine(shapes, std::array{roughnessM ? 0 : lower.speedMps, upper.speedMps}),
                     inverseLengthPerM);
}

WindProfile WindProfile::between(const AirLevel& lower, const AirLevel& upper,
                                 std::optional<double> roughnessM)
{
    const Range heightsM{lower.heightM > 0 ? lower.heightM : roughnessM.value_or(undefined), upper.heightM};
    return through(lower, upper, inverseObukhovLengthPerM(richardsonNumber(lower, upper), heightsM),
                   roughnessM);
}

WindProfile WindProfile::fit(std::span<const double> heightsM, std::span<const double> speedsMps,
                             Stability state)
{
    WindProfile best;
    if (heightsM.size() < 4)
        return best;
    double lowestCost = infinity;
    const double end = state == Stability::Neutral ? 0 : state == Stability::Stable ? 8.8 : -8.8;
    for (const double position : linearSpace(0, end, 1761)) {
        const double inverseLengthPerM = 1e-4 * std::sinh(position);
        std::vector<double> shapes(heightsM.size());
        std::ranges::transform(heightsM, shapes.begin(),
                               [=](double heightM) { return profileShape(heightM, inverseLengthPerM); });
        const Line line = fitLine(shapes, speedsMps);
        double cost = 0;
        for (std::size_t i = 0; i < shapes.size(); ++i)
            cost += square(line(shapes[i]) - speedsMps[i]);
        if (cost < lowestCost && line.slope > 0) {
            lowestCost = cost;
            best = std::abs(position) > 8.799 ? WindProfile() : profileOf(line, inverseLengthPerM);
        }
    }
    return best;
}

} // namespace gustbench
