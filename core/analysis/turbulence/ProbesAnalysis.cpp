#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/ProbeSignals.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/turbulence/Isotropy.h"

namespace gustbench {
namespace {

Section coherenceSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress);
    const Axis frequency{Text::tr("Frequency"), "Hz", true};
    const QString& first = probes.front().series().name;
    Figure coherence{.id = "coherence",
                     .title = Text::tr("Coherence with %1").arg(first),
                     .x = frequency,
                     .y = {"γ²", {}, false, Range{0, 1.02}},
                     .caption = Text::tr("Magnitude squared, in logarithmic bins, with 95 % bands.")};
    Figure phase{
        .id = "phase",
        .title = Text::tr("Phase"),
        .x = frequency,
        .y = {Text::tr("Phase"), "°", false, Range{-185, 185}},
        .caption = Text::tr(
            "Negative where the channel follows the first; only where the coherence is significant."),
        .emptyReason = Text::tr("The coherence is nowhere significant.")};
    const bool oneUnit = std::ranges::all_of(
        probes, [&](const AnalysedSignal& probe) { return probe.unit() == probes.front().unit(); });
    Figure magnitude{.id = "cross_spectrum",
                     .title = Text::tr("Cross-spectrum"),
                     .x = frequency,
                     .y = {Text::tr("Magnitude", "of a complex number"),
                           oneUnit ? densityUnit(probes.front().unit()) : Text::tr("product of the units/Hz"),
                           true}};
    Table table{.title = Text::tr("Against %1").arg(first),
                .header = {Text::tr("Channel"), Text::tr("Correlation"), Text::tr("Covariance"),
                           Text::tr("Delay at the peak of the cross-correlation (s)")}};
    QJsonArray pairs;
    for (std::size_t i = 1; i < probes.size(); ++i) {
        const auto cross = crossOf(input, probes.front(), probes[i], progress);
        const QString& name = probes[i].series().name;
        const std::vector<double>& frequencies = cross->first.frequencyHz;
        const std::vector<double> chance = cross->chanceCoherence();
        const int colour = static_cast<int>(i);
        const BandedCurve squared{frequencies, cross->coherence, cross->coherenceBand()};
        const std::vector<double> phasesDeg = cross->significantPhaseDeg(), sizes = cross->magnitude();
        coherence.curves.push_back(curveOf(squared, {.name = name, .colour = colour}));
        phase.curves.push_back({.name = name,
                                .x = frequencies,
                                .y = phasesDeg,
                                .shape = Curve::Shape::Points,
                                .colour = colour});
        magnitude.curves.push_back({.name = name, .x = frequencies, .y = sizes, .colour = colour});
        if (i + 1 == probes.size())
            coherence.curves.push_back({.name = Text::tr("Chance, 95 %"),
                                        .x = frequencies,
                                        .y = chance,
                                        .shape = Curve::Shape::Dashed,
                                        .role = Curve::Role::Reference});
        table.rows.push_back({name, formatNumber(cross->correlation, 3), formatNumber(cross->covariance),
                              formatNumber(cross->delayS, 3)});
        pairs.append(QJsonObject{{"first", first},
                                 {"second", name},
                                 {"correlation", jsonNumber(cross->correlation)},
                                 {"covariance", jsonNumber(cross->covariance)},
                                 {"delay_s", jsonNumber(cross->delayS)},
                                 {"frequency_hz", jsonNumbers(frequencies)},
                                 {"coherence", jsonNumbers(squared.y)},
                                 {"coherence_low", jsonNumbers(squared.band.low)},
                                 {"coherence_high", jsonNumbers(squared.band.high)},
                                 {"chance_coherence", jsonNumbers(chance)},
                                 {"cross_density", jsonNumbers(sizes)},
                                 {"phase_deg", jsonNumbers(phasesDeg)}});
    }
    return {.figures = {coherence, phase, magnitude}, .tables = {table}, .json = {{"pairs", pairs}}};
}

