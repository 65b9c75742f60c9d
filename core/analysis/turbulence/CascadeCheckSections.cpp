#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedCascade.h"
#include "core/analysis/turbulence/CascadeSections.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Curves.h"
#include "core/figure/Typesetting.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/cascade/ModelChecks.h"

// The sections that hold the fitted cascade against the record.

namespace gustbench {
namespace {

Curve densityCurve(const Message& name, const BinnedDensity& pdf, int colour, Curve::Shape shape)
{
    return {.name = name, .x = pdf.centres, .y = pdf.density, .shape = shape, .colour = colour};
}

Figure propagatorFigure(const AnalysedCascade& cascade)
{
    const auto fit = cascade.fit();
    const std::size_t scale = fit->scales[cascade.shownScale()];
    Figure figure{
        .id = "propagator",
        .title =
            Text::tr("One step down from τ = %1").arg(formatQuantity(real(scale) / cascade.rateHz(), "s", 3)),
        .x = incrementAxis(),
        .y = {Text::tr("Conditional PDF"), {}, true},
        .caption = Text::tr("From three values of the increment, in its standard deviations.")};
    for (const ConditionalStep& step : checkPropagator(cascade.samples(), *fit, cascade.shownScale())) {
        const int start = step.start;
        const Propagated& expected = step.expected;
        const double width = std::sqrt(expected.variance);
        figure.curves.push_back(
            densityCurve(Text::tr("From %1").arg(start), step.measured, start / 2 + 1, Curve::Shape::Points));
        figure.curves.push_back(
            referenceCurve(start == 0 ? Text::tr("Propagator") : QString(),
                           {expected.mean - 5 * width, expected.mean + 5 * width}, false,
                           [&](double u) { return gaussianDensity(u - expected.mean, width); }));
    }
    figure.emptyReason = Text::tr("Too few steps start from these values.");
    return figure;
}

void addPair(Figure& figure, const std::vector<double>& x, const std::vector<double>& measured,
             const std::vector<double>& modelled, const Message& name)
{
    figure.curves = {{.name = Text::tr("Measured"), .x = x, .y = measured, .shape = Curve::Shape::Points},
                     {.name = name, .x = x, .y = modelled}};
}

} // namespace

Section solutionSection(const AnalysedCascade& cascade)
{
    const SolutionCheck check = checkSolution(cascade.samples(), *cascade.usableFit(), cascade.rateHz());
    std::vector<std::size_t> rising(check.scales.size());
    std::ranges::transform(check.scales, rising.rbegin(), &SolvedScale::scale);
    const std::vector<std::size_t> drawn = spreadLags(rising, rising.back(), 4);

    Figure pdfs{.id = "solution",
                .title = Text::tr("Solution over the measured PDFs"),
                .x = {"u / √S₂"},
                .y = {Text::tr("PDF, shifted"), {}, true},
                .caption = Text::tr("The PDF at the large scale (top) is carried down; each scale lies a "
                                    "factor of 10 below the last.")};
    std::vector<double> scalesS, variances, solvedVariances, shapes, solvedShapes, distances;
    int colour = 0;
    for (const SolvedScale& solved : check.scales) {
        const std::size_t scale = solved.scale;
        const ScaledHistogram& histogram = solved.measured;
        const FokkerPlanckSolution& solution = solved.solution;
        scalesS.push_back(real(scale) / cascade.rateHz());
        variances.push_back(square(histogram.rms()));
        shapes.push_back(solved.measuredShapeFactor);
        solvedVariances.push_back(solution.moment(2));
        solvedShapes.push_back(solution.shapeFactor());
        distances.push_back(solved.distance);
        if (std::ranges::find(drawn, scale) == drawn.end())
            continue;
        const double shift = std::pow(0.1, colour);
        pdfs.curves.push_back({.name = lagName(scalesS.back()),
                               .x = ScaledHistogram::centres(),
                               .y = times(histogram.density(), shift),
                               .shape = Curve::Shape::Points,
                               .colour = colour++,
                               .shift = shift});
        pdfs.curves.push_back(
            referenceCurve(scale == drawn.front() ? Text::tr("Solution") : QString(),
                           {-histogram.reach(), histogram.reach()}, false, [&](double x) {
                               const double density = solution.densityAt(x * histogram.rms());
                               return density > 0 ? shift * histogram.rms() * density : undefined;
                           }));
    }
    Figure second{.id = "solved_variance",
                  .title = Text::tr("Variance of the increments"),
                  .x = scaleAxis(),
                  .y = {"S₂ / 2σ²", {}, true}};
    Figure shape{
        .id = "solved_shape_factor", .title = Text::tr("Shape factor"), .x = scaleAxis(), .y = {"λ²"}};
    addPair(second, scalesS, variances, solvedVariances, Text::tr("Solution"));
    addPair(shape, scalesS, shapes, solvedShapes, Text::tr("Solution"));

    Section section{.figures = {pdfs, propagatorFigure(cascade), second, shape}};
    section.json["solution"] = QJsonObject{{"scale_s", jsonNumbers(scalesS)},
                                           {"variance", jsonNumbers(solvedVariances)},
                                           {"measured_variance", jsonNumbers(variances)},
                                           {"shape_factor", jsonNumbers(solvedShapes)},
                                           {"measured_shape_factor", jsonNumbers(shapes)},
                                           {"distance", jsonNumbers(distances)}};
    report(section,
           {.key = "solution_distance",
            .label = Text::tr("Distance from the measured PDFs"),
            .value = check.largestDistance,
            .note = Text::tr("The largest difference between the distribution functions, at any scale.")});
    if (check.missesTails)
        section.warnings << Text::tr(
                                "At the smallest scale the model has a shape factor of %1 and the record %2, "
                                "so the model’s far tails, and its surrogate’s, are not the record’s.")
                                .arg(formatNumber(solvedShapes.back(), 2), formatNumber(shapes.back(), 2));
    return section;
}

Section entropySection(const AnalysedCascade& cascade, const Progress& progress)
{
    const EntropyCheck check =
        checkEntropy(cascade.samples(), *cascade.usableFit(), cascade.rateHz(), progress);
    const Entropies& entropies = check.entropies;
    const QString theorem = "⟨exp(−ΔS)⟩";
    const Range reached = momentsOf(check.runningTheorem.y).extent;
    const auto pdfOf = [](const Message& name, const std::vector<double>& values, int colour) {
        return densityCurve(name, densityAbout(values, momentsOf(values).mean), colour, Curve::Shape::Line);
    };
    Section section{
        .figures = {{.id = "entropy",
                     .title = Text::tr("Entropy of the cascade’s trajectories"),
                     .x = {"ΔS"},
                     .y = {Text::tr("PDF"), {}, true},
                     .curves = {pdfOf(Text::tr("Total"), entropies.total, 0),
                                pdfOf(Text::tr("Medium"), entropies.medium, 1),
                                pdfOf(Text::tr("System"), entropies.system, 2)},
                     .markers = {{.position = 0}},
                     .caption = Text::tr("From the large scale to the small one, in natural units.")},
                    {.id = "fluctuation_theorem",
                     .title = Text::tr("Integral fluctuation theorem"),
                     .x = {Text::tr("Trajectories"), {}, true},
                     .y = {theorem,
                           {},
                           true,
                           Range{std::min(reached.low, 1.0) / 1.2, std::max(reached.high, 1.0) * 1.2}},
                     .curves = {curveOf(check.runningTheorem, {.name = Text::tr("Measured")})},
                     .markers = {{false, 1, Text::tr("Theorem")}},
                     .caption = Text::tr("Rare trajectories that consume entropy carry the mean.")}}};
    report(section,
           {.key = "fluctuation_theorem",
            .label = theorem,
            .value = check.theorem.value,
            .band = check.theorem.band,
            .note = Text::tr("1 by the integral fluctuation theorem. The model was not fitted to it.")});
    report(section, {.key = "mean_entropy",
                     .label = Text::tr("Mean entropy ⟨ΔS⟩"),
                     .value = check.meanEntropy.value,
                     .band = check.meanEntropy.band,
                     .note = Text::tr("The second law keeps it above zero.")});
    report(section, {.key = "negative_entropy_percent",
                     .label = Text::tr("Trajectories that consume entropy, %"),
                     .value = check.negativePercent.value,
                     .band = check.negativePercent.band});
    report(section, {.key = "trajectories",
                     .label = Text::tr("Trajectories"),
                     .value = real(entropies.total.size()),
                     .note = Text::tr("They overlap; the bands allow for that.")});
    if (check.verdict == EntropyCheck::Verdict::Unconverged)
        section.warnings << Text::tr(
            "A single trajectory carries over a tenth of ⟨exp(−ΔS)⟩, so that mean has not converged.");
    else if (check.verdict == EntropyCheck::Verdict::Fails)
        section.warnings << Text::tr("The integral fluctuation theorem does not hold for the fitted model.");
    return section;
}

Section surrogateSection(const AnalysedCascade& cascade, std::uint64_t seed)
{
    const AnalysedSignal& signal = cascade.signal();
    const CascadeModel model = cascade.usableFit()->model;
    const SurrogateCheck check = checkSurrogate(model, signal.basics(), seed);
    Channel wind = check.wind;
    const Message name = Text::tr("Surrogate");
    wind.unit = signal.unit();
    const Spectrum& binned = check.spectrum;
    const Increments& increments = check.increments;

    Figure spectrum = spectrumFigure(signal.basics().spectrum, signal.unit());
    Figure shape = shapeFactorFigure(signal.increments(signal.standardLags()));
    spectrum.curves.push_back({.name = name, .x = binned.frequencyHz, .y = binned.density, .colour = 1});
    shape.curves.push_back(
        {.name = name, .x = increments.lagsS(), .y = increments.shapeFactor(), .colour = 1});
    shape.shades = {{{model.smallScaleS, model.largeScaleS}, Text::tr("Modelled")}};
    spectrum.shades = {{{0.5 / model.largeScaleS, 0.5 / model.smallScaleS}, Text::tr("Modelled")}};
    Section section{.figures = {{.id = "surrogate",
                                 .title = Text::tr("Surrogate wind"),
                                 .x = {Text::tr("Time"), "s"},
                                 .y = channelAxis(signal.series().name, signal.unit()),
                                 .traces = {{.name = name, .channel = wind, .colour = 1}},
                                 .caption = Text::tr("Synthetic: drawn at random from the fitted cascade.")},
                                spectrum,
                                shape}};
    report(section, {.key = "surrogate_std_ratio",
                     .label = Text::tr("Standard deviation, surrogate over measured"),
                     .value = check.deviationRatio});
    return section;
}

} // namespace gustbench
