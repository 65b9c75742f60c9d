#include "core/analysis/turbine/BinningInputs.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/analysis/turbine/TurbineUnits.h"
#include "core/analysis/turbulence/TurbulenceFigures.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/devices/simulated/SimulatedTurbine.h"
#include "core/signal/Interpolation.h"
#include "core/storage/RunProvenance.h"
#include "core/turbine/BladeElements.h"
#include "core/turbine/ControlRegions.h"
#include "core/turbine/Operation.h"
#include "core/turbulence/BasicStatistics.h"

#include <algorithm>

namespace gustbench {
namespace {

/// The rotor that the settings name, or else what is known of it.
struct Machine {
    std::optional<Rotor> rotor;
    double radiusM = undefined;
    double densityKgM3 = 1.225;

    Machine(const Record& record, const Settings& settings)
    {
        if (record.isRun && RunProvenance::of(record).simulatedSensors) {
            radiusM = TurbineSpec().radiusM;
            densityKgM3 = TurbineSpec().airDensityKgM3;
        }
        if (settings.has("rotor"))
            rotor = Rotor::load(settings.text("rotor"));
        if (rotor && std::isnan(radiusM))
            radiusM = rotor->radiusM;
        radiusM = settings.optionalNumber("radius").value_or(radiusM);
        densityKgM3 = settings.optionalNumber("density").value_or(densityKgM3);
    }
};

/// The controller acts at once, so its means are a fiftieth of those for the power.
double controlAverageOf(const AnalysisInput& input, const Settings& settings)
{
    return averagingTimeOf(input, settings) / 50;
}

Section coefficientSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const double averageS = averagingTimeOf(input, settings);
    const Machine machine(input.records().front(), settings);
    if (std::isnan(machine.radiusM))
        settings.refuse("radius",
                        Text::tr("is needed for the power coefficient, unless a rotor file gives it"));
    Section section;
    std::vector<RotorChannels> records;
    for (const Record& record : input.records())
        records.push_back({windInMps(record, settings, section.warnings),
                           powerInWatts(record, settings, section.warnings),
                           speedInRpm(record, settings, section.warnings)});
    const PowerCoefficients result = powerCoefficientsOf(
        records, {.radiusM = machine.radiusM, .densityKgM3 = machine.densityKgM3, .averageS = averageS},
        progress);
    const Scatter& points = result.points;
    if (points.x.empty())
        throw Error(Text::tr("The record holds no whole stretch of %1 to average.")
                        .arg(formatQuantity(averageS, "s")));

    Figure figure{.id = "power_coefficient",
                  .title = Text::tr("Power coefficient against tip speed ratio"),
                  .x = {Text::tr("Tip speed ratio")},
                  .y = {Text::tr("Power coefficient")},
                  .curves = {{.name = Text::tr("Measured"),
                              .x = points.x,
                              .y = points.y,
                              .shape = Curve::Shape::Points}},
                  .caption = Text::tr("Mean power over the wind’s mean power, in stretches of %1. The "
                                      "rotor’s stored energy scatters short ones.")
                                 .arg(formatQuantity(averageS, "s"))};
    if (machine.rotor) {
        Curve theory{.name = Text::tr("%1, unpitched").arg(machine.rotor->name),
                     .x = linearSpace(0.5, 20, 79),
                     .role = Curve::Role::Prediction};
        for (const double ratio : theory.x)
            theory.y.push_back(rotorStateOf(*machine.rotor, ratio, 0).powerCoefficient);
        std::ranges::replace_if(
            theory.y, [](double value) { return value < 0; }, undefined);
        figure.curves.push_back(theory);
    }

