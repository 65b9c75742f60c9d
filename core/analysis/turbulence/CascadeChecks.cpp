#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/CascadeSections.h"
#include "core/analysis/turbulence/FittedCascade.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/figure/Typesetting.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/IncrementPdf.h"
#include "core/turbulence/cascade/FokkerPlanck.h"
#include "core/turbulence/cascade/Surrogate.h"

// The sections that hold the fitted cascade against the record.

namespace gustbench {
namespace {

/// The density of `values` themselves.
Curve histogramCurve(const QString& name, std::span<const double> values, int colour, double offset = 0)
{
    const ScaledHistogram histogram =
        ScaledHistogram::of(mapped(values, [=](double value) { return value - offset; }));
    return {.name = name,
            .x = mapped(ScaledHistogram::centres(), [&](double x) { return offset + x * histogram.rms(); }),
            .y = times(histogram.density(), 1 / histogram.rms()),
            .shape = Curve::Shape::Points,
            .colour = colour};
}

Figure propagatorFigure(const FittedCascade& cascade, const Trajectories& trajectories)
{
    const auto fit = cascade.fit();
    const std::size_t scale = fit->scales[cascade.shownScale()];
    const CascadeCoefficients& coefficients = fit->estimates[cascade.shownScale()].refined.value;
    const std::vector<double> from = trajectories(scale), to = trajectories(scale - fit->step);
    const double deviation = momentsOf(from).deviation;
    Figure figure{
        .id = "propagator",
        .title =
            Text::tr("One step down from τ = %1").arg(formatQuantity(real(scale) / cascade.rateHz(), "s", 3)),
        .x = incrementAxis(),
        .y = {Text::tr("Conditional PDF"), {}, true},
        .caption = Text::tr("From three values of the increment, in its standard deviations.")};
    for (const int start : {-2, 0, 2}) {
        // Taking out the start keeps the width of the selection from widening the PDF.
        const double ratio = real(scale) / real(scale - fit->step);
        const Propagated expected = propagate(coefficients, start * deviation, ratio);
        const double slope = propagate(coefficients, 1, ratio).mean;
        std::vector<double> chosen;
        for (std::size_t i = 0; i < from.size(); ++i)
            if (const double off = from[i] - start * deviation; std::abs(off) < 0.25 * deviation)
                chosen.push_back(to[i] - slope * off);
        if (chosen.size() < 50 || !std::isfinite(expected.variance))
            continue;
        const double width = std::sqrt(expected.variance);
        figure.curves.push_back(
            histogramCurve(Text::tr("From %1").arg(start), chosen, start / 2 + 1, expected.mean));
        figure.curves.push_back(
            referenceCurve(start == 0 ? Text::tr("Propagator") : QString(),
                           {expected.mean - 5 * width, expected.mean + 5 * width}, false,
                           [&](double u) { return gaussianDensity(u - expected.mean, width); }));
    }
    figure.emptyReason = Text::tr("Too few steps start from these values.");
    return figure;
}

/// The largest difference between the two distribution functions.
double distanceBetween(const ScaledHistogram& histogram, const FokkerPlanckSolution& solution)
{
    const std::vector<double> centres = ScaledHistogram::centres(), density = histogram.density();
    double difference = 0, largest = 0;
    for (std::size_t bin = 0; bin < centres.size(); ++bin) {
        difference += (std::fmax(density[bin], 0) -
                       solution.densityAt(centres[bin] * histogram.rms()) * histogram.rms()) *
                      ScaledHistogram::binWidth;
        largest = std::max(largest, std::abs(difference));
    }
    return largest;
}

void addPair(Figure& figure, const std::vector<double>& x, const std::vector<double>& measured,
             const std::vector<double>& modelled, const QString& name)
{
    figure.curves = {{.name = Text::tr("Measured"), .x = x, .y = measured, .shape = Curve::Shape::Points},
                     {.name = name, .x = x, .y = modelled}};
}

} // namespace

Section solutionSection(const FittedCascade& cascade)
{
    const CascadeModel model = cascade.model();
    const Trajectories trajectories = cascade.trajectories(1 << 19);
    std::vector<std::size_t> scales = cascade.fit()->scales;
    if (const std::size_t smallest = nearestCount(model.smallScaleS * cascade.rateHz());
        smallest < scales.front())
        scales.insert(scales.begin(), smallest);
    const std::vector<std::size_t> drawn = spreadLags(scales, scales.back(), 4);
    std::ranges::reverse(scales);

    FokkerPlanckSolution solution(model, ScaledHistogram::of(trajectories(scales.front())).interpolated());
    Figure pdfs{.id = "solution",
                .title = Text::tr("Solution over the measured PDFs"),
                .x = {"u / √S₂"},
                .y = {Text::tr("PDF, shifted"), {}, true},
                .caption = Text::tr("The PDF at the large scale (top) is carried down; each scale lies a "
                                    "factor of 10 below the last.")};
    std::vector<double> scalesS, variances, solvedVariances, shapes, solvedShapes, distances;
    int colour = 0;
    for (const std::size_t scale : scales) {
        scalesS.push_back(real(scale) / cascade.rateHz());
        solution.advanceTo(scalesS.back());
        const std::vector<double> increments = trajectories(scale);
        const ScaledHistogram histogram = ScaledHistogram::of(increments);
        variances.push_back(square(histogram.rms()));
        shapes.push_back(std::log(momentsOf(increments).flatness / 3) / 4);
        solvedVariances.push_back(solution.moment(2));
        solvedShapes.push_back(solution.shapeFactor());
        distances.push_back(distanceBetween(histogram, solution));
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

    Section section{.figures = {pdfs, propagatorFigure(cascade, trajectories), second, shape}};
    section.json["solution"] = QJsonObject{{"scale_s", jsonNumbers(scalesS)},
                                           {"variance", jsonNumbers(solvedVariances)},
                                           {"measured_variance", jsonNumbers(variances)},
                                           {"shape_factor", jsonNumbers(solvedShapes)},
                                           {"measured_shape_factor", jsonNumbers(shapes)},
                                           {"distance", jsonNumbers(distances)}};
    report(section, {"solution_distance",
                     Text::tr("Distance from the measured PDFs"),
                     std::ranges::max(distances),
                     {},
                     {},
                     Text::tr("The largest difference between the distribution functions, at any scale.")});
    if (std::abs(solvedShapes.back() - shapes.back()) > 0.08)
        section.warnings << Text::tr(
                                "At the smallest scale the model has a shape factor of %1 and the record %2, "
                                "so the model’s far tails, and its surrogate’s, are not the record’s.")
                                .arg(formatNumber(solvedShapes.back(), 2), formatNumber(shapes.back(), 2));
    return section;
}

Section entropySection(const FittedCascade& cascade, const Progress& progress)
{
    const Entropies entropies = entropiesOf(cascade.trajectories(1 << 17), cascade.model(), cascade.rateHz(),
                                            cascade.fit()->step, progress);
    const std::vector<double> weights =
        mapped(entropies.total, [](double entropy) { return std::exp(-std::max(entropy, -700.0)); });
    const auto meanOf = [](const QString& key, const QString& label, std::span<const double> values,
                           const QString& note) {
        constexpr std::size_t partCount = 16;
        std::vector<double> parts;
        for (std::size_t part = 0; part < partCount; ++part)
            parts.push_back(
                momentsOf(values.subspan(part * (values.size() / partCount), values.size() / partCount))
                    .mean);
        const double mean = momentsOf(values).mean;
        return Finding{key, label, mean, {}, bandFromParts(mean, parts), note};
    };
    Finding theorem =
        meanOf("fluctuation_theorem", "⟨exp(−ΔS)⟩", weights,
               Text::tr("1 by the integral fluctuation theorem. The model was not fitted to it."));
    if (theorem.band)
        theorem.band->low = std::max(theorem.band->low, 0.0);

    Curve running{.name = Text::tr("Measured")};
    double sum = 0;
    for (std::size_t count = 1; count <= weights.size(); ++count) {
        sum += weights[count - 1];
        if (count >= 100 &&
            (running.x.empty() || real(count) > 1.02 * running.x.back() || count == weights.size())) {
            running.x.push_back(real(count));
            running.y.push_back(sum / real(count));
        }
    }
    const Range reached = momentsOf(running.y).extent;
    const auto curveOf = [](const QString& name, const std::vector<double>& values, int colour) {
        Curve curve = histogramCurve(name, values, colour, momentsOf(values).mean);
        curve.shape = Curve::Shape::Line;
        return curve;
    };
    Section section{
        .figures = {{.id = "entropy",
                     .title = Text::tr("Entropy of the cascade’s trajectories"),
                     .x = {"ΔS"},
                     .y = {Text::tr("PDF"), {}, true},
                     .curves = {curveOf(Text::tr("Total"), entropies.total, 0),
                                curveOf(Text::tr("Medium"), entropies.medium, 1),
                                curveOf(Text::tr("System"), entropies.system, 2)},
                     .markers = {{.position = 0}},
                     .caption = Text::tr("From the large scale to the small one, in natural units.")},
                    {.id = "fluctuation_theorem",
                     .title = Text::tr("Integral fluctuation theorem"),
                     .x = {Text::tr("Trajectories"), {}, true},
                     .y = {theorem.label,
                           {},
                           true,
                           Range{std::min(reached.low, 1.0) / 1.2, std::max(reached.high, 1.0) * 1.2}},
                     .curves = {running},
                     .markers = {{false, 1, Text::tr("Theorem")}},
                     .caption = Text::tr("Rare trajectories that consume entropy carry the mean.")}}};
    report(section, theorem);
    report(section, meanOf("mean_entropy", Text::tr("Mean entropy ⟨ΔS⟩"), entropies.total,
                           Text::tr("The second law keeps it above zero.")));
    report(section,
           meanOf("negative_entropy_percent", Text::tr("Trajectories that consume entropy, %"),
                  mapped(entropies.total, [](double entropy) { return entropy < 0 ? 100 : 0; }), {}));
    report(section, {"trajectories",
                     Text::tr("Trajectories"),
                     real(weights.size()),
                     {},
                     {},
                     Text::tr("They overlap; the bands allow for that.")});
    if (std::ranges::max(weights) > sum / 10)
        section.warnings << Text::tr(
            "A single trajectory carries over a tenth of ⟨exp(−ΔS)⟩, so that mean has not converged.");
    else if (theorem.band && !theorem.band->contains(1) && std::abs(theorem.value - 1) > 0.05)
        section.warnings << Text::tr("The integral fluctuation theorem does not hold for the fitted model.");
    return section;
}

Section surrogateSection(const FittedCascade& cascade, std::uint64_t seed)
{
    const AnalysedSignal& signal = cascade.signal();
    const std::size_t count = std::min<std::size_t>(signal.moments().count, 1 << 21);
    const Channel wind = Channel::of(Text::tr("Surrogate"), signal.unit(), cascade.rateHz(),
                                     surrogateWind(cascade.model(), cascade.rateHz(), count, seed));
    const Survey survey = surveyOf(
        Series::of(wind),
        {defaultLags(count), std::min(signal.survey().welchLength, defaultWelchLength(wind.rateHz, count))});
    Spectrum binned = logBinned(survey.spectrum);
    // Above the model's scales only the ripple of the interpolation is left.
    binned.frequencyHz.erase(std::ranges::upper_bound(binned.frequencyHz, 0.6 / cascade.model().smallScaleS),
                             binned.frequencyHz.end());
    binned.density.resize(binned.frequencyHz.size());
    const Increments& increments = survey.total.increments;

    Figure spectrum = spectrumFigure(signal.survey().spectrum, signal.unit());
    Figure shape = shapeFactorFigure(signal.increments(signal.ladder()));
    spectrum.curves.push_back({.name = wind.name, .x = binned.frequencyHz, .y = binned.density, .colour = 1});
    shape.curves.push_back(
        {.name = wind.name, .x = increments.lagsS(), .y = increments.shapeFactor(), .colour = 1});
    shape.shades = {{{cascade.model().smallScaleS, cascade.model().largeScaleS}, Text::tr("Modelled")}};
    spectrum.shades = {
        {{0.5 / cascade.model().largeScaleS, 0.5 / cascade.model().smallScaleS}, Text::tr("Modelled")}};
    Section section{.figures = {{.id = "surrogate",
                                 .title = Text::tr("Surrogate wind"),
                                 .x = {Text::tr("Time"), "s"},
                                 .y = channelAxis(signal.series().name, signal.unit()),
                                 .traces = {{.name = wind.name, .channel = wind, .colour = 1}},
                                 .caption = Text::tr("Synthetic: drawn at random from the fitted cascade.")},
                                spectrum,
                                shape}};
    report(section, {"surrogate_std_ratio", Text::tr("Standard deviation, surrogate over measured"),
                     survey.moments.deviation / signal.moments().deviation});
    return section;
}

} // namespace gustbench
