#include "core/analysis/design/ExperimentSections.h"

#include "core/analysis/design/CalibrationFigures.h"
#include "core/analysis/design/LearningFigures.h"
#include "core/analysis/run/HotWireSection.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationExperiment.h"
#include "core/experiment/HotWireExperiment.h"
#include "core/experiment/HotWires.h"
#include "core/signal/Interpolation.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

ExperimentReport calibrationReport(const CalibrationExperiment& experiment)
{
    ExperimentReport report{calibrationSection(experiment.calibrations()), experiment.products().join(u'\n')};
    report.section.json["calibrations"] = QJsonArray::fromStringList(experiment.products());
    return report;
}

ExperimentReport learningReport(const LearningExperiment& learning)
{
    ExperimentReport report{learningSection(learning)};
    if (!learning.rounds().empty())
        report.summary =
            Text::tr("%1 Round %2 was the best; its recipe is %3")
                .arg(learning.ending(), QString::number(learning.bestRound() + 1), learning.recipePath())
                .trimmed();
    return report;
}

Figure markFigure(const SeenMark& mark, const QString& id, const Message& title)
{
    Figure figure{
        .id = id,
        .title = title,
        .x = {Text::tr("Time in the recording"), "s"},
        .y = {Text::tr("Change"), Text::tr("m/s or V")},
        .caption = Text::tr("From 0.3 to 3 Hz. Correlation %1; found to within %2 (95 %).")
                       .arg(formatNumber(mark.correlation, 2), formatQuantity(2000 * mark.errorS, "ms", 2))};
    std::vector<double> timesS;
    for (std::size_t step = 0; step < std::min(mark.measured.size(), mark.expected.size()); ++step)
        timesS.push_back(mark.arrivalS + real(step) / MarkSearch::rateHz);
    if (mark.measured.size() == mark.expected.size())
        figure.curves = {{.name = Text::tr("Expected"), .x = timesS, .y = mark.expected, .colour = 1},
                         {.name = Text::tr("Measured"), .x = timesS, .y = mark.measured, .colour = 0}};
    return figure;
}

/// How far the recorder's clock is ahead of the table's, beyond the start, with what is known of that.
Figure clockFigure(const Alignment& alignment, const TableLayout& layout)
{
    const ClockFit& clock = alignment.clock;
    Figure figure{.id = "alignment_clock",
                  .title = Text::tr("The recorder's clock"),
                  .x = {Text::tr("Time in the table"), "s"},
                  .y = {Text::tr("Ahead of the table"), "ms"},
                  .caption =
                      alignment.triggerColumn.isEmpty()
                          ? Text::tr("The wind cannot tell a late start from a slow flow, so the band is "
                                     "wide. That error is about the same for every table.")
                          : Text::tr("An edge is known only to within one sample.")};
    Curve line{.name = Text::tr("Fit, 95 %"), .x = linearSpace(0, layout.durationS, 41), .colour = 1};
    for (const double timeS : line.x) {
        const double errorS =
            std::max(clock.errorS, clock.fastError * std::abs(timeS - layout.durationS / 2));
        line.y.push_back(1000 * clock.fastBy * timeS);
        line.low.push_back(line.y.back() - 2000 * errorS);
        line.high.push_back(line.y.back() + 2000 * errorS);
    }
    figure.curves = {line};
    Curve edges{.name = Text::tr("Edges of the trigger"),
                .x = alignment.edgesS,
                .shape = Curve::Shape::Points,
                .colour = 0};
    for (std::size_t edge = 0; edge < edges.x.size(); ++edge)
        edges.y.push_back(1000 * (clock.fastBy * edges.x[edge] + alignment.edgesLateS[edge]));
    if (!edges.x.empty())
        figure.curves.insert(figure.curves.begin(), edges);
    return figure;
}

} // namespace

ExperimentReport keptHotWiresReport(const std::map<QString, HotWirePoints>& points, const Settings& fit,
                                    const Rig& rig, const Campaign& campaign)
{
    ExperimentReport report{.section = {.id = "hotwire", .title = Text::tr("Hot-wire calibration")}};
    QJsonArray wires;
    Messages lines;
    Messages failures;
    for (const auto& [wire, measured] : points) {
        try {
            const HotWireCalibration calibration = fitHotWire(measured, fit);
            const std::vector<StoredCalibration> stored = hotWireCalibrations(campaign, rig, wire);
            const auto own = std::ranges::find(stored, calibration.toJson(), &StoredCalibration::json);
            if (own == stored.end())
                continue;
            Section section = hotWireSection(wire, calibration,
                                             own + 1 == stored.end()
                                                 ? std::nullopt
                                                 : std::optional(HotWireCalibration::fromJson(own[1].json)));
            section.json["path"] = own->path;
            wires.append(section.json);
            lines << plainText(section) + Text::tr("Kept as %1").arg(own->path);
            report.section.warnings << section.warnings;
            if (report.section.figures.empty())
                report.section.figures = section.figures;
        } catch (const Error& error) {
            failures << wire + ": " + error.message();
        }
    }
    report.section.json = {{"wires", wires}, {"simulated", !rig.measuresWind()}};
    report.summary = lines.join(u'\n');
    report.failure = failures.join(u'\n');
    return report;
}

ExperimentReport reportOf(const Experiment& experiment, const Campaign& campaign)
{
    ExperimentReport report;
    if (const auto* calibration = dynamic_cast<const CalibrationExperiment*>(&experiment))
        report = calibrationReport(*calibration);
    else if (const auto* learning = dynamic_cast<const LearningExperiment*>(&experiment))
        report = learningReport(*learning);
    else if (const auto* hotWires = dynamic_cast<const HotWireExperiment*>(&experiment))
        report = keptHotWiresReport(hotWires->points(), hotWires->fit(), hotWires->rig(), campaign);
    else if (!experiment.log().steps.empty())
        report.section.json = {{"run", experiment.pathOf(experiment.log().steps.back().run)},
                               {"status", keyOf(RunStatus::Complete)},
                               {"reason", Text::tr("The protocol has ended.").translated()},
                               {"stop_confirmed", QJsonValue()}};
    if (!report.section.json.contains("simulated"))
        report.section.json["simulated"] = experiment.rig().anySimulated();
    return report;
}

Section alignmentSection(const StoredTable& table)
{
    const Alignment& alignment = *table.alignment;
    const ClockFit& clock = alignment.clock;
    const auto band = [](double value, double error) { return Range{value - 2 * error, value + 2 * error}; };
    Section section{.id = "alignment", .json = {{"alignment", alignment.summary()}}};
    section.title = alignment.triggerColumn.isEmpty()
                        ? Text::tr("Table %1, aligned by the wind").arg(table.number)
                        : Text::tr("Table %1, aligned by the column “%2”")
                              .arg(QString::number(table.number), alignment.triggerColumn);
    section.findings = {
        {.key = "start_s", .label = Text::tr("Start of the table"), .value = clock.startS, .unit = "s"},
        {.key = "error_s",
         .label = Text::tr("Its standard error"),
         .value = 1000 * clock.errorS,
         .unit = "ms"},
        {.key = "clock_ppm",
         .label = Text::tr("The recorder's clock runs fast by"),
         .value = 1e6 * clock.fastBy,
         .unit = "ppm",
         .band = band(1e6 * clock.fastBy, 1e6 * clock.fastError)}};
    section.figures = {markFigure(alignment.marks[0], "alignment_first_mark", Text::tr("First mark")),
                       markFigure(alignment.marks[1], "alignment_last_mark", Text::tr("Last mark")),
                       clockFigure(alignment, table.layout)};
    return section;
}

} // namespace gustbench
