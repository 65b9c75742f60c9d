#pragma once

#include "core/analysis/turbulence/SignalSource.h"
#include "core/base/Message.h"
#include "core/turbulence/LengthScales.h"

namespace gustbench {

/// `speed`, for Taylor's hypothesis.
Parameter speedParameter();
Parameter viscosityParameter();

/// All that the statistics of a signal depend on, besides the records.
struct SignalOptions {
    SignalSource source;
    StatisticsOptions statistics;

    bool operator==(const SignalOptions&) const = default;
};

/// The first pass over the signal, and both passes. Each is computed once and remembered in the input.
std::shared_ptr<const BasicStatistics>
rememberedBasics(const AnalysisInput& input, const SignalOptions& options, const Progress& progress = {});
std::shared_ptr<const SignalStatistics>
rememberedStatistics(const AnalysisInput& input, const SignalOptions& options, const Progress& progress = {});

/// One signal as the settings describe it, with the options and statistics that the estimators take.
/// It reads those of the `analyze` command's settings that its analysis has. It is for one thread.
class AnalysedSignal {
public:
    /// Makes the first pass. Throws when there is not one valid sample.
    AnalysedSignal(const AnalysisInput& input, const Settings& settings, const Progress& progress,
                   const std::optional<QString>& column = {});

    const SignalOptions& options() const { return m_options; }
    const ScaleOptions& scaleOptions() const { return m_scaleOptions; }

    const Series& series() const { return m_series; }
    const QString& unit() const { return m_series.unit; }
    const BasicStatistics& basics() const { return *m_basics; }
    const Moments& moments() const { return m_basics->moments; }
    /// The spectrum in logarithmic bins, as far down as the record allows.
    const Spectrum& wideSpectrum() const { return m_wideSpectrum; }
    const SpectralShape& shape() const { return m_shape; }
    /// The results of both passes. The first call makes the second pass.
    const SignalStatistics& statistics() const;

    /// The default lags, whatever the user has chosen.
    const std::vector<std::size_t>& standardLags() const { return m_standardLags; }
    /// The lags to show and report: the user's, else the default ones.
    const std::vector<std::size_t>& lags() const
    {
        return lagsAreChosen() ? m_options.statistics.extraLags : m_standardLags;
    }
    bool lagsAreChosen() const { return !m_options.statistics.extraLags.empty(); }
    Increments increments(std::span<const std::size_t> lags) const
    {
        return m_basics->total.increments.at(lags);
    }

    /// The fit ranges: the user's, else automatic.
    std::optional<Range> slopeRangeHz() const { return slopeRangeOf(*m_basics, m_shape, m_scaleOptions); }
    std::optional<Range> scalingRangeS() const { return scalingRangeOf(statistics(), m_scaleOptions); }
    std::optional<FilterEdge> filterEdge() const { return filterEdgeOf(*m_basics, m_shape, m_scaleOptions); }
    double speedMps() const { return convectionSpeedMps(moments(), m_scaleOptions); }

    /// Whether a hot-wire's law was used beyond the speeds that it was fitted to.
    bool leavesCalibration() const;

    /// Why something is undefined, in words; empty when it is not.
    Message variationObjection() const;
    Message spectrumObjection() const;
    Message speedObjection() const;
    Message scalingObjection() const;
    Message objectionTo(const TaylorLength& taylor) const;

    /// Each throws its objection as an Error.
    void requireVariation() const;
    void requireSpectrum() const;
    void requireSpeed() const;

private:
    AnalysisInput m_input;
    Progress m_progress;
    SignalOptions m_options;
    ScaleOptions m_scaleOptions;
    Series m_series;
    std::vector<std::size_t> m_standardLags;
    std::shared_ptr<const BasicStatistics> m_basics;
    Spectrum m_wideSpectrum;
    SpectralShape m_shape;
    mutable std::shared_ptr<const SignalStatistics> m_statistics;
};

} // namespace gustbench
