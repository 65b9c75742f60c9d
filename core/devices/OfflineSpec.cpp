#include "core/devices/OfflineSpec.h"

#include "core/base/Text.h"
#include "core/devices/Rig.h"

#include <QJsonArray>

#include <algorithm>

namespace gustbench {

OfflineSpec OfflineSpec::from(const Settings& grid, const Settings& fan, const Settings& acquisition)
{
    OfflineSpec spec{.table = TableForm::from(grid),
                     .settleS = fan.number("settle_s"),
                     .windColumn = acquisition.text("wind_column"),
                     .triggerColumn = acquisition.text("trigger_column"),
                     .hotWires = acquisition.texts("hot_wires")};
    const std::size_t shafts = GridSpec::from(grid).shaftCount();
    if (!spec.table.shaftOrder.empty() && spec.table.shaftOrder.size() != shafts)
        grid.refuse("shaft_order", Text::tr("must name every shaft from 1 to %1 once").arg(shafts));
    if (std::ranges::any_of(spec.table.reversedShafts, [&](std::size_t shaft) { return shaft >= shafts; }))
        grid.refuse("reversed_shafts", Text::tr("must hold shaft numbers from 1 to %1").arg(shafts));
    if (spec.hotWires.contains("") || spec.hotWires.removeDuplicates() > 0)
        acquisition.refuse("hot_wires", Text::tr("must name each column once"));
    return spec;
}

std::vector<Driver> offlineDrivers()
{
    using Type = Parameter::Type;
    const auto driver = [](DeviceRole role, const Message& label, const Schema& parameters) {
        return Driver{.role = role,
                      .key = OfflineSpec::driverKey,
                      .label = label,
                      .parameters = parameters,
                      .create = [](const Settings&, const Rig&, const SimulationOptions&) { return nullptr; },
                      .hardware = false};
    };
    return {driver(DeviceRole::Grid, Text::tr("My own controller, by files"), TableForm::schema()),
            driver(DeviceRole::Fan, Text::tr("My own fan, by files"),
                   {Parameter::number("settle_s", Text::tr("Time to settle"), "s")
                        .within(0, 600)
                        .byDefault(20)
                        .explained(Text::tr("The wait after the fan has changed speed."))}),
            driver(DeviceRole::Acquisition, Text::tr("My own recorder, by files"),
                   {Parameter::of(Type::Text, "wind_column", Text::tr("Column of the wind"))
                        .explained(Text::tr("In your recordings. Default: the probe's name, “u”.")),
                    Parameter::of(Type::Text, "trigger_column", Text::tr("Column of the trigger"))
                        .explained(Text::tr("Default: one named “trigger”, if there is one. With “none”, "
                                            "recordings are aligned by the wind.")),
                    Parameter::of(Type::Columns, "hot_wires", Text::tr("Columns of hot-wires"))
                        .byDefault(QJsonArray{"hw1"})
                        .explained(Text::tr("They hold volts, which a calibration turns into wind."))}),
            driver(DeviceRole::Traverse, Text::tr("Set by hand"), {})};
}

} // namespace gustbench
