#include "core/protocol/learning/Timing.h"

#include <algorithm>

namespace gustbench {
namespace {

std::vector<double> advanced(std::vector<Complex> spectrum, std::size_t count, double steps)
{
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
        spectrum[bin] *= std::polar(1.0, 2 * pi * real(bin) * steps / real(count));
    return samplesOf(spectrum, count);
}

} // namespace

double stepsLater(std::span<const Complex> later, std::span<const Complex> earlier, std::size_t steps,
                  double mostSteps)
{
    std::vector<Complex> cross(later.size());
    for (std::size_t bin = 1; bin < cross.size(); ++bin)
        cross[bin] = later[bin] * std::conj(earlier[bin]);
    const std::vector<double> correlation = samplesOf(cross, steps);
    const std::ptrdiff_t count = std::ssize(correlation);
    const auto at = [&](std::ptrdiff_t lag) { return correlation[(lag % count + count) % count]; };
    const auto score = [&](std::ptrdiff_t lag) {
        const bool peak = at(lag) >= at(lag - 1) && at(lag) >= at(lag + 1);
        return peak ? at(lag) * (1 - 0.3 * std::abs(static_cast<double>(lag)) / mostSteps) : 0;
    };
    std::ptrdiff_t best = 0;
    for (auto lag = -static_cast<std::ptrdiff_t>(mostSteps); static_cast<double>(lag) <= mostSteps; ++lag)
        best = score(lag) > score(best) ? lag : best;
    const double curvature = 2 * at(best) - at(best - 1) - at(best + 1);
    if (!(score(best) > 0 && curvature > 0))
        return 0;
    return static_cast<double>(best) + (at(best + 1) - at(best - 1)) / (2 * curvature);
}

PlayedRound onTime(PlayedRound round, std::span<const double> wantedMps, double mostSteps)
{
    const std::size_t count = wantedMps.size();
    const std::vector<Complex> wanted = spectrumOf(wantedMps);
    std::vector<Complex> wind = spectrumWithGaps(round.errorMps);
    std::ranges::transform(wind, wanted, wind.begin(), std::plus());
    const double steps = stepsLater(wind, wanted, count, mostSteps);
    round.driveMps = advanced(spectrumOf(round.driveMps), count, steps);
    std::ranges::transform(advanced(wind, count, steps), wantedMps, round.errorMps.begin(), std::minus());
    return round;
}

} // namespace gustbench
