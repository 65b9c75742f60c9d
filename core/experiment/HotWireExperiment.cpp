#include "core/experiment/HotWireExperiment.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"
#include "core/experiment/HotWires.h"
#include "core/formats/ChannelSummary.h"
#include "core/signal/Interpolation.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

QJsonObject valuesOf(const Schema& schema, const Settings& settings)
{
    QJsonObject values;
    for (const Parameter& parameter : schema)
        if (settings.has(parameter.key))
            values[parameter.key] = settings.value(parameter.key);
    return values;
}

ExperimentLog logFor(const Rig& rig, const Settings& steps, const std::optional<Settings>& fit,
                     const QString& onlyWire)
{
    requireLiveWind(rig);
    const QStringList wires = onlyWire.isEmpty() ? hotWiresOf(rig) : QStringList(onlyWire);
    if (wires.isEmpty())
        throw Error(
            Text::tr("The rig has no hot-wire: no channel of its acquisition names a speed channel."));
    if (!rig.offline()) {
        const std::vector<ChannelInfo> channels = rig.createDevices().acquisition->channels();
        const auto reference = std::ranges::find(channels, steps.text("reference"), &ChannelInfo::name);
        if (reference == channels.end() || (reference->unit != "m/s" && reference->unit != "Pa"))
            steps.refuse("reference",
                         Text::tr("must name a channel of the acquisition whose unit is m/s or Pa"));
    }
    QJsonObject request{{"steps", valuesOf(HotWireExperiment::schema(), steps)},
                        {"wires", QJsonArray::fromStringList(wires)}};
    if (fit)
        request["fit"] = valuesOf(hotWireFitSchema(), *fit);
    return {.kind = HotWireExperiment::kind, .rig = rig.toJson(), .request = request};
}

std::map<QString, HotWirePoints> pointsFrom(const QJsonObject& result, const Settings& steps)
{
    std::map<QString, HotWirePoints> points;
    const QJsonObject volts = result["volts"].toObject();
    for (const QString& wire : volts.keys())
        points[wire] = {numbersOf(result["speeds_mps"]), numbersOf(volts[wire]),
                        numbersOf(result["temperatures_c"]), steps.text("thermometer"),
                        result["source"].toString()};
    return points;
}

} // namespace

Schema HotWireExperiment::schema()
{
    using Type = Parameter::Type;
    return {Parameter::of(Type::Interval, "fan", Text::tr("Fan speeds"))
                .within(0, 1)
                .byDefault(QJsonArray{0.05, 0.5})
                .explained(Text::tr("The lowest and the highest, as fractions of full speed.")),
            Parameter::integer("steps", Text::tr("Steps")).within(3, 100).byDefault(10),
            Parameter::number("hold", Text::tr("Time on each"), "s")
                .within(0.3, 600)
                .byDefault(18)
                .explained(Text::tr("Its last third is averaged.")),
            Parameter::of(Type::Text, "reference", Text::tr("Reference channel"))
                .byDefault("pitot")
                .explained(Text::tr("A speed in m/s, or a dynamic pressure in Pa.")),
            Parameter::number("density", Text::tr("Air density"), "kg/m³")
                .positive(100)
                .byDefault(1.204)
                .folded(),
            Parameter::of(Type::Text, "thermometer", Text::tr("Temperature channel"))
                .byDefault("temperature")
                .explained(Text::tr("In °C."))
                .folded()};
}

HotWireExperiment::HotWireExperiment(const Rig& rig, const Settings& steps,
                                     const std::optional<Settings>& fit, const QString& onlyWire)
    : HotWireExperiment(logFor(rig, steps, fit, onlyWire))
{
}

