#include "core/analysis/turbine/DrivenSection.h"
#include "core/analysis/turbine/EstimateReporting.h"
#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/ModelInputs.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "core/signal/Interpolation.h"

#include <algorithm>

namespace gustbench {
namespace {

Figure stepFigure(const Reaction& reaction, const LangevinCurve& curve, double holdS)
{
    Curve response = stepCurve(reaction, holdS);
    response.name = Text::tr("Model");
    Curve tangents{
        .name = Text::tr("Tangent"), .shape = Curve::Shape::Dashed, .role = Curve::Role::Reference};
    double startS = 0;
    for (const StepResponse* step : {&reaction.up, &reaction.down}) {
        tangents.x.insert(tangents.x.end(), {startS, startS + step->tangentS, startS + step->tangentS});
        tangents.y.insert(tangents.y.end(), {step->response.y.front(), step->finalY, undefined});
        startS += holdS;
    }
    const Curve steady{.name = Text::tr("Steady state"),
                       .x = {response.x.front(), 0, 0, holdS, holdS, 2 * holdS},
                       .y = {response.y.front(), response.y.front(), reaction.up.finalY, reaction.up.finalY,
                             reaction.down.finalY, reaction.down.finalY},
                       .role = Curve::Role::Prediction};
    return {.id = "step_response",
            .title = Text::tr("Response to a step up and down"),
            .x = {Text::tr("Time"), "s"},
            .y = axisOf(curve.y),
            .curves = {steady, response, tangents}};
}

Figure reactionByWindFigure(const ModelResult& result, double step, const Progress& progress)
{
    Curve up{.name = Text::tr("Up"), .shape = Curve::Shape::LineAndPoints};
    Curve down{.name = Text::tr("Down"), .shape = Curve::Shape::LineAndPoints};
    for (const ReactionAtWind& reaction : reactionsByWind(result, step, progress)) {
        // An interval that reaches zero tells nothing, and would dwarf the others.
        if (reaction.integralUpS.band().low > 0)
            addEstimate(up, reaction.meanWind, reaction.integralUpS);
        if (reaction.integralDownS.band().low > 0)
            addEstimate(down, reaction.meanWind, reaction.integralDownS);
    }
    return {.id = "reaction_by_wind",
            .title = Text::tr("Reaction time by mean wind"),
            .x = axisOf(result.langevin->curve.x),
            .y = {Text::tr("Reaction time T_int"), "s"},
            .curves = {up, down},
            .caption = Text::tr("Where the step stays within the measured field. Bars: 95 %."),
            .emptyReason = Text::tr("A step of this size leaves the measured field at every wind."),
            .pickXKey = "mean_wind",
            .hint = Text::tr("Click to choose the wind.")};
}

Message unsupportedWindWarning(const StudyScale& scale, const LangevinCurve& curve)
{
    return Text::tr("The field has no fixed point at %1, so the model is not supported there. Choose another "
                    "mean wind.")
        .arg(formatQuantity(scale.meanWind, curve.x.unit));
}

Section stepSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = modelOf(input, settings, progress);
    const LangevinCurve& curve = result->langevin->curve;
    const StudyScale scale = studyScaleOf(*result, settings);
    const double step = stepSizeOf(scale, settings);
    const Reaction reaction = Reaction::of(result->model, result->replicates, scale.meanWind, step);
    const Message byArea = Text::tr("The area between the response and its final value, over the change.");
    const Message byTangent = Text::tr("The change over the drift just after the step.");
    Section section{
        .findings = {findingOf("t_int_up_s", Text::tr("T_int, up"), reaction.integralUpS, "s", byArea),
                     findingOf("t_int_down_s", Text::tr("T_int, down"), reaction.integralDownS, "s", byArea),
                     findingOf("t_tan_up_s", Text::tr("T_tan, up"), reaction.tangentUpS, "s", byTangent),
                     findingOf("t_tan_down_s", Text::tr("T_tan, down"), reaction.tangentDownS, "s",
                               byTangent),
                     {.key = "mean_wind",
                      .label = Text::tr("Mean wind"),
                      .value = scale.meanWind,
                      .unit = curve.x.unit},
                     {.key = "step", .label = Text::tr("Step"), .value = step, .unit = curve.x.unit}},
        .figures = {stepFigure(reaction, curve,
                               7 * std::fmax(reaction.integralS.value, result->model.relaxationS())),
                    reactionByWindFigure(*result, step, progress)},
        .warnings = result->langevin->warnings,
        .json = {{"reaction", reactionJson(reaction)},
                 {"mean_wind", scale.meanWind},
                 {"step", step},
                 {"time_factor", scale.timeFactor}}};
    section.figures[0].caption = Text::tr("The wind steps from %1 to %2 and back. The tangent ends at T_tan.")
                                     .arg(formatNumber(scale.meanWind - step / 2),
                                          formatQuantity(scale.meanWind + step / 2, curve.x.unit));
    if (reaction.vague)
        section.warnings << vagueReactionWarning();
    if (!result->model.supports(scale.meanWind))
        section.warnings << unsupportedWindWarning(scale, curve);
    if (reaction.leavesField())
        section.warnings << Text::tr(
            "The step leaves the measured field, so the reaction times rest in part on "
            "extrapolation. Choose a smaller step or another mean wind.");
    return section;
}

Figure scaledGustFigure(const ModelResult& result, const StudyScale& scale, double magnitude)
{
    const LangevinCurve& curve = result.langevin->curve;
    Figure figure{
        .id = magnitude > 0 ? "scaled_gust" : "scaled_lull",
        .title =
            Text::tr("A gust of %1, with the drift scaled").arg(formatQuantity(magnitude, curve.x.unit, 3)),
        .x = {Text::tr("Time"), "s"},
        .y = axisOf(curve.y),
        .shades = {{{0, scale.timeFactor}}}};
    for (const double factor : logarithmicSpace(0.1, 10, 5)) {
        const std::vector<double> y =
            ScalingStudy::gustResponse(result.model.scaled(factor), magnitude, scale).y;
        figure.curves.push_back(
            {.name = "× " + formatNumber(factor, 2),
             .x = linearSpace(0, real(y.size() - 1) * scale.timeFactor / ScalingStudy::samplesInGust,
                              y.size()),
             .y = y});
    }
    return figure;
}

Section scalingSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = modelOf(input, settings, progress.part(0, 0.8));
    const LangevinCurve& curve = result->langevin->curve;
    const StudyScale scale = studyScaleOf(*result, settings);
    const StudyMap gain = ScalingStudy::energyGain(result->model, scale, progress.part(0.8, 1));
    const Axis energy{Text::tr("Energy gained"), unitToThe(curve.y.unit, {}) + " s"};

