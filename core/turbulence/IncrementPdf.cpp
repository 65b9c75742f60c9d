#include "core/turbulence/IncrementPdf.h"

#include "core/signal/Interpolation.h"
#include "core/turbulence/Increments.h"
#include "core/turbulence/Kernels.h"
#include "core/turbulence/Moments.h"
#include "core/turbulence/PairHistory.h"

#include <algorithm>

namespace gustbench {
namespace {

class PdfReader : public PassReader {
public:
    explicit PdfReader(const PdfPlan& plan) : m_plan(plan) {}

    std::size_t lookBack() const override { return longestOf(m_plan.lags); }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        if (!m_lanes[lane])
            m_lanes[lane] = none();
        const std::size_t partSize =
            m_plan.samplesPerPart > 0 ? m_plan.samplesPerPart : std::numeric_limits<std::size_t>::max();
        for (const Piece& piece : pieces)
            forEachGroup(piece, partSize,
                         [&](std::size_t index, const Piece& part) { add(part, index, *m_lanes[lane]); });
    }

    IncrementPdfs result()
    {
        const IncrementPdfs* whole = joinLanes(m_lanes);
        return whole ? *whole : none();
    }

private:
    IncrementPdfs none() const
    {
        return {std::vector<ScaledHistogram>(m_plan.rms.begin(), m_plan.rms.end()),
                std::vector<std::vector<IncrementPdfs::Gusts>>(m_plan.lags.size())};
    }

    void add(const Piece& part, std::size_t index, IncrementPdfs& pdfs) const
    {
        for (std::vector<IncrementPdfs::Gusts>& parts : pdfs.gusts)
            parts.resize(index + 1);
        const auto count = [&](std::size_t lag, std::span<const double> later, const double* earlier) {
            const double size = m_plan.gustSizes.empty() ? infinity : m_plan.gustSizes[lag];
            pdfs.gusts[lag][index].pairs += real(later.size());
            pdfs.gusts[lag][index].beyond += real(pdfs.histograms[lag].addDifferences(later, earlier, size));
        };
        forEachPairRun(
            part, m_plan.lags,
            [&](std::size_t lag, std::span<const double> later, const double* earlier, kernels::Gaps gaps) {
                if (gaps == kernels::Gaps::None)
                    return count(lag, later, earlier);
                splitAtGaps(
                    {earlier, later.size()},
                    [&](std::span<const double> valid) {
                        count(lag, later.subspan(valid.data() - earlier, valid.size()), valid.data());
                    },
                    [] {});
            });
    }

    const PdfPlan& m_plan;
    Lanes<IncrementPdfs> m_lanes;
};

/// The moments of the increments at one lag.
class LagReader : public PassReader {
public:
    LagReader(double rateHz, std::size_t lag) { m_lanes.fill(Increments::none(rateHz, {lag}, false)); }

    std::size_t lookBack() const override { return m_lanes[0]->lags[0]; }

    void take(std::size_t lane, std::span<const Piece> pieces) override
    {
        for (const Piece& piece : pieces)
            m_lanes[lane]->add(piece);
    }

    double rms() { return std::sqrt(joinLanes(m_lanes)->structureFunction(2)[0]); }

private:
    Lanes<Increments> m_lanes;
};

} // namespace

std::size_t ScaledHistogram::addDifferences(std::span<const double> later, const double* earlier,
                                            double threshold)
{
    m_total += real(later.size());
    return kernels::countDifferences(later, earlier, 1 / (binWidth * m_rms), m_counts, threshold);
}

void ScaledHistogram::merge(const ScaledHistogram& other)
{
    m_total += other.m_total;
    std::ranges::transform(m_counts, other.m_counts, m_counts.begin(), std::plus());
}

ScaledHistogram ScaledHistogram::of(std::span<const double> values)
{
    const Moments moments = momentsOf(values);
    ScaledHistogram histogram(std::hypot(moments.mean, moments.deviation));
    if (histogram.rms() > 0)
        histogram.addDifferences(values, std::vector(values.size(), 0.0).data());
    return histogram;
}

std::function<double(double)> ScaledHistogram::interpolated() const
{
    std::vector<double> padded(m_counts.size());
    for (std::size_t bin = 1; bin <= binCount; ++bin)
        padded[bin] = real(m_counts[bin]) / (m_total * binWidth * m_rms);
    return [padded, width = binWidth * m_rms](double value) {
        return sampleAt(padded, value / width + (binCount + 1) / 2.0);
    };
}

double ScaledHistogram::reach() const
{
    const std::vector<double> shares = exceedance();
    return binWidth *
           static_cast<double>(std::ranges::count_if(shares, [](double share) { return share > 0; }));
}

std::vector<double> ScaledHistogram::centres()
{
    constexpr double outermost = (binCount - 1) * binWidth / 2;
    return linearSpace(-outermost, outermost, binCount);
}

std::vector<double> ScaledHistogram::density() const
{
    std::vector<double> values(binCount, undefined);
    for (std::size_t bin = 0; bin < binCount; ++bin)
        if (m_counts[bin + 1] > 0)
            values[bin] = real(m_counts[bin + 1]) / (m_total * binWidth);
    return values;
}

std::vector<double> ScaledHistogram::sizes()
{
    return linearSpace(0, binCount * binWidth / 2, binCount / 2 + 1);
}

std::vector<double> ScaledHistogram::exceedance() const
{
    std::vector<double> shares(binCount / 2 + 1, undefined);
    std::size_t beyond = 0;
    for (std::size_t fromEnd = 0; fromEnd < shares.size(); ++fromEnd) {
        beyond += m_counts[fromEnd] + m_counts[binCount + 1 - fromEnd];
        if (beyond > 0)
            shares[shares.size() - 1 - fromEnd] = real(beyond) / m_total;
    }
    return shares;
}

void IncrementPdfs::merge(const IncrementPdfs& other)
{
    for (std::size_t lag = 0; lag < histograms.size(); ++lag) {
        histograms[lag].merge(other.histograms[lag]);
        gusts[lag].resize(std::max(gusts[lag].size(), other.gusts[lag].size()));
        for (std::size_t part = 0; part < other.gusts[lag].size(); ++part) {
            gusts[lag][part].pairs += other.gusts[lag][part].pairs;
            gusts[lag][part].beyond += other.gusts[lag][part].beyond;
        }
    }
}

IncrementPdfs incrementPdfsOf(const Series& series, const PdfPlan& plan, const Progress& progress)
{
    PdfReader reader(plan);
    readInParallel(series, {&reader}, progress);
    return reader.result();
}

std::optional<ScaledHistogram> incrementPdfAt(const Series& series, double lagS, const Progress& progress)
{
    const std::size_t lag = std::max<std::size_t>(nearestCount(lagS * series.rateHz), 1);
    LagReader moments(series.rateHz, lag);
    readInParallel(series, {&moments}, progress.part(0, 0.5));
    const double rms = moments.rms();
    if (!(rms > 0))
        return {};
    return incrementPdfsOf(series, {{lag}, {rms}}, progress.part(0.5, 1)).histograms.front();
}

} // namespace gustbench
