#pragma once

#include "core/base/Numbers.h"

#include <array>
#include <span>

namespace gustbench {

/// Moments divide by the count, and the flatness is not reduced by 3.
struct Moments {
    std::size_t count = 0;
    double mean = undefined;
    double deviation = undefined;
    double skewness = undefined; ///< undefined, like the flatness, for a constant
    double flatness = undefined;
    Range extent{undefined, undefined};

    /// The deviation as a fraction of the size of the mean.
    double intensity() const { return mean != 0 ? deviation / std::abs(mean) : undefined; }
    /// The root mean square about zero.
    double rms() const { return std::hypot(mean, deviation); }
};

/// Like all accumulators it takes blocks without missing samples: see splitAtGaps() and accumulate().
class MomentAccumulator {
public:
    void push(std::span<const double> block);
    void endSegment() {}
    void merge(const MomentAccumulator& other);
    Moments result() const;

private:
    /// The sums of powers about a point that lies `shift` below the centre.
    std::array<double, 5> sumsShiftedBy(double shift) const;

    // The centre stays close to the mean, so that the sums keep their digits however large that is.
    double m_centre = 0;
    std::array<double, 5> m_sums{}; ///< of (sample - centre)ⁿ
    Range m_extent{infinity, -infinity};
};

/// Missing samples are left out.
Moments momentsOf(std::span<const double> samples);

} // namespace gustbench
