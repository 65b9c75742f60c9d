#include "core/analysis/turbine/DrivenModel.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/ModelInputs.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/run/design/Designer.h"
#include "core/storage/OpenRecord.h"
#include "core/turbine/WindowMeans.h"
#include "core/turbulence/Moments.h"

#include <algorithm>

namespace gustbench {
namespace {

/// A wind in steps that suit the model, and the response that was measured in it, if any.
struct Drive {
    double startS = 0;
    double stepS = 0;
    std::vector<double> wind;
    std::vector<double> measured;
};

/// How many samples make one step: about fifty steps a relaxation time, and at most two million in all.
std::size_t strideOf(const Channel& channel, const DriftModel& model)
{
    return std::max(nearestCount(channel.rateHz * model.relaxationS() / 50), channel.size() / 2'000'000 + 1);
}

Drive ownDrive(const ModelResult& result, const Progress& progress)
{
    Pairing pairing = result.langevin->pairing;
    pairing.segments.resize(1);
    pairing.segments.front().condition.reset();
    const Channel& response = pairing.segments.front().y;
    const std::size_t stride = strideOf(response, result.model);
    Drive drive{response.startS + real(stride - 1) / 2 / response.rateHz, real(stride) / response.rateHz};
    std::size_t seen = 0;
    const auto push = [&](std::span<const double> x, std::span<const double> y) {
        for (std::size_t index = 0; index < x.size(); ++index) {
            if (seen++ % stride == 0) {
                drive.wind.push_back(0);
                drive.measured.push_back(0);
            }
            drive.wind.back() += x[index] / real(stride);
            drive.measured.back() += y[index] / real(stride);
        }
    };
    forEachPair(
        pairing, push, [] {}, progress);
    drive.wind.resize(seen / stride);
    drive.measured.resize(seen / stride);
    return drive;
}

Drive otherDrive(const ModelResult& result, const Settings& settings, const Progress& progress)
{
    const QString path = settings.text("wind");
    const Channel wind = path.endsWith(".json", Qt::CaseInsensitive)
                             ? wantedWindOf(path)
                             : openAnyRecord(path).channel(settings.text("wind_column"));
    if (!(wind.rateHz > 0))
        throw Error(Text::tr("%1: the wind needs a time column.").arg(path));
    if (const QString& unit = result.langevin->curve.x.unit;
        wind.unit != unit && !wind.unit.isEmpty() && !unit.isEmpty())
        throw Error(
            Text::tr("%1: “%2” is in %3, but the model takes %4.").arg(path, wind.name, wind.unit, unit));
    const std::size_t stride = strideOf(wind, result.model);
    Drive drive{wind.startS + real(stride - 1) / 2 / wind.rateHz, real(stride) / wind.rateHz};
    if (wind.durationS() / result.model.longestStepS() > 5e7)
        throw Error(Text::tr("%1: its %2 are too long for a model that relaxes within %3.")
                        .arg(path, formatQuantity(wind.durationS(), "s"),
                             formatQuantity(result.model.relaxationS(), "s", 2)));
    forEachWindow(
        {wind}, drive.stepS, [&](std::span<const double> means) { drive.wind.push_back(means[0]); },
        progress);
    return drive;
}

/// The model holds the last wind through a gap, which is no prediction. Gives the gaps' share of the time.
double blankWithoutWind(Drive& drive, ModelResponse& response)
{
    double missing = 0;
    for (std::size_t index = 0; index < drive.wind.size(); ++index) {
        if (std::isfinite(drive.wind[index]))
            continue;
        ++missing;
        response.y[index] = undefined;
        response.outside[index] = false;
        if (!drive.measured.empty())
            drive.measured[index] = undefined;
    }
    return missing / real(drive.wind.size());
}

void addAgreement(Section& section, const Drive& drive, const ModelResponse& response, const QString& unit)
{
    std::vector<double> differences = drive.measured;
    for (std::size_t index = 0; index < differences.size(); ++index)
        differences[index] -= response.y[index];
    const Moments difference = momentsOf(differences);
    const Moments measured = momentsOf(drive.measured);
    const double rms = std::hypot(difference.mean, difference.deviation);
    section.findings.insert(
        section.findings.end(),
        {{"measured_mean", Text::tr("Measured mean"), measured.mean, unit},
         {"measured_std", Text::tr("Measured standard deviation"), measured.deviation, unit},
         {"model_rms_error",
          Text::tr("RMS difference"),
          rms,
          unit,
          {},
          Text::tr("On the record that the model came from.")},
         {"explained_variance_percent", Text::tr("Variance explained"),
          100 * (1 - square(rms / measured.deviation)), "%"}});
}

} // namespace

Schema driveOptions()
{
    using Type = Parameter::Type;
    return {Parameter::of(Type::File, "wind", Text::tr("Wind to drive it with"))
                .explained(Text::tr(
                    "A recipe from Design (.json), or any record. Default: the wind it was measured in.")),
            Parameter::of(Type::Text, "wind_column", Text::tr("Channel of that record")).folded(),
            Parameter::flag("noise", Text::tr("Add the measured diffusion as noise")),
            Parameter::integer("seed", Text::tr("Seed of the noise")).within(0).byDefault(1).folded(),
            Parameter::flag("series", Text::tr("Put the time series into the JSON")).folded()};
}

Section drivenSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    const auto result = modelOf(input, settings, progress.part(0, 0.5));
    const LangevinCurve& curve = result->langevin->curve;
    Drive drive = settings.has("wind") ? otherDrive(*result, settings, progress.part(0.5, 1))
                                       : ownDrive(*result, progress.part(0.5, 1));
    const auto known = std::ranges::find_if(drive.wind, [](double value) { return std::isfinite(value); });
    if (known == drive.wind.end())
        throw Error(Text::tr("The wind to drive the model with has no valid stretch."));
    Random noise(static_cast<std::uint64_t>(settings.integer("seed")));
    const bool measuredStart = !drive.measured.empty() && std::isfinite(drive.measured.front());
    ModelResponse response =
        respond(result->model, drive.wind, drive.stepS,
                measuredStart ? drive.measured.front() : result->model.steadyState(*known),
                settings.flag("noise") ? &noise : nullptr);

