#include "core/analysis/design/GuidedSections.h"

#include "core/analysis/design/CalibrationFigures.h"
#include "core/analysis/design/ExperimentSections.h"
#include "core/analysis/design/LearningFigures.h"
#include "core/analysis/design/PreviewFigures.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationExperiment.h"

#include <algorithm>

namespace gustbench {
namespace {

Section predictedWindSection(const Design& design)
{
    Section section{.id = "wind", .title = Text::tr("Wind"), .warnings = design.warnings};
    section.figures = previewFigures(design, predictWind(design));
    std::erase_if(section.figures,
                  [](const Figure& figure) { return figure.id != u"wind" && figure.id != u"angles"; });
    return section;
}

} // namespace

Section wantedWindSection(const Recipe& recipe, const Rig& rig)
{
    const DesignContext context{.tunnel = rig.tunnel(), .openRecord = targetFileOpener()};
    const Channel wind = Channel::of(Text::tr("Wanted").translated(), "m/s", rig.tunnel().grid.updateRateHz,
                                     periodOf(recipe, context).values);
    const Figure figure{.id = "wanted_wind",
                        .title = Text::tr("One repetition of the wind to learn"),
                        .x = {Text::tr("Time"), "s"},
                        .y = {Text::tr("Wind"), "m/s"},
                        .traces = {{.name = wind.name, .channel = wind, .colour = 1}}};
    return {.id = "wind", .title = Text::tr("Wind"), .figures = {figure}};
}

std::vector<Section> guidedSections(const GuidedPath& path, const Exchange& exchange,
                                    const Campaign& campaign)
{
    std::vector<Section> sections;
    const Experiment* latest = exchange.experiment.get();
    const QString latestKind = latest && !latest->log().steps.empty() ? latest->log().kind : QString();
    const auto add = [&](Section section, const QString& kind) {
        section.id = kind;
        if (kind == CalibrationExperiment::kind)
            section.title = Text::tr("Calibration");
        else if (kind == LearningExperiment::kind)
            section.title = Text::tr("Learning");
        std::erase_if(section.figures,
                      [](const Figure& figure) { return figure.curves.empty() && figure.traces.empty(); });
        if (!section.figures.empty())
            sections.push_back(std::move(section));
    };
    if (path.design)
        sections.push_back(predictedWindSection(*path.design));
    else if (path.step > GuidedPath::Step::Wind)
        sections.push_back(wantedWindSection(*path.recipe, *path.rig));
    if (latestKind != CalibrationExperiment::kind && path.calibrations && path.calibrations->statics())
        add(calibrationSection(*path.calibrations), CalibrationExperiment::kind);
    if (!latestKind.isEmpty())
        add(reportOf(*latest, campaign).section, latestKind);
    if (latestKind != LearningExperiment::kind && path.learned)
        add(learningSection(*path.learned), LearningExperiment::kind);
    if (exchange.accepted && exchange.accepted->alignment)
        sections.push_back(alignmentSection(*exchange.accepted));
    return sections;
}

} // namespace gustbench
