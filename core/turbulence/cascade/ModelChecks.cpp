#include "core/turbulence/cascade/ModelChecks.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Bootstrap.h"
#include "core/turbulence/cascade/Surrogate.h"

namespace gustbench {
namespace {

constexpr std::size_t mostForPdfs = 1 << 19;
constexpr std::size_t mostForEntropy = 1 << 17;

double distanceBetween(const ScaledHistogram& histogram, const FokkerPlanckSolution& solution)
{
    const std::vector<double> centres = ScaledHistogram::centres(), density = histogram.density();
    double difference = 0, largest = 0;
    for (std::size_t bin = 0; bin < centres.size(); ++bin) {
        difference += (std::fmax(density[bin], 0) -
                       solution.densityAt(centres[bin] * histogram.rms()) * histogram.rms()) *
                      ScaledHistogram::binWidth;
        largest = std::max(largest, std::abs(difference));
    }
    return largest;
}

/// The band comes from sixteen consecutive parts, because neighbouring trajectories overlap.
BandedValue meanOverTrajectories(std::span<const double> values)
{
    constexpr std::size_t partCount = 16;
    const std::size_t length = values.size() / partCount;
    std::vector<double> parts;
    for (std::size_t part = 0; part < partCount; ++part)
        parts.push_back(momentsOf(values.subspan(part * length, length)).mean);
    const double mean = momentsOf(values).mean;
    return {mean, bandFromParts(mean, parts)};
}

} // namespace

SolutionCheck checkSolution(const CascadeSamples& samples, const CascadeFit& fit, double rateHz)
{
    const Trajectories trajectories = samples.trajectories(fit.scales.back(), 1, mostForPdfs);
    std::vector<std::size_t> scales(fit.scales.rbegin(), fit.scales.rend());
    if (const std::size_t smallest = nearestCount(fit.model.smallScaleS * rateHz); smallest < scales.back())
        scales.push_back(smallest);

    FokkerPlanckSolution solution(fit.model,
                                  ScaledHistogram::of(trajectories(scales.front())).interpolated());
    SolutionCheck check;
    for (const std::size_t scale : scales) {
        solution.advanceTo(real(scale) / rateHz);
        const std::vector<double> increments = trajectories(scale);
        const ScaledHistogram histogram = ScaledHistogram::of(increments);
        check.scales.push_back({.scale = scale,
                                .measured = histogram,
                                .measuredShapeFactor = std::log(momentsOf(increments).flatness / 3) / 4,
                                .solution = solution,
                                .distance = distanceBetween(histogram, solution)});
        check.largestDistance = std::fmax(check.largestDistance, check.scales.back().distance);
    }
    check.missesTails = std::abs(solution.shapeFactor() - check.scales.back().measuredShapeFactor) > 0.08;
    return check;
}

std::vector<ConditionalStep> checkPropagator(const CascadeSamples& samples, const CascadeFit& fit,
                                             std::size_t index)
{
    const Trajectories trajectories = samples.trajectories(fit.scales.back(), 1, mostForPdfs);
    const std::size_t scale = fit.scales[index];
    const CascadeCoefficients& coefficients = fit.estimates[index].refined.value;
    const std::vector<double> from = trajectories(scale), to = trajectories(scale - fit.step);
    const double deviation = momentsOf(from).deviation;
    const double ratio = real(scale) / real(scale - fit.step);
    const double slope = propagate(coefficients, 1, ratio).mean;

    std::vector<ConditionalStep> steps;
    for (const int start : {-2, 0, 2}) {
        // Taking out the start keeps the width of the selection from widening the PDF.
        std::vector<double> chosen;
        for (std::size_t i = 0; i < from.size(); ++i)
            if (const double off = from[i] - start * deviation; std::abs(off) < 0.25 * deviation)
                chosen.push_back(to[i] - slope * off);
        const Propagated expected = propagate(coefficients, start * deviation, ratio);
        if (chosen.size() >= 50 && std::isfinite(expected.variance))
            steps.push_back({start, expected, densityAbout(chosen, expected.mean)});
    }
    return steps;
}

EntropyCheck EntropyCheck::of(Entropies entropies)
{
    const std::vector<double> weights =
        mapped(entropies.total, [](double entropy) { return std::exp(-std::max(entropy, -700.0)); });
    EntropyCheck check{.theorem = meanOverTrajectories(weights),
                       .meanEntropy = meanOverTrajectories(entropies.total),
                       .negativePercent = meanOverTrajectories(
                           mapped(entropies.total, [](double entropy) { return entropy < 0 ? 100 : 0; }))};
    check.entropies = std::move(entropies);
    std::optional<Range>& band = check.theorem.band;
    if (band)
        band->low = std::max(band->low, 0.0);

    BandedCurve& running = check.runningTheorem;
    double sum = 0;
    for (std::size_t count = 1; count <= weights.size(); ++count) {
        sum += weights[count - 1];
        if (count >= 100 &&
            (running.x.empty() || real(count) > 1.02 * running.x.back() || count == weights.size())) {
            running.x.push_back(real(count));
            running.y.push_back(sum / real(count));
        }
    }

    if (std::ranges::max(weights) > sum / 10)
        check.verdict = Verdict::Unconverged;
    else if (band && !band->contains(1) && std::abs(check.theorem.value - 1) > 0.05)
        check.verdict = Verdict::Fails;
    return check;
}

EntropyCheck checkEntropy(const CascadeSamples& samples, const CascadeFit& fit, double rateHz,
                          const Progress& progress)
{
    return EntropyCheck::of(entropiesOf(samples.trajectories(fit.scales.back(), 1, mostForEntropy), fit.model,
                                        rateHz, fit.step, progress));
}

SurrogateCheck checkSurrogate(const CascadeModel& model, const BasicStatistics& measured, std::uint64_t seed)
{
    const double rateHz = measured.rateHz;
    const std::size_t count = std::min<std::size_t>(measured.moments.count, 1 << 21);
    const Channel wind = Channel::of({}, {}, rateHz, surrogateWind(model, rateHz, count, seed));
    const BasicStatistics basics = basicStatisticsOf(
        Series::of(wind),
        {defaultLags(count), std::min(measured.welchLength, defaultWelchLength(rateHz, count))});
    Spectrum binned = logBinned(basics.spectrum);
    // Above the model's scales only the ripple of the interpolation is left.
    binned.frequencyHz.erase(std::ranges::upper_bound(binned.frequencyHz, 0.6 / model.smallScaleS),
                             binned.frequencyHz.end());
    binned.density.resize(binned.frequencyHz.size());
    binned.freedom.resize(binned.frequencyHz.size());
    return {wind, binned, basics.total.increments, basics.moments.deviation / measured.moments.deviation};
}

BinnedDensity densityAbout(std::span<const double> values, double centre)
{
    const ScaledHistogram histogram =
        ScaledHistogram::of(mapped(values, [=](double value) { return value - centre; }));
    return {mapped(ScaledHistogram::centres(), [&](double x) { return centre + x * histogram.rms(); }),
            times(histogram.density(), 1 / histogram.rms())};
}

} // namespace gustbench
