#include "core/analysis/turbine/BinningInputs.h"
#include "core/analysis/turbine/EstimateReporting.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Units.h"

#include <algorithm>

namespace gustbench {
namespace {

std::shared_ptr<const BinnedPower> binsOf(const AnalysisInput& input, const Settings& settings,
                                          const Progress& progress)
{
    if (settings.has("density_column") && settings.has("density"))
        settings.refuse("density", Text::tr("cannot be given together with a density column"));
    return binnedPowerOf(input, settings, averagingTimeOf(input, settings), settings.text("density_column"),
                         {settings.optionalNumber("density"), settings.number("reference_density"),
                          settings.text("regulation") == "stall"},
                         progress);
}

InstrumentUncertainty instrumentsOf(const Settings& settings)
{
    return {settings.number("wind_uncertainty"), settings.number("power_uncertainty") / 100};
}

std::vector<Figure> curveFigures(const BinnedPower& power)
{
    Curve bins = binCurve(power);
    bins.name = Text::tr("Bin means");
    const Curve means{.name = power.averageS > 0
                                  ? Text::tr("Means over %1").arg(formatQuantity(power.averageS, "s"))
                                  : Text::tr("Samples"),
                      .x = power.means.x,
                      .y = power.means.y,
                      .shape = Curve::Shape::Points,
                      .role = Curve::Role::Prediction};
    Curve counts{.shape = Curve::Shape::Bars};
    for (const CurveBin& bin : power.bins) {
        counts.x.push_back(bin.centre);
        counts.y.push_back(real(bin.count));
    }
    Figure curve{.id = "binned_curve",
                 .title = Text::tr("Binned power curve"),
                 .x = axisOf(power.x),
                 .y = axisOf(power.y),
                 .curves = {means, bins},
                 .caption = Text::tr("Bars: 95 %, from the scatter alone. An empty bin stays empty.")};
    if (power.means.stride > 1)
        curve.caption += u' ' + Text::tr("One in %1 of the single values is drawn.").arg(power.means.stride);
    return {curve,
            {.id = "bin_counts",
             .title = Text::tr("Values in each bin"),
             .x = axisOf(power.x),
             .y = {Text::tr("Count")},
             .curves = {counts},
             .caption = Text::tr("A bin is complete from three values.")}};
}

Section curveSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto power = binsOf(input, settings, progress);
    const InstrumentUncertainty instruments = instrumentsOf(settings);
    Table table{Text::tr("Bins"),
                {Text::tr("Centre"), headed(axisOf(power->x)), headed(axisOf(power->y)), Text::tr("Count"),
                 Text::tr("Standard deviation"), Text::tr("Standard error"), Text::tr("With instruments")}};
    QJsonArray bins;
    for (std::size_t index = 0; index < power->bins.size(); ++index) {
        const CurveBin& bin = power->bins[index];
        const double uncertainty = instruments.combinedFor(power->bins, index);
        table.rows.push_back({formatNumber(bin.centre, 6), formatNumber(bin.x), formatNumber(bin.y, 6),
                              QString::number(bin.count), formatNumber(bin.deviation, 3),
                              formatNumber(bin.error, 3), formatNumber(uncertainty, 3)});
        bins.append(QJsonObject{{"centre", bin.centre},
                                {"x", bin.x},
                                {"y", bin.y},
                                {"count", static_cast<qint64>(bin.count)},
                                {"std", jsonNumber(bin.deviation)},
                                {"error", jsonNumber(bin.error)},
                                {"uncertainty", jsonNumber(uncertainty)}});
    }
    Section section{.findings = {{.key = "binned_values",
                                  .label = Text::tr("Values binned"),
                                  .value = real(power->count)},
                                 {.key = "average_s",
                                  .label = Text::tr("Averaging time"),
                                  .value = power->averageS,
                                  .unit = "s"}},
                    .figures = curveFigures(*power),
                    .tables = {table},
                    .json = {{"bins", bins},
                             {"average_s", power->averageS},
                             {"x_name", power->x.name},
                             {"x_unit", power->x.unit},
                             {"y_name", power->y.name},
                             {"y_unit", power->y.unit}}};
    if (std::isfinite(power->meanDensityKgM3))
        section.findings.push_back(
            {.key = "mean_density",
             .label = Text::tr("Mean air density"),
             .value = power->meanDensityKgM3,
             .unit = "kg/m³",
             .note = Text::tr("The curve is corrected to %1.")
                         .arg(formatQuantity(settings.number("reference_density"), "kg/m³"))});
    section.warnings << ChannelChoice::of(settings).doubtsIn(input.records().front());
    if (!settings.has("average") && !input.records().front().isRun && power->averageS > 0 &&
        power->averageS < 599)
        section.warnings << Text::tr(
                                "The record is too short for 10-minute means, so means over %1 were binned.")
                                .arg(formatQuantity(power->averageS, "s"));
    return section;
}

Section energySection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto power = binsOf(input, settings, progress);
    if (!mayBeSpeed(power->x.unit))
        throw Error(Text::tr("The annual energy needs the wind in m/s, and “%1” is in %2.")
                        .arg(power->x.name, power->x.unit));
    const auto energyAt = [&](double meanWind) {
        return annualEnergyOf(power->bins, power->binWidth, meanWind, settings.number("cut_out"),
                              instrumentsOf(settings));
    };
    const AnnualEnergy chosen = energyAt(settings.number("annual_wind"));
    if (std::isnan(chosen.measured))
        throw Error(
            Text::tr("The annual energy needs two bins below the cut-out speed with three values each."));

