#include "core/run/Clearance.h"

#include "core/base/Error.h"
#include "core/base/JsonPath.h"
#include "core/devices/DeviceList.h"

namespace gustbench {
namespace {

/// A queue moves the probe between its runs.
QJsonObject withoutProbePosition(const Rig& rig)
{
    return withValueAt(withValueAt(rig.toJson(), "probe.distance_m", 0), "probe.to_rotor_m", 0);
}

} // namespace

Clearance::Clearance(const Rig& rig) : m_rig(withoutProbePosition(rig)) {}

bool Clearance::covers(const Rig& rig) const
{
    return !rig.anyReal() || m_rig == withoutProbePosition(rig);
}

void Clearance::requireFor(const Rig& rig) const
{
    if (covers(rig))
        return;
    if (m_rig.isEmpty())
        throw Error(Text::tr("The rig is not armed, so nothing was moved. These devices are real: %1. On the "
                             "command line, --arm confirms that the tunnel is clear.")
                        .arg(realDevicesOf(rig)));
    throw Error(Text::tr("The pre-flight list was confirmed for another rig, so nothing was moved."));
}

Message realDevicesOf(const Rig& rig)
{
    Messages labels;
    for (const DeviceId& device : rig.devices())
        if (rig.isReal(device))
            labels << labelOf(device);
    return labels.join(", ");
}

} // namespace gustbench
