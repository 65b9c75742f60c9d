#pragma once

#include "core/turbulence/Survey.h"

#include <optional>

namespace gustbench {

/// The edges of a 95 % band along a curve; undefined where there is none.
struct Bands {
    std::vector<double> low;
    std::vector<double> high;
};

/// 95 % bands from records put together at random from blocks of the real one. The same record always
/// gives the same bands.
class Bootstrap {
public:
    enum class Scale {
        Linear,
        Logarithmic, ///< for a quantity that cannot be negative
    };

    Bootstrap(const Survey& survey, double integralTimeS);

    /// 8 to 64, of ten integral times or more where the record allows; 0 when it is too short for any band.
    std::size_t blockCount() const { return m_levels.empty() ? 0 : m_levels.front().blocks; }
    /// True when the blocks are shorter than that, so that the bands are too narrow.
    bool strained() const { return m_strained; }

    /// `lagS` is the longest lag that the statistic uses.
    std::optional<Range> band(const std::function<double(const Sums&)>& statistic,
                              Scale scale = Scale::Linear, double lagS = 0) const;
    /// For a statistic with one value for each of `lags`.
    Bands bands(std::span<const std::size_t> lags,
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

} // namespace gustbench
