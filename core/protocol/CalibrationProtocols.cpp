#include "core/protocol/CalibrationProtocols.h"

#include "core/base/Duration.h"
#include "core/base/Error.h"
#include "core/protocol/FanPlan.h"
#include "core/signal/Gaps.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"

#include <algorithm>

namespace gustbench {
namespace {

// After the multisine the flaps rest, the fan's set point changes, and the wind is given time to follow.
constexpr double fadeS = 2;
constexpr double restS = 15;
constexpr double fanResponseS = 40;
constexpr double fanChange = 0.2;
constexpr double fundamentalK = 0.0025;

void requireFeasible(const Protocol& protocol, const TunnelSpec& tunnel, const GridPattern& pattern)
{
    const std::vector<Breach> breaches = checkLimits(protocol, tunnel, pattern.blockage());
    if (!breaches.empty())
        throw Error(
            Text::tr("The calibration would break a limit of the rig. %1").arg(breaches.front().text()));
}

double meanDuring(const Channel& channel, Range timeS)
{
    return stepMeans(channel, 1 / timeS.width(), timeS.centre(), 1).front();
}

} // namespace

SweepProtocol::SweepProtocol(const TunnelSpec& tunnel, const GridPattern& pattern, double fan, double degPerS)
    : spec(tunnel)
{
    // The compensating shafts move fastest where the others are open, so the sweep starts gently.
    constexpr double startS = 1;
    constexpr double arrivalS = 5;
    const double rateHz = tunnel.grid.updateRateHz;
    const Range range = pattern.angleRangeDeg();
    const double sweepS = range.width() / degPerS + startS;
    for (std::size_t step = 0; real(step) < (sweepS + arrivalS) * rateHz; ++step) {
        const double timeS = std::min(real(step) / rateHz, sweepS);
        const double lostS = (startS - square(std::max(startS - timeS, 0.0)) / startS +
                              square(std::max(timeS + startS - sweepS, 0.0)) / startS) /
                             2;
        anglesDeg.push_back(std::clamp(range.low + degPerS * (timeS - lostS), range.low, range.high));
    }
    Protocol sweep{.rateHz = rateHz, .fan = std::vector(anglesDeg.size(), fan)};
    pattern.drive(sweep, anglesDeg);
    requireFeasible(sweep, tunnel, pattern);
    protocol = std::make_shared<const Protocol>(std::move(sweep));
}

Sweep SweepProtocol::evaluate(const Channel& wind) const
{
    return Sweep::measured(protocol->fan.front(), anglesDeg, protocol->rateHz, wind, spec.probeDistanceM);
}

SweepSeries::SweepSeries(const TunnelSpec& tunnel, const GridPattern& pattern,
                         std::span<const double> fanSpeeds, double degPerS, double settleS)
{
    constexpr double shortestReturnS = 10;
    Protocol series{.rateHz = tunnel.grid.updateRateHz};
    std::vector<double> anglesDeg;
    for (const double fan : fanSpeeds) {
        const SweepProtocol& sweep = m_sweeps.emplace_back(tunnel, pattern, fan, degPerS);
        if (!anglesDeg.empty()) {
            const double fromFan = series.fan.back();
            const double fromDeg = anglesDeg.back();
            const double rampS = std::abs(fan - fromFan) / (0.8 * tunnel.fan.maxRatePerS);
            const double returnS = std::max(shortestReturnS, 400 / tunnel.grid.maxSpeedDegPerS);
            for (std::size_t step = 1; real(step) < std::max(rampS + settleS, returnS + 2) * series.rateHz;
                 ++step) {
                const double timeS = real(step) / series.rateHz;
                series.fan.push_back(std::lerp(fromFan, fan, std::min(timeS / rampS, 1.0)));
                // Eased twice, because the compensating shafts move fastest where the others are open.
                anglesDeg.push_back(std::lerp(fromDeg, sweep.anglesDeg.front(), ease(ease(timeS / returnS))));
            }
        }
        m_startsS.push_back(series.durationS());
        anglesDeg.insert(anglesDeg.end(), sweep.anglesDeg.begin(), sweep.anglesDeg.end());
        series.fan.resize(anglesDeg.size(), fan);
    }
    pattern.drive(series, anglesDeg);
    requireFeasible(series, tunnel, pattern);
    m_protocol = std::make_shared<const Protocol>(std::move(series));
}

std::vector<Sweep> SweepSeries::evaluate(const Channel& wind) const
{
    std::vector<Sweep> sweeps;
    for (std::size_t index = 0; index < m_sweeps.size(); ++index) {
        Channel own = wind;
        own.startS -= m_startsS[index];
        sweeps.push_back(m_sweeps[index].evaluate(own));
    }
    return sweeps;
}

double MultisineProtocol::durationS(const GridSpec& grid, double windMps, std::size_t periods, bool stepsFan)
{
    return real(periods + 1) * grid.reducedFrequency(1, windMps) / fundamentalK + fadeS +
           (stepsFan ? restS + fanResponseS : fadeS);
}

MultisineProtocol::MultisineProtocol(const DesignContext& context, const GridPattern& pattern, double fan,
                                     std::size_t periods, bool stepsFan)
    : m_context(context), m_fan(fan),
      m_meanMps(context.statics->windMps(workingAngleDeg(*context.statics), fan)), m_periods(periods),
      m_stepsFan(stepsFan)
{
    constexpr Range bandK{0.0075, 0.52};
    constexpr std::size_t lines = 22;
    const GridSpec& grid = context.tunnel.grid;
    constexpr double longestS = 4 * 3600;
    if (const double neededS = durationS(grid, m_meanMps, periods, stepsFan);
        !(neededS > 0 && neededS <= longestS))
        throw Error(
            Text::tr("At %1 the multisine would last %2, and %3 are allowed. Raise the fan's speed, or "
                     "measure fewer periods.")
                .arg(formatQuantity(m_meanMps, "m/s", 2), formatDuration(neededS), formatDuration(longestS)));
    const double kPerHz = grid.reducedFrequency(1, m_meanMps);
    const std::size_t periodSteps = nearestCount(kPerHz / fundamentalK * grid.updateRateHz);
    m_lowestK = kPerHz * grid.updateRateHz / real(periodSteps);
    // Odd harmonics only: the flow's asymmetry then falls on the even ones.
    for (const double k : logarithmicSpace(bandK.low, bandK.high, lines)) {
        const std::size_t harmonic = 2 * nearestCount((k / m_lowestK - 1) / 2) + 1;
        if (5 * harmonic <= periodSteps && (m_harmonics.empty() || harmonic > m_harmonics.back()))
            m_harmonics.push_back(harmonic);
    }
    if (m_harmonics.size() < lines / 3)
        throw Error(
            Text::tr(
                "The grid's update rate is too low to measure its response at %1. Lower the fan's speed.")
                .arg(formatQuantity(m_meanMps, "m/s", 3)));

    // As strong as the shafts allow, since the damped lines must stand out from the turbulence.
    const std::vector<double> unit = unitMultisine(periodSteps);
    const Range reach = context.statics->reachableMps(fan);
    double peakMps = 0.75 * std::min(reach.high - m_meanMps, m_meanMps - reach.low);
    Protocol protocol;
    for (int attempt = 0; attempt < 12; ++attempt, peakMps *= 0.8) {
        m_askedMps = unit;
        for (double& windMps : m_askedMps)
            windMps = m_meanMps + peakMps * windMps;
        protocol = protocolFor(pattern);
        if (checkLimits(protocol, context.tunnel, pattern.blockage()).empty())
            break;
    }
    requireFeasible(protocol, context.tunnel, pattern);
    m_protocol = std::make_shared<const Protocol>(std::move(protocol));
}

/// With a peak of 1: the lowest-peaked of a few sets of random phases.
std::vector<double> MultisineProtocol::unitMultisine(std::size_t periodSteps) const
{
    constexpr int tries = 60;
    Random random(1);
    std::vector<double> best;
    double lowestPeak = infinity;
    for (int attempt = 0; attempt < tries; ++attempt) {
        std::vector<Complex> spectrum(m_harmonics.back() + 1);
        for (const std::size_t harmonic : m_harmonics)
            spectrum[harmonic] =
                std::polar(std::clamp(m_lowestK * real(harmonic), 0.06, 0.3), random.uniform(0, 2 * pi));
        std::vector<double> trial = samplesOf(spectrum, periodSteps);
        const auto [least, most] = std::ranges::minmax(trial);
        if (const double peak = std::max(-least, most); peak < lowestPeak)
            std::tie(lowestPeak, best) = std::pair(peak, std::move(trial));
    }
    for (double& value : best)
        value /= lowestPeak;
    return best;
}

Protocol MultisineProtocol::protocolFor(const GridPattern& pattern) const
{
    const double rateHz = m_context.tunnel.grid.updateRateHz;
    const FanSpec& fan = m_context.tunnel.fan;
    // One period more at the start, in which the flow settles.
    const double endS = real((m_periods + 1) * m_askedMps.size()) / rateHz + fadeS;
    const double otherFan = m_fan * (m_fan * (1 + fanChange) <= fan.maxSpeed ? 1 + fanChange : 1 - fanChange);
    const double rampS = std::abs(otherFan - m_fan) / (0.9 * fan.maxRatePerS);
    Protocol protocol{.rateHz = rateHz};
    std::vector<double> anglesDeg;
    for (std::size_t step = 0;
         real(step) < (endS + (m_stepsFan ? restS + rampS + fanResponseS : fadeS)) * rateHz; ++step) {
        const double timeS = real(step) / rateHz;
        const double windMps = std::lerp(m_meanMps, m_askedMps[step % m_askedMps.size()],
                                         ease(std::min(timeS, endS - timeS) / fadeS));
        anglesDeg.push_back(m_context.statics->angleFor(windMps, m_fan));
        protocol.fan.push_back(
            std::lerp(m_fan, otherFan, std::clamp((timeS - endS - restS) / rampS, 0.0, 1.0)));
    }
    pattern.drive(protocol, anglesDeg);
    return protocol;
}

/// The area between the set point and the wind, both scaled to a step of 1.
double MultisineProtocol::fanLagFrom(const Channel& wind) const
{
    const std::vector<double>& setPoints = m_protocol->fan;
    const double rateHz = m_protocol->rateHz;
    const auto change =
        std::ranges::find_if(setPoints, [this](double setPoint) { return setPoint != m_fan; });
    const double changeS = static_cast<double>(change - setPoints.begin()) / rateHz;
    const double settledS = m_protocol->durationS() - fanResponseS / 2;
    const double beforeMps = meanDuring(wind, {changeS - 0.8 * restS, changeS});
    const double afterMps = meanDuring(wind, {settledS, m_protocol->durationS()});
    const double windShare = (meanDuring(wind, {changeS, settledS}) - beforeMps) / (afterMps - beforeMps);
    const double setShare = (meanOf({change, setPoints.begin() + std::lround(settledS * rateHz)}) - m_fan) /
                            (setPoints.back() - m_fan);
    const double lagS = (setShare - windShare) * (settledS - changeS);
    return std::isfinite(lagS) ? std::max(lagS, 0.0) : 0;
}

DynamicResponse MultisineProtocol::evaluate(const Channel& wind) const
{
    const double rateHz = m_protocol->rateHz;
    const double firstS = real(m_askedMps.size()) / rateHz + convectionDelayS(m_context.tunnel, m_meanMps);
    constexpr double longestBridgedS = 0.1;
    const std::vector<double> measuredMps =
        withGapsBridged(stepMeans(wind, rateHz, firstS, m_periods * m_askedMps.size()),
                        nearestCount(longestBridgedS * rateHz));
    return {measureResponse(m_askedMps, measuredMps, m_harmonics, m_lowestK), m_meanMps,
            m_stepsFan ? fanLagFrom(wind) : 0};
}

} // namespace gustbench
