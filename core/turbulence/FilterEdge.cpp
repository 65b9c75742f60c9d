#include "core/turbulence/FilterEdge.h"

#include "core/turbulence/Distributions.h"
#include "core/turbulence/ScaleOptions.h"

#include <algorithm>

namespace gustbench {
namespace {

/// The share of an inertial range's density that viscosity leaves at k η (Pao 1965). Up to k η = 0.7 it is
/// within a third of Pope's longitudinal spectrum.
double viscousShare(double kEta)
{
    return std::exp(-11.25 * spectrumConstant * std::pow(kEta, 4.0 / 3));
}

constexpr double kEtaAtHalf = 0.21;

/// Each bin over the inertial range's power law, which is taken to fall at least with -5/3.
std::vector<double> sharesOfPowerLaw(const Spectrum& binned, Range inertialHz)
{
    const Line line = fitSpectralSlope(binned, inertialHz);
    const double middle = std::log(inertialHz.low * inertialHz.high) / 2;
    std::vector<double> shares;
    for (std::size_t bin = 0; bin < binned.density.size(); ++bin)
        shares.push_back(binned.density[bin] /
                         std::exp(line(middle) + std::min(line.slope, -5.0 / 3) *
                                                     (std::log(binned.frequencyHz[bin]) - middle)));
    return shares;
}

/// The frequency at which k η = 1, from the dissipation of the inertial range; undefined without speeds.
double kolmogorovHz(const Spectrum& binned, Range inertialHz, const Moments& moments,
                    const ScaleOptions& options)
{
    if (!options.signalIsSpeed)
        return undefined;
    const double speed = convectionSpeedMps(moments, options);
    const double rate =
        momentsWithin(binned.frequencyHz, compensatedSpectrum(binned, speed), inertialHz).mean;
    return speed / (2 * pi) * std::pow(rate / std::pow(options.viscosityM2PerS, 3), 0.25);
}

/// Whether the fall from this bin on is steep and final, unlike that into a gap between two ranges.
bool fallsForGood(const Spectrum& binned, std::size_t bin, double noiseOnsetHz)
{
    const double edgeHz = binned.frequencyHz[bin];
    const auto gradients = [&](std::size_t at) {
        return square(binned.frequencyHz[at]) * binned.density[at];
    };
    std::vector<double> beyond;
    for (std::size_t at = bin; at < binned.density.size() && !(binned.frequencyHz[at] > noiseOnsetHz); ++at)
        if (binned.frequencyHz[at] > 2 * edgeHz)
            beyond.push_back(gradients(at));
    return fitSpectralSlope(binned, {edgeHz / 1.3, 2 * edgeHz}).slope < -2.7 &&
           !(quantile(beyond, 0.75) > gradients(bin));
}

std::optional<double> recognisedEdgeHz(const BasicStatistics& basics, const SpectralShape& shape,
                                       const ScaleOptions& options)
{
    const std::optional<Range> inertialHz = shape.fitHz ? shape.fitHz : options.slopeRangeHz;
    if (!inertialHz)
        return {};
    const Spectrum binned = basics.wideSpectrum();
    const std::vector<double>& hertz = binned.frequencyHz;
    const std::vector<double> shares = sharesOfPowerLaw(binned, *inertialHz);
    const auto above =
        static_cast<std::size_t>(std::ranges::upper_bound(hertz, inertialHz->high) - hertz.begin());
    const auto firstBelowHalf = [&](double viscousHz) {
        std::size_t bin = above;
        while (bin < hertz.size() && !(shares[bin] * chiSquaredFactors(binned.freedom[bin]).high <
                                       viscousShare(hertz[bin] / viscousHz) / 2))
            ++bin;
        return bin;
    };

    // η may be 15 % larger than it seems. Where it is unknown, only a fall far sharper than viscosity's
    // tells.
    const double viscousHz = kolmogorovHz(binned, *inertialHz, basics.moments, options);
    const std::size_t half = firstBelowHalf(infinity);
    if (half == hertz.size())
        return {};
    std::size_t bin =
        firstBelowHalf(std::isfinite(viscousHz) ? viscousHz / 1.15 : hertz[half] / kEtaAtHalf / 1.6);
    if (bin == hertz.size() || !fallsForGood(binned, bin, shape.noiseOnsetHz))
        return {};
    if (!std::isfinite(viscousHz))
        return hertz[half];
    while (bin > above && shares[bin - 1] < viscousShare(hertz[bin - 1] / viscousHz) / 2)
        --bin;
    return std::sqrt(hertz[bin] * hertz[bin - 1]);
}

double gradientLossAt(double edgeHz, const Spectrum& spectrum, const SpectralShape& shape)
{
    const double topHz = std::fmin(1.5 * shape.noiseOnsetHz, infinity);
    const auto moment = [&](int power, Range frequencyHz) {
        return spectralMoment(spectrum, power, frequencyHz, std::fmax(shape.noiseDensity, 0.0));
    };
    return std::max(moment(6, {0, std::min(edgeHz, topHz)}) / std::pow(edgeHz, 4) +
                        moment(2, {edgeHz, topHz}),
                    0.0) /
           moment(2, {0, topHz});
}

} // namespace

std::optional<FilterEdge> filterEdgeOf(const BasicStatistics& basics, const SpectralShape& shape,
                                       const ScaleOptions& options)
{
    const double statedHz =
        std::min(options.lowPassHz.value_or(infinity), options.antiAliasHz.value_or(infinity));
    const double foundHz = recognisedEdgeHz(basics, shape, options).value_or(infinity);
    const bool stated = foundHz > 0.7 * statedHz;
    const double edgeHz = stated ? statedHz : foundHz;
    if (std::isinf(edgeHz))
        return {};
    return FilterEdge{edgeHz, stated, gradientLossAt(edgeHz, basics.spectrum, shape)};
}

} // namespace gustbench
