#include "core/turbine/CurveRatios.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace gustbench {
namespace {

LangevinCurve completeBinsOf(const BinnedPower& power, double binWidth)
{
    LangevinCurve curve{.xBin = binWidth};
    for (const CurveBin& bin : power.bins)
        if (bin.count >= CurveBin::completeFrom)
            curve.points.push_back({bin.x, bin.estimate()});
    return curve;
}

double filledParts(const PartSpectra& spectra)
{
    return real(spectra.parts.size() - std::ranges::count_if(spectra.parts, &Spectrum::empty));
}

double meanWithout(const PartSpectra& spectra, std::size_t part, std::size_t band)
{
    const double count = filledParts(spectra), mean = spectra.mean.density[band];
    return spectra.parts[part].empty() ? mean
                                       : (count * mean - spectra.parts[part].density[band]) / (count - 1);
}

} // namespace

std::vector<PointRatio> curveRatiosOf(const LangevinCurve& curve, const LangevinCurve& baseline)
{
    const std::vector<Departure> departures = departuresOf(curve, baseline);
    std::vector<PointRatio> ratios;
    for (const Departure& departure : departures) {
        const Estimate ratio = ratioOf(departure.point.y, departure.reference);
        ratios.push_back(
            {departure.point.x, ratio, ratio.band(),
             differenceOf(departure.point.y, departure.reference).significant(departures.size())});
    }
    return ratios;
}

std::vector<PointRatio> curveRatiosOf(const BinnedPower& power, const BinnedPower& baseline)
{
    // The means of one bin lie at slightly different winds, so the baseline is moved along its own slope.
    return curveRatiosOf(completeBinsOf(power, baseline.binWidth),
                         completeBinsOf(baseline, baseline.binWidth));
}

PartSpectra PartSpectra::of(const Channel& channel, std::size_t plannedSamples, const Progress& progress)
{
    constexpr std::size_t partCount = 16;
    const std::size_t length = channel.size() / partCount;
    PartSpectra spectra;
    for (std::size_t part = 0; part < partCount; ++part) {
        WelchAccumulator welch(channel.rateHz, defaultWelchLength(channel.rateHz, plannedSamples / 4));
        accumulate(Series::of(channel.slice(part * length, length)),
                   progress.part(real(part) / partCount, real(part + 1) / partCount), welch);
        spectra.parts.push_back(logBinned(welch.result(), 10));
    }
    const double count = filledParts(spectra);
    for (const Spectrum& part : spectra.parts) {
        if (spectra.mean.empty())
            spectra.mean = {part.frequencyHz, std::vector<double>(part.density.size())};
        for (std::size_t band = 0; band < part.density.size(); ++band)
            spectra.mean.density[band] += part.density[band] / count;
    }
    return spectra;
}

std::vector<PointRatio> spectralRatiosOf(const PartSpectra& spectra, const PartSpectra& baseline)
{
    const std::size_t bands = std::min(spectra.mean.density.size(), baseline.mean.density.size());
    std::vector<PointRatio> ratios;
    for (std::size_t band = 0; band < bands; ++band) {
        std::vector<double> replicates;
        for (std::size_t part = 0; part < spectra.parts.size(); ++part)
            replicates.push_back(
                std::log(meanWithout(spectra, part, band) / meanWithout(baseline, part, band)));
        const double ratio = spectra.mean.density[band] / baseline.mean.density[band];
        if (const Estimate rise = jackknife(std::log(ratio), replicates); std::isfinite(rise.value))
            ratios.push_back({baseline.mean.frequencyHz[band],
                              {ratio, ratio * rise.error},
                              {std::exp(rise.band().low), std::exp(rise.band().high)},
                              rise.significant(bands)});
    }
    return ratios;
}

} // namespace gustbench