    Figure map = studyFigure(gain, StudyWind::Gust, curve.x.unit, energy);
    map.id = "scaling_map";
    map.title = Text::tr("Energy against the measured drift");
    map.x.quantity = Text::tr("Factor on the drift");
    map.x.unit.clear();
    map.map->neutral = 0;

    const std::vector<double> meanGains = gain.columnMeans();
    const Curve mean{.x = gain.columns, .y = meanGains, .shape = Curve::Shape::LineAndPoints};
    const Figure overGusts{
        .id = "scaling_mean",
        .title = Text::tr("Mean over all gusts"),
        .x = {Text::tr("Factor on the drift"), {}, true},
        .y = energy,
        .curves = {mean},
        .markers = {{.vertical = false}},
        .caption = Text::tr("Within the %1 shown. A slow rotor returns the rest later.")
                       .arg(formatQuantity(ScalingStudy::observedDurations * scale.timeFactor, "s"))};
    Section section{.findings = {{.key = "gain_slow",
                                  .label = Text::tr("Mean gain with a tenth of the drift"),
                                  .value = meanGains.front(),
                                  .unit = energy.unit},
                                 {.key = "gain_fast",
                                  .label = Text::tr("Mean gain with ten times the drift"),
                                  .value = meanGains.back(),
                                  .unit = energy.unit}},
                    .figures = {scaledGustFigure(*result, scale, scale.speedFactor()),
                                scaledGustFigure(*result, scale, -scale.speedFactor()), map, overGusts},
                    .json = {{"scaling", studyJson(gain)}}};
    if (!result->model.supports(scale.meanWind)) {
        section.warnings << unsupportedWindWarning(scale, curve);
        for (Finding& finding : section.findings)
            finding.value = undefined;
    }
    return section;
}

Section mapSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = modelOf(input, settings, progress.part(0, 0.7));
    const LangevinCurve& curve = result->langevin->curve;
    const StudyScale scale = studyScaleOf(*result, settings);
    const bool supported = result->model.supports(scale.meanWind);
    Section section{
        .findings = {
            {.key = "steady_y",
             .label = Text::tr("In steady wind of %1").arg(formatQuantity(scale.meanWind, curve.x.unit)),
             .value = supported ? result->model.steadyState(scale.meanWind) : undefined,
             .unit = curve.y.unit}}};
    if (!supported)
        section.warnings << unsupportedWindWarning(scale, curve);
    const Axis z{Text::tr("%1, mean").arg(axisOf(curve.y).quantity), statedUnit(curve.y.unit)};
    for (const StudyWind wind : {StudyWind::Sine, StudyWind::Gust, StudyWind::Turbulence}) {
        const double done = 0.7 + 0.1 * real(section.figures.size());
        const StudyMap map = meanPowerMap(result->model, wind, scale, progress.part(done, done + 0.1));
        section.figures.push_back(studyFigure(map, wind, curve.x.unit, z));
        section.json[keyOf(wind) + "_map"] = studyJson(map);
        if (wind != StudyWind::Turbulence)
            continue;
        if (map.firstRowFalls())
            section.warnings
                << Text::tr("The model’s steady “%1” falls as “%2” rises. Unless the turbine stalls or is "
                            "curtailed there, its fixed points are too uncertain for these maps.")
                       .arg(curve.y.name, curve.x.name);
        // The rise with the wind hides the effect of the intensity, so that gets a map of its own.
        Figure figure = studyFigure(map.overFirstRow(), wind, curve.x.unit, {Text::tr("Ratio")});
        figure.id = "turbulence_gain_map";
        figure.title = Text::tr("Turbulent against steady wind");
        figure.map->neutral = 1;
        section.figures.push_back(figure);
    }
    return section;
}

} // namespace

Analysis driftModelAnalysis()
{
    return {
        .id = "drift-model",
        .title = Text::tr("Drift model"),
        .summary = Text::tr("The drift field as a model: reaction times, any wind, and mean-power maps."),
        .example = "run.h5 --mean-wind 6 --step 0.6 --wind gust.json",
        .parameters = studyOptions() + driveOptions() + driftOptions(),
        .methods = {{.id = "step", .title = Text::tr("Step response"), .run = stepSection, .essential = true},
                    {.id = "driven", .title = Text::tr("Any wind"), .run = drivenSection, .essential = true},
                    {.id = "scaling", .title = Text::tr("Scaled drift"), .run = scalingSection},
                    {.id = "maps", .title = Text::tr("Mean-power maps"), .run = mapSection}}};
}

} // namespace gustbench
