#include "core/analysis/turbulence/IntensitySection.h"

#include "core/analysis/Reporting.h"
#include "core/atmosphere/IntensityBySpeed.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/figure/Curves.h"
#include "core/signal/Banded.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Moments.h"

namespace gustbench {

void addIntensityBySpeed(Section& section, std::span<const double> speedsMps,
                         std::span<const double> intensities, double classWidthMps)
{
    const IntensityBySpeed result = intensityBySpeedOf(speedsMps, intensities, classWidthMps);
    if (result.classes.empty())
        throw Error(Text::tr("No period has both a wind speed and an intensity."));

    const Curve points{.name = Text::tr("Each period"),
                       .x = result.speedsMps,
                       .y = result.intensitiesPercent,
                       .shape = Curve::Shape::Points,
                       .role = Curve::Role::Reference};
    Curve means{.name = Text::tr("Class mean"), .shape = Curve::Shape::LineAndPoints};
    Curve upper{.name = Text::tr("90 % quantile"), .shape = Curve::Shape::LineAndPoints};
    Table table{.title = Text::tr("Wind-speed classes"),
                .header = {Text::tr("Class (m/s)"), Text::tr("Periods", "of averaging"),
                           Text::tr("Mean speed (m/s)"), Text::tr("Intensity (%) and 95 % band"),
                           Text::tr("90 % quantile (%)"), Text::tr("Lowest IEC class above it")}};
    QJsonArray json;
    for (const IntensityClass& each : result.classes) {
        const auto& [mean, band] = each.meanPercent;
        const double high = each.quantile90Percent;
        const Message covering = each.lowestIecClass ? QString(each.lowestIecClass->name)
                                 : std::isnan(high)  ? formatNumber(high)
                                                     : Text::tr("none");
        addBandedPoint(means, each.speedMps, each.meanPercent);
        upper.y.push_back(high);
        table.rows.push_back({formatNumber(each.centreMps), QString::number(each.count),
                              formatNumber(each.speedMps, 3), bandText(mean, band, 3), formatNumber(high, 3),
                              covering});
        json.append(QJsonObject{{"centre_mps", each.centreMps},
                                {"count", real(each.count)},
                                {"speed_mps", each.speedMps},
                                {"intensity", mean / 100},
                                {"intensity_band", jsonRange(scaled(band, 0.01))},
                                {"intensity_quantile_90", jsonNumber(high / 100)}});
    }
    upper.x = means.x;

    // Near calm the intensity grows without bound, and would squash all the rest.
    const Range speeds{0, 1.15 * std::ranges::max(points.x)};
    const double top =
        std::max(1.2 * quantile(points.y, 0.97), 110 * iecClasses.front().intensityAt(speeds.high));
    Figure figure{.id = "intensity",
                  .title = Text::tr("Turbulence intensity against wind speed"),
                  .x = {Text::tr("Mean wind speed"), "m/s", false, speeds},
                  .y = {Text::tr("Intensity"), "%", false, Range{0, top}},
                  .curves = {points, means},
                  .caption = Text::tr("The IEC 61400-1 classes bound the 90 % quantile of ten-minute "
                                      "periods. The bars take the periods as independent.")};
    if (momentsOf(upper.y).count > 0)
        figure.curves.push_back(upper);
    for (const IecClass& iec : iecClasses)
        figure.curves.push_back(
            referenceCurve(iec.name, {speeds.high / 50, speeds.high}, false,
                           [&](double speedMps) { return 100 * iec.intensityAt(speedMps); }));
    section.figures.push_back(figure);
    section.tables.push_back(table);
    section.json["classes"] = json;
}

} // namespace gustbench
