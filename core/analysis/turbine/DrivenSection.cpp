#include "core/analysis/turbine/DrivenSection.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/ModelInputs.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/run/design/Designer.h"
#include "core/signal/Units.h"
#include "core/storage/OpenRecord.h"
#include "core/turbine/DrivenModel.h"

#include <algorithm>

namespace gustbench {
namespace {

DrivingWind otherWind(const ModelResult& result, const Settings& settings, const Progress& progress)
{
    const QString path = settings.text("wind");
    const Channel wind = path.endsWith(".json", Qt::CaseInsensitive)
                             ? wantedWindOf(path)
                             : openAnyRecord(path).channel(settings.text("wind_column"));
    if (!(wind.rateHz > 0))
        throw Error(Text::tr("%1: the wind needs a time column.").arg(path));
    if (const QString& unit = result.langevin->curve.x.unit;
        !sameUnit(wind.unit, unit) && !wind.unit.isEmpty() && !unit.isEmpty())
        throw Error(
            Text::tr("%1: “%2” is in %3, but the model takes %4.").arg(path, wind.name, wind.unit, unit));
    std::optional<DrivingWind> drive = DrivingWind::of(wind, result.model, progress);
    if (!drive)
        throw Error(Text::tr("%1: its %2 are too long for a model that relaxes within %3.")
                        .arg(path, formatQuantity(wind.durationS(), "s"),
                             formatQuantity(result.model.relaxationS(), "s", 2)));
    return std::move(*drive);
}

void addAgreement(Section& section, const ModelAgreement& agreement, const QString& unit)
{
    const Moments& measured = agreement.measured;
    section.findings.insert(
        section.findings.end(),
        {{.key = "measured_mean", .label = Text::tr("Measured mean"), .value = measured.mean, .unit = unit},
         {.key = "measured_std",
          .label = Text::tr("Measured standard deviation"),
          .value = measured.deviation,
          .unit = unit},
         {.key = "model_rms_error",
          .label = Text::tr("RMS difference"),
          .value = agreement.rmsDifference,
          .unit = unit,
          .note = Text::tr("On the record that the model came from.")},
         {.key = "explained_variance_percent",
          .label = Text::tr("Variance explained"),
          .value = 100 * agreement.explainedVariance,
          .unit = "%"}});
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
    const auto seed = static_cast<std::uint64_t>(settings.integer("seed"));
    const std::optional<DrivenResponse> driven =
        driveModel(result->model,
                   settings.has("wind")
                       ? otherWind(*result, settings, progress.part(0.5, 1))
                       : DrivingWind::of(result->langevin->pairing, result->model, progress.part(0.5, 1)),
                   settings.flag("noise") ? std::optional(seed) : std::nullopt);
    if (!driven)
        throw Error(Text::tr("The wind to drive the model with has no valid stretch."));
    const DrivingWind& drive = driven->drive;
    const ModelResponse& response = driven->response;
    const double missingShare = driven->missingShare, outsideShare = driven->outsideShare;

    const auto traceOf = [&](const Message& name, const QString& unit, const std::vector<double>& samples,
                             Curve::Role role = Curve::Role::Data) {
        Trace trace{name, Channel::of(name.translated(), unit, 1 / drive.stepS, samples), role};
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

    const Moments& moments = driven->moments;
    Section section{.findings = {{.key = "model_mean",
                                  .label = Text::tr("Mean of the model"),
                                  .value = moments.mean,
                                  .unit = curve.y.unit},
                                 {.key = "model_std",
                                  .label = Text::tr("Standard deviation of the model"),
                                  .value = moments.deviation,
                                  .unit = curve.y.unit},
                                 {.key = "outside_percent",
                                  .label = Text::tr("Time outside the measured field"),
                                  .value = 100 * outsideShare,
                                  .unit = "%"}},
                    .figures = {output, wind}};
    if (driven->agreement)
        addAgreement(section, *driven->agreement, curve.y.unit);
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
