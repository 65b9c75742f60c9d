#include "core/analysis/turbulence/AnalysedSignal.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Units.h"
#include "core/storage/RunProvenance.h"
#include "core/turbulence/RecordQuality.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A run that was stopped early keeps the defaults that its live plots had.
std::size_t plannedSamples(const AnalysisInput& input, const Series& series)
{
    std::size_t longest = 0;
    for (std::size_t i = 0; i < series.segments.size(); ++i) {
        const std::optional<double> plannedS = RunProvenance::of(input.records()[i]).plannedDurationS;
        const Channel& segment = series.segments[i];
        longest = std::max(longest, plannedS > 0 ? nearestCount(*plannedS * series.rateHz) : segment.size());
    }
    return longest;
}

std::vector<std::size_t> chosenLags(const Settings& settings)
{
    std::vector<std::size_t> lags;
    for (const double lag : numbersOf(settings.toJson().value("lags"))) {
        if (!(lag >= 1) || lag != std::floor(lag))
            settings.refuse(
                "lags", Text::tr("must be whole numbers of samples from 1, not %1").arg(formatNumber(lag)));
        lags.push_back(nearestCount(lag));
    }
    return lags;
}

/// A rig's filter stands before its main acquisition, whose rate is that of the wind.
std::optional<double> rigsAntiAliasHz(const AnalysisInput& input, const Series& series)
{
    std::optional<double> lowestHz;
    for (const Record& record : input.records())
        if (const auto cutoffHz = RunProvenance::of(record).antiAliasHz;
            cutoffHz && record.channel().rateHz == series.rateHz)
            lowestHz = std::min(*cutoffHz, lowestHz.value_or(infinity));
    return lowestHz;
}

ScaleOptions scaleOptionsOf(const QJsonObject& values, const AnalysisInput& input, const Series& series)
{
    const auto range = [&](const char* key) {
        const std::vector<double> bounds = numbersOf(values[key]);
        return bounds.size() == 2 ? std::optional(Range{bounds[0], bounds[1]}) : std::nullopt;
    };
    const auto number = [&](const char* key) {
        return values[key].isDouble() ? std::optional(values[key].toDouble()) : std::nullopt;
    };
    return {.slopeRangeHz = range("slope_range"),
            .scalingRangeS = range("mu_range"),
            .taylorRangeS = range("taylor_range"),
            .lowPassHz = number("low_pass"),
            .antiAliasHz = number("anti_alias") ? number("anti_alias") : rigsAntiAliasHz(input, series),
            .speedMps = number("speed"),
            .signalIsSpeed = mayBeSpeed(series.unit),
            .viscosityM2PerS = number("viscosity").value_or(ScaleOptions().viscosityM2PerS)};
}

BasicStatistics firstPass(const AnalysisInput& input, const SignalOptions& options, const Progress& progress)
{
    const Series series = options.source.seriesIn(input);
    return basicStatisticsOf(series, options.statistics.planFor(series), progress.part(0, 0.6));
}

SignalStatistics bothPasses(const AnalysisInput& input, const SignalOptions& options,
                            const Progress& progress)
{
    return signalStatisticsOf(options.source.seriesIn(input), options.statistics,
                              rememberedBasics(input, options, progress), progress.part(0.6, 0.95));
}

void throwIfAny(const Message& objection)
{
    if (!objection.isEmpty())
        throw Error(objection);
}

} // namespace

Parameter speedParameter()
{
    return Parameter::number("speed", Text::tr("Convection speed"), "m/s")
        .positive()
        .explained(Text::tr("Turns times into lengths. Default: the signal’s mean, if it is a speed and "
                            "exceeds the standard deviation."));
}

Parameter viscosityParameter()
{
    return Parameter::number("viscosity", Text::tr("Kinematic viscosity"), "m²/s")
        .positive()
        .byDefault(ScaleOptions().viscosityM2PerS)
        .folded();
}

std::shared_ptr<const BasicStatistics>
rememberedBasics(const AnalysisInput& input, const SignalOptions& options, const Progress& progress)
{
    return input.remembered(firstPass, options, progress);
}

std::shared_ptr<const SignalStatistics>
rememberedStatistics(const AnalysisInput& input, const SignalOptions& options, const Progress& progress)
{
    return input.remembered(bothPasses, options, progress);
}

