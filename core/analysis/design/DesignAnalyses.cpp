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
    std::vector<double> timesS() const { return linearSpace(0, periodS - stepS(), steps); }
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

    Figure figure(const QString& id, const Message& title) const
    {
        return {
            id, title, {Text::tr("Time within the period"), "s"}, channelAxis(channel.name, channel.unit)};
    }

    Curve curve(const Message& name, const std::vector<double>& values) const
    {
        return {name, timesS(), values};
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
    section.findings.push_back({.key = "amplitude",
                                .label = Text::tr("Amplitude"),
                                .value = quality.amplitude,
                                .unit = event.channel.unit,
                                .note = Text::tr("Of a sine fitted to the mean.")});
    section.findings.push_back(
        {.key = "amplitude_ratio",
         .label = Text::tr("Amplitude over the wanted one"),
         .value = wanted.empty() ? undefined : quality.amplitude / sineQuality(wanted).amplitude});
    section.findings.push_back({.key = "relative_rmse",
                                .label = Text::tr("RMSE over amplitude"),
                                .value = quality.relativeRmse,
                                .note = Text::tr("About the fit; good below 0.71.")});
    if (quality.drownsInTurbulence())
        section.warnings << Text::tr("The sine hardly stands out from the turbulence.");
    Curve& fit = section.figures.front().curves.emplace_back(event.curve(Text::tr("Sine fit"), quality.fit));
    fit.role = Curve::Role::Reference;
    fit.shape = Curve::Shape::Dashed;
}

void addSteps(Section& section, const RepeatedEvent& event, const Ensemble& ensemble,
              const std::vector<double>& wanted)
{
    section.findings.push_back(
        {.key = "step_height",
         .label = Text::tr("Height of the step"),
         .value = stepHeightOf(ensemble.mean),
         .unit = event.channel.unit,
         .note = Text::tr("From the 10th to the 90th percentile of the mean, short of its overshoots.")});
    section.findings.push_back({.key = "wanted_step_height",
                                .label = Text::tr("Wanted height"),
                                .value = stepHeightOf(wanted),
                                .unit = event.channel.unit});
    const double height = stepHeightOf(wanted.empty() ? ensemble.mean : wanted);
    for (const int percent : {80, 90})
        for (const int sign : {1, -1})
            section.findings.push_back(
                {.key = QString(sign > 0 ? "rise_%1_s" : "fall_%1_s").arg(percent),
                 .label =
                     (sign > 0 ? Text::tr("Time to %1 % up") : Text::tr("Time to %1 % down")).arg(percent),
                 .value = height > 0
                              ? timeToChangeS(ensemble.mean, event.stepS(), sign * height * percent / 100)
                              : undefined,
                 .unit = "s",
                 .note =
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
        {{.key = "magnitude",
          .label = Text::tr("Magnitude"),
          .value = measured.magnitude,
          .unit = event.channel.unit,
          .note =
              Text::tr("From the dips to the peak. A perfect IEC gust measures 1.008 times its setting.")},
         {.key = "magnitude_ratio",
          .label = Text::tr("Magnitude over the wanted one"),
          .value = measured.magnitude / ideal.magnitude},
         {.key = "peak_duration_s",
          .label = Text::tr("Duration"),
          .value = measured.durationS,
          .unit = "s",
          .note = Text::tr("From dip to dip. A perfect IEC gust measures 1.064 times its setting.")},
         {.key = "symmetry",
          .label = Text::tr("Symmetry"),
          .value = measured.symmetry,
          .note = Text::tr("The correlation of the two sides of the peak.")}});
}

Section quality(const AnalysisInput& input, const Settings& settings, const Progress& /*progress*/)
{
    const RepeatedEvent event(input, settings);
    const Ensemble ensemble = event.of(event.channel);
    const std::vector<double> wanted = event.wanted();

    Figure figure = event.figure("ensemble", Text::tr("Mean over the repetitions"));
    Curve& mean = figure.curves.emplace_back(event.curve(Text::tr("Measured"), ensemble.mean));

    for (std::size_t step = 0; step < event.steps; ++step) {
        mean.low.push_back(ensemble.mean[step] - ensemble.deviation[step]);
        mean.high.push_back(ensemble.mean[step] + ensemble.deviation[step]);
    }
    if (!wanted.empty())
        figure.curves.push_back(event.curve(Text::tr("Wanted"), wanted));
    figure.caption =
        Text::tr("The band is one standard deviation of single repetitions, each averaged over %1.")
            .arg(formatQuantity(event.stepS(), "s", 2));

    Section section{
        .findings =
            {{.key = "repetitions", .label = Text::tr("Repetitions"), .value = real(ensemble.repetitions)},
             {.key = "period_s", .label = Text::tr("Period"), .value = event.periodS, .unit = "s"},
             {.key = "rms_error",
              .label = Text::tr("RMS error"),
              .value = rmsErrorOf(ensemble.mean, wanted),
              .unit = event.channel.unit,
              .note = wanted.empty() ? Text::tr("There is no wanted wind to compare with.")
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
    section.json["ensemble"] = QJsonObject{{"time_s", jsonNumbers(event.timesS())},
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
    std::vector<double> reference;
    for (const Channel& probe : probes) {
        progress.report(real(list.size()) / real(probes.size()));
        const std::vector<double> own = event.of(probe).mean;
        if (&probe == &probes.front())
            reference = own;
        const double strength = relativeStrengthOf(own, reference),
                     correlation = correlationOf(reference, own);
        means.curves.push_back(event.curve(probe.name, own));
        bars.x.push_back(real(bars.y.size()));
        bars.y.push_back(correlation);
        correlations.x.categories.push_back(probe.name);
        table.rows.push_back({probe.name, formatNumber(correlation, 3), formatNumber(strength, 3)});
        list.append(QJsonObject{{"name", probe.name},
                                {"correlation", jsonNumber(correlation)},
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
