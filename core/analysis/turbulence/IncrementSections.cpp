#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/Typesetting.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/IncrementPdf.h"

namespace gustbench {
namespace {

constexpr int highestOrder = 7;
constexpr double usualMu = 0.26;

Figure structureFigure(Section& section, const AnalysedSignal& signal)
{
    const Increments increments = signal.increments(signal.lags());
    Figure figure{.id = "structure_functions",
                  .title = Text::tr("Structure functions"),
                  .x = {Text::tr("Lag τ"), "s", true},
                  .y = {"⟨|Δu|ⁿ⟩ / σⁿ", {}, true},
                  .shades = {{signal.scalingRangeS(), Text::tr("Fit range"), "mu_range"}},
                  .caption = Text::tr("Moments of the size of Δu = u(t + τ) − u(t), with 95 % bands.")};
    QJsonObject json{{"lag_s", jsonNumbers(increments.lagsS())}};
    for (int order = 1; order <= highestOrder; ++order) {
        const auto statistic = [=](const Increments& sums) { return sums.absoluteStructureFunction(order); };
        Curve curve{
            .name = QString("n = %1").arg(order), .x = increments.lagsS(), .y = statistic(increments)};
        setBand(curve, signal.bootstrap()->bands(signal.lags(), statistic, Bootstrap::Scale::Logarithmic));
        const QString key = QString("s%1").arg(order);
        json[key] = jsonNumbers(curve.y);
        json[key + "_low"] = jsonNumbers(curve.low);
        json[key + "_high"] = jsonNumbers(curve.high);
        scaleCurve(curve, [&](double) { return std::pow(signal.moments().deviation, -order); });
        if (order > 1)
            figure.curves.push_back(curve);
    }
    section.json["absolute_increments"] = json;
    return figure;
}

Figure skewnessFigure(const AnalysedSignal& signal)
{
    const auto skewness = [](const Increments& sums) {
        std::vector<double> values = sums.structureFunction(3);
        std::ranges::transform(values, sums.structureFunction(2), values.begin(),
                               [](double s3, double s2) { return s3 / std::pow(s2, 1.5); });
        return values;
    };
    const Increments increments = signal.increments(signal.lags());
    Curve curve{.name = Text::tr("Measured"),
                .x = increments.lagsS(),
                .y = skewness(increments),
                .shape = Curve::Shape::LineAndPoints};
    setBand(curve, signal.bootstrap()->bands(signal.lags(), skewness));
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
    const Increments increments = signal.increments(signal.ladder());
    const Range rangeS = signal.scalingRangeS();
    const auto normalised = [&](int order) {
        return times(increments.absoluteStructureFunction(order),
                     std::pow(signal.moments().deviation, -order));
    };
    const auto logarithms = [&](int order) {
        return mapped(normalised(order), [](double value) { return std::log(value); });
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
        const double slope = relativeExponent(increments, order, rangeS);
        const double x = momentsWithin(increments.lagsS(), logarithms(3), rangeS).mean;
        const double y = momentsWithin(increments.lagsS(), logarithms(order), rangeS).mean;
        figure.curves.push_back(referenceCurve(
            {}, momentsOf(normalised(3)).extent, true,
            [=](double third) { return std::exp(y + slope * (std::log(third) - x)); }, Curve::Shape::Line));
    }
    return figure;
}

void addExponents(Section& section, const AnalysedSignal& signal)
{
    const Range rangeS = signal.scalingRangeS();
    Curve measured{.name = Text::tr("Measured"), .shape = Curve::Shape::Points};
    Table table{.title =
                    Text::tr("Exponents by extended self-similarity, from %1").arg(rangeText(rangeS, "s")),
                .header = {"n", Text::tr("ζₙ (95 % band)"), "K41", QString("K62, μ = %1").arg(usualMu)}};
    for (int order = 1; order <= highestOrder; ++order) {
        const auto exponent = [&](const Sums& sums) {
            return relativeExponent(sums.increments.at(signal.ladder()), order, rangeS);
        };
        const auto band = signal.bootstrap()->band(exponent, Bootstrap::Scale::Linear, rangeS.high);
        measured.x.push_back(order);
        measured.y.push_back(exponent(signal.survey().total));
        measured.low.push_back(band ? band->low : undefined);
        measured.high.push_back(band ? band->high : undefined);
        table.rows.push_back(
            {QString::number(order), bandText(measured.y.back(), order == 3 ? std::nullopt : band, 3),
             formatNumber(order / 3.0, 3), formatNumber(logNormalExponent(order, usualMu), 3)});
    }
    section.tables.push_back(table);
    section.json["ess"] = QJsonObject{{"order", jsonNumbers(measured.x)},
                                      {"exponent", jsonNumbers(measured.y)},
                                      {"low", jsonNumbers(measured.low)},
                                      {"high", jsonNumbers(measured.high)}};
    const Range orders{0, highestOrder + 0.5};
    section.figures.push_back(
        {.id = "exponents",
         .title = Text::tr("Scaling exponents"),
         .x = {Text::tr("Order n")},
         .y = {"ζₙ / ζ₃"},
         .curves = {measured, referenceCurve("K41", orders, false, [](double order) { return order / 3; }),
                    referenceCurve(
                        table.header.back(), orders, false,
                        [](double order) { return logNormalExponent(order, usualMu); }, Curve::Shape::Line)},
         .caption = Text::tr("By extended self-similarity, with 95 % bars.")});

    const QString tooNarrow = Text::tr("The fit range holds fewer than two lags.");
    const std::optional<Range> band = std::isfinite(measured.low[5])
                                          ? std::optional(Range{2 - measured.high[5], 2 - measured.low[5]})
                                          : std::nullopt;
    report(section,
           {"mu_sixth_order",
            Text::tr("Intermittency factor 2 − ζ₆"),
            2 - measured.y[5],
            {},
            band,
            Text::tr("With ζ₆ by extended self-similarity.")},
           tooNarrow);
    for (const int order : {2, 3}) {
        const auto slope = [&](const Sums& sums) {
            const Increments increments = sums.increments.at(signal.ladder());
            return fitLine(mapped(increments.lagsS(),
                                  [&](double lagS) {
                                      return withinRounding(rangeS, lagS) ? std::log(lagS) : undefined;
                                  }),
                           mapped(increments.absoluteStructureFunction(order),
                                  [](double value) { return std::log(value); }))
                .slope;
        };
        report(section,
               {QString("zeta%1").arg(order),
                Text::tr("Exponent of order %1 against the lag").arg(order),
                slope(signal.survey().total),
                {},
                signal.bootstrap()->band(slope, Bootstrap::Scale::Linear, rangeS.high),
                Text::tr("Kolmogorov 1941 gives %1.").arg(formatNumber(order / 3.0, 3))},
               tooNarrow);
    }
}

/// The user's lags, or five from one sample to a few integral times; only those at which the signal changes.
Increments incrementsForPdfs(const AnalysedSignal& signal)
{
    std::vector<std::size_t> lags = signal.lags();
    std::ranges::sort(lags);
    std::erase_if(lags, [&](std::size_t lag) {
        return !(signal.increments({&lag, 1}).structureFunction(2)[0] > 0);
    });
    const double longest =
        signal.lagsAreChosen()
            ? infinity
            : std::fmax(3 * signal.correlation()->integralS() * signal.series().rateHz, 100);
    if (lags.empty())
        throw Error(Text::tr("The signal does not change over any of the lags."));
    return signal.increments(spreadLags(lags, nearestCount(longest), signal.lagsAreChosen() ? 6 : 5));
}

QJsonObject addGustRow(Table& table, double lagS, double size, double rms,
                       std::span<const IncrementPdfs::Gusts> parts, bool banded)
{
    double pairs = 0, beyond = 0;
    for (const auto& part : parts) {
        pairs += part.pairs;
        beyond += part.beyond;
    }
    const double share = beyond / pairs;
    // Residuals of the ratio weigh each part by its size.
    std::vector<double> residuals;
    std::size_t partsWithGusts = 0;
    for (const auto& part : parts) {
        residuals.push_back((part.beyond - share * part.pairs) * real(parts.size()) / pairs);
        partsWithGusts += part.beyond > 0;
    }
    std::optional<Range> band =
        banded && partsWithGusts >= 5 ? bandFromParts(share, residuals) : std::nullopt;
    if (band)
        band =
            Range{share * std::exp(-band->width() / 2 / share), share * std::exp(band->width() / 2 / share)};
    const double gaussian = gaussianExceedance(size / rms);
    table.rows.push_back({formatNumber(lagS, 3), formatNumber(size, 3), QString::number(nearestCount(beyond)),
                          bandText(share, band, 3), formatNumber(gaussian, 3),
                          formatNumber(beyond > 0 ? share / gaussian : undefined, 3),
                          formatNumber(lagS / share, 3)});
    return {{"lag_s", lagS},
            {"size", size},
            {"count", beyond},
            {"probability", jsonNumber(share)},
            {"band", jsonRange(band)},
            {"gaussian_probability", gaussian},
            {"interval_s", jsonNumber(lagS / share)}};
}

} // namespace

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
    const Increments increments = incrementsForPdfs(signal);
    const std::vector<double> rms =
        mapped(increments.structureFunction(2), [](double s2) { return std::sqrt(s2); });
    const std::vector<double> sizes =
        mapped(rms, [&](double each) { return settings.optionalNumber("gust_size").value_or(4 * each); });
    const std::size_t parts = signal.bootstrap()->blockCount();
    const auto counted = input.remembered(
        QString("pdfs %1 ").arg(settings.number("gust_size"), 0, 'g', 17) + signal.key(), [&] {
            return incrementPdfsOf(
                signal.series(),
                {increments.lags, rms, sizes, parts > 0 ? signal.moments().count / parts + 1 : 0}, progress);
        });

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
    for (std::size_t i = 0; i < increments.lags.size(); ++i) {
        const double lagS = increments.lagsS()[i], shapeFactor = increments.shapeFactor()[i],
                     shift = std::pow(0.1, real(i));
        const ScaledHistogram& histogram = counted->histograms[i];
        const std::vector<double> density = histogram.density();
        const QString name = lagName(lagS);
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
        if (i + 1 == increments.lags.size())
            pdfs.curves.push_back(referenceCurve(Text::tr("Gaussian"), {-6, 6}, false,
                                                 [&](double x) { return shift * gaussianDensity(x); }));
        frequency.curves.push_back(
            {.name = name, .x = ScaledHistogram::sizes(), .y = histogram.exceedance(), .colour = colour});
        pdfJson.append(QJsonObject{{"lag_s", lagS},
                                   {"rms", rms[i]},
                                   {"shape_factor", shapeFactor},
                                   {"value", jsonNumbers(centres)},
                                   {"density", jsonNumbers(density)},
                                   {"castaing", jsonNumbers(mapped(centres, [&](double x) {
                                        return castaingDensity(x, shapeFactor);
                                    }))}});
        gustJson.append(addGustRow(table, lagS, sizes[i], rms[i], counted->gusts[i], parts > 0));
    }
    frequency.curves.push_back(referenceCurve(Text::tr("Gaussian"), {0, 7}, false, gaussianExceedance));
    return {.figures = {pdfs, frequency},
            .tables = {table},
            .json = {{"increment_pdfs", pdfJson}, {"gusts", gustJson}}};
}

} // namespace gustbench
