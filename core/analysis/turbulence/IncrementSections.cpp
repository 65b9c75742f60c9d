#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/Curves.h"
#include "core/figure/Typesetting.h"
#include "core/signal/Mapping.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Gusts.h"
#include "core/turbulence/ScalingExponents.h"

namespace gustbench {
namespace {

constexpr int highestOrder = ScalingExponents::highestOrder;
constexpr double usualMu = 0.26;
/// A fit over it is undefined.
constexpr Range noLags{0, 0};

Figure structureFigure(Section& section, const AnalysedSignal& signal)
{
    const Increments increments = signal.increments(signal.lags());
    Figure figure{.id = "structure_functions",
                  .title = Text::tr("Structure functions"),
                  .x = {Text::tr("Lag τ"), "s", true},
                  .y = {"⟨|Δu|ⁿ⟩ / σⁿ", {}, true},
                  .shades = {lagRangeShade(signal)},
                  .caption = Text::tr("Moments of the size of Δu = u(t + τ) − u(t), with 95 % bands.")};
    QJsonObject json{{"lag_s", jsonNumbers(increments.lagsS())}};
    for (int order = 1; order <= highestOrder; ++order) {
        const auto statistic = [=](const Increments& sums) { return sums.absoluteStructureFunction(order); };
        const BandedCurve curve =
            signal.statistics().bootstrap.curve(signal.lags(), statistic, Bootstrap::Scale::Logarithmic);
        const QString key = QString("s%1").arg(order);
        json[key] = jsonNumbers(curve.y);
        json[key + "_low"] = jsonNumbers(curve.band.low);
        json[key + "_high"] = jsonNumbers(curve.band.high);
        const auto normalising = [&](double) { return std::pow(signal.moments().deviation, -order); };
        if (order > 1)
            figure.curves.push_back(
                curveOf(curve.times(normalising), {.name = QString("n = %1").arg(order)}));
    }
    section.json["absolute_increments"] = json;
    return figure;
}

Figure skewnessFigure(const AnalysedSignal& signal)
{
    const Curve curve = curveOf(signal.statistics().bootstrap.curve(signal.lags(), &Increments::skewness),
                                {.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints});
    return {.id = "increment_skewness",
            .title = Text::tr("Skewness of the increments"),
            .x = {Text::tr("Lag τ"), "s", true},
            .y = {"S₃ / S₂³ᐟ²"},
            .curves = {curve},
            .markers = {{.vertical = false}},
            .caption = Text::tr(
                "In time, so that turbulence gives a positive value; in space the sign is the opposite.")};
}

Figure similarityFigure(const AnalysedSignal& signal)
{
    const Range rangeS = signal.scalingRangeS().value_or(noLags);
    const auto normalised = [&](int order) {
        return normalisedStructureFunction(signal.statistics(), order);
    };
    Figure figure{.id = "ess",
                  .title = Text::tr("Extended self-similarity"),
                  .x = {"⟨|Δu|³⟩ / σ³", {}, true},
                  .y = {"⟨|Δu|ⁿ⟩ / σⁿ", {}, true},
                  .caption = Text::tr("The lines are fitted over the fit range of the increments.")};
    for (const int order : {2, 4, 5, 6, 7}) {
        figure.curves.push_back({.name = QString("n = %1").arg(order),
                                 .x = normalised(3),
                                 .y = normalised(order),
                                 .shape = Curve::Shape::Points,
                                 .colour = order - 2});
        const Line line = selfSimilarityLine(signal.statistics(), order, rangeS);
        figure.curves.push_back(referenceCurve(
            {}, momentsOf(normalised(3)).extent, true,
            [=](double third) { return std::exp(line(std::log(third))); }, Curve::Shape::Line));
    }
    return figure;
}

void addExponents(Section& section, const AnalysedSignal& signal)
{
    const Range rangeS = signal.scalingRangeS().value_or(noLags);
    const ScalingExponents exponents = scalingExponentsOf(signal.statistics(), rangeS);
    BandedCurve measured;
    Table table{.title =
                    Text::tr("Exponents by extended self-similarity, from %1").arg(rangeText(rangeS, "s")),
                .header = {"n", Text::tr("ζₙ (95 % band)"), "K41", QString("K62, μ = %1").arg(usualMu)}};
    for (int order = 1; order <= highestOrder; ++order) {
        const auto& [exponent, band] = exponents.relative[order - 1];
        measured.x.push_back(order);
        measured.y.push_back(exponent);
        measured.band.low.push_back(band ? band->low : undefined);
        measured.band.high.push_back(band ? band->high : undefined);
        table.rows.push_back({QString::number(order), bandText(exponent, order == 3 ? std::nullopt : band, 3),
                              formatNumber(order / 3.0, 3),
                              formatNumber(logNormalExponent(order, usualMu), 3)});
    }
    if (signal.scalingRangeS())
        section.tables.push_back(table);
    section.json["ess"] = QJsonObject{{"order", jsonNumbers(measured.x)},
                                      {"exponent", jsonNumbers(measured.y)},
                                      {"low", jsonNumbers(measured.band.low)},
                                      {"high", jsonNumbers(measured.band.high)}};
    const Range orders{0, highestOrder + 0.5};
    section.figures.push_back(
        {.id = "exponents",
         .title = Text::tr("Scaling exponents"),
         .x = {Text::tr("Order n")},
         .y = {"ζₙ / ζ₃"},
         .curves = {curveOf(measured, {.name = Text::tr("Measured"), .shape = Curve::Shape::Points}),
                    referenceCurve("K41", orders, false, [](double order) { return order / 3; }),
                    referenceCurve(
                        table.header.back(), orders, false,
                        [](double order) { return logNormalExponent(order, usualMu); }, Curve::Shape::Line)},
         .caption = Text::tr("By extended self-similarity, with 95 % bars.")});

    const Message tooNarrow = signal.scalingRangeS() ? Text::tr("The fit range holds fewer than two lags.")
                                                     : signal.scalingObjection();
    warnIfNarrow(section, signal.scalingRangeS(), "s");
    report(section,
           {.key = "mu_sixth_order",
            .label = Text::tr("Intermittency factor 2 − ζ₆"),
            .value = exponents.muSixthOrder.value,
            .band = exponents.muSixthOrder.band,
            .note = Text::tr("With ζ₆ by extended self-similarity.")},
           tooNarrow);
    for (const int order : {2, 3}) {
        const BandedValue& slope = order == 2 ? exponents.secondOrder : exponents.thirdOrder;
        report(section,
               {.key = QString("zeta%1").arg(order),
                .label = Text::tr("Exponent of order %1 against the lag").arg(order),
                .value = slope.value,
                .band = slope.band,
                .note = Text::tr("Kolmogorov 1941 gives %1.").arg(formatNumber(order / 3.0, 3))},
               tooNarrow);
    }
}

struct GustRequest {
    SignalOptions signal;
    GustOptions gusts;

