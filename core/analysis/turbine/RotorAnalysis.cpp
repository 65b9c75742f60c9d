#include "core/analysis/turbine/ModelInputs.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/signal/Interpolation.h"
#include "core/turbine/BladeElements.h"

#include <algorithm>

namespace gustbench {
namespace {

RotorState chosenState(const Rotor& rotor, const Settings& settings)
{
    return settings.has("tip_speed_ratio")
               ? rotorStateOf(rotor, settings.number("tip_speed_ratio"), settings.number("pitch"))
               : bestRotorState(rotor, settings.number("pitch"));
}

Figure surfaceFigure(const PowerSurface& surface, const RotorState& state)
{
    const double halfRatio = (surface.tipSpeedRatios[1] - surface.tipSpeedRatios[0]) / 2;
    const double halfPitchDeg = (surface.pitchesDeg[1] - surface.pitchesDeg[0]) / 2;
    ColourMap map{
        .x = {surface.tipSpeedRatios.front() - halfRatio, surface.tipSpeedRatios.back() + halfRatio},
        .y = {surface.pitchesDeg.front() - halfPitchDeg, surface.pitchesDeg.back() + halfPitchDeg},
        .columns = surface.tipSpeedRatios.size(),
        .rows = surface.pitchesDeg.size(),
        .values = surface.values,
        .z = {Text::tr("Power coefficient")}};
    std::ranges::replace_if(
        map.values, [](double value) { return value < 0; }, undefined);
    return {.id = "power_surface",
            .title = Text::tr("Power coefficient"),
            .x = {Text::tr("Tip speed ratio")},
            .y = {Text::tr("Pitch"), "°"},
            .curves = {{.x = {state.tipSpeedRatio},
                        .y = {state.pitchDeg},
                        .shape = Curve::Shape::Points,
                        .role = Curve::Role::Reference}},
            .map = map,
            .caption = Text::tr("Blank where the rotor needs driving."),
            .pickXKey = "tip_speed_ratio",
            .pickYKey = "pitch",
            .hint = Text::tr("Click to choose the operating point.")};
}

Figure coefficientFigure(const Rotor& rotor, const RotorState& state, const std::vector<double>& ratios)
{
    Curve power{.name = Text::tr("Power"), .x = ratios};
    Curve thrust{.name = Text::tr("Thrust"), .x = ratios};
    for (const double ratio : ratios) {
        const RotorState other = rotorStateOf(rotor, ratio, state.pitchDeg);
        const bool drives = other.powerCoefficient > -0.05;
        power.y.push_back(drives ? other.powerCoefficient : undefined);
        thrust.y.push_back(drives ? other.thrustCoefficient : undefined);
    }
    return {.id = "rotor_coefficients",
            .title = Text::tr("At a pitch of %1°").arg(formatNumber(state.pitchDeg, 3)),
            .x = {Text::tr("Tip speed ratio")},
            .y = {Text::tr("Coefficient", "of a rotor")},
            .curves = {power, thrust},
            .markers = {{true, state.tipSpeedRatio}, {false, betzLimit, Text::tr("Betz limit")}},
            .pickXKey = "tip_speed_ratio"};
}

Axis radiusAxis()
{
    return {Text::tr("Radius"), "m"};
}

Section performanceSection(const AnalysisInput&, const Settings& settings, const Progress&)
{
    const Rotor rotor = Rotor::load(settings.text("rotor"));
    const RotorState state = chosenState(rotor, settings);
    const double highestRatio = std::ceil(1.8 * bestRotorState(rotor, 0).tipSpeedRatio);
    const PowerSurface surface = PowerSurface::of(
        rotor, linearSpace(0.25, highestRatio, nearestCount(4 * highestRatio)), linearSpace(-5, 25, 31));
    const double constant = controllerConstant(rotor.radiusM, settings.number("density"),
                                               state.powerCoefficient, state.tipSpeedRatio);

    Curve attack;
    Curve axial{.name = Text::tr("Axial")};
    Curve tangential{.name = Text::tr("Tangential")};
    for (const BladeElement& element : state.elements) {
        attack.x.push_back(element.radiusM);
        attack.y.push_back(element.attackDeg);
        axial.y.push_back(element.axialInduction);
        tangential.y.push_back(element.tangentialInduction);
    }
    axial.x = tangential.x = attack.x;
    Section section{
        .findings = {{.key = "power_coefficient",
                      .label = Text::tr("Power coefficient"),
                      .value = state.powerCoefficient,
                      .note = rotor.name},
                     {.key = "thrust_coefficient",
                      .label = Text::tr("Thrust coefficient"),
                      .value = state.thrustCoefficient},
                     {.key = "tip_speed_ratio",
                      .label = Text::tr("Tip speed ratio"),
                      .value = state.tipSpeedRatio},
                     {.key = "pitch_deg", .label = Text::tr("Pitch"), .value = state.pitchDeg, .unit = "°"},
                     {.key = "controller_constant",
                      .label = Text::tr("Controller constant K"),
                      .value = constant,
                      .unit = "N m s²",
                      .note = Text::tr("Torque = K ω², with ω in rad/s, holds this tip speed ratio.")}},
        .figures = {surfaceFigure(surface, state),
                    coefficientFigure(rotor, state, surface.tipSpeedRatios),
                    {.id = "angle_of_attack",
                     .title = Text::tr("Angle of attack along the blade"),
                     .x = radiusAxis(),
                     .y = {Text::tr("Angle of attack"), "°"},
                     .curves = {attack}},
                    {.id = "induction",
                     .title = Text::tr("Induction along the blade"),
                     .x = radiusAxis(),
                     .y = {Text::tr("Induction factor")},
                     .curves = {axial, tangential},
                     .caption = Text::tr("With Prandtl’s tip loss, and Buhl’s correction above 0.4.")}},
        .json = {{"name", rotor.name},
                 {"tip_speed_ratio", state.tipSpeedRatio},
                 {"pitch_deg", state.pitchDeg},
                 {"power_coefficient", jsonNumber(state.powerCoefficient)},
                 {"thrust_coefficient", jsonNumber(state.thrustCoefficient)},
                 {"controller_constant_nms2", jsonNumber(constant)},
                 {"surface", QJsonObject{{"tip_speed_ratio", jsonNumbers(surface.tipSpeedRatios)},
                                         {"pitch_deg", jsonNumbers(surface.pitchesDeg)},
                                         {"power_coefficient", rowsJson(jsonNumbers(surface.values),
                                                                        surface.tipSpeedRatios.size())}}}}};
    if (!settings.has("rotor"))
        section.warnings << Text::tr("This is the example rotor. Choose a rotor file for your own.");
    if (const auto beyond = std::ranges::count(state.elements, true, &BladeElement::beyondPolar); beyond > 0)
        section.warnings
            << Text::tr("%1 of %2 blade elements work beyond their polar, where a flat plate stands in.")
                   .arg(beyond)
                   .arg(state.elements.size());
    return section;
}

Section bladeSection(const AnalysisInput&, const Settings& settings, const Progress&)
{
    const Rotor rotor = Rotor::load(settings.text("rotor"));
    Curve chord{.shape = Curve::Shape::LineAndPoints};
    Curve twist = chord;
    for (const BladeStation& station : rotor.stations) {
        chord.x.push_back(station.radiusM);
        chord.y.push_back(station.chordM);
        twist.y.push_back(station.twistDeg);
    }
    twist.x = chord.x;
    const Axis attack{Text::tr("Angle of attack"), "°"};
    Figure lift{.id = "lift", .title = Text::tr("Lift"), .x = attack, .y = {Text::tr("Lift coefficient")}};
    Figure drag{.id = "drag", .title = Text::tr("Drag"), .x = attack, .y = {Text::tr("Drag coefficient")}};
    for (const Polar& polar : rotor.polars) {
        lift.curves.push_back(
            {.name = polar.name, .x = polar.angleDeg, .y = polar.lift, .shape = Curve::Shape::LineAndPoints});
        drag.curves.push_back(
            {.name = polar.name, .x = polar.angleDeg, .y = polar.drag, .shape = Curve::Shape::LineAndPoints});
    }
    return {.findings =
                {{.key = "radius_m", .label = Text::tr("Radius"), .value = rotor.radiusM, .unit = "m"},
                 {.key = "blades", .label = Text::tr("Blades"), .value = static_cast<double>(rotor.blades)}},
            .figures = {{.id = "chord",
                         .title = Text::tr("Chord"),
                         .x = radiusAxis(),
                         .y = {Text::tr("Chord"), "m"},
                         .curves = {chord}},
                        {.id = "twist",
                         .title = Text::tr("Twist"),
                         .x = radiusAxis(),
                         .y = {Text::tr("Twist"), "°"},
                         .curves = {twist}},
                        lift,
                        drag}};
}

} // namespace

Analysis rotorAnalysis()
{
    return {
        .id = "rotor",
        .title = Text::tr("Blade elements"),
        .summary =
            Text::tr("A rotor’s power coefficient and controller constant, from its blade and polars."),
        .example = "--rotor my-rotor.json --pitch 0",
        .records = Analysis::Records::None,
        .parameters =
            {Parameter::of(Parameter::Type::File, "rotor", Text::tr("Rotor file"))
                 .explained(Text::tr("Its blade table and polars. Default: the example rotor.")),
             Parameter::number("tip_speed_ratio", Text::tr("Tip speed ratio"))
                 .within(0.1, 30)
                 .explained(Text::tr("Default: the one that gives the most power.")),
             Parameter::number("pitch", Text::tr("Pitch"), "°").within(-30, 90).byDefault(0),
             Parameter::number("density", Text::tr("Air density"), "kg/m³").positive(2000).byDefault(1.225)},
        .methods = {{.id = "performance",
                     .title = Text::tr("Performance"),
                     .run = performanceSection,
                     .essential = true},
                    {.id = "blade", .title = Text::tr("Blade and polars"), .run = bladeSection}}};
}

} // namespace gustbench
