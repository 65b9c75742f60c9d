#include "core/analysis/Analysis.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/protocol/EventQuality.h"
#include "core/signal/Interpolation.h"
#include "core/signal/Shaping.h"
#include "core/storage/GridClock.h"
#include "core/storage/RunProvenance.h"

#include <algorithm>

namespace gustbench {
namespace {

using Shape = EventShape;

Shape shapeOf(const QString& choice, const RunProvenance& provenance)
{
    return choice == u"sine"    ? Shape::Sine
           : choice == u"steps" ? Shape::Steps
           : choice == u"gust"  ? Shape::Gust
                                : provenance.target.shape;
}

/// One record's repeated event: what the settings say, and else what its recipe does.
struct RepeatedEvent {
    RepeatedEvent(const AnalysisInput& input, const Settings& settings)
        : record(onlyRecordOf(input)), channel(input.series(settings.text("column")).segments.front()),
          provenance(RunProvenance::of(record)), shape(shapeOf(settings.text("event"), provenance))
    {
        const double frequencyHz = provenance.target.frequencyHz.value_or(undefined);
        const double repetitionS = provenance.repetitionS.value_or(undefined);
        // A sine that is bent to repeat has no phase that goes on.
        const bool wholePeriods = !(std::abs(std::remainder(repetitionS * frequencyHz, 1)) > 1e-6);
        if (shape == Shape::Sine && !wholePeriods && !settings.has("period"))
            shape = Shape::Other;
        periodS =
            settings.optionalNumber("period").value_or(shape == Shape::Sine ? 1 / frequencyHz : repetitionS);
        if (!(periodS > 0))
            throw Error(Text::tr("This is not a run of a sine or of a repeated recipe. Give the period of "
                                 "the event (--period)."));
        const double fastest = std::max(settings.number("resolution"), 32 / periodS);
        steps = nearestCount(std::floor(periodS * std::min(fastest, channel.rateHz) + 1e-6));
        if (steps < 8)
            throw Error(
                Text::tr("A period of %1 holds fewer than 8 samples.").arg(formatQuantity(periodS, "s")));

        // A run's first second starts from rest, and its events reach the probe late.
        const double meanMps =
            record.predictions.empty() ? infinity : meanOf(record.predictions.front().readAll());
        const double delayS =
            provenance.probeDistanceM.value_or(0) / std::max(meanMps, 0.1) + motionOffsetS(record);
        const double settledS = record.isRun ? std::max(channel.startS, delayS + 1) : channel.startS;
        const double originS =
            settings.optionalNumber("start").value_or(record.isRun ? delayS : channel.startS);
        firstS = originS + periodS * std::max(std::ceil((settledS - originS) / periodS - 1e-9), 0.0);
    }

    static const Record& onlyRecordOf(const AnalysisInput& input)
    {
        if (input.records().size() != 1)
            throw Error(Text::tr("Repetitions are aligned within one record, so choose only one."));
        return input.records().front();
    }

    double stepS() const { return periodS / real(steps); }
    Ensemble of(const Channel& other) const { return ensembleOf(other, firstS, periodS, steps); }

    /// Empty unless the channel is a wind and the run has a wanted one.
    std::vector<double> wanted() const
    {
        const auto found = std::ranges::find(record.predictions, "wanted", &Channel::name);
        if (found == record.predictions.end() || channel.unit != found->unit)
            return {};
        Channel late = *found;
        late.startS += motionOffsetS(record);
        const Channel part = late.during({firstS - 0.1, firstS + periodS + 0.1});
        const std::vector<double> samples = part.readAll();
        std::vector<double> values;
        for (std::size_t step = 0; step < steps; ++step)
            values.push_back(splineAt(samples, (firstS + real(step) * stepS() - part.startS) * part.rateHz));
        return values;
    }

    Figure figure(const QString& id, const QString& title) const
    {
        return {
            id, title, {Text::tr("Time within the period"), "s"}, channelAxis(channel.name, channel.unit)};
    }

    Curve curve(const QString& name, const std::vector<double>& values) const
    {
        return {name, linearSpace(0, periodS - stepS(), steps), values};
    }