    bool operator==(const GustRequest&) const = default;
};

std::vector<GustsAtLag> countGusts(const AnalysisInput& input, const GustRequest& request,
                                   const Progress& progress)
{
    return gustsOf(request.signal.source.seriesIn(input),
                   *rememberedStatistics(input, request.signal, progress), request.gusts, progress);
}

QJsonObject addGustRow(Table& table, const GustsAtLag& gusts)
{
    const auto& [share, band] = gusts.probability;
    table.rows.push_back({formatNumber(gusts.lagS, 3), formatNumber(gusts.size, 3),
                          QString::number(nearestCount(gusts.count)), bandText(share, band, 3),
                          formatNumber(gusts.gaussianProbability, 3), formatNumber(gusts.timesGaussian(), 3),
                          formatNumber(gusts.intervalS(), 3)});
    return {{"lag_s", gusts.lagS},
            {"size", gusts.size},
            {"count", gusts.count},
            {"probability", jsonNumber(share)},
            {"band", jsonRange(band)},
            {"gaussian_probability", gusts.gaussianProbability},
            {"interval_s", jsonNumber(gusts.intervalS())}};
}

} // namespace

Shade lagRangeShade(const AnalysedSignal& signal)
{
    if (const auto rangeS = signal.scalingRangeS())
        return {*rangeS, Text::tr("Fit range"), "mu_range"};
    const std::vector<double> lagsS = signal.increments(signal.standardLags()).lagsS();
    return {{lagsS[lagsS.size() / 4], lagsS[lagsS.size() / 2]}, Text::tr("Drag to fit"), "mu_range"};
}

void warnIfNarrow(Section& section, const std::optional<Range>& fitted, const QString& unit)
{
    if (fitted && !wideEnoughToFit(*fitted))
        section.warnings << Text::tr("The fit range from %1 spans less than a factor of %2, so it gives a "
                                     "local slope and no exponent.")
                                .arg(rangeText(*fitted, unit), formatNumber(narrowestFit));
}

Section structureSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireVariation();
    Section section;
    section.figures = {structureFigure(section, signal), skewnessFigure(signal), similarityFigure(signal)};
    addExponents(section, signal);
    return section;
}

