#include "core/analysis/run/LiveFigures.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/base/Text.h"

namespace gustbench {
namespace {

/// Designs are made for this channel.
const QLatin1String windChannel("u");

void addPrediction(Figure& figure, const Channel& wind, const Message& name)
{
    if (wind.size() > 0)
        figure.traces.push_back({name, wind, Curve::Role::Prediction});
}

} // namespace

Figure channelTraceFigure(const Channel& channel)
{
    Figure figure{.id = "trace",
                  .title = Text::tr("Time trace"),
                  .x = {Text::tr("Time"), "s"},
                  .y = axisOf({channel.name, channel.unit}),
                  .emptyReason = Text::tr("No samples yet.")};
    if (channel.size() > 0)
        figure.traces.push_back({.name = Text::tr("Measured"), .channel = channel, .colour = 0});
    return figure;
}

Figure plannedTraceFigure(const RunPlan& plan)
{
    Figure figure = channelTraceFigure({.name = windChannel, .unit = "m/s"});
    addPrediction(figure, plan.predictedWind, Text::tr("Predicted"));
    return figure;
}

Figure liveTraceFigure(const LiveSnapshot& snapshot, double windowS)
{
    constexpr double ahead = 0.1;
    const RunPlan& plan = snapshot.run->plan;
    const double durationS = plan.protocol->durationS();
    const double widthS = std::min(windowS, durationS);
    const double endS = std::clamp(snapshot.timeS + ahead * widthS, widthS, durationS);
    Figure figure = channelTraceFigure(snapshot.trace);
    figure.x.range = Range{endS - widthS, endS};
    if (snapshot.trace.name == windChannel && plan.predictedWind.size() > 0)
        addPrediction(figure, plan.predictedWind.during(*figure.x.range), Text::tr("Predicted"));
    return figure;
}

Figure recordedTraceFigure(const Record& run, const QString& channel)
{
    Figure figure = channelTraceFigure(run.channel(channel));
    for (const Channel& wind : run.predictions)
        if (wind.name == "predicted" && channel == windChannel)
            addPrediction(figure, wind, Text::tr("Predicted"));
    return figure;
}

QJsonObject predictionFor(const LiveSnapshot& snapshot)
{
    return snapshot.trace.name == windChannel ? snapshot.run->plan.predictedStatistics : QJsonObject();
}

Message momentsText(const LiveSnapshot& snapshot)
{
    const Moments& moments = snapshot.statistics->moments;
    const QString& unit = snapshot.trace.unit;
    if (moments.count == 0)
        return snapshot.finished ? Text::tr("No live statistics for this channel; Inspect analyses it.")
                                 : QString();
    Messages parts{Text::tr("Mean %1").arg(formatQuantity(moments.mean, unit)),
                   "σ " + formatQuantity(moments.deviation, unit, 3)};
    if (unit == "m/s")
        parts << Text::tr("Intensity %1").arg(formatQuantity(100 * moments.intensity(), "%", 3));
    if (snapshot.statistics->sinceS > 0)
        parts << Text::tr("from %1 on").arg(formatQuantity(snapshot.statistics->sinceS, "s"));
    return parts.join("  ·  ");
}

} // namespace gustbench
