#include "core/turbulence/SpectralShape.h"

#include "core/signal/Interpolation.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Increments.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr Range turbulentSlopes{-2.8, -1};
/// In slope per decade. At this curvature a von Kármán spectrum has reached a slope of -1.5.
constexpr double straightCurvature = 0.75;

std::vector<double> densitiesWithin(const Spectrum& spectrum, Range frequencyHz)
{
    const auto first =
        std::ranges::lower_bound(spectrum.frequencyHz, frequencyHz.low) - spectrum.frequencyHz.begin();
    const auto last =
        std::ranges::upper_bound(spectrum.frequencyHz, frequencyHz.high) - spectrum.frequencyHz.begin();
    return {spectrum.density.begin() + first, spectrum.density.begin() + std::max(first, last)};
}

/// A running median leaves a falling spectrum as it is, and removes its lines.
std::vector<double> withoutLines(const std::vector<double>& density)
{
    std::vector<double> smooth = density;
    for (std::size_t bin = 2; bin + 2 < density.size(); ++bin)
        smooth[bin] = median({&density[bin - 2], &density[bin + 2] + 1});
    return smooth;
}

void findNoise(const Spectrum& smooth, double nyquistHz, SpectralShape& shape)
{
    // The very top is left to the anti-aliasing filter.
    const auto flat = [&](Range frequencyHz) {
        return densitiesWithin(smooth, frequencyHz).size() >= 3 &&
               fitSpectralSlope(smooth, frequencyHz).slope > -0.35;
    };
    Range topHz{0.4 * nyquistHz, 0.8 * nyquistHz};
    if (!flat(topHz))
        topHz = {0.6 * nyquistHz, 0.9 * nyquistHz};
    if (!flat(topHz))
        return;
    const double floor = median(densitiesWithin(smooth, topHz));
    for (std::size_t bin = smooth.density.size(); bin-- > 0;) {
        if (smooth.frequencyHz[bin] > topHz.low)
            continue;
        if (std::isnan(shape.noiseOnsetHz) && smooth.density[bin] > 2 * floor)
            shape.noiseOnsetHz = smooth.frequencyHz[bin];
        if (smooth.density[bin] > 5 * floor * chiSquaredExcess(smooth.freedom[bin], 0.01)) {
            shape.noiseDensity = floor;
            return;
        }
    }
    shape.noiseOnsetHz = undefined;
    shape.white = true;
}

/// The polynomial would spend its freedom on the steep viscous end, so that is left out.
double highestFittedHz(const Spectrum& smooth, double limitHz)
{
    if (smooth.empty())
        return 0;
    double steepHz = 0;
    double largest = 0;
    for (std::size_t bin = 0; bin < smooth.density.size() && smooth.frequencyHz[bin] <= limitHz; ++bin) {
        if (const double value = smooth.density[bin] * std::pow(smooth.frequencyHz[bin], 3);
            value > largest) {
            largest = value;
            steepHz = smooth.frequencyHz[bin];
        }
    }
    // Viscosity bends it gently there. A filter's sharp knee would set it ringing, and is left out as well.
    const double beyond =
        interpolate(smooth.frequencyHz, smooth.density, 1.3 * steepHz) * std::pow(1.3 * steepHz, 3);
    return std::min(limitHz, beyond < 0.75 * largest ? steepHz / 1.3 : 1.3 * steepHz);
}

/// Each further order must lower χ² by 4, or it would only add wiggles whose curvature counts.
Polynomial simplestFit(std::span<const double> x, std::span<const double> y, std::span<const double> weights)
{
    Polynomial best;
    double lowestCost = infinity;
    for (int order = 1; order <= 9 && 2 * order < std::ssize(x); ++order) {
        const Polynomial fit = fitPolynomial(x, y, order, weights);
        double cost = 4 * order;
        for (std::size_t i = 0; i < x.size(); ++i)
            cost += weights[i] * square(fit(x[i]) - y[i]);
        if (cost < lowestCost) {
            lowestCost = cost;
            best = fit;
        }
    }
    return best;
}

void findScaling(const Spectrum& smooth, double highestHz, SpectralShape& shape)
{
    std::vector<double> x, y, weights;
    // The first bin loses power with each window's mean.
    for (std::size_t bin = 1; bin < smooth.density.size() && smooth.frequencyHz[bin] <= highestHz; ++bin) {
        x.push_back(std::log10(smooth.frequencyHz[bin]));
        y.push_back(std::log10(smooth.density[bin]));
        // No spectrum follows a smooth curve better than to a few percent, however long the record.
        weights.push_back(square(std::numbers::ln10) / (2 / smooth.freedom[bin] + square(0.035)));
    }
    if (x.size() < 8)
        return;
    const double decades = x.back() - x.front();
    const Polynomial fit = simplestFit(x, y, weights);

    constexpr double step = 0.02;
    const auto hertz = [](double low, double high) { return Range{std::pow(10, low), std::pow(10, high)}; };
    double start = undefined;
    double longest = 0;
    for (const double at : linearSpace(x.front(), x.back(), nearestCount(decades / step) + 1)) {
        const double curvature = (fit.slopeAt(at + step) - fit.slopeAt(at - step)) / (2 * step);
        const bool straight =
            std::abs(curvature) < straightCurvature && turbulentSlopes.contains(fit.slopeAt(at));
        start = straight ? std::fmin(start, at) : undefined;
        if (at - start > longest) {
            longest = at - start;
            shape.scalingHz = hertz(start, at);
        }
    }
    if (shape.scalingHz && wideEnoughToFit(*shape.scalingHz))
        shape.fitHz = shape.scalingHz;
}

