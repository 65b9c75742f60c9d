#include "core/analysis/run/HotWireSection.h"

#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/signal/Interpolation.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Beyond this, the runs between two calibrations deserve a second look.
constexpr double notableDrift = 0.02;

Figure lawFigure(const QString& wire, const HotWireCalibration& calibration, const HotWirePoints& points)
{
    Figure figure{.id = "hotwire_law",
                  .title = Text::tr("Calibration of %1").arg(wire),
                  .x = {Text::tr("Voltage"), "V"},
                  .y = {Text::tr("Wind speed"), "m/s"},
                  .caption = calibration.toJson()["source"].toString(),
                  .emptyReason = Text::tr("This calibration came without its points.")};
    if (points.volts.empty())
        return figure;
    const auto [lowV, highV] = std::ranges::minmax(points.volts);
    Curve law{.name =
                  calibration.toJson()["kind"] == "king" ? Text::tr("King's law") : Text::tr("Polynomial"),
              .x = linearSpace(lowV, highV, 100),
              .role = Curve::Role::Prediction};
    law.y = law.x;
    calibration.convert(law.y);
    figure.curves = {{Text::tr("Reference"), points.volts, points.speedsMps, {}, {}, Curve::Shape::Points},
                     law};
    return figure;
}

Figure figureOverSpeed(const QString& id, const Message& title, const Axis& y, const HotWirePoints& points,
                       const std::vector<double>& values)
{
    return {.id = id,
            .title = title,
            .x = {Text::tr("Wind speed"), "m/s"},
            .y = y,
            .curves = {{.x = points.speedsMps, .y = values, .shape = Curve::Shape::Points}},
            .markers = {{.vertical = false}}};
}

} // namespace

Section hotWireSection(const QString& wire, const HotWireCalibration& calibration,
                       const std::optional<HotWireCalibration>& earlier)
{
    const HotWirePoints points = pointsOf(calibration);
    const QJsonObject& json = calibration.toJson();
    Section section{.id = "hotwire", .title = wire, .figures = {lawFigure(wire, calibration, points)}};
    if (json["kind"] == "king")
        section.findings = {{.key = "a", .label = "a", .value = json["a"].toDouble(), .unit = "V²"},
                            {.key = "b", .label = "b", .value = json["b"].toDouble()},
                            {.key = "n", .label = "n", .value = json["n"].toDouble()}};
    for (int power = 0; const double coefficient : numbersOf(json["coefficients"])) {
        const QString name = QString("c%1").arg(power++);
        section.findings.push_back({.key = name, .label = name, .value = coefficient});
    }
    const std::vector<double> residuals = residualsMps(calibration);
    const double rmsMps = momentsOf(residuals).rms();
    section.json = {{"wire", wire},
                    {"calibration", json},
                    {"residuals_mps", jsonNumbers(residuals)},
                    {"rms_residual_mps", jsonNumber(rmsMps)},
                    {"drift", QJsonValue()}};
    if (residuals.empty())
        return section;
    section.findings.push_back(
        {.key = "rms_residual_mps", .label = Text::tr("Rms residual"), .value = rmsMps, .unit = "m/s"});
    section.figures.push_back(figureOverSpeed("hotwire_residuals", Text::tr("Residuals"),
                                              {Text::tr("Law − reference"), "m/s"}, points, residuals));
    if (!(rmsMps < 0.02 * std::ranges::max(points.speedsMps)))
        section.warnings << Text::tr("%1: the law fits the points poorly.").arg(wire);
    if (!earlier)
        return section;

    std::vector<double> drift = driftOf(*earlier, calibration);
    const double largest = largestInSize(drift);
    section.json["drift"] = jsonNumber(largest);
    section.findings.push_back(
        {.key = "drift", .label = Text::tr("Largest drift"), .value = 100 * largest, .unit = "%"});
    if (std::abs(largest) > notableDrift)
        section.warnings << Text::tr(
                                "%1 has drifted by up to %2 % since its last calibration. Runs between the "
                                "two are uncertain by as much.")
                                .arg(wire, formatNumber(100 * std::abs(largest), 2));
    for (double& fraction : drift)
        fraction *= 100;
    section.figures.push_back(figureOverSpeed("hotwire_drift", Text::tr("Drift since the calibration before"),
                                              {Text::tr("Old − new"), "%"}, points, drift));
    return section;
}

Section xWireSection(const XWireCalibration& calibration)
{
    const Message label = Text::tr("Effective angle of %1");
    const Axis yaw{Text::tr("Yaw angle"), "°"};
    std::vector<double> errorsDeg;
    std::ranges::transform(calibration.measuredYawDeg, calibration.yawDeg, std::back_inserter(errorsDeg),
                           std::minus());
    const auto figure = [&](const QString& id, const Message& title, const Axis& y,
                            const std::vector<double>& values) {
        return Figure{.id = id,
                      .title = title,
                      .x = yaw,
                      .y = y,
                      .curves = {{.x = calibration.yawDeg, .y = values, .shape = Curve::Shape::Points}},
                      .emptyReason = Text::tr("This calibration came without its points.")};
    };
    Figure measured = figure("xwire_yaw", Text::tr("Yaw that the probe measures"), {"atan(v / u)", "°"},
                             calibration.measuredYawDeg);
    measured.curves.push_back(
        {.x = calibration.yawDeg, .y = calibration.yawDeg, .role = Curve::Role::Reference});
    Section section{.id = "xwire",
                    .title = Text::tr("X-wire"),
                    .findings = {{.key = "first_angle_deg",
                                  .label = label.arg(calibration.firstWire),
                                  .value = calibration.firstAngleDeg,
                                  .unit = "°"},
                                 {.key = "second_angle_deg",
                                  .label = label.arg(calibration.secondWire),
                                  .value = calibration.secondAngleDeg,
                                  .unit = "°"},
                                 {.key = "rms_yaw_error_deg",
                                  .label = Text::tr("Rms error of the yaw angle"),
                                  .value = calibration.rmsYawErrorDeg,
                                  .unit = "°"}},
                    .json = {{"calibration", calibration.toJson()}}};
    section.figures = {measured, figure("xwire_residuals", Text::tr("Residuals"),
                                        {Text::tr("Measured − set"), "°"}, errorsDeg)};
    return section;
}

} // namespace gustbench