    section.findings = {
        {.key = "power_coefficient",
         .label = Text::tr("Median power coefficient"),
         .value = result.medianCoefficient},
        {.key = "tip_speed_ratio",
         .label = Text::tr("Median tip speed ratio"),
         .value = result.medianTipSpeedRatio},
        {.key = "radius_m", .label = Text::tr("Radius"), .value = machine.radiusM, .unit = "m"},
        {.key = "density_kg_m3",
         .label = Text::tr("Air density"),
         .value = machine.densityKgM3,
         .unit = "kg/m³"}};
    section.figures = {figure};
    section.json = {{"coefficients", QJsonObject{{"tip_speed_ratio", jsonNumbers(points.x)},
                                                 {"power_coefficient", jsonNumbers(points.y)}}}};
    if (result.medianCoefficient > betzLimit)
        section.warnings << Text::tr(
            "The power coefficient exceeds the Betz limit. Check the radius, the units and the "
            "blockage of the tunnel.");
    section.warnings.removeDuplicates();
    return section;
}

Figure torqueFigure(const Scatter& points, const ControlRegions& regions, const Machine& machine)
{
    Figure figure{
        .id = "torque_speed",
        .title = Text::tr("Torque against speed"),
        .x = {Text::tr("Rotor speed"), "rpm"},
        .y = {Text::tr("Torque"), "N m"},
        .curves =
            {{.name = Text::tr("Measured"), .x = points.x, .y = points.y, .shape = Curve::Shape::Points}},
        .caption = Text::tr(
            "In partial load the torque follows K ω²; after a transition it levels off at full load.")};
    const auto parabola = [&](const Message& name, double constant, Curve::Role role) {
        Curve curve{
            .name = name, .x = linearSpace(regions.speeds.low, regions.speeds.high, 50), .role = role};
        for (const double rpm : curve.x)
            curve.y.push_back(constant * square(rpm));
        figure.curves.push_back(curve);
    };
    if (regions.partialLoad) {
        figure.shades.push_back({*regions.partialLoad, Text::tr("Partial load")});
        parabola("K ω²", regions.constant, Curve::Role::Reference);
    }
    if (std::isfinite(regions.ratedTorque)) {
        figure.shades.push_back({{regions.fullLoadFrom, regions.speeds.high}, Text::tr("Full load")});
        figure.markers = {{false, regions.ratedTorque}};
    }
    if (machine.rotor) {
        const RotorState best = bestRotorState(*machine.rotor, 0);
        parabola(Text::tr("Best for %1").arg(machine.rotor->name),
                 controllerConstant(machine.radiusM, machine.densityKgM3, best.powerCoefficient,
                                    best.tipSpeedRatio) *
                     square(radPerSPerRpm),
                 Curve::Role::Prediction);
    }
    return figure;
}

Section controlSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const double averageS = controlAverageOf(input, settings);
    const Record& first = input.records().front();
    const QString torque = torqueIn(first, settings).value_or(Channel()).name;
    Section section;
    std::vector<ShaftChannels> records;
    for (const Record& record : input.records())
        records.push_back({.speedRpm = speedInRpm(record, settings, section.warnings),
                           .load = torque.isEmpty() ? powerInWatts(record, settings, section.warnings)
                                                    : torqueInNm(record.channel(torque), section.warnings),
                           .loadIsPower = torque.isEmpty()});
    const Scatter points = torqueBySpeedOf(records, averageS, progress);
    if (points.x.empty())
        throw Error(Text::tr("The rotor does not turn in this record."));

    const ControlRegions regions = ControlRegions::of(points.x, points.y);
    const Range partialLoad = regions.partialLoad.value_or(Range{undefined, undefined});
    const Message noParabola =
        regions.partialLoad ? QString() : Text::tr("The torque follows no parabola in the speed.");
    const Message noCeiling =
        std::isfinite(regions.ratedTorque) ? QString() : Text::tr("The record shows no full load.");
    section.findings = {{.key = "controller_constant",
                         .label = Text::tr("Controller constant K"),
                         .value = regions.constant / square(radPerSPerRpm),
                         .unit = "N m s²",
                         .note = noParabola},
                        {.key = "partial_load_from_rpm",
                         .label = Text::tr("Partial load from"),
                         .value = partialLoad.low,
                         .unit = "rpm",
                         .note = noParabola},
                        {.key = "partial_load_to_rpm",
                         .label = Text::tr("Partial load to"),
                         .value = partialLoad.high,
                         .unit = "rpm",
                         .note = noParabola},
                        {.key = "rated_speed_rpm",
                         .label = Text::tr("Speed at full load"),
                         .value = regions.ratedSpeed,
                         .unit = "rpm",
                         .note = noCeiling},
                        {.key = "rated_torque_nm",
                         .label = Text::tr("Torque at full load"),
                         .value = regions.ratedTorque,
                         .unit = "N m",
                         .note = noCeiling}};
    section.figures = {torqueFigure(points, regions, Machine(first, settings))};
    if (torque.isEmpty())
        section.figures.front().caption += u' ' + Text::tr("The torque is the power over the speed.");
    section.warnings.removeDuplicates();
    return section;
}

