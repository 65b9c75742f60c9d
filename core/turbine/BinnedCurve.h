#pragma once

#include "core/stochastic/Estimate.h"

#include <array>
#include <cstdint>
#include <map>
#include <vector>

namespace gustbench {

struct CurveBin {
    /// IEC 61400-12-1 asks for 30 minutes in a bin, which are three means.
    static constexpr std::size_t completeFrom = 3;

    double centre = undefined;
    double x = undefined; ///< the means of its values
    double y = undefined;
    std::size_t count = 0;
    double deviation = undefined; ///< of y, divided by count - 1
    /// The standard error of y: deviation / sqrt(count), or more where neighbouring values are correlated.
    double error = undefined;
    double freedom = 0;

    Estimate estimate() const { return {y, error, freedom}; }
};

/// The method of bins, with bins centred on whole multiples of their width.
class BinAccumulator {
public:
    /// `planned` is the number of values to come, missing ones included.
    BinAccumulator(double width, std::size_t planned) : m_width(width), m_planned(planned) {}

    /// In the order of time. Returns false for a pair with a missing value.
    bool add(double x, double y);
    /// An empty bin is left out.
    std::vector<CurveBin> result() const;

private:
    static constexpr std::size_t partCount = 32;
    struct Bin {
        double origin = 0; ///< the first y, from which the others are counted
        double x = 0;
        double squares = 0;
        std::array<double, partCount> counts{}; ///< in each stretch of the record
        std::array<double, partCount> sums{};
    };

    double m_width;
    std::size_t m_planned;
    std::size_t m_offered = 0;
    std::map<std::int64_t, Bin> m_bins;
};

/// Standard uncertainties of the instruments (category B), which are the same in all bins.
struct InstrumentUncertainty {
    double wind = 0;       ///< in the wind's unit
    double powerShare = 0; ///< as a fraction of the power

    /// For one bin, with the wind's share taken through the slope towards the bin before it.
    double of(std::span<const CurveBin> bins, std::size_t index) const;
    /// Together with the bin's own standard error.
    double combinedFor(std::span<const CurveBin> bins, std::size_t index) const
    {
        return std::hypot(bins[index].error, of(bins, index));
    }
};

/// In the power's unit times hours, for a Rayleigh distribution of the wind, after IEC 61400-12-1.
struct AnnualEnergy {
    double meanWind = undefined;
    double measured = undefined;     ///< no power beyond the last complete bin
    double extrapolated = undefined; ///< that bin's power up to the cut-out speed
    double uncertainty = undefined;  ///< of the measured one

    bool complete() const { return measured >= 0.95 * extrapolated; }
};

/// From the complete bins up to `cutOut`; undefined with fewer than two.
AnnualEnergy annualEnergyOf(std::vector<CurveBin> bins, double binWidth, double meanWind, double cutOut,
                            const InstrumentUncertainty& instruments = {});

} // namespace gustbench
