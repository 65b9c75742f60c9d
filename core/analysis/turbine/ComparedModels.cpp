#include "core/analysis/turbine/ComparedRecords.h"
#include "core/analysis/turbine/DriftFigures.h"
#include "core/analysis/turbine/EstimateReporting.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/turbine/ModelRatios.h"

#include <algorithm>

// The parts of `compare` that rest on the drift models: reaction times, drift and mean power.

namespace gustbench {
namespace {

constexpr std::size_t mostFigures = 4;

void markCells(Figure& figure, const std::vector<bool>& significant)
{
    Curve marks{.shape = Curve::Shape::Points, .role = Curve::Role::Reference};
    for (std::size_t cell = 0; cell < significant.size(); ++cell) {
        if (significant[cell]) {
            const auto [x, y] = cellCentre(*figure.map, cell);
            marks.x.push_back(x);
            marks.y.push_back(y);
        }
    }
    figure.curves = {marks};
}

void keepFirstFigures(Section& section)
{
    if (section.figures.size() <= mostFigures)
        return;
    section.figures.resize(mostFigures);
    section.warnings << Text::tr("Only the first configurations are drawn as maps. The numbers cover all.");
}

} // namespace

Section compareReactions(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const ComparedRecords comparison(input, settings, progress);
    const LangevinCurve& curve = comparison.langevin(0).curve;
    const StudyScale scale = studyScaleOf(*comparison.model(0), settings);
    const double step = stepSizeOf(scale, settings);
    std::vector<Reaction> reactions;
    double holdS = 0;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const auto result = comparison.model(index);
        reactions.push_back(Reaction::of(result->model, result->replicates, scale.meanWind, step));
        holdS = std::max(holdS, 7 * std::fmax(reactions.back().integralS.value, result->model.relaxationS()));
    }

    Figure steps{.id = "step_responses",
                 .title = Text::tr("Response to a step up and down"),
                 .x = {Text::tr("Time"), "s"},
                 .y = axisOf(curve.y),
                 .caption = Text::tr("The wind steps from %1 to %2 and back.")
                                .arg(formatNumber(scale.meanWind - step / 2),
                                     formatQuantity(scale.meanWind + step / 2, curve.x.unit))};
    Figure slopes = slopeFigure(curve);
    slopes.curves.clear();
    Table table{Text::tr("Reaction times (s), with their 95 % intervals"),
                {Text::tr("Configuration"), Text::tr("T_int, up"), Text::tr("T_int, down"),
                 Text::tr("T_tan, up"), Text::tr("T_tan, down"), Text::tr("Mean T_int / baseline"),
                 Text::tr("Verdict")}};
    Section section;
    QJsonArray list;
    for (std::size_t index = 0; index < comparison.size(); ++index) {
        const Reaction& reaction = reactions[index];
        steps.curves.push_back(comparison.named(stepCurve(reaction, holdS), index));
        slopes.curves.push_back(comparison.named(slopeCurve(comparison.langevin(index).curve), index));
        Messages row{comparison.name(index), withBand(reaction.integralUpS, 3),
                     withBand(reaction.integralDownS, 3), withBand(reaction.tangentUpS, 3),
                     withBand(reaction.tangentDownS, 3)};
        QJsonObject entry = reactionJson(reaction);
        entry["name"] = comparison.name(index);
        if (index == 0) {
            row << "1" << Text::tr("baseline");
        } else {
            const auto [ratio, significant] =
                ReactionRatio::of(reaction, reactions[0], comparison.size() - 1);
            const Message verdict = std::isnan(ratio.value) ? Text::tr("unknown")
                                    : !significant          ? Text::tr("no significant difference")
                                    : ratio.value > 1       ? Text::tr("significantly slower")
                                                            : Text::tr("significantly faster");
            row << withBand(ratio, 3) << verdict;
            entry["ratio"] = estimateJson(ratio);
            entry["significant"] = significant;
            section.findings.push_back(findingOf(
                QString("reaction_ratio_%1").arg(index + 1),
                Text::tr("%1: reaction time / baseline").arg(comparison.name(index)), ratio, {}, verdict));
        }
        if (reaction.vague)
            section.warnings << comparison.name(index) + ": " + vagueReactionWarning();
        if (reaction.leavesField())
            section.warnings
                << Text::tr("%1: the step leaves the measured field, so the reaction times rest in part on "
                            "extrapolation.")
                       .arg(comparison.name(index));
        table.rows.push_back(row);
        list.append(entry);
    }
    section.figures = {steps, slopes};
    section.tables = {table};
    section.json = {{"reactions", list}, {"mean_wind", scale.meanWind}, {"step", step}};
    return section;
}

