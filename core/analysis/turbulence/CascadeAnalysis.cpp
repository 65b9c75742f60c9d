#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedCascade.h"
#include "core/analysis/turbulence/CascadeSections.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/Curves.h"

namespace gustbench {
namespace {

void addPoint(BandedCurve& curve, double x, double y, double error)
{
    curve.x.push_back(x);
    curve.y.push_back(y);
    curve.band.low.push_back(y - error);
    curve.band.high.push_back(y + error);
}

Curve pointsOf(const BandedCurve& numbers, const Message& name)
{
    return curveOf(numbers, {.name = name, .shape = Curve::Shape::Points});
}

void addColumns(QJsonObject& json, const QString& key, const BandedCurve& curve)
{
    json[key] = jsonNumbers(curve.y);
    json[key + "_low"] = jsonNumbers(curve.band.low);
    json[key + "_high"] = jsonNumbers(curve.band.high);
}

QJsonObject estimatesJson(const std::array<BandedCurve, 4>& curves)
{
    QJsonObject json{{"scale_s", jsonNumbers(curves[0].x)}};
    for (std::size_t i = 0; i < curves.size(); ++i)
        addColumns(json, cascadeKeys[i], curves[i]);
    return json;
}

template <typename Make>
Method cascadeMethod(const QString& id, const Message& title, Make make)
{
    return {id, title,
            [make](const AnalysisInput& input, const Settings& settings, const Progress& progress) {
                const AnalysedCascade cascade(input, settings, progress);
                Section section = make(cascade, settings, progress);
                section.warnings += cascade.warnings();
                return section;
            }};
}

Method cascadeMethod(const QString& id, const Message& title, Section (*make)(const AnalysedCascade&))
{
    return cascadeMethod(id, title, [make](const AnalysedCascade& cascade, const Settings&, const Progress&) {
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

Section markovSection(const AnalysedCascade& cascade)
{
    const MarkovLength& markov = cascade.markov();
    std::vector<double> stepsS, statistics, limits;
    for (std::size_t i = 0; i < markov.tests.size(); ++i) {
        stepsS.push_back(real(markov.steps[i]) / cascade.rateHz());
        statistics.push_back(markov.tests[i].statistic);
        limits.push_back(markov.tests[i].limit());
    }
    const Curve measured{
        .name = Text::tr("Measured"), .x = stepsS, .y = statistics, .shape = Curve::Shape::LineAndPoints};
    const Curve limit{.name = Text::tr("Limit for a Markov process"),
                      .x = stepsS,
                      .y = limits,
                      .shape = Curve::Shape::Dashed,
                      .role = Curve::Role::Reference};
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
    const Message why = markov.step > 0 ? Text::tr("The test passes at no step.") : figure.emptyReason;
    const Message note = markov.step == 1 ? Text::tr("An upper bound: the test passes at one sample already.")
                                          : Text::tr("The shortest step at which the test passes.");
    report(section,
           {.key = "markov_time_s",
            .label = Text::tr("Einstein–Markov time"),
            .value = timeS,
            .unit = "s",
            .note = note},
           why);
    report(section,
           {.key = "markov_length_m",
            .label = Text::tr("Einstein–Markov length"),
            .value = timeS * cascade.signal().speedMps(),
            .unit = "m",
            .note = note},
           markov.passed ? cascade.signal().speedObjection() : why);
    section.json["wilcoxon"] = QJsonObject{{"step_s", jsonNumbers(stepsS)},
                                           {"statistic", jsonNumbers(statistics)},
                                           {"limit", jsonNumbers(limits)}};
    return section;
}

Section kramersMoyalSection(const AnalysedCascade& cascade)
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
        BandedCurve curve;
        for (const CoefficientsAtScale::Bin& bin : shown.bins)
            addPoint(curve, bin.u, bin.value[order], bin.error[order]);
        section.figures.push_back(
            {.id = names[order].toLower(),
             .title = Text::tr("%1 at τ = %2").arg(names[order], formatQuantity(scaleS, "s", 3)),
             .x = incrementAxis(),
             .y = {names[order]},
             .curves = {pointsOf(curve, Text::tr("Measured")),
                        referenceCurve(lawNames[order], momentsOf(curve.x).extent, false, laws[order])},
             .caption =
                 Text::tr("Dₙ = r ⟨(u(r − Δ) − u(r))ⁿ | u(r)⟩ / (n! Δ), extrapolated to Δ = 0; 95 % bars.")});
        json["u"] = jsonNumbers(curve.x);
        addColumns(json, names[order].toLower(), curve);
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
    const double ratio = fit->fourthOverSecond();
    report(section, {.key = "step_s",
                     .label = Text::tr("Step in scale"),
                     .value = real(fit->step) / cascade.rateHz(),
                     .unit = "s"});
    report(section, {.key = "d4_over_d2_squared",
                     .label = "⟨D4⟩ / ⟨D2⟩²",
                     .value = ratio,
                     .note = Text::tr("The median over the scales.")});
    if (std::abs(ratio) > 0.1)
        section.warnings << Text::tr(
            "D4 is not small, so a Fokker–Planck equation describes this record only roughly.");
    return section;
}

Section scaleLawsSection(const AnalysedCascade& cascade)
{
    const auto fit = cascade.fit();
    std::array<BandedCurve, 4> limits, refined;
    for (const CoefficientsAtScale& estimate : fit->estimates) {

        for (std::size_t i = 0; i < limits.size(); ++i) {
            const auto add = [&](BandedCurve& curve, const CoefficientEstimate& each) {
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
                 {"model", fit->model.usable() ? QJsonValue(fit->model.toJson()) : QJsonValue()}}};
    Table table{.title = Text::tr("Laws a (τ / T)ᵇ + c of the refined coefficients"),
                .header = {Text::tr("Coefficient"), "a", "b", "c"}};
    const std::array<QString, 4> symbols{"γ", "α", "δ", "β"};
    for (std::size_t i = 0; i < symbols.size(); ++i) {

        const ScaleLaw& law = fit->model.laws[i];
        table.rows.push_back({symbols[i], formatNumber(law.a), formatNumber(law.b), formatNumber(law.c)});
        section.figures.push_back(
            {.id = cascadeKeys[i],
             .title = i == 0 ? Text::tr("Drift: γ") : Text::tr("Diffusion: %1").arg(symbols[i]),
             .x = scaleAxis(),
             .y = {symbols[i], {}, i == 1},
             .curves = {pointsOf(limits[i], Text::tr("Extrapolated")),
                        pointsOf(refined[i], Text::tr("Refined")),
                        referenceCurve(Text::tr("Model"), {fit->model.smallScaleS, fit->model.largeScaleS},
                                       true,
                                       [&](double scaleS) { return law(scaleS / fit->model.largeScaleS); })},
             .caption = Text::tr("D1 = −γ u and D2 = α − δ u + β u², with u in units of √2 σ; 95 % bars."),
             .pickXKey = "scale"});
    }
    section.tables = {table};
    report(section, {.key = "large_scale_s",
                     .label = Text::tr("Large scale T"),
                     .value = fit->model.largeScaleS,
                     .unit = "s",
                     .note = Text::tr(
                         "The integral time, but at least six steps and at most a fiftieth of the record.")});
    report(section,
           {.key = "likelihood_gain",
            .label = Text::tr("Gain from the refinement"),
            .value = fit->likelihoodGain(),
            .note = Text::tr(
                "In ln p for each step under the short-time propagator; the median over the scales.")});
    return section;
}

Analysis cascadeAnalysis()
{
    const auto time = [](const QString& key, const Message& label, const Message& help) {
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
                          [](const AnalysedCascade& cascade, const Settings&, const Progress& progress) {
                              return entropySection(cascade, progress);
                          }),
            cascadeMethod("surrogate", Text::tr("Surrogate"),
                          [](const AnalysedCascade& cascade, const Settings& settings, const Progress&) {
                              return surrogateSection(cascade, settings.integer("seed"));
                          })}};
}

} // namespace gustbench
