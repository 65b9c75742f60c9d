#pragma once

#include "core/signal/Series.h"
#include "core/turbulence/PairHistory.h"

#include <array>

namespace gustbench {

/// A histogram of values in units of their root mean square, in quarters of it out to 20.
class ScaledHistogram {
public:
    static constexpr double binWidth = 0.25;
    static constexpr std::size_t binCount = 160;

    explicit ScaledHistogram(double rms = 1) : m_rms(rms) {}

    static ScaledHistogram of(std::span<const double> values);

    double rms() const { return m_rms; }
    void addDifferences(std::span<const double> later, const double* earlier);

    static std::vector<double> centres();
    /// Of the scaled value; undefined in empty bins.
    std::vector<double> density() const;
    /// The density of the values themselves, linear between the bins and zero outside them.
    std::function<double(double)> interpolated() const;
    /// The largest scaled size that has occurred.
    double reach() const;
    /// The sizes 0, ¼, ½ ..., and the share of the values beyond each.
    static std::vector<double> sizes();
    std::vector<double> exceedance() const;

private:
    double m_rms;
    double m_total = 0;
    std::array<std::size_t, binCount + 2> m_counts{}; ///< the ends take what lies outside
};

/// The PDFs of the increments at several lags, and how often they are gusts.
class IncrementPdfAccumulator {
public:
    /// One `rms` and one `gustSize` for each lag, all above zero.
    IncrementPdfAccumulator(std::span<const std::size_t> lags, std::span<const double> rms,
                            std::vector<double> gustSizes = {}, std::size_t samplesPerPart = 0);

    void push(std::span<const double> block);
    void endSegment() { m_history.clear(); }

    struct Gusts {
        double pairs = 0;
        double beyond = 0;
    };

    const std::vector<ScaledHistogram>& histograms() const { return m_histograms; }
    /// For each lag, the counts in consecutive parts of the record.
    const std::vector<std::vector<Gusts>>& gusts() const { return m_gusts; }

private:
    PairHistory m_history;
    std::vector<ScaledHistogram> m_histograms;
    std::vector<double> m_gustSizes;
    std::vector<std::vector<Gusts>> m_gusts;
    std::size_t m_samplesPerPart;
    std::size_t m_samples = 0;
};

} // namespace gustbench
