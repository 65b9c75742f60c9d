#pragma once

#include "core/signal/Series.h"

#include <array>
#include <optional>

namespace gustbench {

/// A histogram of values in units of their root mean square, in quarters of it out to 20.
class ScaledHistogram {
public:
    static constexpr double binWidth = 0.25;
    static constexpr std::size_t binCount = 160;

    explicit ScaledHistogram(double rms = 1) : m_rms(rms) {}

    static ScaledHistogram of(std::span<const double> values);

    double rms() const { return m_rms; }
    /// Gives the number of them whose size is above `threshold`.
    std::size_t addDifferences(std::span<const double> later, const double* earlier,
                               double threshold = infinity);
    void merge(const ScaledHistogram& other);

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
struct IncrementPdfs {
    struct Gusts {
        double pairs = 0;
        double beyond = 0;
    };

    std::vector<ScaledHistogram> histograms;
    /// For each lag, the counts in consecutive parts of the record.
    std::vector<std::vector<Gusts>> gusts;

    void merge(const IncrementPdfs& other);
};

struct PdfPlan {
    std::vector<std::size_t> lags;
    std::vector<double> rms;        ///< for each lag, above zero
    std::vector<double> gustSizes;  ///< for each lag; without them nothing is a gust
    std::size_t samplesPerPart = 0; ///< 0 for a single part
};

IncrementPdfs incrementPdfsOf(const Series& series, const PdfPlan& plan, const Progress& progress = {});

/// At the lag nearest to `lagS`, in two passes; nothing where the series does not change over it.
std::optional<ScaledHistogram> incrementPdfAt(const Series& series, double lagS,
                                              const Progress& progress = {});

} // namespace gustbench
