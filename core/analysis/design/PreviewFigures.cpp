#include "core/analysis/design/PreviewFigures.h"

#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/signal/Histogram.h"
#include "core/signal/Shaping.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Increments.h"

#include <algorithm>

namespace gustbench {
namespace {

using Kind = Breach::Kind;

/// One of the three winds that the preview compares. Each keeps its colour in all plots.
struct Variant {
    Message name;
    std::span<const double> windMps;
    const Prediction* smallScales = nullptr;
    int colour = 0;

    std::vector<double> withSmallScales() const
    {
        std::vector<double> sum(windMps.begin(), windMps.end());
        if (smallScales && !smallScales->residualMps.empty())
            std::ranges::transform(sum, smallScales->residualMps, sum.begin(), std::plus());
        return sum;
    }
};

std::vector<Variant> variantsOf(const Design& design, const Prediction& prediction)
{
    std::vector<Variant> variants{{Text::tr("Quasi-steady"), prediction.quasiSteadyMps, &prediction, 2},
                                  {Text::tr("Wanted"), design.wantedMps, nullptr, 1},
                                  {Text::tr("With dynamics"), prediction.dynamicMps, &prediction, 0}};
    std::erase_if(variants, [](const Variant& variant) { return variant.windMps.empty(); });
    return variants;
}

Trace traceOf(const Message& name, std::span<const double> values, const Design& design, int colour)
{
    return {.name = name,
            .channel =
                Channel::of(name.translated(), {}, design.protocol->rateHz, {values.begin(), values.end()}),
            .colour = colour};
}

Figure blank(const QString& id)
{
    const std::vector<Figure> figures = blankPreviewFigures();
    return *std::ranges::find(figures, id, &Figure::id);
}

Figure timeFigure(const Design& design, const QString& id, std::initializer_list<Kind> kinds)
{
    Figure figure = blank(id);
    for (const Breach& breach : design.breaches)
        if (std::ranges::find(kinds, breach.kind) != kinds.end())
            for (const Range& stretchS : breach.stretchesS)
                figure.shades.push_back(
                    {stretchS, figure.shades.empty() ? Text::tr("beyond a limit") : QString()});
    return figure;
}

/// Fifty gusts, or ten minutes of turbulence, side by side show nothing.
void showOnlyTheStart(Figure& figure, const Design& design)
{
    constexpr double longS = 60;
    const double periodS = real(design.periodSteps) / design.protocol->rateHz;
    const bool random = design.recipe.target().contains("smoothing_hz") && !design.recipe.fan().splitHz;
    const double shownS = design.recipe.repetitions() > 2 ? 2 * periodS
                          : random && periodS > longS     ? longS / 2
                                                          : infinity;
    if (figure.traces.empty() || !design.feasible() || shownS >= design.protocol->durationS())
        return;
    figure.x.range = Range{0, shownS};
    figure.hint = Text::tr("Zoom out for the rest.");
    figure.caption = Text::tr("The first %1 of %2.")
                         .arg(formatQuantity(shownS, "s"), formatQuantity(design.protocol->durationS(), "s"));
}

Figure anglesFigure(const Design& design)
{
    constexpr std::size_t mostTraces = 4;
    Figure figure = timeFigure(design, "angles", {Kind::Angle, Kind::Speed, Kind::Acceleration});
    const Protocol& protocol = *design.protocol;
    const std::size_t tracks = protocol.tracksDeg.size();
    const std::size_t shown = std::min(tracks, design.anglesDeg.empty() ? 2 : mostTraces);
    for (std::size_t i = 0; i < shown; ++i) {
        const std::size_t track = shown == tracks ? i : i * (tracks - 1) / (shown - 1);
        const auto shaft =
            std::ranges::find(protocol.shafts, track, &Protocol::Drive::track) - protocol.shafts.begin();
        const bool compensates = std::isfinite(design.heldBlockage) && track + 1 == tracks;
        const Message name = design.anglesDeg.empty() ? Text::tr("Shaft %1").arg(shaft + 1)
                             : compensates            ? Text::tr("Compensating")
                                                      : Text::tr("Group %1").arg(track + 1);
        std::vector<double> anglesDeg = protocol.tracksDeg[track];
        if (design.recipe.kind().rotates)
            for (double& angleDeg : anglesDeg)
                angleDeg = std::remainder(angleDeg, 360);
        figure.traces.push_back(traceOf(name, anglesDeg, design, compensates ? -1 : static_cast<int>(i)));
        if (compensates)
            figure.traces.back().role = Curve::Role::Reference;
        const auto [least, most] = std::ranges::minmax(anglesDeg);
        const Range soFar = figure.y.range.value_or(Range{infinity, -infinity});
        figure.y.range = Range{std::min(soFar.low, least - 3), std::max(soFar.high, most + 3)};
    }
    return figure;
}

Figure blockageFigure(const Design& design)
{
    const GridSpec& grid = design.context.tunnel.grid;
    Figure figure = timeFigure(design, "blockage", {Kind::Blockage, Kind::BlockageDrift});
    std::vector<double> percent = blockageOf(*design.protocol, grid);
    for (double& value : percent)
        value *= 100;
    figure.traces = {traceOf({}, percent, design, 0)};
    figure.markers = {{false, 100 * grid.maxBlockage, Text::tr("limit")}};
    return figure;
}

Figure fanFigure(const Design& design)
{
    Figure figure = timeFigure(design, "fan", {Kind::FanSpeed, Kind::FanRate});
    figure.traces = {traceOf({}, design.protocol->fan, design, 0)};
    return figure;
}

Curve densityOf(std::span<const double> values, Range range, const Variant& variant)
{
    const BinnedDensity pdf = densityWithin(values, range);
    return {.name = variant.name, .x = pdf.centres, .y = pdf.density, .colour = variant.colour};
}

Figure distributionFigure(std::span<const Variant> variants)
{
    Figure figure = blank("distribution");
    for (const Variant& variant : variants) {
        const std::vector<double> windMps = variant.withSmallScales();
        const auto [least, most] = std::ranges::minmax(windMps);
        figure.curves.push_back(densityOf(windMps, {least - 0.05, most + 0.05}, variant));
    }
    return figure;
}

Figure incrementsFigure(std::span<const Variant> variants, double rateHz)
{
    Figure figure = blank("increments");
    const Range shown = *figure.x.range;
    Messages lags;
    double shift = 1;
    for (const double lagS : {2.0, 0.3, 0.05}) {
        const std::size_t lag = std::max<std::size_t>(nearestCount(lagS * rateHz), 1);
        if (variants.empty() || 4 * lag > variants.front().windMps.size())
            continue;
        for (const Variant& variant : variants) {
            const std::vector<double> increments = normalisedIncrements(variant.withSmallScales(), lag);
            Curve& curve = figure.curves.emplace_back(densityOf(increments, shown, variant));
            curve.name = lags.isEmpty() ? curve.name : QString();
            for (double& density : curve.y)
                density = density > 0 ? density * shift : undefined;
        }
        Curve gaussian{.name = lags.isEmpty() ? Text::tr("Gaussian") : QString(),
                       .shape = Curve::Shape::Dashed,
                       .role = Curve::Role::Reference};
        for (int tenth = -45; tenth <= 45; ++tenth) {
            gaussian.x.push_back(tenth / 10.0);
            gaussian.y.push_back(shift * gaussianDensity(gaussian.x.back()));
        }
        figure.curves.push_back(gaussian);
        lags.prepend(formatQuantity(real(lag) / rateHz, "s", 2));
        shift *= 100;
    }
    figure.caption = Text::tr("Lags from the top: %1; each raised 100-fold.").arg(lags.join(", "));
    return figure;
}

/// Keeps a spectrum's rounding noise from stretching the axis over thirty decades.
void dropFloor(Figure& spectrum)
{
    constexpr double span = 1e-9;
    double highest = 1e-6;
    for (const Curve& curve : spectrum.curves)
        for (const double density : curve.y)
            highest = std::fmax(highest, density);
    for (Curve& curve : spectrum.curves)
        std::ranges::replace_if(
            curve.y, [&](double density) { return density < span * highest; }, undefined);
}

std::pair<Figure, Figure> statisticsFigures(const Design& design, const Prediction& prediction,
                                            std::span<const Variant> variants, bool reduced)
{
    const double kPerHz = design.context.tunnel.grid.reducedFrequency(1, prediction.meanMps);
    Figure spectrum = blank("spectrum");
    if (reduced)
        spectrum.x = {Text::tr("Reduced frequency k"), {}, true};
    Figure shape = blank("shape_factor");
    for (const Variant& variant : variants) {
        WindStatistics statistics =
            statisticsOf(variant.windMps, design.protocol->rateHz, variant.smallScales);
        for (double& frequency : statistics.frequencyHz)
            frequency *= reduced ? kPerHz : 1;
        spectrum.curves.push_back({.name = variant.name,
                                   .x = statistics.frequencyHz,
                                   .y = statistics.density,
                                   .colour = variant.colour});
        shape.curves.push_back({.name = variant.name,
                                .x = statistics.lagS,
                                .y = statistics.shapeFactor,
                                .colour = variant.colour});
    }
    dropFloor(spectrum);
    if (!variants.empty() && !spectrum.curves.back().x.empty() && std::isfinite(kPerHz))
        spectrum.shades = regimeShades(reduced ? 1 : 1 / kPerHz,
                                       {spectrum.curves.back().x.front(), spectrum.curves.back().x.back()});
    if (!variants.empty())
        shape.markers = {{false, 0, Text::tr("Gaussian")}};
    return {spectrum, shape};
}

} // namespace

std::vector<Shade> regimeShades(double perK, Range axis)
{
    std::vector<Shade> shades{{{axis.low, 0.05 * perK}, Text::tr("quasi-steady")},
                              {{0.075 * perK, 0.2 * perK}, Text::tr("damped")},
                              {{0.7 * perK, axis.high}, Text::tr("flaps' own turbulence")}};
    std::erase_if(shades, [](const Shade& shade) { return shade.x.width() <= 0; });
    return shades;
}

std::vector<Figure> blankPreviewFigures()
{
    const Axis time{Text::tr("Time at the grid"), "s"};
    const Axis wind{Text::tr("Wind"), "m/s"};
    return {{"wind", Text::tr("Wind"), time, wind},
            {"angles", Text::tr("Shaft angles"), time, {Text::tr("Angle"), "°"}},
            {"spectrum",
             Text::tr("Spectrum"),
             {Text::tr("Frequency"), "Hz", true},
             {Text::tr("PSD"), "(m/s)²/Hz", true}},
            {"shape_factor",
             Text::tr("Shape factor"),
             {Text::tr("Lag"), "s", true},
             {Text::tr("Shape factor λ²")}},
            {"distribution", Text::tr("Distribution"), wind, {Text::tr("Probability density"), "s/m"}},
            {"increments",
             Text::tr("Increment PDFs"),
             {Text::tr("Increment"), "σ", false, Range{-7, 7}},
             {Text::tr("Probability density"), {}, true}},
            {"blockage", Text::tr("Blockage"), time, {Text::tr("Blockage"), "%", false, Range{0, 100}}},
            {"fan", Text::tr("Fan"), time, {Text::tr("Set point"), {}, false, Range{0, 1}}}};
}

std::vector<Figure> previewFigures(const Design& design, const Prediction& prediction,
                                   const PreviewOptions& options)
{
    const std::vector<Variant> variants = variantsOf(design, prediction);
    Figure wind =
        timeFigure(design, "wind", {Kind::Wind}); // Without compensation two of the three are the same line.
    const bool alike = std::ranges::equal(design.wantedMps, prediction.quasiSteadyMps,
                                          [](double a, double b) { return std::abs(a - b) < 1e-4; });
    for (const Variant& variant : variants) {
        if (alike && variant.windMps.data() == prediction.quasiSteadyMps.data())
            continue;
        const bool both = alike && variant.windMps.data() == design.wantedMps.data();
        wind.traces.push_back(traceOf(both ? Text::tr("Wanted and quasi-steady") : variant.name,
                                      variant.windMps, design, variant.colour));
    }
    auto [spectrum, shape] = statisticsFigures(design, prediction, variants, options.reducedFrequency);
    std::vector<Figure> figures{std::move(wind),
                                anglesFigure(design),
                                std::move(spectrum),
                                std::move(shape),
                                distributionFigure(variants),
                                incrementsFigure(variants, design.protocol->rateHz),
                                blockageFigure(design),
                                fanFigure(design)};
    showOnlyTheStart(figures[0], design);
    showOnlyTheStart(figures[1], design);
    for (Figure& figure : figures)
        figure.emptyReason =
            design.anglesDeg.empty()
                ? Text::tr("The transfer function does not predict the wind of this motion. Run it to see.")
            : prediction.empty() ? Text::tr("A prediction needs the grid's static calibration.")
                                 : Text::tr("The protocol is too short for this plot.");
    return figures;
}

Section designSummary(const Design& design, const Prediction& prediction)
{
    const Protocol& protocol = *design.protocol;
    const double fastestDegPerS = protocol.fastestShaftDegPerS();
    const bool held = std::isfinite(design.heldBlockage) && design.feasible();
    const double blockage =
        held ? design.heldBlockage : std::ranges::max(blockageOf(protocol, design.context.tunnel.grid));

    Section section{.title = (design.feasible() ? Text::tr("%1: feasible") : Text::tr("%1: not feasible"))
                                 .arg(design.recipe.name())};
    section.findings = {
        {.key = "mean", .label = Text::tr("Predicted mean"), .value = prediction.meanMps, .unit = "m/s"},
        {.key = "std", .label = Text::tr("Std"), .value = prediction.deviationMps, .unit = "m/s"},
        {.key = "fan", .label = Text::tr("Fan"), .value = meanOf(protocol.fan)},
        {.key = "peak_speed_deg_s",
         .label = Text::tr("Shafts up to"),
         .value = fastestDegPerS,
         .unit = "°/s"},
        {.key = "peak_blockage",
         .label = held ? Text::tr("Blockage") : Text::tr("Blockage up to"),
         .value = 100 * blockage,
         .unit = "%"},
        {.key = "duration_s", .label = Text::tr("Length"), .value = protocol.durationS(), .unit = "s"}};
    if (std::isfinite(design.compensatedK))
        section.findings.push_back(
            {.key = "compensated_k", .label = Text::tr("Compensated up to k"), .value = design.compensatedK});
    section.json = {{"feasible", design.feasible()},
                    {"predicted", QJsonObject{{"mean", jsonNumber(prediction.meanMps)},
                                              {"std", jsonNumber(prediction.deviationMps)}}},
                    {"protocol", QJsonObject{{"duration_s", protocol.durationS()},
                                             {"rate_hz", protocol.rateHz},
                                             {"shafts", static_cast<int>(protocol.shafts.size())},
                                             {"mean_fan", meanOf(protocol.fan)},
                                             {"peak_speed_deg_s", fastestDegPerS},
                                             {"peak_blockage", blockage},
                                             {"compensated_k", jsonNumber(design.compensatedK)}}}};
    return section;
}

} // namespace gustbench