Section gustsSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const AnalysedSignal signal(input, settings, progress);
    signal.requireVariation();
    const GustOptions options{.lags = signal.lagsAreChosen() ? std::optional(signal.lags()) : std::nullopt,
                              .size = settings.optionalNumber("gust_size")};
    const auto counted = input.remembered(countGusts, {signal.options(), options}, progress);
    if (counted->empty())
        throw Error(Text::tr("The signal does not change over any of the lags."));

    Figure pdfs{.id = "increment_pdfs",
                .title = Text::tr("Increment PDFs"),
                .x = {"Δu / √S₂"},
                .y = {Text::tr("PDF, shifted"), {}, true},
                .caption = Text::tr("Each lag lies a factor of 10 below the one before. Castaing’s curves "
                                    "come from λ², without a fit.")};
    Figure frequency{.id = "gust_frequency",
                     .title = Text::tr("Gust frequency"),
                     .x = {Text::tr("Size of the increment / √S₂")},
                     .y = {Text::tr("Probability of exceeding it"), {}, true},
                     .caption = Text::tr("Rises and falls together, over all overlapping pairs.")};
    Table table{.title = Text::tr("Increments beyond the gust threshold"),
                .header = {Text::tr("Lag (s)"),
                           signal.unit().isEmpty() ? Text::tr("Threshold")
                                                   : Text::tr("Threshold (%1)").arg(signal.unit()),
                           Text::tr("Pairs"), Text::tr("Probability (95 % band)"), Text::tr("Gaussian"),
                           Text::tr("Ratio"), Text::tr("Lag / probability (s)")}};
    QJsonArray pdfJson, gustJson;
    const std::vector<double> centres = ScaledHistogram::centres();
    for (std::size_t i = 0; i < counted->size(); ++i) {
        const GustsAtLag& gusts = (*counted)[i];
        const double lagS = gusts.lagS, shapeFactor = gusts.shapeFactor, shift = std::pow(0.1, real(i));
        const ScaledHistogram& histogram = gusts.histogram;
        const std::vector<double> density = histogram.density();
        const Message name = lagName(lagS);
        const int colour = static_cast<int>(i);
        const double reach = histogram.reach();
        pdfs.curves.push_back({.name = name,
                               .x = centres,
                               .y = times(density, shift),
                               .shape = Curve::Shape::Points,
                               .colour = colour,
                               .shift = shift});
        pdfs.curves.push_back(referenceCurve(
            i == 0 ? Text::tr("Castaing") : QString(), {-reach, reach}, false,
            [&](double x) { return shift * castaingDensity(x, shapeFactor); }, Curve::Shape::Line));
        if (i + 1 == counted->size())
            pdfs.curves.push_back(referenceCurve(Text::tr("Gaussian"), {-6, 6}, false,
                                                 [&](double x) { return shift * gaussianDensity(x); }));
        frequency.curves.push_back(
            {.name = name, .x = ScaledHistogram::sizes(), .y = histogram.exceedance(), .colour = colour});
        pdfJson.append(QJsonObject{{"lag_s", lagS},
                                   {"rms", gusts.rms},
                                   {"shape_factor", shapeFactor},
                                   {"value", jsonNumbers(centres)},
                                   {"density", jsonNumbers(density)},
                                   {"castaing", jsonNumbers(mapped(centres, [&](double x) {
                                        return castaingDensity(x, shapeFactor);
                                    }))}});
        gustJson.append(addGustRow(table, gusts));
    }
    frequency.curves.push_back(referenceCurve(Text::tr("Gaussian"), {0, 7}, false, gaussianExceedance));
    return {.figures = {pdfs, frequency},
            .tables = {table},
            .json = {{"increment_pdfs", pdfJson}, {"gusts", gustJson}}};
}

} // namespace gustbench
