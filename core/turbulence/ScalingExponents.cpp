#include "core/turbulence/ScalingExponents.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Scales.h"

namespace gustbench {
namespace {

std::vector<double> logarithmsOf(std::span<const double> values)
{
    return mapped(values, [](double value) { return std::log(value); });
}

BandedValue exponentAgainstLag(const SignalStatistics& signal, int order, Range rangeS)
{
    const std::vector<double> logLags = mapped(signal.standardIncrements().lagsS(), [&](double lagS) {
        return withinRounding(rangeS, lagS) ? std::log(lagS) : undefined;
    });
    const auto slope = [&](const Sums& sums) {
        const Increments increments = sums.increments.at(signal.standardLags);
        return fitLine(logLags, logarithmsOf(increments.absoluteStructureFunction(order))).slope;
    };
    return signal.bootstrap.estimate(slope, Bootstrap::Scale::Linear, rangeS.high);
}

} // namespace

IntermittencyFit intermittencyFitOf(const SignalStatistics& signal, std::span<const std::size_t> lags,
                                    Range rangeS)
{
    const BandedValue mu = signal.bootstrap.estimate(
        [&](const Sums& sums) { return intermittencyFactor(sums.increments.at(lags), rangeS); },
        Bootstrap::Scale::Linear, rangeS.high);
    const Increments used = signal.increments(lags);
    const std::vector<double> lagsS = used.lagsS();
    const double centre = momentsWithin(lagsS, logarithmsOf(lagsS), rangeS).mean;
    const double level = momentsWithin(lagsS, used.shapeFactor(), rangeS).mean;
    return {mu, {.slope = -mu.value / 9, .intercept = level + mu.value / 9 * centre}};
}

ScalingExponents scalingExponentsOf(const SignalStatistics& signal, Range rangeS)
{
    ScalingExponents exponents{.secondOrder = exponentAgainstLag(signal, 2, rangeS),
                               .thirdOrder = exponentAgainstLag(signal, 3, rangeS)};
    for (int order = 1; order <= ScalingExponents::highestOrder; ++order) {
        const auto exponent = [&](const Sums& sums) {
            return relativeExponent(sums.increments.at(signal.standardLags), order, rangeS);
        };
        exponents.relative[order - 1] =
            signal.bootstrap.estimate(exponent, Bootstrap::Scale::Linear, rangeS.high);
    }
    const BandedValue& sixth = exponents.relative[5];
    exponents.muSixthOrder.value = 2 - sixth.value;
    if (sixth.band && std::isfinite(sixth.band->low))
        exponents.muSixthOrder.band = Range{2 - sixth.band->high, 2 - sixth.band->low};
    return exponents;
}

std::vector<double> normalisedStructureFunction(const SignalStatistics& signal, int order)
{
    return times(signal.standardIncrements().absoluteStructureFunction(order),
                 std::pow(signal.moments().deviation, -order));
}

Line selfSimilarityLine(const SignalStatistics& signal, int order, Range rangeS)
{
    const Increments increments = signal.standardIncrements();
    const auto centreOf = [&](int each) {
        return momentsWithin(increments.lagsS(), logarithmsOf(normalisedStructureFunction(signal, each)),
                             rangeS)
            .mean;
    };
    const double slope = relativeExponent(increments, order, rangeS);
    return {.slope = slope, .intercept = centreOf(order) - slope * centreOf(3)};
}

} // namespace gustbench