AnalysedSignal::AnalysedSignal(const AnalysisInput& input, const Settings& settings, const Progress& progress,
                               const std::optional<QString>& column)
    : m_input(input), m_progress(progress), m_options{SignalSource::of(input, settings, column)},
      m_series(m_options.source.seriesIn(input))
{
    const QJsonObject values = settings.toJson();
    m_options.statistics = {.plannedSamples = plannedSamples(input, m_series),
                            .extraLags = chosenLags(settings),
                            .welchLength = nearestCount(values["segment"].toDouble())};
    m_scaleOptions = scaleOptionsOf(values, input, m_series);
    m_standardLags = defaultLags(m_options.statistics.plannedSamples);
    m_basics = rememberedBasics(input, m_options, progress);
    if (moments().count == 0)
        throw Error(m_series.size() == 0
                        ? Text::tr("“%1” has no samples in the chosen stretch.").arg(m_series.name)
                        : Text::tr("Every sample of “%1” is missing.").arg(m_series.name));
    m_wideSpectrum = m_basics->wideSpectrum();
    m_shape = spectralShapeOf(*m_basics);
}

const SignalStatistics& AnalysedSignal::statistics() const
{
    if (!m_statistics)
        m_statistics = rememberedStatistics(m_input, m_options, m_progress);
    return *m_statistics;
}

bool AnalysedSignal::leavesCalibration() const
{
    const auto& calibration = m_options.source.calibration;
    return calibration &&
           (!calibration->covers(moments().extent.low) || !calibration->covers(moments().extent.high));
}

Message AnalysedSignal::speedObjection() const
{
    if (std::isfinite(speedMps()))
        return {};
    return mayBeSpeed(unit())
               ? Text::tr("The mean is no larger than the standard deviation, as across the wind, so it is "
                          "no convection speed. Give one in the settings, or with --speed.")
               : Text::tr(
                     "The signal is in %1, not m/s, so lengths need a calibration or a convection speed.")
                     .arg(unit());
}

Message AnalysedSignal::scalingObjection() const
{
    if (scalingRangeS())
        return {};
    return Text::tr("No scaling range spans a factor of %1 in the lag; choose a fit range.")
        .arg(formatNumber(narrowestFit));
}

Message AnalysedSignal::objectionTo(const TaylorLength& taylor) const
{
    if (taylor.verdict == TaylorLength::Verdict::TooFewLags)
        return Text::tr("There are fewer than two lags to extrapolate from.");
    if (taylor.verdict == TaylorLength::Verdict::Rough)
        return Text::tr(
            "The signal is rough down to the shortest lags, so the record does not resolve a Taylor length.");
    if (taylor.verdict == TaylorLength::Verdict::Noisy)
        return Text::tr("The shortest lags are not smooth, and their gradients exceed what the inertial "
                        "range dissipates. Noise may add to them, so they give no bound.");
    return speedObjection();
}

Message AnalysedSignal::variationObjection() const
{
    const std::optional<SignalFlaw> flaw = flawOf(basics());
    if (flaw == SignalFlaw::TooFewSamples)
        return Text::tr("“%1” has too few samples: %2, where at least %3 are needed.")
            .arg(m_series.name, QString::number(moments().count), QString::number(fewestSignalSamples));
    if (flaw == SignalFlaw::HugeValue) {
        const Range extent = moments().extent;
        return Text::tr("“%1” holds the value %2, which is too large to be a measurement. If it marks a "
                        "missing sample, list it under --missing.")
            .arg(m_series.name, formatNumber(extent.high > -extent.low ? extent.high : extent.low));
    }
    if (flaw == SignalFlaw::Constant)
        return Text::tr("“%1” is constant.").arg(m_series.name);
    if (flaw == SignalFlaw::TooManyGaps)
        return Text::tr("“%1” has too many gaps: at most %2 samples follow one another.")
            .arg(m_series.name, QString::number(basics().longestStretch));
    return {};
}

Message AnalysedSignal::spectrumObjection() const
{
    if (flawOf(basics()) != SignalFlaw::NoSpectrum)
        return variationObjection();
    return Text::tr(
               "There is no spectrum: the Welch length is %1 samples, and at most %2 follow one another.")
        .arg(basics().welchLength)
        .arg(basics().longestStretch);
}

void AnalysedSignal::requireVariation() const
{
    throwIfAny(variationObjection());
}

void AnalysedSignal::requireSpectrum() const
{
    throwIfAny(spectrumObjection());
}

void AnalysedSignal::requireSpeed() const
{
    throwIfAny(speedObjection());
}

} // namespace gustbench
