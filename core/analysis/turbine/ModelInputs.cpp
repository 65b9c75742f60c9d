#include "core/analysis/turbine/ModelInputs.h"

#include "core/analysis/turbine/CurveDoubts.h"
#include "core/analysis/turbine/EstimateReporting.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

/// The outer edges of evenly spaced cells with these centres.
Range edgesOf(const std::vector<double>& centres, double factor = 1)
{
    const double half = (centres[1] - centres[0]) / 2;
    return {factor * (centres.front() - half), factor * (centres.back() + half)};
}

ModelResult fitModel(const AnalysisInput& input, const LangevinOptions& options, const Progress& progress)
{
    const auto langevin = langevinOf(input, options, progress);
    if (const Message objection = windObjectionTo(*langevin); !objection.isEmpty())
        throw Error(Text::tr("A model of this drift field would be wrong. %1").arg(objection));
    return {ReplicatedModel::of(langevin->field), langevin};
}

} // namespace

Schema studyOptions()
{
    return {Parameter::number("mean_wind", Text::tr("Mean wind of the studies"))
                .positive()
                .explained(Text::tr("Default: the record’s mean, rounded to a bin.")),
            Parameter::number("step", Text::tr("Step of the wind"))
                .positive()
                .explained(Text::tr("For the reaction times. Default: a tenth of the mean wind.")),
            Parameter::number("time_factor", Text::tr("Time factor of the studies"))
                .within(1e-3, 1e4)
                .folded()
                .explained(Text::tr(
                    "Stretches their gusts and periods. Default: 1 for a model turbine, else about the "
                    "relaxation time in seconds."))};
}

std::shared_ptr<const ModelResult> modelOf(const AnalysisInput& input, const Settings& settings,
                                           const Progress& progress, const DriftSettings* like)
{
    return input.remembered(fitModel, langevinOf(input, settings, progress, like)->options, progress);
}

StudyScale studyScaleOf(const ModelResult& result, const Settings& settings)
{
    const StudyScale usual = StudyScale::suiting(result.langevin->field, result.model);
    const Range measured = result.model.xRange();
    const double meanWind = settings.optionalNumber("mean_wind").value_or(usual.meanWind);
    if (!measured.contains(meanWind))
        settings.refuse("mean_wind", Text::tr("must lie within the measured field, from %1 to %2")
                                         .arg(formatNumber(measured.low),
                                              formatQuantity(measured.high, result.langevin->curve.x.unit)));
    return {meanWind, settings.optionalNumber("time_factor").value_or(usual.timeFactor)};
}

double stepSizeOf(const StudyScale& scale, const Settings& settings)
{
    return settings.optionalNumber("step").value_or(std::abs(scale.meanWind) / 10);
}

Curve stepCurve(const Reaction& reaction, double holdS)
{
    Curve curve{.x = {-holdS / 8}, .y = {reaction.up.response.y.front()}};
    double startS = 0;
    for (const StepResponse* step : {&reaction.up, &reaction.down}) {
        for (std::size_t index = 0; index < step->response.y.size() && real(index) * step->stepS < holdS;
             ++index) {
            curve.x.push_back(startS + real(index) * step->stepS);
            curve.y.push_back(step->response.y[index]);
        }
        startS += holdS;
    }
    return curve;
}

QJsonObject reactionJson(const Reaction& reaction)
{
    return {{"t_int_s", estimateJson(reaction.integralS)},
            {"t_int_up_s", estimateJson(reaction.integralUpS)},
            {"t_int_down_s", estimateJson(reaction.integralDownS)},
            {"t_tan_up_s", estimateJson(reaction.tangentUpS)},
            {"t_tan_down_s", estimateJson(reaction.tangentDownS)},
            {"outside", reaction.leavesField()}};
}

Message vagueReactionWarning()
{
    return Text::tr("A reaction time is left out where its 95 % interval reaches zero. The step changes the "
                    "steady state too little, or the record is too short.");
}

QString keyOf(StudyWind wind)
{
    return wind == StudyWind::Sine ? "sine" : wind == StudyWind::Gust ? "gust" : "turbulence";
}

Figure studyFigure(const StudyMap& map, StudyWind wind, const QString& windUnit, const Axis& z)
{
    Figure figure{.id = keyOf(wind) + "_map",
                  .map = ColourMap{.columns = map.columns.size(),
                                   .rows = map.rows.size(),
                                   .values = map.values,
                                   .hatched = map.outside,
                                   .z = z},
                  .caption =
                      Text::tr("Hatched: over 5 % of the time outside the field or its fixed points.")};
    if (wind == StudyWind::Turbulence) {
        figure.title = Text::tr("Turbulent wind");
        figure.x = {Text::tr("Mean wind"), statedUnit(windUnit)};
        figure.y = {Text::tr("Turbulence intensity"), "%"};
        figure.map->x = edgesOf(map.columns);
        figure.map->y = edgesOf(map.rows, 100);
        return figure;
    }
    const bool sine = wind == StudyWind::Sine;
    figure.title = sine ? Text::tr("Sines") : Text::tr("Gusts");
    figure.x = {sine ? Text::tr("Frequency") : Text::tr("1 / gust duration"), "Hz"};
    figure.y = {sine ? Text::tr("Twice the amplitude") : Text::tr("Gust magnitude"), statedUnit(windUnit)};
    for (const double frequencyHz : map.columns)
        figure.x.categories.push_back(formatNumber(frequencyHz, 3));
    figure.map->x = {-0.5, real(map.columns.size()) - 0.5};
    figure.map->y = edgesOf(map.rows);
    return figure;
}

std::pair<double, double> cellCentre(const ColourMap& map, std::size_t index)
{
    const std::size_t row = index / map.columns;
    return {map.x.low + (real(index % map.columns) + 0.5) * map.x.width() / real(map.columns),
            map.y.low + (real(row) + 0.5) * map.y.width() / real(map.rows)};
}

QJsonArray rowsJson(const QJsonArray& cells, std::size_t columns)
{
    QJsonArray rows;
    QJsonArray row;
    for (const auto& cell : cells) {
        row.append(cell);
        if (static_cast<std::size_t>(row.size()) == columns)
            rows.append(std::exchange(row, {}));
    }
    return rows;
}

QJsonObject studyJson(const StudyMap& map)
{
    QJsonArray outside;
    for (const bool cell : map.outside)
        outside.append(cell);
    return {{"columns", jsonNumbers(map.columns)},
            {"rows", jsonNumbers(map.rows)},
            {"values", rowsJson(jsonNumbers(map.values), map.columns.size())},
            {"outside", rowsJson(outside, map.columns.size())}};
}

} // namespace gustbench
