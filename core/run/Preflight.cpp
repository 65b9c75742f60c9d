#include "core/run/Preflight.h"

#include "core/base/Error.h"

namespace gustbench {
namespace {

QString realDevicesOf(const Rig& rig)
{
    QStringList labels;
    for (const DeviceRole role : deviceRoles)
        if (!rig.isSimulated(role))
            labels << labelOf(role);
    return labels.join(", ");
}

} // namespace

void requireFitToRun(const Rig& rig, const Protocol& protocol, const RunOptions& options)
{
    if (rig.anyReal() && options.fast)
        throw Error(Text::tr("Only a wholly simulated rig can run faster than the clock. These devices are "
                             "real: %1.")
                        .arg(realDevicesOf(rig)));
    if (rig.anyReal() && !options.armed)
        throw Error(Text::tr("The rig is not armed, so nothing was moved. These devices are real: %1. On the "
                             "command line, --arm confirms that the tunnel is clear.")
                        .arg(realDevicesOf(rig)));
    if (protocol.steps() == 0 || !(protocol.rateHz > 0))
        throw Error(Text::tr("The protocol has no steps."));
    if (protocol.shafts.size() != rig.tunnel().grid.shaftCount())
        throw Error(Text::tr("The protocol is for %1 shafts, but the grid has %2.")
                        .arg(protocol.shafts.size())
                        .arg(rig.tunnel().grid.shaftCount()));
}

} // namespace gustbench
