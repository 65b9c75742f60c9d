#include "tests/support/RingingTunnel.h"

#include "core/devices/Rig.h"
#include "core/protocol/CalibrationProtocols.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench::test {
namespace {

constexpr std::size_t substeps = 4;

} // namespace

RingingTunnel::RingingTunnel(std::uint64_t seed) : m_random(seed), m_spec(Rig().tunnel())
{
    intensity = m_random.uniform(0.03, 0.08);
    integralTimeS = std::exp(m_random.uniform(std::log(0.01), std::log(0.15)));
    m_spec.grid.flapM = m_random.uniform(0.07, 0.14);
    m_spec.probeDistanceM = m_random.uniform(1.5, 4.5);
    m_fullFanMps = m_random.uniform(18, 35);
    m_halfDeg = m_random.uniform(35, 55);
    m_steepness = m_random.uniform(1.8, 3);
    m_playDeg = m_random.uniform(0.1, 1);
    m_ringingK = m_random.uniform(0.07, 0.16);
    m_damping = m_random.uniform(0.25, 0.9);
    m_asymmetry = m_random.uniform(-0.3, 0.3);
    m_slowing = m_random.uniform(0, 1.5);
    m_convection = m_random.uniform(0.85, 1.15);
}

std::vector<double> RingingTunnel::repeatableMps(const Protocol& protocol) const
{
    const double rateHz = protocol.rateHz * substeps;
    const auto share = [this](double angleDeg) {
        return 0.2 + 0.8 / (1 + std::pow(std::abs(angleDeg) / m_halfDeg, m_steepness));
    };
    double flapDeg = protocol.tracksDeg[0][0];
    double fan = protocol.fan[0];
    double ratio = share(flapDeg);
    double ratioPerS = 0;
    std::vector<double> ratios;
    std::vector<double> windMps;
    for (std::size_t index = 0; index < protocol.steps() * substeps; ++index) {
        const double shaftDeg = sampleAt(protocol.tracksDeg[0], real(index) / substeps);
        flapDeg = std::clamp(flapDeg, shaftDeg - m_playDeg, shaftDeg + m_playDeg);
        fan += (protocol.fan[index / substeps] - fan) / (2 * rateHz);
        const double bulkMps = m_fullFanMps * fan * share(40);
        const double gap = share(flapDeg) - ratio;
        const double radPerS = 2 * m_ringingK * bulkMps / m_spec.grid.flapM *
                               (1 + m_asymmetry * std::tanh(30 * gap)) / (1 + m_slowing * std::abs(gap));
        ratioPerS += radPerS * (radPerS * gap - 2 * m_damping * ratioPerS) / rateHz;
        ratios.push_back(ratio += ratioPerS / rateHz);
        const double travelS = m_spec.probeDistanceM / (m_convection * bulkMps);
        windMps.push_back(m_fullFanMps * fan * sampleAt(ratios, real(index) - travelS * rateHz));
    }
    return windMps;
}

Channel RingingTunnel::play(const Protocol& protocol)
{
    const double rateHz = protocol.rateHz * substeps;
    const double memory = std::exp(-1 / (integralTimeS * rateHz));
    const double drift = 0.003 * m_random.normal();
    double eddy = 0;
    std::vector<double> windMps = repeatableMps(protocol);
    for (double& value : windMps) {
        eddy = memory * eddy + std::sqrt(1 - square(memory)) * m_random.normal();
        value *= 1 + drift + intensity * eddy;
    }
    return Channel::of("u", "m/s", rateHz, std::move(windMps));
}

DesignContext RingingTunnel::calibrate()
{
    const GridPattern pattern({}, m_spec.grid);
    const SweepSeries sweeps(m_spec, pattern, std::vector{0.2, 0.35, 0.6, 0.9}, 1, 20);
    DesignContext context{m_spec,
                          std::make_shared<const StaticResponse>(sweeps.evaluate(play(*sweeps.protocol())))};
    const MultisineProtocol multisine(context, pattern, context.statics->fanFor(7, 40), 12);
    context.dynamics =
        std::make_shared<const DynamicResponse>(multisine.evaluate(play(*multisine.protocol())));
    return context;
}

Design RingingTunnel::hardGust(const DesignContext& context)
{
    const double meanMps = m_random.uniform(5.5, 8.5);
    const double magnitudeMps = meanMps * m_random.uniform(0.25, 0.4);
    const auto gustOf = [&](int peakCentiseconds) {
        const QJsonObject target{{"kind", "gust"},
                                 {"mean", meanMps},
                                 {"magnitude", magnitudeMps},
                                 {"peak_duration_s", peakCentiseconds / 100.0}};
        return designProtocol(
            Recipe({{"duration_s", 0.08 * peakCentiseconds}, {"repetitions", 50}, {"target", target}}),
            context);
    };
    Design design = gustOf(120);
    for (int peak = 100; peak > 20 && missedShare(design) < 0.08 && gustOf(peak).feasible();
         peak = peak * 5 / 6)
        design = gustOf(peak);
    return design;
}

double RingingTunnel::missedShare(const Design& design) const
{
    Protocol start = *design.protocol;
    start.fan.resize(6 * design.periodSteps);
    const std::vector<double> windMps = repeatableMps(start);
    const std::size_t count = design.periodSteps * substeps;
    double leastSum = infinity;
    for (std::size_t delay = 0; delay < std::min<std::size_t>(count, 600); ++delay) {
        double sum = 0;
        for (std::size_t step = 0; step < design.periodSteps; ++step)
            sum += square(windMps[4 * count + step * substeps + delay] - design.wantedMps[step]);
        leastSum = std::min(leastSum, sum);
    }
    return std::sqrt(leastSum / real(design.periodSteps)) / design.recipe.target()["magnitude"].toDouble();
}

} // namespace gustbench::test