Section compareDrifts(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const ComparedRecords comparison(input, settings, progress);
    const auto baseline = comparison.model(0);
    const DriftField& field = baseline->langevin->field;

    const DriftFigures figures(field, baseline->langevin->curve);
    Section section;
    QJsonArray list;
    for (std::size_t index = 1; index < comparison.size(); ++index) {
        const auto other = comparison.model(index);
        Curve marks{.shape = Curve::Shape::Points, .role = Curve::Role::Reference};
        QJsonArray cells;
        const std::vector<DriftRatio> ratios =
            driftRatiosOf(other->langevin->field, *other, field, *baseline);
        std::vector<double> values(field.cells.size(), undefined);
        for (const DriftRatio& each : ratios) {
            const DriftCell& cell = field.cells[each.cell];
            values[each.cell] = each.ratio.value;
            if (each.significant) {
                marks.x.push_back((static_cast<double>(cell.column) + 0.5) * field.settings.xBin);
                marks.y.push_back((static_cast<double>(cell.row) + 0.5) * field.settings.yBin);
            }
            cells.append(QJsonObject{{"x", cell.x},
                                     {"y", cell.y},
                                     {"ratio", jsonNumber(each.ratio.value)},
                                     {"error", jsonNumber(each.ratio.error)},
                                     {"significant", each.significant}});
        }
        const auto ratioIn = [&](const DriftCell& cell) { return values[&cell - field.cells.data()]; };
        Figure figure = figures.map(QString("drift_ratio_%1").arg(index + 1),
                                    Text::tr("Drift of %1").arg(comparison.name(index)),
                                    {Text::tr("Ratio to the baseline"), {}, false, Range{0, 2}}, ratioIn);
        figure.curves = {marks};
        figure.markers.clear();
        figure.pickXKey = figure.pickYKey = QString();
        figure.caption = Text::tr(
            "Dots differ significantly. Blank: a cell is thin, or the baseline’s drift is near zero.");
        if (figure.map)
            figure.map->neutral = 1;
        section.figures.push_back(figure);
        section.findings.push_back({.key = QString("differing_cells_%1").arg(index + 1),
                                    .label = Text::tr("%1: cells that differ").arg(comparison.name(index)),
                                    .value = real(std::ranges::count(ratios, true, &DriftRatio::significant)),
                                    .note = Text::tr("Of %1 compared.").arg(ratios.size())});
        list.append(QJsonObject{{"name", comparison.name(index)}, {"cells", cells}});
    }
    keepFirstFigures(section);
    section.json = {{"drift_ratios", list}};
    return section;
}

Section compareMaps(StudyWind wind, const AnalysisInput& input, const Settings& settings,
                    const Progress& progress)
{
    const ComparedRecords comparison(input, settings, progress);
    const auto first = comparison.model(0);
    const LangevinCurve& curve = first->langevin->curve;
    const StudyScale scale = studyScaleOf(*first, settings);
    const UncertainMap baseline = UncertainMap::of(*first, wind, scale, comparison.progressOf(0));
    Section section{.figures = {studyFigure(
                        baseline.map, wind, curve.x.unit,
                        {Text::tr("%1, mean").arg(axisOf(curve.y).quantity), statedUnit(curve.y.unit)})}};
    section.figures.front().title += ": " + comparison.name(0);
    double widest = 0.03;
    QJsonArray list;
    for (std::size_t index = 1; index < comparison.size(); ++index) {
        const UncertainMap other =
            UncertainMap::of(*comparison.model(index), wind, scale, comparison.progressOf(index));
        const auto [ratios, significant] = MapRatio::of(other, baseline);
        QJsonArray flags;
        for (std::size_t cell = 0; cell < ratios.values.size(); ++cell) {
            widest = ratios.outside[cell] ? widest : std::fmax(widest, std::abs(ratios.values[cell] - 1));
            flags.append(static_cast<bool>(significant[cell]));
        }

        Figure figure = studyFigure(ratios, wind, curve.x.unit, {Text::tr("Ratio to the baseline")});
        figure.id = QString("%1_ratio_%2").arg(keyOf(wind)).arg(index + 1);
        figure.title += ": " + comparison.name(index);
        figure.caption = Text::tr("Dots differ significantly. Hatched: outside a measured field.");
        figure.map->neutral = 1;
        markCells(figure, significant);
        section.figures.push_back(figure);
        section.findings.push_back(
            {.key = QString("differing_%1_cases_%2").arg(keyOf(wind)).arg(index + 1),
             .label = Text::tr("%1: cases that differ").arg(comparison.name(index)),
             .value = real(std::count(significant.begin(), significant.end(), true)),
             .note = Text::tr("Of %1 within the measured fields.")
                         .arg(std::count(ratios.outside.begin(), ratios.outside.end(), false))});
        QJsonObject entry = studyJson(ratios);
        entry["name"] = comparison.name(index);
        entry["significant"] = rowsJson(flags, ratios.columns.size());
        list.append(entry);
    }
    // One scale for all, and not so fine that it paints noise in full colour.
    for (Figure& figure : std::span(section.figures).subspan(1))
        figure.map->z.range = {1 - widest, 1 + widest};
    keepFirstFigures(section);
    section.json = {{keyOf(wind) + "_ratios", list}};
    return section;
}

} // namespace gustbench
