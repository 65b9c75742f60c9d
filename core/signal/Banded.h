#pragma once

#include "core/base/Numbers.h"

#include <functional>
#include <optional>
#include <vector>

namespace gustbench {

inline std::optional<Range> scaled(const std::optional<Range>& band, double factor)
{
    return band ? std::optional(Range{band->low * factor, band->high * factor}) : std::nullopt;
}

/// A number with its 95 % band, if it has one.
struct BandedValue {
    double value = undefined;
    std::optional<Range> band;

    BandedValue times(double factor) const { return {value * factor, scaled(band, factor)}; }
};

/// The edges of a 95 % band along a curve; undefined where there is none.
struct Bands {
    std::vector<double> low;
    std::vector<double> high;
};

/// Values of y against x, with their 95 % band if they have one.
struct BandedCurve {
    std::vector<double> x;
    std::vector<double> y;
    Bands band;

    /// With y and its band multiplied by `factorAt(x)`.
    BandedCurve times(const std::function<double(double)>& factorAt) const
    {
        BandedCurve result = *this;
        for (std::vector<double>* values : {&result.y, &result.band.low, &result.band.high})
            for (std::size_t i = 0; i < values->size(); ++i)
                (*values)[i] *= factorAt(x[i]);
        return result;
    }
};

} // namespace gustbench
