#include "core/analysis/turbulence/IntensityBySpeed.h"

#include "core/analysis/Reporting.h"
#include "core/atmosphere/Stability.h"
#include "core/atmosphere/WindBlocks.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/turbulence/Distributions.h"

#include <map>

namespace gustbench {

void addIntensityBySpeed(Section& section, std::span<const double> speedsMps,
                         std::span<const double> intensities, double classWidthMps)
{
    Curve points{
        .name = Text::tr("Each period"), .shape = Curve::Shape::Points, .role = Curve::Role::Reference};
    std::map<double, std::array<std::vector<double>, 2>> classes;
    for (std::size_t i = 0; i < speedsMps.size(); ++i) {
        // Loggers mark a dead sensor by an impossible number.
        if (!(speedsMps[i] > 0 && speedsMps[i] <= 120 && Range{0, 5}.contains(intensities[i])))
            continue;
        points.x.push_back(speedsMps[i]);
        points.y.push_back(100 * intensities[i]);
        auto& members = classes[classCentre(speedsMps[i], classWidthMps)];
        members[0].push_back(speedsMps[i]);
        members[1].push_back(100 * intensities[i]);
    }
    if (classes.empty())
        throw Error(Text::tr("No period has both a wind speed and an intensity."));

    Curve means{.name = Text::tr("Class mean"), .shape = Curve::Shape::LineAndPoints};
    Curve upper{.name = Text::tr("90 % quantile"), .shape = Curve::Shape::LineAndPoints};
    Table table{.title = Text::tr("Wind-speed classes"),
                .header = {Text::tr("Class (m/s)"), Text::tr("Periods", "of averaging"),
                           Text::tr("Mean speed (m/s)"), Text::tr("Intensity (%) and 95 % band"),
                           Text::tr("90 % quantile (%)"), Text::tr("Lowest IEC class above it")}};
    QJsonArray json;
    for (const auto& [centreMps, members] : classes) {
        const double speedMps = momentsOf(members[0]).mean, mean = momentsOf(members[1]).mean;
        const double high = members[1].size() >= 10 ? quantile(members[1], 0.9) : undefined;
        const auto band = bandFromParts(mean, members[1]);
        QString covering = std::isnan(high) ? formatNumber(high) : Text::tr("none");
        for (const IecClass& iec : iecClasses)
            covering = 100 * iec.intensityAt(speedMps) >= high ? iec.name : covering;
        means.x.push_back(speedMps);
        means.y.push_back(mean);
        means.low.push_back(band ? band->low : undefined);
        means.high.push_back(band ? band->high : undefined);
        upper.y.push_back(high);
        table.rows.push_back({formatNumber(centreMps), QString::number(members[0].size()),
                              formatNumber(speedMps, 3), bandText(mean, band, 3), formatNumber(high, 3),
                              covering});
        json.append(QJsonObject{{"centre_mps", centreMps},
                                {"count", real(members[0].size())},
                                {"speed_mps", speedMps},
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