    const Record& record;
    Channel channel;
    RunProvenance provenance;
    Shape shape;
    double periodS = 0;
    double firstS = 0;
    std::size_t steps = 0;
};

void addSine(Section& section, const RepeatedEvent& event, const Ensemble& ensemble,
             const std::vector<double>& wanted)
{
    const SineQuality quality = sineQuality(ensemble.mean);
    section.findings.push_back({"amplitude",
                                Text::tr("Amplitude"),
                                quality.amplitude,
                                event.channel.unit,
                                {},
                                Text::tr("Of a sine fitted to the mean.")});
    section.findings.push_back(
        {"amplitude_ratio", Text::tr("Amplitude over the wanted one"),
         wanted.empty() ? undefined : quality.amplitude / sineQuality(wanted).amplitude});
    section.findings.push_back({"relative_rmse",
                                Text::tr("RMSE over amplitude"),
                                quality.relativeRmse,
                                {},
                                {},
                                Text::tr("About the fit; good below 0.71.")});
    if (quality.relativeRmse > std::sqrt(0.5))
        section.warnings << Text::tr("The sine hardly stands out from the turbulence.");
    Curve& fit = section.figures.front().curves.emplace_back(event.curve(Text::tr("Sine fit"), quality.fit));
    fit.role = Curve::Role::Reference;
    fit.shape = Curve::Shape::Dashed;
}

void addSteps(Section& section, const RepeatedEvent& event, const Ensemble& ensemble,
              const std::vector<double>& wanted)
{
    const auto heightOf = [](std::vector<double> values) {
        std::erase_if(values, [](double value) { return std::isnan(value); });
        std::ranges::sort(values);
        return values.empty() ? undefined : values[values.size() * 9 / 10] - values[values.size() / 10];
    };
    section.findings.push_back(
        {"step_height",
         Text::tr("Height of the step"),
         heightOf(ensemble.mean),
         event.channel.unit,
         {},
         Text::tr("From the 10th to the 90th percentile of the mean, short of its overshoots.")});
    section.findings.push_back(
        {"wanted_step_height", Text::tr("Wanted height"), heightOf(wanted), event.channel.unit});
    const double height = heightOf(wanted.empty() ? ensemble.mean : wanted);
    for (const int percent : {80, 90})
        for (const int sign : {1, -1})
            section.findings.push_back(
                {QString(sign > 0 ? "rise_%1_s" : "fall_%1_s").arg(percent),
                 (sign > 0 ? Text::tr("Time to %1 % up") : Text::tr("Time to %1 % down")).arg(percent),
                 height > 0 ? timeToChangeS(ensemble.mean, event.stepS(), sign * height * percent / 100)
                            : undefined,
                 "s",
                 {},
                 Text::tr("The shortest time in which the mean changes by so much, if it ever does.")});
}

void addGust(Section& section, const RepeatedEvent& event, const Ensemble& ensemble,
             const std::vector<double>& wanted)
{
    const RunProvenance::Target& target = event.provenance.target;
    const double reachS = 1.25 * target.peakDurationS.value_or(event.periodS);
    const double sign = target.magnitudeMps.value_or(0) < 0 ? -1 : 1;
    const auto qualityOf = [&](std::vector<double> values) {
        for (double& value : values)
            value *= sign;
        return values.empty() ? GustQuality() : gustQuality(values, event.stepS(), reachS);
    };
    const GustQuality measured = qualityOf(ensemble.mean);
    const GustQuality ideal = qualityOf(wanted);
    section.findings.insert(
        section.findings.end(),
        {{"magnitude",
          Text::tr("Magnitude"),
          measured.magnitude,
          event.channel.unit,
          {},
          Text::tr("From the dips to the peak. A perfect IEC gust measures 1.008 times its setting.")},
         {"magnitude_ratio", Text::tr("Magnitude over the wanted one"), measured.magnitude / ideal.magnitude},
         {"peak_duration_s",
          Text::tr("Duration"),
          measured.durationS,
          "s",
          {},
          Text::tr("From dip to dip. A perfect IEC gust measures 1.064 times its setting.")},
         {"symmetry",
          Text::tr("Symmetry"),
          measured.symmetry,
          {},
          {},
          Text::tr("The correlation of the two sides of the peak.")}});
}

Section quality(const AnalysisInput& input, const Settings& settings, const Progress& /*progress*/)
{
    const RepeatedEvent event(input, settings);
    const Ensemble ensemble = event.of(event.channel);
    const std::vector<double> wanted = event.wanted();

    Figure figure = event.figure("ensemble", Text::tr("Mean over the repetitions"));
    Curve& mean = figure.curves.emplace_back(event.curve(Text::tr("Measured"), ensemble.mean));
    std::vector<double> errors;
    for (std::size_t step = 0; step < event.steps; ++step) {
        mean.low.push_back(ensemble.mean[step] - ensemble.deviation[step]);
        mean.high.push_back(ensemble.mean[step] + ensemble.deviation[step]);
        errors.push_back(wanted.empty() ? undefined : ensemble.mean[step] - wanted[step]);
    }
    if (!wanted.empty())
        figure.curves.push_back(event.curve(Text::tr("Wanted"), wanted));
    figure.caption =
        Text::tr("The band is one standard deviation of single repetitions, each averaged over %1.")
            .arg(formatQuantity(event.stepS(), "s", 2));

    Section section{
        .findings = {{"repetitions", Text::tr("Repetitions"), real(ensemble.repetitions)},
                     {"period_s", Text::tr("Period"), event.periodS, "s"},
                     {"rms_error",
                      Text::tr("RMS error"),
                      rmsAbout(errors, 0),
                      event.channel.unit,
                      {},
                      wanted.empty() ? Text::tr("There is no wanted wind to compare with.")
                                     : Text::tr("Of the mean against the wanted wind, over the period.")}},
        .figures = {figure}};
    if (event.shape == Shape::Sine)
        addSine(section, event, ensemble, wanted);
    else if (event.shape == Shape::Steps)
        addSteps(section, event, ensemble, wanted);
    else if (event.shape == Shape::Gust)
        addGust(section, event, ensemble, wanted);
    for (const Finding& finding : section.findings)
        section.json[finding.key] = jsonNumber(finding.value);
    section.json["ensemble"] = QJsonObject{{"time_s", jsonNumbers(section.figures.front().curves.front().x)},
                                           {"mean", jsonNumbers(ensemble.mean)},
                                           {"std", jsonNumbers(ensemble.deviation)}};
    return section;
}

Section acrossProbes(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const RepeatedEvent event(input, settings);
    std::vector<Channel> probes{event.channel};
    for (const QString& name : settings.texts("probes"))
        probes.push_back(event.record.channel(name));
    for (const Channel& other : event.record.channels)
        if (!settings.has("probes") && other.name != event.channel.name && other.unit == event.channel.unit &&
            other.rateHz == event.channel.rateHz)
            probes.push_back(other);
    if (probes.size() < 2)
        throw Error(Text::tr("This needs a second probe, and the record has no other channel like “%1”.")
                        .arg(event.channel.name));

    Figure means = event.figure("probe_means", Text::tr("Mean at each probe"));
    Figure correlations{"probe_correlation",
                        Text::tr("Correlation with %1").arg(event.channel.name),
                        {Text::tr("Probe")},
                        {Text::tr("Correlation of the means")}};
    Curve& bars = correlations.curves.emplace_back(Curve{.shape = Curve::Shape::Bars});
    Table table{.header = {Text::tr("Probe"), Text::tr("Correlation"), Text::tr("Relative strength")}};
    QJsonArray list;
    for (const Channel& probe : probes) {
        progress.report(real(bars.x.size()) / real(probes.size()));
        means.curves.push_back(event.curve(probe.name, event.of(probe).mean));
        const std::vector<double>& centre = means.curves.front().y;
        const std::vector<double>& own = means.curves.back().y;
        const double strength = rmsAbout(own, meanOf(own)) / rmsAbout(centre, meanOf(centre));
        bars.x.push_back(real(bars.y.size()));
        bars.y.push_back(correlationOf(centre, own));
        correlations.x.categories.push_back(probe.name);
        table.rows.push_back({probe.name, formatNumber(bars.y.back(), 3), formatNumber(strength, 3)});
        list.append(QJsonObject{{"name", probe.name},
                                {"correlation", jsonNumber(bars.y.back())},
                                {"relative_strength", jsonNumber(strength)}});
    }
    return {.figures = {means, correlations}, .tables = {table}, .json = {{"probes", list}}};
}

} // namespace

std::vector<Analysis> designAnalyses()
{
    using Type = Parameter::Type;
    return {
        {.id = "events",
         .title = Text::tr("Repeated events"),
         .summary =
             Text::tr("The quality of repeated sines, steps and gusts, and their coherence across probes."),
         .example = "gusts.h5",
         .parameters = {Parameter::of(Type::Column, "column", Text::tr("Channel")),
                        Parameter::choice("event", Text::tr("Event"),
                                          {{"auto", Text::tr("As in the recipe")},
                                           {"sine", Text::tr("Sine")},
                                           {"steps", Text::tr("Steps", "of the wind")},
                                           {"gust", Text::tr("Gust")}}),
                        Parameter::number("period", Text::tr("Period"), "s")
                            .positive()
                            .explained(Text::tr("A run's recipe gives it.")),
                        Parameter::number("start", Text::tr("Start of a period"), "s").folded(),
                        Parameter::number("resolution", Text::tr("Resolution"), "Hz")
                            .positive(5000)
                            .byDefault(100)
                            .folded(),
                        Parameter::of(Type::Columns, "probes", Text::tr("Other probes")).folded()},
         .methods = {{.id = "quality", .title = Text::tr("Event quality"), .run = quality, .essential = true},
                     {.id = "probes", .title = Text::tr("Across probes"), .run = acrossProbes}}}};
}

} // namespace gustbench
