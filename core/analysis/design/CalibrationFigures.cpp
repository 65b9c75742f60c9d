#include "core/analysis/design/CalibrationFigures.h"

#include "core/analysis/design/PreviewFigures.h"
#include "core/base/Text.h"
#include "core/signal/Interpolation.h"

#include <QJsonArray>

namespace gustbench {
namespace {

using Shape = Curve::Shape;

void addStatics(Section& section, const StaticResponse* statics)
{
    const Axis angle{Text::tr("Shaft angle"), "°"};
    const Message missing = Text::tr("Measure the sweeps, or import a table.");
    Figure fits{.id = "transfer_function",
                .title = Text::tr("Static transfer function"),
                .x = angle,
                .y = {Text::tr("Wind"), "m/s"},
                .emptyReason = missing};
    Figure residuals{.id = "residuals",
                     .title = Text::tr("Residuals"),
                     .x = angle,
                     .y = {Text::tr("Mean minus fit"), "m/s"},
                     .emptyReason = missing};
    Table table{.header = {Text::tr("Fan"), Text::tr("Reach (m/s)"), Text::tr("Scatter (m/s)")}};
    QJsonArray sweeps;
    for (const Sweep& sweep : statics ? std::span(statics->sweeps()) : std::span<const Sweep>()) {
        const auto colour = static_cast<int>(table.rows.size());
        const Message name = Text::tr("Fan %1").arg(formatNumber(sweep.fan, 3));
        Curve fit{.x = sweep.anglesDeg, .colour = colour};
        Curve residual{.name = name, .x = sweep.anglesDeg, .colour = colour};
        for (std::size_t i = 0; i < sweep.anglesDeg.size(); ++i) {
            fit.y.push_back(sweep.fit(sweep.anglesDeg[i]));
            residual.y.push_back(sweep.windMps[i] - fit.y.back());
        }
        fits.curves.push_back({.name = name,
                               .x = sweep.anglesDeg,
                               .y = sweep.windMps,
                               .shape = Shape::Points,
                               .colour = colour});
        fits.curves.push_back(fit);
        residuals.curves.push_back(residual);
        const Range reach = statics->reachableMps(sweep.fan);
        table.rows.push_back(
            {formatNumber(sweep.fan, 3),
             Text::tr("%1 to %2").arg(formatNumber(reach.low, 3), formatNumber(reach.high, 3)),
             formatNumber(sweep.scatterMps(), 2)});
        sweeps.append(QJsonObject{{"fan", sweep.fan},
                                  {"least_mps", reach.low},
                                  {"most_mps", reach.high},
                                  {"scatter_mps", sweep.scatterMps()}});
    }
    if (statics) {
        fits.shades = {{statics->branchDeg(), Text::tr("used for design")}};
        section.tables.push_back(table);
    }
    section.json["sweeps"] = sweeps;
    section.figures = {fits, residuals};
}

void addDynamics(Section& section, const DynamicResponse* dynamics)
{
    const auto figure = [](const QString& id, const Message& title, const Axis& y) {
        return Figure{.id = id,
                      .title = title,
                      .x = {Text::tr("Reduced frequency k"), {}, true},
                      .y = y,
                      .emptyReason = Text::tr("Measure the dynamic response.")};
    };
    Figure gain = figure("gain", Text::tr("Gain"), {Text::tr("Measured over quasi-steady"), {}, true});
    Figure phase = figure("phase", Text::tr("Phase, without convection"), {Text::tr("Phase"), "°"});
    Figure coherence = figure("coherence", Text::tr("Coherence"),
                              {Text::tr("Coherence between periods"), {}, false, Range{0, 1.05}});
    if (dynamics) {
        const Curve points{.name = Text::tr("Measured, 95 %"), .shape = Shape::Points, .colour = 0};
        const Curve smooth{.name = Text::tr("Used for design"), .colour = 1};
        gain.curves = {
            points,
            smooth,
            {.name = Text::tr("Neuhaus (2022)"), .shape = Shape::Dashed, .role = Curve::Role::Reference}};
        phase.curves = {points, smooth};
        coherence.curves = {{.shape = Shape::LineAndPoints, .colour = 0}};
        const auto add = [](Curve& curve, double k, double value, std::optional<Range> band = {}) {
            curve.x.push_back(k);
            curve.y.push_back(value);
            if (band) {
                curve.low.push_back(band->low);
                curve.high.push_back(band->high);
            }
        };
        for (const ResponsePoint& point : dynamics->points()) {
            const double error = 2 * point.relativeError;
            add(gain.curves[0], point.k, point.gain,
                Range{point.gain * std::exp(-error), point.gain * std::exp(error)});
            add(phase.curves[0], point.k, degrees(point.phaseRad),
                Range{degrees(point.phaseRad - error), degrees(point.phaseRad + error)});
            add(coherence.curves[0], point.k, point.coherence);
        }
        const Range bandK{dynamics->points().front().k, dynamics->trustedK()};
        for (const double k : logarithmicSpace(bandK.low, bandK.high, 120)) {
            add(gain.curves[1], k, std::abs(dynamics->at(k)));
            add(gain.curves[2], k, std::min(1.0, 0.025 * std::pow(k, -1.4)));
            add(phase.curves[1], k, degrees(dynamics->logarithmAt(k).imag()));
        }
        gain.shades = regimeShades(1, bandK);
        section.findings = {
            {.key = "gain_at_0_2",
             .label = Text::tr("Gain at k = 0.2"),
             .value = std::abs(dynamics->at(0.2))},
            {.key = "trusted_k", .label = Text::tr("Trusted up to k"), .value = dynamics->trustedK()},
            {.key = "fan_lag_s",
             .label = Text::tr("Lag of the fan"),
             .value = dynamics->fanLagS(),
             .unit = "s"}};
    }
    section.json["response"] = dynamics ? QJsonValue(dynamics->toJson()) : QJsonValue();
    section.figures.insert(section.figures.end(), {gain, phase, coherence});
}

} // namespace

Section calibrationSection(const GridCalibrations& calibrations)
{
    Section section{.id = "calibration",
                    .title = calibrations.simulated() ? Text::tr("Calibration of the simulated grid")
                                                      : Text::tr("Calibration of the grid")};
    section.warnings = calibrations.warnings();
    section.json["simulated"] = calibrations.simulated();
    addStatics(section, calibrations.statics().get());
    addDynamics(section, calibrations.dynamics().get());
    return section;
}

} // namespace gustbench
