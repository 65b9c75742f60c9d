#include "core/analysis/turbine/BinnedPower.h"
#include "core/analysis/turbine/ComparedRecords.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Series.h"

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

Figure ratioFigure(const QString& id, const QString& title, const Axis& x)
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
QJsonObject addRatios(Figure& figure, const std::vector<Ratio>& ratios, const ComparedRecords& comparison,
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

/// The spectra of sixteen equal parts of a record; empty where gaps leave no window.
std::vector<Spectrum> partSpectra(const Channel& channel, std::size_t plannedSamples,
                                  const Progress& progress)
{
    constexpr std::size_t partCount = 16;
    const std::size_t length = channel.size() / partCount;
    std::vector<Spectrum> parts;
    for (std::size_t part = 0; part < partCount; ++part) {
        WelchAccumulator welch(channel.rateHz, defaultWelchLength(channel.rateHz, plannedSamples / 4));
        accumulate(Series::of(channel.slice(part * length, length)),
                   progress.part(real(part) / partCount, real(part + 1) / partCount), welch);
        parts.push_back(logBinned(welch.result(), 10));
    }
    if (std::ranges::all_of(parts, &Spectrum::empty))
        throw Error(Text::tr("“%1” has too few unbroken stretches for a spectrum.").arg(channel.name));
    return parts;
}

Curve meanSpectrum(std::vector<Spectrum> parts)
{
    std::erase_if(parts, [](const Spectrum& part) { return part.empty(); });
    Curve mean{.x = parts.front().frequencyHz, .y = std::vector<double>(parts.front().density.size())};
    for (const Spectrum& part : parts)
        for (std::size_t band = 0; band < mean.y.size(); ++band)
            mean.y[band] += part.density[band] / real(parts.size());
    return mean;
}

/// A turbine's ripple and noise change with its operating point, so chi-squared errors would be far too
/// small. Leaving out the same part of both records lets a wind that they share cancel.
std::vector<Ratio> spectralRatios(const std::vector<Spectrum>& parts, const std::vector<Spectrum>& baseline)
{
    const Curve theirs = meanSpectrum(parts);
    const Curve ours = meanSpectrum(baseline);
    const auto meanWithout = [](const std::vector<Spectrum>& spectra, double mean, std::size_t part,
                                std::size_t band) {
        const double count = real(spectra.size() - std::ranges::count_if(spectra, &Spectrum::empty));
        return spectra[part].empty() ? mean : (count * mean - spectra[part].density[band]) / (count - 1);
    };
    const std::size_t bands = std::min(theirs.y.size(), ours.y.size());
    std::vector<Ratio> ratios;
    for (std::size_t band = 0; band < bands; ++band) {
        std::vector<double> replicates;
        for (std::size_t part = 0; part < parts.size(); ++part)
            replicates.push_back(std::log(meanWithout(parts, theirs.y[band], part, band) /
                                          meanWithout(baseline, ours.y[band], part, band)));
        const double ratio = theirs.y[band] / ours.y[band];
        if (const Estimate rise = jackknife(std::log(ratio), replicates); std::isfinite(rise.value))
            ratios.push_back({ours.x[band],
                              {ratio, ratio * rise.error},
                              {std::exp(rise.band().low), std::exp(rise.band().high)},
                              rise.significant(bands)});
    }
    return ratios;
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
    const ComparedRecords comparison(input, settings, progress);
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
    Figure ratioOfSpectra = ratioFigure("psd_ratio", Text::tr("Spectra against the baseline"), spectra.x);
    ratioOfSpectra.y.logarithmic = true;
    Section section;
    QJsonArray list;
    std::vector<Spectrum> baseline;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const auto spectrum = partSpectra(responses[index], shortest, comparison.progressOf(index));
        spectra.curves.push_back(comparison.named(meanSpectrum(spectrum), index));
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
