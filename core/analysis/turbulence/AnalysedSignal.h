#pragma once

#include "core/analysis/AnalysisInput.h"
#include "core/base/Settings.h"
#include "core/turbulence/Autocorrelation.h"
#include "core/turbulence/Bootstrap.h"
#include "core/turbulence/RecordChecks.h"
#include "core/turbulence/Scales.h"

namespace gustbench {

/// `column`, `magnitude_with`, `calibration` and `low_pass`: what makes the signal.
Schema signalParameters();
/// `speed`, for Taylor's hypothesis.
Parameter speedParameter();
Parameter viscosityParameter();

/// For series whose samples are paired by their indices.
void requireSameStart(const Series& first, const Series& second);

/// A view of `combine(first[i], second[i])`, with the name and the unit of the first.
Channel combined(const Channel& first, const Channel& second, std::function<double(double, double)> combine);

/// The series that signalParameters() describe. `column` takes the place of that setting.
Series seriesOf(const AnalysisInput& input, const Settings& settings,
                const std::optional<QString>& column = {});

/// One signal, and the results that methods share. Each is computed once and remembered in the input.
/// It reads those of the `analyze` command's settings that its analysis has.
class AnalysedSignal {
public:
    /// Throws when there is not one valid sample.
    AnalysedSignal(const AnalysisInput& input, const Settings& settings, const Progress& progress,
                   const std::optional<QString>& column = {});

    /// Tells this signal from any other, for AnalysisInput::remembered().
    const QString& key() const { return m_key; }
    const Series& series() const { return m_series; }
    const QString& unit() const { return m_series.unit; }
    const Survey& survey() const { return *m_survey; }
    const Moments& moments() const { return m_survey->moments; }
    /// In logarithmic bins, and as far down as the record allows.
    const Spectrum& wideSpectrum() const { return m_wideSpectrum; }
    const SpectralShape& shape() const { return m_shape; }
    std::shared_ptr<const Autocorrelation> correlation() const;
    std::shared_ptr<const RecordChecks> checks() const;
    std::shared_ptr<const Bootstrap> bootstrap() const;

    /// The default lags, whatever the user has chosen.
    const std::vector<std::size_t>& ladder() const { return m_ladder; }
    /// The lags to show and report.
    const std::vector<std::size_t>& lags() const { return m_lags; }
    bool lagsAreChosen() const { return m_settings["lags"].isArray(); }
    Increments increments(std::span<const std::size_t> lags) const
    {
        return m_survey->total.increments.at(lags);
    }

    /// The fit ranges: the user's, else automatic.
    std::optional<Range> slopeRangeHz() const;
    Range scalingRangeS() const;
    TaylorFit taylorFit() const;

    /// Whether a hot-wire's law was used beyond the speeds that it was fitted to.
    bool leavesCalibration() const;

    /// Turns times into lengths: the user's, else the size of the mean of a speed, else undefined.
    double speedMps() const;
    /// The same, but negative where the signal counts against the flow, which turns its odd moments.
    double velocityMps() const;
    /// Why a length is undefined for want of a speed; empty when there is one.
    QString speedObjection() const;
    /// Why the Taylor length is undefined; empty when it is not.
    QString taylorObjection() const;

    /// Each throws an Error that says what is lacking.
    void requireVariation() const;
    void requireSpectrum() const;
    void requireSpeed() const;

private:
    std::optional<Range> chosenRange(const char* key) const;

    AnalysisInput m_input;
    QJsonObject m_settings;
    Progress m_progress;
    Series m_series;
    QString m_key;
    std::vector<std::size_t> m_ladder;
    std::vector<std::size_t> m_lags;
    std::shared_ptr<const Survey> m_survey;
    Spectrum m_wideSpectrum;
    SpectralShape m_shape;
};

} // namespace gustbench
