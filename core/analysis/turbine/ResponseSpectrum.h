#pragma once

#include "core/base/Error.h"
#include "core/signal/Series.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

/// Every Welch bin, with the window length that suits a record of `plannedSamples`.
inline Spectrum responseSpectrum(const Series& series, std::size_t plannedSamples, const Progress& progress)
{
    WelchAccumulator welch(series.rateHz, defaultWelchLength(series.rateHz, plannedSamples));
    accumulate(series, progress, welch);
    Spectrum spectrum = welch.result();
    if (spectrum.empty())
        throw Error(
            Text::tr("“%1” has no unbroken stretch that is long enough for a spectrum.").arg(series.name));
    return spectrum;
}

} // namespace gustbench
