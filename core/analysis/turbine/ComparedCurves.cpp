#include "core/analysis/turbine/BinningInputs.h"
#include "core/analysis/turbine/ComparedRecords.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Series.h"
#include "core/turbine/CurveRatios.h"

#include <algorithm>

// The parts of `compare` that need no model: power curves and spectra.

namespace gustbench {
namespace {

Figure ratioFigure(const QString& id, const Message& title, const Axis& x)
{
    return {.id = id,
            .title = title,
            .x = x,
            .y = {Text::tr("Ratio")},
            .markers = {{false, 1}},
            .caption = Text::tr("Bands: 95 %. Dots differ significantly, at 5 % for each curve as a whole."),
            .emptyReason = Text::tr("The records have no well-filled bin in common.")};
}

/// Draws them, and returns them as JSON.
QJsonObject addRatios(Figure& figure, const std::vector<PointRatio>& ratios,
                      const ComparedRecords& comparison, std::size_t index)
{
    Curve all = comparison.named({}, index);
    Curve marks{.shape = Curve::Shape::Points, .colour = all.colour};
    QJsonArray list;
    for (const PointRatio& point : ratios) {
        list.append(QJsonObject{{"x", point.x},
                                {"ratio", jsonNumber(point.ratio.value)},
                                {"error", jsonNumber(point.ratio.error)},
                                {"significant", point.significant}});
        // A ratio that could as well be zero tells nothing, and its band would dwarf the others.
        if (!point.significant && !(point.band.low * point.band.high > 0))
            continue;
        all.x.push_back(point.x);
        all.y.push_back(point.ratio.value);
        all.low.push_back(point.band.low);
        all.high.push_back(point.band.high);
        if (point.significant) {
            marks.x.push_back(point.x);
            marks.y.push_back(point.ratio.value);
        }
    }
    figure.curves.insert(figure.curves.end(), {all, marks});
    return {{"name", comparison.name(index)}, {"points", list}};
}

Finding countOf(const std::vector<PointRatio>& ratios, const QString& key, const Message& label,
                std::size_t index)
{
    return {.key = QString("%1_%2").arg(key).arg(index + 1),
            .label = label,
            .value = real(std::ranges::count(ratios, true, &PointRatio::significant)),
            .note = Text::tr("Of %1 compared.").arg(ratios.size())};
}

} // namespace

Section compareCurves(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const ComparedRecords comparison(input, settings, progress);
    const LangevinCurve& baseline = comparison.langevin(0).curve;
    const Axis x = axisOf(baseline.x);
    const double averageS = averagingTimeOf(input.only(0), settings);
    Figure curves{.id = "langevin_curves",
                  .title = Text::tr("Langevin power curves"),
                  .x = x,
                  .y = axisOf(baseline.y),
                  .emptyReason = Text::tr("The data support no fixed point.")};
    Figure binned{.id = "binned_curves",
                  .title =
                      Text::tr("Binned power curves, of means over %1").arg(formatQuantity(averageS, "s")),
                  .x = x,
                  .y = curves.y};
    Figure curveRatio = ratioFigure("langevin_ratio", Text::tr("Langevin curves against the baseline"), x);
    Figure binnedRatio = ratioFigure("binned_ratio", Text::tr("Binned curves against the baseline"), x);

    Section section;
    QJsonArray configurations;
    QJsonArray curveRatios;
    QJsonArray binRatios;
    std::shared_ptr<const BinnedPower> baselineBins;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const LangevinCurve& curve = comparison.langevin(index).curve;
        Curve points = comparison.named({.shape = Curve::Shape::Points}, index);
        for (const FixedPoint& point : curve.points)
            addEstimate(points, point.x, point.y);
        curves.curves.push_back(points);
        const auto bins =
            binnedPowerOf(input.only(index), settings, averageS, {}, {}, comparison.progressOf(index));
        binned.curves.push_back(comparison.named(binCurve(*bins), index));
        configurations.append(QJsonObject{{"name", comparison.name(index)},
                                          {"path", input.records()[index].path},
                                          {"fixed_points", curve.toJson()["fixed_points"]}});
        for (const Message& warning : comparison.langevin(index).warnings)
            section.warnings << comparison.name(index) + ": " + warning;
        if (index == 0) {
            baselineBins = bins;
            continue;
        }

        const std::vector<PointRatio> ratios = curveRatiosOf(curve, baseline);
        curveRatios.append(addRatios(curveRatio, ratios, comparison, index));
        binRatios.append(addRatios(binnedRatio, curveRatiosOf(*bins, *baselineBins), comparison, index));
        section.findings.push_back(
            countOf(ratios, "differing_points",
                    Text::tr("%1: fixed points that differ").arg(comparison.name(index)), index));
    }
    section.figures = {curves, binned, curveRatio, binnedRatio};
    section.json = {
        {"configurations", configurations}, {"curve_ratios", curveRatios}, {"binned_ratios", binRatios}};
    return section;
}

Section compareSpectra(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const ComparedRecords comparison(input, settings, progress);
    std::vector<Channel> responses;
    std::size_t shortest = std::numeric_limits<std::size_t>::max();
    for (const Record& record : input.records()) {
        responses.push_back(ChannelChoice::of(settings).responseIn(record));
        shortest = std::min(shortest, responses.back().size());
        if (std::abs(responses.back().rateHz / responses.front().rateHz - 1) > 1e-4)
            throw Error(
                Text::tr("%1 is sampled at another rate than the baseline, so their spectra have other bins.")
                    .arg(record.path));
    }

    Figure spectra = spectrumFigure({}, responses.front().unit);
    Figure ratioOfSpectra = ratioFigure("psd_ratio", Text::tr("Spectra against the baseline"), spectra.x);
    ratioOfSpectra.y.logarithmic = true;
    Section section;
    QJsonArray list;
    PartSpectra baseline;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const PartSpectra spectrum =
            PartSpectra::of(responses[index], shortest, comparison.progressOf(index));
        if (spectrum.mean.empty())
            throw Error(
                Text::tr("“%1” has too few unbroken stretches for a spectrum.").arg(responses[index].name));
        spectra.curves.push_back(
            comparison.named({.x = spectrum.mean.frequencyHz, .y = spectrum.mean.density}, index));
        if (index == 0) {
            baseline = spectrum;
            continue;
        }
        const std::vector<PointRatio> ratios = spectralRatiosOf(spectrum, baseline);
        list.append(addRatios(ratioOfSpectra, ratios, comparison, index));
        section.findings.push_back(
            countOf(ratios, "differing_bands",
                    Text::tr("%1: frequency bands that differ").arg(comparison.name(index)), index));
    }
    section.figures = {spectra, ratioOfSpectra};
    section.json = {{"spectrum_ratios", list}};
    return section;
}

} // namespace gustbench