Section spectrumSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const double averageS = controlAverageOf(input, settings);
    const Series power = input.series(ChannelChoice::of(settings).responseIn(input.records().front()).name);
    const StatisticsPlan plan{.lags = {1}, .welchLength = defaultWelchLength(power.rateHz, power.size())};
    const Spectrum binned = logBinned(basicStatisticsOf(power, plan, progress.part(0, 0.7)).spectrum, 60);
    if (binned.empty())
        throw Error(Text::tr("“%1” has too few unbroken stretches for a spectrum.").arg(power.name));
    Figure figure = spectrumFigure({}, power.unit);
    figure.title = Text::tr("Spectrum of the power, with the rotor’s harmonics");
    figure.curves = {{.x = binned.frequencyHz, .y = binned.density}};
    Section section{.json = {{"psd", QJsonObject{{"frequency_hz", jsonNumbers(binned.frequencyHz)},
                                                 {"density", jsonNumbers(binned.density)}}}}};

    RotorFrequency turns;
    try {
        std::vector<Channel> speedsRpm;
        for (const Record& record : input.records())
            speedsRpm.push_back(speedInRpm(record, settings, section.warnings));
        turns = rotorFrequencyOf(speedsRpm, averageS, progress.part(0.7, 1));
    } catch (const Error& error) {
        section.warnings << Text::tr("The harmonics are not marked. %1").arg(error.message());
    }
    const double turnsHz = turns.medianHz;
    for (const int order : {1, 2, 3, 6}) {
        if (!(turnsHz > 0 && order * turnsHz < power.rateHz / 2))
            break;
        figure.markers.push_back({true, order * turnsHz, QString("%1P").arg(order)});
        figure.shades.push_back({{order * turns.usualHz.low, order * turns.usualHz.high}});
    }
    figure.caption = Text::tr(
        "Lines: multiples of the median rotor frequency. Shades: where it stays for 90 % of the time.");
    section.findings = {{.key = "rotor_frequency_hz",
                         .label = Text::tr("Median rotor frequency, 1P"),
                         .value = turnsHz,
                         .unit = "Hz"}};
    section.figures = {figure};
    section.warnings.removeDuplicates();
    return section;
}

} // namespace

Analysis operationAnalysis()
{
    using Type = Parameter::Type;
    const Schema own{
        Parameter::of(Type::Column, "speed", Text::tr("Rotor speed"))
            .explained(Text::tr("Default: the channel that looks like it.")),
        Parameter::of(Type::Column, "torque", Text::tr("Torque"))
            .explained(Text::tr("Default: torque, else the power over the speed.")),
        Parameter::number("radius", Text::tr("Rotor radius"), "m")
            .positive(1000)
            .explained(Text::tr("Default: that of the simulated turbine, or of the rotor file.")),
        Parameter::number("density", Text::tr("Air density"), "kg/m³")
            .positive(2000)
            .explained(Text::tr("Default: that of the simulated tunnel, else 1.225.")),
        Parameter::of(Type::File, "rotor", Text::tr("Rotor file"))
            .explained(Text::tr("Lays blade element theory under the measurement.")),
        averageOption()};
    return {
        .id = "operation",
        .title = Text::tr("Turbine operation"),
        .summary = Text::tr(
            "Power coefficient, control regions, and the power’s spectrum with the rotor’s harmonics."),
        .example = "turbine.csv --x wind --y power --speed rpm --radius 0.9",
        .parameters = channelOptions() + own,
        .methods = {{.id = "control", .title = Text::tr("Torque and speed"), .run = controlSection},
                    {.id = "coefficient", .title = Text::tr("Power coefficient"), .run = coefficientSection},
                    {.id = "spectrum", .title = Text::tr("Harmonics"), .run = spectrumSection}}};
}

} // namespace gustbench