HotWireExperiment::HotWireExperiment(ExperimentLog stored)
    : Experiment(std::move(stored)), m_steps(schema(), log().request["steps"].toObject()),
      m_wires(log().request["wires"].toVariant().toStringList())
{
    const TunnelSpec& tunnel = rig().tunnel();
    const Range fan = *m_steps.interval("fan");
    if (fan.high > tunnel.fan.maxSpeed)
        m_steps.refuse("fan",
                       Text::tr("must stay below the rig's greatest speed, %1").arg(tunnel.fan.maxSpeed));
    Protocol stairs{.rateHz = tunnel.grid.updateRateHz, .fan = {fan.low}};
    const double rise = 0.99 * tunnel.fan.maxRatePerS / stairs.rateHz;
    const double holdS = m_steps.number("hold");
    // Closer at the slow end, where the wire's curve bends most.
    for (const double root : linearSpace(std::sqrt(fan.low), std::sqrt(fan.high), m_steps.integer("steps"))) {
        const double level = std::min(square(root), fan.high);
        while (stairs.fan.back() < level)
            stairs.fan.push_back(std::min(stairs.fan.back() + rise, level));
        stairs.fan.resize(stairs.steps() + nearestCount(holdS * stairs.rateHz), level);
        m_steadyS.push_back({stairs.durationS() - holdS / 3, stairs.durationS()});
    }
    stairs.tracksDeg = {std::vector<double>(stairs.steps())};
    stairs.shafts.resize(tunnel.grid.shaftCount());
    m_protocol = std::make_shared<const Protocol>(std::move(stairs));
}

Message HotWireExperiment::title() const
{
    return Text::tr("Hot-wire calibration");
}

std::vector<double> HotWireExperiment::remainingStepsS() const
{
    return std::vector(log().steps.empty() ? 1 : 0, m_protocol->durationS());
}

QStringList HotWireExperiment::rawColumns() const
{
    return m_wires + QStringList(m_steps.text("reference"));
}

std::optional<RunPlan> HotWireExperiment::planNext()
{
    return log().steps.empty() ? std::optional(RunPlan{.name = title().translated(), .protocol = m_protocol})
                               : std::nullopt;
}

QJsonObject HotWireExperiment::evaluate(const PlayedStep& step) const
{
    const auto meansOf = [&](const Channel& channel) {
        std::vector<double> means;
        for (const Range& steadyS : m_steadyS)
            means.push_back(summarize(channel.during(steadyS)).mean);
        return means;
    };
    const Channel& reference = step.run.channel(m_steps.text("reference"));
    if (reference.unit != "m/s" && reference.unit != "Pa")
        throw SettingError("channel_units",
                           Text::tr("The reference “%1” must be in m/s or Pa. If the file does not "
                                    "tell its unit, give the units when you open it.")
                               .arg(reference.name));
    std::vector<double> speedsMps = meansOf(reference);
    if (reference.unit == "Pa")
        for (double& value : speedsMps)
            value = std::sqrt(2 * std::max(value, 0.0) / m_steps.number("density"));
    QJsonObject volts;
    for (const QString& wire : m_wires)
        volts[wire] = jsonNumbers(meansOf(step.run.channel(wire)));
    QJsonObject result{{"speeds_mps", jsonNumbers(speedsMps)},
                       {"volts", volts},
                       {"source", (step.run.simulated ? Text::tr("Simulated steps of the fan, against %1")
                                                      : Text::tr("Steps of the fan, against %1"))
                                      .arg(reference.name)
                                      .translated()}};
    if (const Channel* thermometer = step.run.find(m_steps.text("thermometer")))
        result["temperatures_c"] = jsonNumbers(meansOf(*thermometer));
    // A table goes on waiting if its recording calibrates not even the first wire.
    if (rig().offline() && log().request.contains("fit"))
        fitHotWire(pointsFrom(result, m_steps).at(m_wires.front()), fit());
    return result;
}

void HotWireExperiment::digest()
{
    m_points = pointsFrom(log().steps.empty() ? QJsonObject() : log().steps.front().result, m_steps);
}

Settings HotWireExperiment::fit() const
{
    return {hotWireFitSchema(), log().request["fit"].toObject()};
}

QStringList HotWireExperiment::keepProducts(Campaign& campaign)
{
    return log().request.contains("fit") ? keepHotWires(campaign, rig(), m_points, fit()) : QStringList();
}

} // namespace gustbench
