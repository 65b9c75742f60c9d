#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/CascadeSections.h"
#include "core/analysis/turbulence/FittedCascade.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/turbulence/Distributions.h"

namespace gustbench {
namespace {

void addPoint(Curve& curve, double x, double y, double error)
{
    curve.shape = Curve::Shape::Points;
    curve.x.push_back(x);
    curve.y.push_back(y);
    curve.low.push_back(y - error);
    curve.high.push_back(y + error);
}

QJsonObject estimatesJson(const std::array<Curve, 4>& curves)
{
    QJsonObject json{{"scale_s", jsonNumbers(curves[0].x)}};
    for (std::size_t i = 0; i < curves.size(); ++i) {
        const QString key = cascadeKeys[i];
        json[key] = jsonNumbers(curves[i].y);
        json[key + "_low"] = jsonNumbers(curves[i].low);
        json[key + "_high"] = jsonNumbers(curves[i].high);
    }
    return json;
}

template <typename Make>
Method cascadeMethod(const QString& id, const QString& title, Make make)
{
    return {id, title,
            [make](const AnalysisInput& input, const Settings& settings, const Progress& progress) {
                const FittedCascade cascade(input, settings, progress);
                Section section = make(cascade, settings, progress);
                section.warnings += cascade.warnings();
                return section;
            }};
}

Method cascadeMethod(const QString& id, const QString& title, Section (*make)(const FittedCascade&))
{
    return cascadeMethod(id, title, [make](const FittedCascade& cascade, const Settings&, const Progress&) {
        return make(cascade);
    });
}

} // namespace

Axis incrementAxis()
{
    return {Text::tr("Increment u / √2 σ")};
}

Axis scaleAxis()
{
    return {Text::tr("Scale τ = r / U"), "s", true};
}

Section markovSection(const FittedCascade& cascade)
{
    const FittedCascade::Markov& markov = cascade.markov();
    Curve measured{.name = Text::tr("Measured"), .x = markov.stepsS, .shape = Curve::Shape::LineAndPoints};
    Curve limit{.name = Text::tr("Limit for a Markov process"),
                .x = markov.stepsS,
                .shape = Curve::Shape::Dashed,
                .role = Curve::Role::Reference};
    for (const MarkovTest& test : markov.tests) {
        measured.y.push_back(test.statistic);
        limit.y.push_back(1 + 2 * test.error);
    }
    const double timeS = markov.passed ? real(markov.step) / cascade.rateHz() : undefined;
    Figure figure{.id = "wilcoxon",
                  .title = Text::tr("Wilcoxon’s test"),
                  .x = {Text::tr("Step between the scales"), "s", true},
                  .y = {Text::tr("Statistic, 1 if Markov"), {}, true},
                  .curves = {measured, limit},
                  .markers = {{false, 1}},
                  .caption = Text::tr("Does p(u at d | u at 2d) change when u at 3d is near zero?"),
                  .emptyReason = Text::tr("The record is too short for Wilcoxon’s test."),
                  .pickXKey = "markov_length",
                  .hint = Text::tr("A click chooses the Markov length.")};
    if (markov.passed)
        figure.markers.push_back({true, timeS, Text::tr("Einstein–Markov")});

    Section section{.figures = {figure}, .warnings = recordWarnings(cascade.signal())};
    const QString why = markov.step > 0 ? Text::tr("The test passes at no step.") : figure.emptyReason;
    const QString note = markov.step == 1 ? Text::tr("An upper bound: the test passes at one sample already.")
                                          : Text::tr("The shortest step at which the test passes.");
    report(section, {"markov_time_s", Text::tr("Einstein–Markov time"), timeS, "s", {}, note}, why);
    report(section,
           {"markov_length_m",
            Text::tr("Einstein–Markov length"),
            timeS * cascade.signal().speedMps(),
            "m",
            {},
            note},
           markov.passed ? cascade.signal().speedObjection() : why);
    section.json["wilcoxon"] = QJsonObject{{"step_s", jsonNumbers(measured.x)},
                                           {"statistic", jsonNumbers(measured.y)},
                                           {"limit", jsonNumbers(limit.y)}};
    return section;
}

Section kramersMoyalSection(const FittedCascade& cascade)
{
    const auto fit = cascade.fit();
    const CoefficientsAtScale& shown = fit->estimates[cascade.shownScale()];
    const double scaleS = shown.limit->scale / cascade.rateHz();
    const CascadeCoefficients& c = shown.limit->value;
    const std::array<QString, 3> names{"D1", "D2", "D4"};
    const std::array<std::function<double(double)>, 3> laws{[&](double u) { return c.drift(u); },
                                                            [&](double u) { return c.diffusion(u); },
                                                            [](double) { return 0; }};
    const std::array<QString, 3> lawNames{"−γ u", "α − δ u + β u²", QString()};

    Section section;
    QJsonObject json{{"scale_s", scaleS}};
    for (std::size_t order = 0; order < names.size(); ++order) {
        Curve curve{.name = Text::tr("Measured")};
        for (const CoefficientsAtScale::Bin& bin : shown.bins)
            addPoint(curve, bin.u, bin.value[order], bin.error[order]);
        section.figures.push_back(
            {.id = names[order].toLower(),
             .title = Text::tr("%1 at τ = %2").arg(names[order], formatQuantity(scaleS, "s", 3)),
             .x = incrementAxis(),
             .y = {names[order]},
             .curves = {curve,
                        referenceCurve(lawNames[order], momentsOf(curve.x).extent, false, laws[order])},
             .caption =
                 Text::tr("Dₙ = r ⟨(u(r − Δ) − u(r))ⁿ | u(r)⟩ / (n! Δ), extrapolated to Δ = 0; 95 % bars.")});
        json["u"] = jsonNumbers(curve.x);
        json[names[order].toLower()] = jsonNumbers(curve.y);
        json[names[order].toLower() + "_low"] = jsonNumbers(curve.low);
        json[names[order].toLower() + "_high"] = jsonNumbers(curve.high);
    }
    section.json["kramers_moyal"] = json;

    Curve ratios{.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints};
    for (const CoefficientsAtScale& estimate : fit->estimates) {
        if (estimate.limit) {
            ratios.x.push_back(estimate.limit->scale / cascade.rateHz());
            ratios.y.push_back(estimate.fourthOverSecond);
        }
    }
    section.figures.push_back({.id = "pawula",
                               .title = Text::tr("Size of D4"),
                               .x = scaleAxis(),
                               .y = {"⟨D4⟩ / ⟨D2⟩²"},
                               .curves = {ratios},
                               .markers = {{.vertical = false}, {true, scaleS, Text::tr("Shown")}},
                               .caption = Text::tr("The Fokker–Planck equation holds where this is small."),
                               .pickXKey = "scale",
                               .hint = Text::tr("A click chooses the scale to show.")});
    const double ratio = median(ratios.y);
    report(section, {"step_s", Text::tr("Step in scale"), real(fit->step) / cascade.rateHz(), "s"});
    report(section,
           {"d4_over_d2_squared", "⟨D4⟩ / ⟨D2⟩²", ratio, {}, {}, Text::tr("The median over the scales.")});
    if (std::abs(ratio) > 0.1)
        section.warnings << Text::tr(
            "D4 is not small, so a Fokker–Planck equation describes this record only roughly.");
    return section;
}

Section scaleLawsSection(const FittedCascade& cascade)
{
    const auto fit = cascade.fit();
    std::array<Curve, 4> limits, refined;
    std::vector<double> gains;
    for (const CoefficientsAtScale& estimate : fit->estimates) {
        gains.push_back(estimate.likelihoodGain);
        for (std::size_t i = 0; i < limits.size(); ++i) {
            const auto add = [&](Curve& curve, const CoefficientEstimate& each) {
                addPoint(curve, each.scale / cascade.rateHz(), each.value.*cascadeMembers[i],
                         each.error.*cascadeMembers[i]);
            };
            add(refined[i], estimate.refined);
            if (estimate.limit)
                add(limits[i], *estimate.limit);
        }
    }
    Section section{
        .json = {{"coefficients", estimatesJson(limits)},
                 {"refined_coefficients", estimatesJson(refined)},
                 {"model", fit->refined.usable() ? QJsonValue(fit->refined.toJson()) : QJsonValue()}}};
    Table table{.title = Text::tr("Laws a (τ / T)ᵇ + c of the refined coefficients"),
                .header = {Text::tr("Coefficient"), "a", "b", "c"}};
    const std::array<QString, 4> symbols{"γ", "α", "δ", "β"};
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        limits[i].name = Text::tr("Extrapolated");
        refined[i].name = Text::tr("Refined");
        const ScaleLaw& law = fit->refined.laws[i];
        table.rows.push_back({symbols[i], formatNumber(law.a), formatNumber(law.b), formatNumber(law.c)});
        section.figures.push_back(
            {.id = cascadeKeys[i],
             .title = i == 0 ? Text::tr("Drift: γ") : Text::tr("Diffusion: %1").arg(symbols[i]),
             .x = scaleAxis(),
             .y = {symbols[i], {}, i == 1},
             .curves = {limits[i], refined[i],
                        referenceCurve(
                            Text::tr("Model"), {fit->refined.smallScaleS, fit->refined.largeScaleS}, true,
                            [&](double scaleS) { return law(scaleS / fit->refined.largeScaleS); })},
             .caption = Text::tr("D1 = −γ u and D2 = α − δ u + β u², with u in units of √2 σ; 95 % bars."),
             .pickXKey = "scale"});
    }
    section.tables = {table};
    report(section,
           {"large_scale_s",
            Text::tr("Large scale T"),
            fit->refined.largeScaleS,
            "s",
            {},
            Text::tr("The integral time, but at least six steps and at most a fiftieth of the record.")});
    report(section,
           {"likelihood_gain",
            Text::tr("Gain from the refinement"),
            median(gains),
            {},
            {},
            Text::tr("In ln p for each step under the short-time propagator; the median over the scales.")});
    return section;
}

