#include "core/run/Pretenders.h"

#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {
namespace {

bool isHardware(const Device& device)
{
    return !device.simulated() && !device.status().pretends;
}

bool makesRealWind(const Devices& devices)
{
    return isHardware(*devices.fan) || isHardware(*devices.grid);
}

} // namespace

bool anyPretends(const Devices& devices)
{
    return std::ranges::any_of(reportOn(devices),
                               [](const DeviceReport& report) { return report.status.pretends; });
}

void requireNoPretenders(const Devices& devices)
{
    for (const DeviceReport& report : reportOn(devices))
        if (report.status.pretends && !isOptional(report.id))
            throw Error(Text::tr("%1: its program says that it is simulated, so nothing can be calibrated or "
                                 "learned with it. To rehearse, choose the driver “simulated”.")
                            .arg(labelOf(report.id)));
}

void requireRealGuard(const Devices& devices, const SafetyLimits& limits)
{
    if (std::isnan(limits.maxRotorSpeed) || !makesRealWind(devices))
        return;
    for (const DeviceId& id : acquisitionsOf(devices))
        if (const std::shared_ptr<Acquisition> acquisition = acquisitionOf(devices, id);
            !isHardware(*acquisition) &&
            std::ranges::count(acquisition->channels(), limits.rotorChannel, &ChannelInfo::name) > 0)
            throw Error(
                labelOf(id) + ": " +
                Text::tr("The greatest rotor speed (“safety.max_rotor_speed”) would watch a simulated or "
                         "replayed rotor, and guard nothing. Use a real acquisition, or remove the limit."));
}

void requireUnpretendedWind(const Devices& devices)
{
    if (devices.acquisition->status().pretends && makesRealWind(devices))
        throw Error(
            Text::tr("The acquisition's program says that it is simulated, so a real fan or grid may not "
                     "run beside it. Let it measure, or choose the driver “simulated”."));
}

} // namespace gustbench
