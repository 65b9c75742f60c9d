#include "core/analysis/turbine/BinnedPower.h"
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
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Survey.h"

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

/// Means of some channels of each record.
void forEachMean(const AnalysisInput& input,
                 const std::function<std::vector<Channel>(const Record&)>& channelsOf, double averageS,
                 const std::function<void(std::span<const double>)>& take, const Progress& progress)
{
    const auto whole = [&](std::span<const double> means) {
        if (std::ranges::all_of(means, [](double mean) { return std::isfinite(mean); }))
            take(means);
    };
    const double share = 1 / real(input.records().size());
    for (std::size_t index = 0; index < input.records().size(); ++index)
        forEachWindow(channelsOf(input.records()[index]), averageS, whole,
                      progress.part(share * real(index), share * real(index + 1)));
}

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
    const auto channelsOf = [&](const Record& record) {
        const Channel wind = windInMps(record, settings, section.warnings);
        const Channel cubed = wind.converted({}, [](std::span<double> block) {
            for (double& sample : block)
                sample *= sample * sample;
        });
        return std::vector{wind, cubed, powerInWatts(record, settings, section.warnings),
                           speedInRpm(record, settings, section.warnings)};
    };
    Scatter points;
    const auto take = [&](std::span<const double> means) {
        if (means[0] > 0 && means[1] > 0)
            points.add(means[3] * radPerSPerRpm * machine.radiusM / means[0],
                       means[2] / (machine.densityKgM3 / 2 * pi * square(machine.radiusM) * means[1]));
    };
    forEachMean(input, channelsOf, averageS, take, progress);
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
    const double median = quantile(points.y, 0.5);
    section.findings = {{"power_coefficient", Text::tr("Median power coefficient"), median},
                        {"tip_speed_ratio", Text::tr("Median tip speed ratio"), quantile(points.x, 0.5)},
                        {"radius_m", Text::tr("Radius"), machine.radiusM, "m"},
                        {"density_kg_m3", Text::tr("Air density"), machine.densityKgM3, "kg/m³"}};
    section.figures = {figure};
    section.json = {{"coefficients", QJsonObject{{"tip_speed_ratio", jsonNumbers(points.x)},
                                                 {"power_coefficient", jsonNumbers(points.y)}}}};
    if (median > 16.0 / 27)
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
    const auto parabola = [&](const QString& name, double constant, Curve::Role role) {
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
    const QString torque = settings.has("torque") ? settings.text("torque")
                           : first.find("torque") ? "torque"
                                                  : "";
    Section section;
    const auto channelsOf = [&](const Record& record) {
        return std::vector{speedInRpm(record, settings, section.warnings),
                           torque.isEmpty() ? powerInWatts(record, settings, section.warnings)
                                            : torqueInNm(record.channel(torque), section.warnings)};
    };
    Scatter points;
    const auto take = [&](std::span<const double> means) {
        if (means[0] > 0)
            points.add(means[0], torque.isEmpty() ? means[1] / (means[0] * radPerSPerRpm) : means[1]);
    };
    forEachMean(input, channelsOf, averageS, take, progress);
    if (points.x.empty())
        throw Error(Text::tr("The rotor does not turn in this record."));

    const ControlRegions regions = ControlRegions::of(points.x, points.y);
    const Range partialLoad = regions.partialLoad.value_or(Range{undefined, undefined});
    const QString noParabola =
        regions.partialLoad ? QString() : Text::tr("The torque follows no parabola in the speed.");
    const QString noCeiling =
        std::isfinite(regions.ratedTorque) ? QString() : Text::tr("The record shows no full load.");
    section.findings = {
        {"controller_constant",
         Text::tr("Controller constant K"),
         regions.constant / square(radPerSPerRpm),
         "N m s²",
         {},
         noParabola},
        {"partial_load_from_rpm", Text::tr("Partial load from"), partialLoad.low, "rpm", {}, noParabola},
        {"partial_load_to_rpm", Text::tr("Partial load to"), partialLoad.high, "rpm", {}, noParabola},
        {"rated_speed_rpm", Text::tr("Speed at full load"), regions.ratedSpeed, "rpm", {}, noCeiling},
        {"rated_torque_nm", Text::tr("Torque at full load"), regions.ratedTorque, "N m", {}, noCeiling}};
    section.figures = {torqueFigure(points, regions, Machine(first, settings))};
    if (torque.isEmpty())
        section.figures.front().caption += u' ' + Text::tr("The torque is the power over the speed.");
    section.warnings.removeDuplicates();
    return section;
}

Section spectrumSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const double averageS = controlAverageOf(input, settings);
    const Series power = input.series(responseOf(input.records().front(), settings).name);
    const SurveyPlan plan{.lags = {1}, .welchLength = defaultWelchLength(power.rateHz, power.size())};
    const Spectrum binned = logBinned(surveyOf(power, plan, progress.part(0, 0.7)).spectrum, 60);
    if (binned.empty())
        throw Error(Text::tr("“%1” has too few unbroken stretches for a spectrum.").arg(power.name));
    Figure figure = spectrumFigure({}, power.unit);
    figure.title = Text::tr("Spectrum of the power, with the rotor’s harmonics");
    figure.curves = {{.x = binned.frequencyHz, .y = binned.density}};
    Section section{.json = {{"psd", QJsonObject{{"frequency_hz", jsonNumbers(binned.frequencyHz)},
                                                 {"density", jsonNumbers(binned.density)}}}}};

    Scatter speeds;
    try {
        forEachMean(
            input,
            [&](const Record& record) { return std::vector{speedInRpm(record, settings, section.warnings)}; },
            averageS, [&](std::span<const double> means) { speeds.add(means[0] / 60, 0); },
            progress.part(0.7, 1));
    } catch (const Error& error) {
        section.warnings << Text::tr("The harmonics are not marked. %1").arg(error.message());
    }
    const double turnsHz = quantile(speeds.x, 0.5);
    for (const int order : {1, 2, 3, 6}) {
        if (!(turnsHz > 0 && order * turnsHz < power.rateHz / 2))
            break;
        figure.markers.push_back({true, order * turnsHz, QString("%1P").arg(order)});
        figure.shades.push_back({{order * quantile(speeds.x, 0.05), order * quantile(speeds.x, 0.95)}});
    }
    figure.caption = Text::tr(
        "Lines: multiples of the median rotor frequency. Shades: where it stays for 90 % of the time.");
    section.findings = {{"rotor_frequency_hz", Text::tr("Median rotor frequency, 1P"), turnsHz, "Hz"}};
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
            .explained(Text::tr("Default: rotor_speed or RotSpeed.")),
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
