#pragma once

#include "core/signal/Banded.h"
#include "core/turbulence/BasicStatistics.h"

#include <optional>

namespace gustbench {

/// 95 % bands from records put together at random from blocks of the real one. The same record always
/// gives the same bands.
class Bootstrap {
public:
    enum class Scale {
        Linear,
        Logarithmic, ///< for a quantity that cannot be negative
    };

    Bootstrap(const BasicStatistics& basics, double integralTimeS);

    /// 8 to 64, of ten integral times or more where the record allows; 0 when it is too short for any band.
    std::size_t blockCount() const { return m_levels.empty() ? 0 : m_levels.front().blocks; }
    /// True when the blocks are shorter than that, so that the bands are too narrow.
    bool strained() const { return m_strained; }

    /// `lagS` is the longest lag that the statistic uses.
    std::optional<Range> band(const std::function<double(const Sums&)>& statistic,
                              Scale scale = Scale::Linear, double lagS = 0) const;
    /// The statistic of the whole record, with that band.
    BandedValue estimate(const std::function<double(const Sums&)>& statistic, Scale scale = Scale::Linear,
                         double lagS = 0) const
    {
        return {statistic(m_total), band(statistic, scale, lagS)};
    }
    /// For a statistic with one value for each of `lags`.
    Bands bands(std::span<const std::size_t> lags,
                const std::function<std::vector<double>(const Increments&)>& statistic,
                Scale scale = Scale::Linear) const;

    /// The same statistic of the whole record against the lag in seconds, with those bands.
    BandedCurve curve(std::span<const std::size_t> lags,
                      const std::function<std::vector<double>(const Increments&)>& statistic,
                      Scale scale = Scale::Linear) const;

private:
    struct Level {
        std::size_t blocks = 0;
        double longestLagS = 0;
        std::vector<Sums> replicates;
    };

    Sums m_total;
    std::vector<Level> m_levels; ///< the second has longer blocks, for long lags
    bool m_strained = false;
};

/// The 95 % band of `estimate`, given the same statistic from each of several independent parts of the
/// record.
std::optional<Range> bandFromParts(double estimate, std::span<const double> parts);

/// exp of the mean of independent logarithms, with the band from their scatter.
BandedValue geometricMeanOf(std::span<const double> logarithms);

} // namespace gustbench