/// What the chance of a Gaussian signal's spectrum does to its fitted slope.
struct SlopeScatter {
    std::size_t bins = 0;
    double variance = undefined;
    double bias = undefined; ///< since the logarithm of a noisy bin is too low on average
};

SlopeScatter slopeScatterOf(const Spectrum& binned, Range frequencyHz)
{
    std::vector<double> x, freedoms;
    for (std::size_t bin = 0; bin < binned.density.size(); ++bin) {
        if (withinRounding(frequencyHz, binned.frequencyHz[bin])) {
            x.push_back(std::log(binned.frequencyHz[bin]));
            freedoms.push_back(binned.freedom[bin]);
        }
    }
    if (x.size() < 2)
        return {x.size()};
    const double centre = kernels::mean(x);
    double spread = 0, variance = 0, bias = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        // The window correlates neighbours. That nearly doubles the variance where a bin holds one frequency.
        const double shared = 1 + 0.94 * std::min(2 * real(binned.windows) / freedoms[i], 1.0);
        spread += square(x[i] - centre);
        variance += square(x[i] - centre) * shared * 2 / freedoms[i];
        bias -= (x[i] - centre) / freedoms[i];
    }
    return {x.size(), variance / square(spread), bias / spread};
}

} // namespace

SpectralShape shapeOf(const Spectrum& binned, double rateHz)
{
    SpectralShape shape;
    Spectrum smooth = binned;
    smooth.density = withoutLines(binned.density);
    findNoise(smooth, rateHz / 2, shape);
    // The floor, and near the top aliasing, bend the spectrum well before they dominate it.
    const double limitHz = std::fmin(shape.noiseOnsetHz / 2, 0.3 * rateHz);
    if (!shape.white)
        findScaling(smooth, highestFittedHz(smooth, limitHz), shape);
    return shape;
}

std::optional<Range> spectralSlopeBand(const Spectrum& binned, Range frequencyHz)
{
    const Line line = fitSpectralSlope(binned, frequencyHz);
    const SlopeScatter whole = slopeScatterOf(binned, frequencyHz);
    if (whole.bins < 3)
        return {};
    const double scatter =
        std::max(1.96 * std::sqrt(whole.variance), studentFactor(real(whole.bins - 2)) * line.slopeError);

    const double middleHz = std::sqrt(std::max(frequencyHz.low, binned.frequencyHz.front()) *
                                      std::min(frequencyHz.high, binned.frequencyHz.back()));
    const Range lowerHz{frequencyHz.low, middleHz}, upperHz{middleHz, frequencyHz.high};
    const double bend = fitSpectralSlope(binned, lowerHz).slope - fitSpectralSlope(binned, upperHz).slope;
    const double chance = slopeScatterOf(binned, lowerHz).variance + slopeScatterOf(binned, upperHz).variance;
    const double half = std::sqrt(square(scatter) + std::fmax(square(bend) - chance, 0.0) / 4);
    return Range{line.slope - half - std::max(whole.bias, 0.0),
                 line.slope + half - std::min(whole.bias, 0.0)};
}

double spectralMoment(const Spectrum& spectrum, int power, Range frequencyHz, double floor)
{
    if (spectrum.density.size() < 2)
        return undefined;
    double sum = 0;
    for (std::size_t bin = 0; bin < spectrum.density.size(); ++bin)
        if (frequencyHz.contains(spectrum.frequencyHz[bin]))
            sum += std::pow(spectrum.frequencyHz[bin], power) * (spectrum.density[bin] - floor);
    return sum * spectrum.frequencyHz[1];
}

std::vector<Tone> mainsHum(const Spectrum& spectrum)
{
    std::vector<Tone> tones;
    if (spectrum.density.size() < 2)
        return tones;
    const double binHz = spectrum.frequencyHz[1];
    for (const double frequencyHz : {50, 60, 100, 120, 150, 180}) {
        // The mains wander by a few tenths of a percent, and the window spreads a line over three bins.
        const double halfWidthHz = std::max(1.5 * binHz, 0.004 * frequencyHz);
        if (halfWidthHz > 0.08 * frequencyHz || frequencyHz + 5 * halfWidthHz > spectrum.frequencyHz.back())
            continue;
        const Range lineHz{frequencyHz - halfWidthHz, frequencyHz + halfWidthHz};
        const double background =
            std::sqrt(median(densitiesWithin(spectrum, {lineHz.low - 4 * halfWidthHz, lineHz.low})) *
                      median(densitiesWithin(spectrum, {lineHz.high, lineHz.high + 4 * halfWidthHz})));
        const double threshold = std::max(2.0, 1.5 * chiSquaredExcess(spectrum.freedom[1], 1e-5));
        const double power = spectralMoment(spectrum, 0, lineHz, background);
        if (std::ranges::max(densitiesWithin(spectrum, lineHz)) > threshold * background && power > 0)
            tones.push_back({frequencyHz, std::sqrt(power)});
    }
    return tones;
}

} // namespace gustbench