Analysis cascadeAnalysis()
{
    const auto time = [](const QString& key, const QString& label, const QString& help) {
        return Parameter::number(key, label, "s").positive().explained(help);
    };
    return {
        .id = "cascade",
        .title = Text::tr("Cascade"),
        .summary = Text::tr(
            "The cascade as a Markov process in scale: tests, coefficients, entropy and surrogate wind."),
        .example = "run.h5 --json > model.json",
        .parameters =
            signalParameters() +
            Schema{
                time("markov_length", Text::tr("Markov length, as a time"),
                     Text::tr("Default: from Wilcoxon’s test.")),
                time("large_scale", Text::tr("Large scale, as a time"),
                     Text::tr("Default: the integral time.")),
                time("scale", Text::tr("Scale to show"), Text::tr("Default: the middle one.")),
                Parameter::integer("seed", Text::tr("Seed of the surrogate")).within(0).byDefault(1).folded(),
                speedParameter().folded()},
        .methods = {
            cascadeMethod("markov", Text::tr("Markov test"), markovSection),
            cascadeMethod("kramers_moyal", Text::tr("Drift and diffusion"), kramersMoyalSection),
            cascadeMethod("model", Text::tr("Model"), scaleLawsSection),
            cascadeMethod("solution", Text::tr("Fokker–Planck"), solutionSection),
            cascadeMethod("entropy", Text::tr("Entropy"),
                          [](const FittedCascade& cascade, const Settings&, const Progress& progress) {
                              return entropySection(cascade, progress);
                          }),
            cascadeMethod("surrogate", Text::tr("Surrogate"),
                          [](const FittedCascade& cascade, const Settings& settings, const Progress&) {
                              return surrogateSection(cascade, settings.integer("seed"));
                          })}};
}

} // namespace gustbench
