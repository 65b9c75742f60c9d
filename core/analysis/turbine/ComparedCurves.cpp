#include "core/analysis/turbine/BinnedPower.h"
#include "core/analysis/turbine/Comparison.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbulence/Figures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Series.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

// The parts of `compare` that need no model: power curves and spectra.

namespace gustbench {
namespace {

struct Ratio {
    double x = 0;
    Estimate ratio;
    Range band;
    bool significant = false;
};

Ratio ratioAt(double x, const Estimate& value, const Estimate& baseline, std::size_t comparisons)
{
    const Estimate ratio = ratioOf(value, baseline);
    return {x, ratio, ratio.band(), differenceOf(value, baseline).significant(comparisons)};
}

Figure ratioFigure(const QString& id, const QString& title, const Axis& x, const Comparison& comparison)
{
    return {.id = id,
            .title = title,
            .x = x,
            .y = {Text::tr("Ratio")},
            .markers = {{false, 1, comparison.name(0)}},
            .caption = Text::tr("Bands: 95 %. Dots differ significantly, at 5 % for each curve as a whole."),
            .emptyReason = Text::tr("The records have no well-filled bin in common.")};
}

/// Draws them, and returns them as JSON.
QJsonObject addRatios(Figure& figure, const std::vector<Ratio>& ratios, const Comparison& comparison,
                      std::size_t index)
{
    Curve all = comparison.named({}, index);
    Curve marks{.shape = Curve::Shape::Points, .colour = all.colour};
    QJsonArray list;
    for (const Ratio& point : ratios) {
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

Finding countOf(const std::vector<Ratio>& ratios, const QString& key, const QString& label, std::size_t index)
{
    return {QString("%1_%2").arg(key).arg(index + 1),
            label,
            real(std::ranges::count(ratios, true, &Ratio::significant)),
            {},
            {},
            Text::tr("Of %1 compared.").arg(ratios.size())};
}

std::vector<Ratio> binnedRatios(const BinnedPower& power, const BinnedPower& baseline)
{
    // The means of one bin lie at slightly different winds, so the baseline is moved along its own slope.
    LangevinCurve reference{.xBin = baseline.binWidth};
    LangevinCurve curve = reference;
    for (const auto& [bins, points] :
         {std::pair(&baseline.bins, &reference.points), std::pair(&power.bins, &curve.points)})
        for (const CurveBin& bin : *bins)
            if (bin.count >= CurveBin::completeFrom)
                points->push_back({bin.x, bin.estimate()});
    const std::vector<Departure> departures = departuresOf(curve, reference);
    std::vector<Ratio> ratios;
    for (const Departure& departure : departures)
        ratios.push_back(
            ratioAt(departure.point.x, departure.point.y, departure.reference, departures.size()));
    return ratios;
}

struct BandDensity {
    double frequencyHz = 0;
    Estimate density;
};

/// The errors come from the scatter between parts of the record. A turbine's ripple and noise change with
/// its operating point, so that the usual chi-squared errors are far too small.
std::vector<BandDensity> spectrumOf(const Channel& channel, std::size_t plannedSamples,
                                    const Progress& progress)
{
    constexpr std::size_t partCount = 16;
    const std::size_t length = channel.size() / partCount;
    std::vector<Spectrum> parts;
    for (std::size_t part = 0; part < partCount; ++part) {
        WelchAccumulator welch(channel.rateHz, defaultWelchLength(channel.rateHz, plannedSamples / 4));
        accumulate(Series::of(channel.slice(part * length, length)),
                   progress.part(real(part) / partCount, real(part + 1) / partCount), welch);
        if (const Spectrum spectrum = welch.result(); !spectrum.empty())
            parts.push_back(logBinned(spectrum, 10));
    }
    if (parts.size() < 4)
        throw Error(Text::tr("“%1” has too few unbroken stretches for a spectrum.").arg(channel.name));
    std::vector<BandDensity> bands;
    for (const double frequencyHz : parts.front().frequencyHz) {
        std::vector<double> densities;
        for (const Spectrum& part : parts)
            densities.push_back(part.density[bands.size()]);
        const Moments moments = momentsOf(densities);
        const double freedom = real(parts.size() - 1);
        bands.push_back({frequencyHz, {moments.mean, moments.deviation / std::sqrt(freedom), freedom}});
    }
    return bands;
}

/// Compared by their logarithms, which scatter about evenly.
std::vector<Ratio> spectralRatios(const std::vector<BandDensity>& spectrum,
                                  const std::vector<BandDensity>& baseline)
{
    const auto logarithmOf = [](const Estimate& density) {
        return Estimate{std::log(density.value), density.error / density.value, density.freedom};
    };
    const std::size_t bands = std::min(spectrum.size(), baseline.size());
    std::vector<Ratio> ratios;
    for (std::size_t band = 0; band < bands; ++band) {
        const Estimate rise =
            differenceOf(logarithmOf(spectrum[band].density), logarithmOf(baseline[band].density));
        if (std::isfinite(rise.value))
            ratios.push_back({baseline[band].frequencyHz,
                              ratioOf(spectrum[band].density, baseline[band].density),
                              {std::exp(rise.band().low), std::exp(rise.band().high)},
                              rise.significant(bands)});
    }
    return ratios;
}

} // namespace

Section compareCurves(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const Comparison comparison(input, settings, progress);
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
    Figure curveRatio =
        ratioFigure("langevin_ratio", Text::tr("Langevin curves against the baseline"), x, comparison);
    Figure binnedRatio =
        ratioFigure("binned_ratio", Text::tr("Binned curves against the baseline"), x, comparison);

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
            binnedPowerOf(input.only(index), settings, averageS, {}, comparison.progressOf(index));
        binned.curves.push_back(comparison.named(bins->curve(), index));
        configurations.append(QJsonObject{{"name", comparison.name(index)},
                                          {"path", input.records()[index].path},
                                          {"fixed_points", curve.toJson()["fixed_points"]}});
        for (const QString& warning : comparison.langevin(index).warnings)
            section.warnings << comparison.name(index) + ": " + warning;
        if (index == 0) {
            baselineBins = bins;
            continue;
        }

        const std::vector<Departure> departures = departuresOf(curve, baseline);
        std::vector<Ratio> ratios;
        for (const Departure& departure : departures)
            ratios.push_back(
                ratioAt(departure.point.x, departure.point.y, departure.reference, departures.size()));
        curveRatios.append(addRatios(curveRatio, ratios, comparison, index));
        binRatios.append(addRatios(binnedRatio, binnedRatios(*bins, *baselineBins), comparison, index));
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
    const Comparison comparison(input, settings, progress);
    std::vector<Channel> responses;
    std::size_t shortest = std::numeric_limits<std::size_t>::max();
    for (const Record& record : input.records()) {
        responses.push_back(responseOf(record, settings));
        shortest = std::min(shortest, responses.back().size());
        if (std::abs(responses.back().rateHz / responses.front().rateHz - 1) > 1e-4)
            throw Error(
                Text::tr("%1 is sampled at another rate than the baseline, so their spectra have other bins.")
                    .arg(record.path));
    }

    Figure spectra = spectrumFigure({}, responses.front().unit);
    Figure ratioOfSpectra =
        ratioFigure("psd_ratio", Text::tr("Spectra against the baseline"), spectra.x, comparison);
    ratioOfSpectra.y.logarithmic = true;
    Section section;
    QJsonArray list;
    std::vector<BandDensity> baseline;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const auto spectrum = spectrumOf(responses[index], shortest, comparison.progressOf(index));
        spectra.curves.push_back(comparison.named({}, index));
        for (const BandDensity& band : spectrum) {
            spectra.curves.back().x.push_back(band.frequencyHz);
            spectra.curves.back().y.push_back(band.density.value);
        }
        if (index == 0) {
            baseline = spectrum;
            continue;
        }
        const std::vector<Ratio> ratios = spectralRatios(spectrum, baseline);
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