    const double missingShare = blankWithoutWind(drive, response);
    const double outsideShare = response.outsideShare() / (1 - missingShare);

    const auto traceOf = [&](const QString& name, const QString& unit, const std::vector<double>& samples,
                             Curve::Role role = Curve::Role::Data) {
        Trace trace{name, Channel::of(name, unit, 1 / drive.stepS, samples), role};
        trace.channel.startS = drive.startS;
        return trace;
    };
    const Axis time{Text::tr("Time"), "s"};
    Figure output{
        .id = "model_response", .title = Text::tr("Response of the model"), .x = time, .y = axisOf(curve.y)};
    if (!drive.measured.empty())
        output.traces.push_back(
            traceOf(Text::tr("Measured"), curve.y.unit, drive.measured, Curve::Role::Prediction));
    output.traces.push_back(traceOf(Text::tr("Model"), curve.y.unit, response.y));
    if (outsideShare > 0) {
        std::vector<double> outside = response.y;
        for (std::size_t index = 0; index < outside.size(); ++index)
            outside[index] = response.outside[index] ? outside[index] : undefined;
        output.traces.push_back(traceOf(Text::tr("Outside the measured field"), curve.y.unit, outside));
    }
    const Range covered = result->model.xRange();
    const Figure wind{.id = "model_wind",
                      .title = Text::tr("Wind at the rotor"),
                      .x = time,
                      .y = axisOf(curve.x),
                      .traces = {traceOf({}, curve.x.unit, drive.wind)},
                      .markers = {{false, covered.low, Text::tr("Edge of the field")},
                                  {false, covered.high, Text::tr("Edge of the field")}}};

    const Moments moments = momentsOf(response.y);
    Section section{.findings = {{"model_mean", Text::tr("Mean of the model"), moments.mean, curve.y.unit},
                                 {"model_std", Text::tr("Standard deviation of the model"), moments.deviation,
                                  curve.y.unit},
                                 {"outside_percent", Text::tr("Time outside the measured field"),
                                  100 * outsideShare, "%"}},
                    .figures = {output, wind}};
    if (!drive.measured.empty())
        addAgreement(section, drive, response, curve.y.unit);
    if (!drive.measured.empty() && input.records().size() > 1)
        section.figures.front().caption = Text::tr("In the wind of the first record.");
    if (settings.flag("series"))
        section.json["series"] = QJsonObject{{"start_s", drive.startS},
                                             {"rate_hz", 1 / drive.stepS},
                                             {"x", jsonNumbers(drive.wind)},
                                             {"y", jsonNumbers(response.y)}};
    if (missingShare > 0.05)
        section.warnings << Text::tr("The wind is missing for %1 % of the time, which is left out.")
                                .arg(formatNumber(100 * missingShare, 2));
    if (outsideShare > 0.05)
        section.warnings << Text::tr(
                                "The model spends %1 % of the time outside the measured field, where it is "
                                "extrapolated.")
                                .arg(formatNumber(100 * outsideShare, 2));
    return section;
}

} // namespace gustbench
