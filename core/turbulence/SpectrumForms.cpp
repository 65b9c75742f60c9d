#include "core/turbulence/SpectrumForms.h"

#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/SpectralShape.h"

namespace gustbench {

BandedCurve bandedSpectrum(const Spectrum& binned)
{
    BandedCurve curve{binned.frequencyHz, binned.density};
    for (std::size_t bin = 0; bin < binned.freedom.size(); ++bin) {
        const Range factors = chiSquaredFactors(binned.freedom[bin]);
        const double density = binned.density[bin] > 0 ? binned.density[bin] : undefined;
        curve.band.low.push_back(density * factors.low);
        curve.band.high.push_back(density * factors.high);
    }
    return curve;
}

BandedCurve againstMultiple(BandedCurve spectrum, double perHz)
{
    spectrum.x = times(spectrum.x, perHz);
    return spectrum.times([=](double) { return 1 / perHz; });
}

BandedCurve wavenumberSpectrum(const BandedCurve& spectrum, double speedMps)
{
    return againstMultiple(spectrum, 2 * pi / speedMps);
}

BandedCurve reducedSpectrum(const BandedCurve& spectrum, double lengthM, double speedMps)
{
    return againstMultiple(spectrum, pi * lengthM / speedMps);
}

BandedCurve timesFiveThirds(const BandedCurve& spectrum)
{
    return spectrum.times([](double frequencyHz) { return std::pow(frequencyHz, 5.0 / 3); });
}

BandedCurve premultiplied(const BandedCurve& spectrum, double deviation)
{
    return spectrum.times([=](double frequencyHz) { return frequencyHz / square(deviation); });
}

double rmsAbove(const Spectrum& spectrum, double frequencyHz)
{
    return frequencyHz < spectrum.frequencyHz.back()
               ? std::sqrt(spectralMoment(spectrum, 0, {frequencyHz, infinity}))
               : undefined;
}

double resolvedVarianceShare(const Spectrum& spectrum, double deviation)
{
    return spectralMoment(spectrum, 0, {0, infinity}) / square(deviation);
}

} // namespace gustbench
