#include "core/devices/scl/SclDevices.h"

#include "core/base/Text.h"
#include "core/devices/scl/SclSettings.h"
#include "core/devices/scl/SclShafts.h"
#include "core/devices/scl/SclTraverse.h"

#include <QJsonArray>

namespace gustbench {

std::vector<Driver> sclDrivers()
{
    using Kind = LinkAddress::Kind;
    const auto hazard = [](const Settings& settings) {
        return settings.flag("can_rotate")
                   ? Text::tr("If the computer stalls or dies during a protocol, the shafts keep turning, "
                              "unless the drives' own watchdog is on.")
                   : Text::tr("If the computer stalls or dies during a protocol, the shafts run into their "
                              "end stops, unless limit switches or the drives' own watchdog halt them.");
    };
    const Schema grid{
        Parameter::number("gear_ratio", Text::tr("Turns of the motor for one of the shaft"))
            .positive(1000)
            .byDefault(1),
        Parameter::number("position_gain_per_s", Text::tr("Position gain"), "1/s")
            .positive()
            .byDefault(10)
            .folded(),
        Parameter::choice("jog_stop", Text::tr("Command that ends a jog"), {{"SK", "SK"}, {"SJ", "SJ"}})
            .explained(Text::tr("After SJ, some drives jog on when their next move has ended."))
            .folded(),
        Parameter::flag("measures_round_trip", Text::tr("Measure the link on connecting"), true)
            .explained(Text::tr("Its delay, such as a USB adapter's, then counts against its capacity."))
            .folded()};
    const Schema traverse{
        Parameter::number("turn_m", Text::tr("Travel in a turn of the motor"), "m")
            .within(1e-4, 10)
            .byDefault(0.01),
        Parameter::flag("reversed", Text::tr("The drive counts upstream")),
        Parameter::number("home_distance_m", Text::tr("Probe's distance at home"), "m")
            .within(0, 100)
            .byDefault(0),
        Parameter::of(Parameter::Type::Interval, "travel_m", Text::tr("Travel"), "m")
            .within(0, 100)
            .byDefault(QJsonArray{0, 1}),
        Parameter::number("speed_mps", Text::tr("Speed"), "m/s").within(1e-4, 10).byDefault(0.05)};
    std::vector<Driver> drivers;
    const auto add = [&](Kind kind, const QString& key, const Message& label) {
        drivers.push_back(
            {DeviceRole::Grid, key, label, sclBusSchema(kind, 7777) + grid + streamedGridSchema(),
             [kind](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                 return streamedGrid(sclShafts(kind, settings, rig.tunnel().grid), settings, rig);
             },
             true, hazard});
        drivers.push_back({DeviceRole::Traverse, key, label, sclBusSchema(kind, 7778) + traverse,
                           [kind](const Settings& settings, const Rig& rig, const SimulationOptions&) {
                               return sclTraverse(kind, settings, rig);
                           }});
    };
    add(Kind::Udp, "scl-udp", Text::tr("Applied Motion, UDP"));
    add(Kind::Tcp, "scl-tcp", Text::tr("Applied Motion, TCP"));
    add(Kind::Serial, "scl-serial", Text::tr("Applied Motion, RS-485"));
    return drivers;
}

} // namespace gustbench
