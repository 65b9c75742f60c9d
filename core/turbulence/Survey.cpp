#include "core/turbulence/Survey.h"

#include "core/turbulence/BlockMeans.h"

#include <algorithm>
#include <bit>
#include <future>
#include <utility>

namespace gustbench {
namespace {

class BatchAccumulator {
public:
    BatchAccumulator(const Series& series, const SurveyPlan& plan, Survey& survey)
        : m_survey(survey), m_increments(series.rateHz, plan.lags, true),
          m_batchLength(series.size() / 256 + 1)
    {
    }

    void push(std::span<const double> block)
    {
        m_stretch += block.size();
        while (!block.empty()) {
            const auto piece = block.first(std::min(block.size(), m_batchLength - m_filled));
            m_moments.push(piece);
            m_increments.push(piece);
            m_filled += piece.size();
            block = block.subspan(piece.size());
            if (m_filled == m_batchLength)
                closeBatch();
        }
    }

    void endSegment()
    {
        m_increments.endSegment();
        if (m_stretch > 0) {
            ++m_survey.stretches;
            m_survey.longestStretch = std::max(m_survey.longestStretch, m_stretch);
            m_samplesByOctave[std::bit_width(m_stretch) - 1] += m_stretch;
        }
        m_stretch = 0;
    }

    void closeBatch()
    {
        Sums batch{std::exchange(m_moments, {}), m_increments.take()};
        m_survey.total.merge(batch);
        if (2 * m_filled < m_batchLength && !m_survey.batches.empty())
            m_survey.batches.back().merge(batch);
        else if (m_filled > 0)
            m_survey.batches.push_back(std::move(batch));
        m_filled = 0;
    }

    /// The largest power of two such that stretches at least as long hold half of the samples.
    std::size_t typicalStretch(std::size_t samples) const
    {
        std::size_t held = 0;
        for (std::size_t octave = m_samplesByOctave.size(); octave-- > 0;)
            if (held += m_samplesByOctave[octave]; 2 * held >= samples && held > 0)
                return std::size_t{1} << octave;
        return 0;
    }

private:
    Survey& m_survey;
    MomentAccumulator m_moments;
    IncrementAccumulator m_increments;
    std::size_t m_batchLength;
    std::size_t m_filled = 0;
    std::size_t m_stretch = 0;
    std::array<std::size_t, 64> m_samplesByOctave{};
};

void findSpectra(const Series& series, Survey& survey, const Progress& progress)
{
    constexpr std::size_t slowLength = 1 << 14;
    std::size_t longest = 0;
    for (const Channel& segment : series.segments)
        longest = std::max(longest, segment.size());
    if (survey.welchLength > longest)
        return;

    WelchAccumulator welch(series.rateHz, survey.welchLength);
    const std::size_t width = longest / 8 / slowLength;
    // Means damp and alias the top of their spectrum, so only its lowest thirtieth is used.
    if (width * slowLength >= 4 * survey.welchLength && 256 * width <= survey.welchLength) {
        WelchAccumulator slow(series.rateHz / real(width), slowLength);
        BlockMeans means(width, slow);
        accumulate(series, progress, welch, means);
        survey.slowSpectrum = slow.result();
    } else {
        accumulate(series, progress, welch);
    }
    survey.spectrum = welch.result();
}

} // namespace

void Sums::merge(const Sums& other)
{
    moments.merge(other.moments);
    increments.merge(other.increments);
}

std::vector<Sums> Survey::blocks(std::size_t count) const
{
    std::vector<Sums> joined(std::min(count, batches.size()));
    for (std::size_t batch = 0; batch < batches.size() && count > 0; ++batch)
        joined[batch * joined.size() / batches.size()].merge(batches[batch]);
    return joined;
}

Spectrum Survey::wideSpectrum() const
{
    Spectrum fast = logBinned(spectrum);
    if (slowSpectrum.empty() || fast.empty())
        return fast;
    const double joinHz = 3.5 * spectrum.frequencyHz[1];
    Spectrum wide{.windows = spectrum.windows};
    const auto take = [&](const Spectrum& part, Range frequencyHz) {
        for (std::size_t bin = 0; bin < part.density.size(); ++bin) {
            if (frequencyHz.contains(part.frequencyHz[bin])) {
                wide.frequencyHz.push_back(part.frequencyHz[bin]);
                wide.density.push_back(part.density[bin]);
                wide.freedom.push_back(part.freedom[bin]);
            }
        }
    };
    take(logBinned(slowSpectrum), {0, joinHz});
    take(fast, {joinHz, infinity});
    return wide;
}

void sideBySide(const Series& series, const Progress& progress,
                const std::function<void(const Progress&)>& first,
                const std::function<void(const Progress&)>& second)
{
    if (series.size() < (1 << 18)) {
        first(progress.part(0, 0.5));
        second(progress.part(0.5, 1));
        return;
    }
    // Only one of them moves the bar; the other gets a Progress that shares just the cancelling.
    const Progress quiet;
    auto other = std::async(std::launch::async, second, quiet);
    try {
        first(progress);
        while (other.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready)
            progress.checkCancelled();
    } catch (...) {
        quiet.cancel();
        throw;
    }
    other.get();
}

Survey surveyOf(const Series& series, const SurveyPlan& plan, const Progress& progress)
{
    Survey survey{.rateHz = series.rateHz, .welchLength = plan.welchLength};
    BatchAccumulator batches(series, plan, survey);
    sideBySide(
        series, progress, [&](const Progress& part) { accumulate(series, part, batches); },
        [&](const Progress& part) { findSpectra(series, survey, part); });
    batches.closeBatch();
    survey.moments = survey.total.moments.result();
    survey.missing = series.size() - survey.moments.count;

    const std::size_t typical = batches.typicalStretch(survey.moments.count);
    if (plan.mayShortenWelch && typical < survey.welchLength && typical >= 16) {
        survey.welchLength = typical / 2;
        findSpectra(series, survey, progress);
    }
    return survey;
}

} // namespace gustbench
