#include "core/analysis/turbine/CheckSection.h"

#include "core/analysis/turbine/DriftFigures.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/stochastic/DriftChecks.h"
#include "core/turbulence/Distributions.h"

#include <algorithm>

namespace gustbench {
namespace {

Figure residualDensityFigure(const DriftChecks& checks)
{
    Curve measured{.name = Text::tr("Measured"), .shape = Curve::Shape::Points};
    Curve gaussian{.name = Text::tr("Gaussian"), .role = Curve::Role::Reference};
    for (const double density : checks.residualDensity) {
        const double value =
            (real(measured.x.size()) + 0.5) * DriftChecks::residualBin - DriftChecks::residualReach;
        measured.x.push_back(value);
        measured.y.push_back(density > 0 ? density : undefined);
        gaussian.y.push_back(gaussianDensity(value));
    }
    gaussian.x = measured.x;
    return {.id = "residual_pdf",
            .title = Text::tr("Distribution of the residuals"),
            .x = {Text::tr("Residual / σ")},
            .y = {Text::tr("Probability density"), {}, true},
            .curves = {measured, gaussian},
            .caption = Text::tr(
                "Increments over the last lag, less their cell’s mean, over its standard deviation.")};
}

Figure residualCorrelationFigure(const DriftChecks& checks, double lastLagS)
{
    Curve correlation{.y = checks.residualCorrelation, .shape = Curve::Shape::LineAndPoints};
    for (std::size_t step = 1; step <= correlation.y.size(); ++step)
        correlation.x.push_back(real(step) * lastLagS);
    const double chance = checks.chanceCorrelation();
    return {.id = "residual_correlation",
            .title = Text::tr("Memory of the residuals"),
            .x = {Text::tr("Time apart"), "s"},
            .y = {Text::tr("Correlation")},
            .curves = {correlation},
            .markers = {{false, chance}, {false, -chance}},
            .caption = Text::tr("For a Markov process, 95 % of the points lie between the lines.")};
}

} // namespace

Section checkSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = langevinOf(input, settings, progress);
    const DriftField& field = result->field;
    const DriftChecks& checks = result->checks;
    const InterceptCheck intercepts = InterceptCheck::of(field);
    const DriftFigures figures(field, result->curve, settings.optionalNumber("at_x"),
                               settings.optionalNumber("at_y"));
    const Range tauS = field.settings.tauS();
    Section section{
        .findings = {{.key = "intercept_share",
                      .label = Text::tr("Intercept of M₁ against D₁τ"),
                      .value = intercepts.share,
                      .note =
                          Text::tr("Near 0 for a pure Langevin process. Noise and ripple on y raise it.")},
                     {.key = "measurement_noise",
                      .label = Text::tr("Noise on y"),
                      .value = intercepts.noise,
                      .unit = result->curve.y.unit,
                      .note = Text::tr("The white noise that would give the intercept of M₂.")},
                     {.key = "d4_ratio",
                      .label = Text::tr("D₄ / (D₂² τ)"),
                      .value = checks.d4Ratio,
                      .note = Text::tr("The median over the cells: 0 for a diffusion, above 1 with jumps.")},
                     {.key = "residual_flatness",
                      .label = Text::tr("Flatness of the residuals"),
                      .value = checks.residualFlatness,
                      .note = Text::tr("3 for Gaussian noise.")},
                     {.key = "residual_correlation",
                      .label = Text::tr("Correlation of successive residuals"),
                      .value = checks.residualCorrelation.front(),
                      .note = Text::tr(
                          "0 for a Markov process without noise on y. The check uses the next but one.")}},
        .figures = {figures.map("intercept_map", Text::tr("Intercept of the lag fit"),
                                {Text::tr("M₁ at τ = 0"), statedUnit(result->curve.y.unit)},
                                [](const DriftCell& cell) { return cell.intercept.value; }),
                    figures.map("d4_map", Text::tr("Fourth coefficient"),
                                {"D₄ / (D₂² τ)", {}, false, Range{-2, 2}},
                                [&](const DriftCell& cell) {
                                    return checks.d4[&cell - field.cells.data()] / square(cell.d2.value) /
                                           tauS.centre();
                                }),
                    residualDensityFigure(checks), residualCorrelationFigure(checks, tauS.high)}};
    for (Figure& figure : section.figures)
        divergeFromZero(figure);
    section.figures[0].caption =
        Text::tr("Noise on y shows as an intercept that falls with y. The slope ignores it.");
    section.figures[1].caption = Text::tr("From the fourth cumulant. Where it is small, D₁ and D₂ say all.");
    section.warnings = result->warnings;
    return section;
}

} // namespace gustbench