    const Message unit = power->y.unit.endsWith(u'W') ? power->y.unit + u'h'
                         : power->y.unit.isEmpty()    ? Text::tr("unit") + " h"
                                                      : power->y.unit + " h";
    const Axis windAxis{Text::tr("Annual mean wind"), "m/s"};
    Table table{Text::tr("Annual energy in a Rayleigh wind (%1)").arg(unit),
                {headed(windAxis), Text::tr("Measured"), Text::tr("Standard uncertainty"),
                 Text::tr("Extrapolated"), Text::tr("State")}};
    Curve measured{.name = Text::tr("Measured"), .shape = Curve::Shape::LineAndPoints};
    Curve extrapolated{.name = Text::tr("Extrapolated to cut-out"), .shape = Curve::Shape::Dashed};
    QJsonArray list;
    for (int meanWind = 4; meanWind <= 11; ++meanWind) {
        const AnnualEnergy energy = energyAt(meanWind);
        addEstimate(measured, meanWind, {energy.measured, energy.uncertainty});
        extrapolated.y.push_back(energy.extrapolated);
        table.rows.push_back({QString::number(meanWind), formatNumber(energy.measured),
                              formatNumber(energy.uncertainty, 2), formatNumber(energy.extrapolated),
                              energy.complete() ? Text::tr("complete") : Text::tr("incomplete")});
        list.append(QJsonObject{{"mean_wind", meanWind},
                                {"measured", energy.measured},
                                {"extrapolated", energy.extrapolated},
                                {"uncertainty", jsonNumber(energy.uncertainty)},
                                {"complete", energy.complete()}});
    }
    extrapolated.x = measured.x;

    const Message atWind = formatQuantity(chosen.meanWind, "m/s");
    Section section{
        .findings = {findingOf("annual_energy", Text::tr("Annual energy at %1, measured").arg(atWind),
                               {chosen.measured, chosen.uncertainty}, unit,
                               Text::tr("No power beyond the last complete bin; full availability.")),
                     {.key = "annual_energy_extrapolated",
                      .label = Text::tr("Annual energy at %1, extrapolated").arg(atWind),
                      .value = chosen.extrapolated,
                      .unit = unit,
                      .note = Text::tr("The last complete bin’s power up to the cut-out speed.")}},
        .figures = {{.id = "annual_energy",
                     .title = Text::tr("Annual energy"),
                     .x = windAxis,
                     .y = {Text::tr("Energy"), unit},
                     .curves = {measured, extrapolated},
                     .caption = Text::tr(
                         "Rayleigh wind, 8760 hours. Incomplete: measured is under 95 % of extrapolated.")}},
        .tables = {table},
        .json = {{"annual_energy", list}}};
    if (!chosen.complete())
        section.findings.front().note +=
            u' ' + Text::tr("Incomplete: the curve ends too early for this wind.");
    return section;
}

} // namespace

Analysis powerCurveAnalysis()
{
    const Schema own{
        Parameter::of(Parameter::Type::Column, "density_column", Text::tr("Air density channel"))
            .explained(Text::tr("In kg/m³. With it, or with one density for all, the curve is corrected.")),
        Parameter::number("density", Text::tr("Air density"), "kg/m³").within(0.3, 3).folded(),
        Parameter::number("reference_density", Text::tr("Reference density"), "kg/m³")
            .within(0.3, 3)
            .byDefault(1.225)
            .folded(),
        Parameter::choice("regulation", Text::tr("Regulation"),
                          {{"pitch", Text::tr("Pitch")}, {"stall", Text::tr("Stall")}})
            .folded()
            .explained(
                Text::tr("The density corrects the wind of a pitch-regulated turbine, and the power of a "
                         "stall-regulated one.")),
        Parameter::number("annual_wind", Text::tr("Annual mean wind"), "m/s").positive(50).byDefault(7),
        Parameter::number("cut_out", Text::tr("Cut-out speed"), "m/s").positive(100).byDefault(25).folded(),
        Parameter::number("wind_uncertainty", Text::tr("Uncertainty of the wind"), "m/s")
            .within(0)
            .byDefault(0)
            .folded()
            .explained(Text::tr("The instruments’ standard uncertainty (category B).")),
        Parameter::number("power_uncertainty", Text::tr("Uncertainty of the power"), "%")
            .within(0, 100)
            .byDefault(0)
            .folded()};
    return {
        .id = "power-curve",
        .title = Text::tr("Binned power curve"),
        .summary = Text::tr("The binned power curve of IEC 61400-12-1, and the annual energy."),
        .example = "scada.csv --x wind --y power --bin 0.5 --average 600",
        .parameters = channelOptions() + binningOptions() + own,
        .methods = {{.id = "bins", .title = Text::tr("Power curve"), .run = curveSection, .essential = true},
                    {.id = "energy", .title = Text::tr("Annual energy"), .run = energySection}}};
}

} // namespace gustbench