Section homogeneitySection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const std::vector<AnalysedSignal> probes = signalsOf(input, settings, progress);
    requireOneUnit(probes);
    const QString& unit = probes.front().unit();
    Axis names{Text::tr("Channel")};
    Figure spectra = spectrumFigure({}, unit);
    Figure shapes = shapeFactorFigure({});
    std::array<Curve, 2> curves;
    std::array<std::vector<double>, 2> values;
    QJsonArray list;
    for (const AnalysedSignal& probe : probes) {
        const QString& name = probe.series().name;
        QJsonObject entry{{"name", name}, {"turbulence_intensity", jsonNumber(probe.moments().intensity())}};
        for (const std::size_t i : {0, 1}) {
            const BandedValue moment =
                probe.statistics().moment(i == 0 ? &Moments::mean : &Moments::deviation);
            values[i].push_back(moment.value);
            curves[i].shape = Curve::Shape::Points;
            addBandedPoint(curves[i], real(names.categories.size()), moment);
            entry[i == 0 ? "mean" : "std"] = moment.value;
            entry[i == 0 ? "mean_band" : "std_band"] = jsonRange(moment.band);
        }
        list.append(entry);
        names.categories.push_back(name);
        const Increments increments = probe.increments(probe.standardLags());
        spectra.curves.push_back(
            {.name = name, .x = probe.wideSpectrum().frequencyHz, .y = probe.wideSpectrum().density});
        shapes.curves.push_back({.name = name, .x = increments.lagsS(), .y = increments.shapeFactor()});
    }
    const Message bars = Text::tr("95 % bars from a block bootstrap.");
    Section section{.figures = {{.id = "means",
                                 .title = Text::tr("Mean"),
                                 .x = names,
                                 .y = {Text::tr("Mean"), statedUnit(unit)},
                                 .curves = {curves[0]},
                                 .caption = bars},
                                {.id = "deviations",
                                 .title = Text::tr("Standard deviation"),
                                 .x = names,
                                 .y = {"σ", statedUnit(unit)},
                                 .curves = {curves[1]},
                                 .caption = bars},
                                spectra,
                                shapes},
                    .json = {{"probes", list}}};
    const Message note = Text::tr("The largest less the smallest, over their mean.");
    report(section,
           {.key = "mean_spread_percent",
            .label = Text::tr("Spread of the means"),
            .value = 100 * relativeSpread(values[0]),
            .unit = "%",
            .note = note},
           Text::tr("The means differ in sign, so these are not probes of one quantity."));
    report(section, {.key = "std_spread_percent",
                     .label = Text::tr("Spread of the standard deviations"),
                     .value = 100 * relativeSpread(values[1]),
                     .unit = "%",
                     .note = note});
    return section;
}

} // namespace

Analysis probesAnalysis()
{
    using Type = Parameter::Type;
    Schema parameters = signalParameters();
    std::erase_if(parameters, [](const Parameter& parameter) { return parameter.key == u"magnitude_with"; });
    parameters.front() =
        Parameter::of(Type::Columns, "columns", Text::tr("Channels"))
            .explained(Text::tr("Two or more. For isotropy, the first lies along the wind and the second "
                                "across it. Default: the first three in m/s."));
    return {
        .id = "probes",
        .title = Text::tr("Several probes"),
        .summary = Text::tr("Coherence, isotropy and homogeneity between channels."),
        .example = "sonic.dat --columns Ux,Uz",
        .parameters =
            parameters +
            Schema{Parameter::flag("rotate", Text::tr("Turn the components into the wind"))
                       .explained(Text::tr(
                           "For isotropy: turns the first two channels so that the second has no mean.")),
                   Parameter::of(Type::Interval, "slope_range", Text::tr("Inertial range"), "Hz").within(0),
                   Parameter::integer("segment", Text::tr("Welch length"), Text::tr("samples"))
                       .within(8, 1 << 24)
                       .folded()},
        .methods = {{"coherence", Text::tr("Coherence"), coherenceSection},
                    {"isotropy", Text::tr("Isotropy"), isotropySection},
                    {"homogeneity", Text::tr("Homogeneity"), homogeneitySection}}};
}

} // namespace gustbench
