#include "core/analysis/turbulence/AnalysedSignal.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/calibration/HotWireCalibration.h"
#include "core/signal/SpeedUnits.h"
#include "core/storage/RunProvenance.h"
#include "core/turbulence/LowPass.h"

#include <algorithm>

namespace gustbench {
namespace {

using Type = Parameter::Type;

/// A run's `u` has been converted already, so a new calibration starts from its volts.
QString defaultColumn(const AnalysisInput& input, const Settings& settings)
{
    if (settings.has("calibration") && !input.records().empty() && input.records().front().isRun)
        for (const Channel& channel : input.records().front().channels)
            if (channel.unit == u"V")
                return channel.name;
    return {};
}

class CombinedSource : public SampleSource {
public:
    CombinedSource(Channel first, Channel second, std::function<double(double, double)> combine)
        : m_first(std::move(first)), m_second(std::move(second)), m_combine(std::move(combine))
    {
    }
    std::size_t size() const override { return std::min(m_first.size(), m_second.size()); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        m_first.read(first, samples);
        std::ranges::transform(samples, m_second.slice(first, samples.size()).readAll(), samples.begin(),
                               m_combine);
    }

private:
    Channel m_first;
    Channel m_second;
    std::function<double(double, double)> m_combine;
};

Series magnitudeOf(Series first, const Series& second)
{
    if (first.rateHz != second.rateHz || first.unit != second.unit)
        throw Error(
            Text::tr("“%1” and “%2” differ in rate or unit, so they are not components of one vector.")
                .arg(first.name, second.name));
    requireSameStart(first, second);
    for (std::size_t i = 0; i < first.segments.size(); ++i)
        first.segments[i] = combined(first.segments[i], second.segments[i],
                                     [](double x, double y) { return std::sqrt(x * x + y * y); });
    first.name = QString("|%1, %2|").arg(first.name, second.name);
    return first;
}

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

struct SecondPass {
    Autocorrelation correlation;
    RecordChecks checks;
};

/// What needs the survey's results first. Whoever needs the one soon needs the other.
std::shared_ptr<const SecondPass> secondPass(const AnalysisInput& input, const AnalysedSignal& signal,
                                             const Progress& progress)
{
    return input.remembered("second pass" + signal.key(), [&] {
        CheckReader checks(signal.survey());
        Autocorrelation correlation =
            autocorrelationOf(signal.series(), signal.survey(), progress.part(0.6, 0.95), &checks);
        return SecondPass{std::move(correlation), checks.result()};
    });
}

} // namespace

Schema signalParameters()
{
    return {
        Parameter::of(Type::Column, "column", Text::tr("Channel"))
            .explained(Text::tr("Default: u in a run, else the first channel.")),
        Parameter::of(Type::Column, "magnitude_with", Text::tr("Second component"))
            .explained(Text::tr("The signal becomes the length of both, such as a sonic’s horizontal speed."))
            .folded(),
        Parameter::of(Type::File, "calibration", Text::tr("Hot-wire calibration"))
            .explained(Text::tr("A JSON file that turns the channel’s volts into m/s."))
            .folded(),
        Parameter::number("low_pass", Text::tr("Low-pass cut-off"), "Hz")
            .positive()
            .explained(Text::tr("Filters the signal first, without a phase shift."))};
}

Parameter speedParameter()
{
    return Parameter::number("speed", Text::tr("Convection speed"), "m/s")
        .positive()
        .explained(Text::tr("Turns times into lengths. Default: the signal’s mean, if it is a speed."));
}

Parameter viscosityParameter()
{
    return Parameter::number("viscosity", Text::tr("Kinematic viscosity"), "m²/s")
        .positive()
        .byDefault(1.5e-5)
        .folded();
}

void requireSameStart(const Series& first, const Series& second)
{
    for (std::size_t i = 0; i < first.segments.size(); ++i)
        if (const double laterS = second.segments[i].startS - first.segments[i].startS;
            std::abs(laterS) * first.rateHz > 0.5)
            throw Error(Text::tr("“%1” and “%2” start %3 apart, so their samples are no pairs. Choose a time "
                                 "range that both cover.")
                            .arg(first.name, second.name, formatQuantity(std::abs(laterS), "s")));
}

Channel combined(const Channel& first, const Channel& second, std::function<double(double, double)> combine)
{
    Channel view = first;
    view.source = std::make_shared<CombinedSource>(first, second, std::move(combine));
    return view;
}

Series seriesOf(const AnalysisInput& input, const Settings& settings, const std::optional<QString>& column)
{
    const QString name = column ? *column : settings.text("column");
    Series series = input.series(name.isEmpty() ? defaultColumn(input, settings) : name);
    if (const QString second = settings.toJson().value("magnitude_with").toString(); !second.isEmpty())
        series = magnitudeOf(series, input.series(second));
    if (settings.has("calibration")) {
        if (!series.unit.isEmpty() && mayBeSpeed(series.unit))
            throw Error(
                Text::tr(
                    "“%1” is in m/s already, and a calibration converts volts. Choose a channel of volts.")
                    .arg(series.name));
        if (!QStringList{"", "v", "vdc", "volt", "volts"}.contains(series.unit.toLower()))
            throw Error(
                Text::tr("“%1” is in %2, and a calibration converts volts.").arg(series.name, series.unit));
        if (settings.toJson().contains("magnitude_with"))
            settings.refuse("calibration",
                            Text::tr("is for one wire, so it cannot go with a second component"));
        const auto calibration = HotWireCalibration::load(settings.text("calibration"));
        for (std::size_t i = 0; i < series.segments.size(); ++i)
            series.segments[i] = calibration.applyTo(series.segments[i], input.records()[i]);
        series.unit = "m/s";
    }
    if (const auto cutoffHz = settings.optionalNumber("low_pass")) {
        const Range allowedHz{series.rateHz * 2e-5, series.rateHz * 0.49};
        if (!allowedHz.contains(*cutoffHz))
            settings.refuse("low_pass",
                            Text::tr("must be from %1 to %2 at this sample rate")
                                .arg(formatNumber(allowedHz.low), formatQuantity(allowedHz.high, "Hz")));
        for (Channel& segment : series.segments)
            segment = zeroPhaseLowPass(segment, *cutoffHz);
    }
    return series;
}

AnalysedSignal::AnalysedSignal(const AnalysisInput& input, const Settings& settings, const Progress& progress,
                               const std::optional<QString>& column)
    : m_input(input), m_settings(settings.toJson()), m_progress(progress),
      m_series(seriesOf(input, settings, column)), m_lags(chosenLags(settings))
{
    const std::size_t planned = plannedSamples(input, m_series);
    m_ladder = defaultLags(planned);
    if (m_lags.empty())
        m_lags = m_ladder;
    const std::size_t chosenLength = nearestCount(m_settings.value("segment").toDouble());
    SurveyPlan plan{m_ladder, chosenLength > 0 ? chosenLength : defaultWelchLength(m_series.rateHz, planned),
                    chosenLength == 0};
    for (const std::size_t lag : m_lags)
        if (lag < m_series.size() && std::ranges::find(plan.lags, lag) == plan.lags.end())
            plan.lags.push_back(lag);

    QJsonObject identity{{"name", m_series.name}, {"column", m_series.segments.front().column}};
    for (const char* key : {"low_pass", "lags", "segment"})
        identity[key] = m_settings.value(key);
    if (settings.has("calibration"))
        identity["calibration"] = HotWireCalibration::load(settings.text("calibration")).toJson();
    m_key = QString::fromUtf8(jsonText(identity));

    m_survey =
        input.remembered("survey" + m_key, [&] { return surveyOf(m_series, plan, progress.part(0, 0.6)); });
    if (moments().count == 0)
        throw Error(m_series.size() == 0
                        ? Text::tr("“%1” has no samples in the chosen stretch.").arg(m_series.name)
                        : Text::tr("Every sample of “%1” is missing.").arg(m_series.name));
    m_wideSpectrum = m_survey->wideSpectrum();
    if (moments().deviation > 0)
        m_shape = shapeOf(m_wideSpectrum, m_series.rateHz);
}

std::shared_ptr<const Autocorrelation> AnalysedSignal::correlation() const
{
    const auto both = secondPass(m_input, *this, m_progress);
    return {both, &both->correlation};
}

std::shared_ptr<const RecordChecks> AnalysedSignal::checks() const
{
    const auto both = secondPass(m_input, *this, m_progress);
    return {both, &both->checks};
}

std::shared_ptr<const Bootstrap> AnalysedSignal::bootstrap() const
{
    return m_input.remembered("bootstrap" + m_key, [&] {
        const double timeS = correlation()->integralS();
        return Bootstrap(survey(), std::isnan(timeS) ? infinity : timeS);
    });
}

std::optional<Range> AnalysedSignal::chosenRange(const char* key) const
{
    const std::vector<double> bounds = numbersOf(m_settings[key]);
    return bounds.size() == 2 ? std::optional(Range{bounds[0], bounds[1]}) : std::nullopt;
}

std::optional<Range> AnalysedSignal::slopeRangeHz() const
{
    const auto chosen = chosenRange("slope_range");
    return chosen ? chosen : m_shape.fitHz;
}

Range AnalysedSignal::scalingRangeS() const
{
    if (const auto chosen = chosenRange("mu_range"))
        return *chosen;
    const std::vector<double> lagsS = increments(m_ladder).lagsS();
    // An increment over τ is most sensitive to the frequency 1/(2τ), and feels the large scales from further
    // off.
    Range wanted{lagsS.front(), lagsS.back() / 10};
    if (m_shape.fitHz)
        wanted = {1 / (2 * m_shape.fitHz->high),
                  std::fmin(1 / (4 * m_shape.fitHz->low), correlation()->integralS())};
    const auto indexOf = [&](double lagS) { return std::ranges::lower_bound(lagsS, lagS) - lagsS.begin(); };
    const std::ptrdiff_t last =
        std::min(std::max<std::ptrdiff_t>(indexOf(wanted.high) - 1, 3), std::ssize(lagsS) - 1);
    const std::ptrdiff_t first = std::max<std::ptrdiff_t>(std::min(indexOf(wanted.low), last - 3), 0);
    return {lagsS[first], lagsS[last]};
}

TaylorFit AnalysedSignal::taylorFit() const
{
    TaylorFit fit = planTaylorFit(survey(), m_ladder, m_shape, chosenRange("taylor_range"));
    if (m_settings.contains("low_pass")) {
        // The gradients are the flow's own only if their spectrum has passed its peak well below the cut-off.
        double peakHz = 0;
        double peak = 0;
        for (std::size_t bin = 0; bin < m_wideSpectrum.density.size(); ++bin)
            if (const double value = square(m_wideSpectrum.frequencyHz[bin]) * m_wideSpectrum.density[bin];
                value > peak)
                std::tie(peak, peakHz) = std::pair(value, m_wideSpectrum.frequencyHz[bin]);
        fit.smoothedByFilter = peakHz > m_settings["low_pass"].toDouble() / 3;
    }
    return fit;
}

bool AnalysedSignal::leavesCalibration() const
{
    if (!m_settings.contains("calibration"))
        return false;
    const auto calibration = HotWireCalibration::load(m_settings["calibration"].toString());
    return !calibration.covers(moments().extent.low) || !calibration.covers(moments().extent.high);
}

double AnalysedSignal::speedMps() const
{
    const bool usable = mayBeSpeed(unit()) && moments().mean != 0;
    return m_settings["speed"].toDouble(usable ? std::abs(moments().mean) : undefined);
}

double AnalysedSignal::velocityMps() const
{
    // A fluctuation about zero tells no direction.
    const double against = m_settings.contains("speed") ? -moments().deviation : 0;
    return moments().mean < against ? -speedMps() : speedMps();
}

QString AnalysedSignal::speedObjection() const
{
    if (std::isfinite(speedMps()))
        return {};
    return mayBeSpeed(unit())
               ? Text::tr("The mean is zero, so lengths need a convection speed.")
               : Text::tr(
                     "The signal is in %1, not m/s, so lengths need a calibration or a convection speed.")
                     .arg(unit());
}

QString AnalysedSignal::taylorObjection() const
{
    const TaylorFit fit = taylorFit();
    if (fit.lags.size() < 2)
        return Text::tr("There are fewer than two lags to extrapolate from.");
    if (!fit.possible() || !(fit.timeS(survey().total) > 0))
        return Text::tr(
            "The signal is rough down to the shortest lags, so the record does not resolve a Taylor length.");
    return speedObjection();
}

void AnalysedSignal::requireVariation() const
{
    constexpr std::size_t fewestSamples = 64;
    if (moments().count < fewestSamples)
        throw Error(
            Text::tr("“%1” has too few samples: %2, where at least %3 are needed.")
                .arg(m_series.name, QString::number(moments().count), QString::number(fewestSamples)));
    if (!(moments().deviation > 0))
        throw Error(Text::tr("“%1” is constant.").arg(m_series.name));
    if (survey().longestStretch < 16)
        throw Error(Text::tr("“%1” has too many gaps: at most %2 samples follow one another.")
                        .arg(m_series.name, QString::number(survey().longestStretch)));
}

void AnalysedSignal::requireSpectrum() const
{
    requireVariation();
    if (survey().spectrum.empty())
        throw Error(
            Text::tr(
                "There is no spectrum: the Welch length is %1 samples, and at most %2 follow one another.")
                .arg(survey().welchLength)
                .arg(survey().longestStretch));
}

void AnalysedSignal::requireSpeed() const
{
    if (const QString objection = speedObjection(); !objection.isEmpty())
        throw Error(objection);
}

} // namespace gustbench
