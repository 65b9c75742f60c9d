#pragma once

#include "core/signal/Series.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Moments.h"
#include "core/turbulence/Spectrum.h"

namespace gustbench {

/// The sums over a stretch of a record. A pair belongs to the stretch of its later sample.
struct Sums {
    MomentAccumulator moments;
    Increments increments;

    void merge(const Sums& other);
};

/// What the first pass over a record finds.
struct BasicStatistics {
    double rateHz = undefined;
    Moments moments;
    Sums total;
    std::vector<Sums> batches; ///< up to 256 consecutive parts of equal size, for error bands
    Spectrum spectrum;
    std::size_t welchLength = 0;
    Spectrum slowSpectrum; ///< of block means, where the record is long enough to reach far below `spectrum`
    std::size_t missing = 0;
    std::size_t stretches = 0; ///< unbroken ones
    std::size_t longestStretch = 0;
    std::size_t filled = 0;              ///< of the missing samples, for the spectra alone
    std::size_t unfilledWelchLength = 0; ///< what `welchLength` would have to be without that

    /// The batches, joined into `count` blocks of nearly equal size; fewer when there are not so many.
    std::vector<Sums> blocks(std::size_t count) const;
    /// In logarithmic bins, with the slow spectrum in place of the lowest ones.
    Spectrum wideSpectrum() const;
};

struct StatisticsPlan {
    std::vector<std::size_t> lags;
    std::size_t welchLength = 0;
    bool mayShortenWelch = true; ///< where gaps or an early end leave most samples outside any window
    bool mayFillGaps = false;    ///< the short ones, for the spectra alone
};

BasicStatistics basicStatisticsOf(const Series& series, const StatisticsPlan& plan,
                                  const Progress& progress = {});

} // namespace gustbench
