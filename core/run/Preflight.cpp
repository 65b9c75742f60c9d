#include "core/run/Preflight.h"

#include "core/base/Error.h"
#include "core/devices/SafetyLimits.h"
#include "core/experiment/SimulatedWind.h"
#include "core/protocol/Limits.h"
#include "core/run/Tunnel.h"

#include <algorithm>

namespace gustbench {
namespace {

bool measuresRotor(const Rig& rig)
{
    return rig.isReal(rig.acquisitionWith(rig.safety().rotorChannel).value_or(DeviceRole::Acquisition));
}

/// A rig that measures a rotor and makes its wind has no excuse for not guarding it, and a limit on a
/// rotor that is not measured only looks like a guard.
Message rotorRefusal(const Rig& rig)
{
    const SafetyLimits& limits = rig.safety();
    if (!std::isnan(limits.maxRotorSpeed) && (rig.isReal(DeviceRole::Fan) || rig.isReal(DeviceRole::Grid)) &&
        !measuresRotor(rig))
        return Text::tr("The greatest rotor speed (“safety.max_rotor_speed”) would watch a simulated or "
                        "replayed rotor, and guard nothing. Use a real acquisition, or remove the limit.");
    if (!std::isnan(limits.maxRotorSpeed) || !rig.isReal(DeviceRole::Fan) || !measuresRotor(rig) ||
        !rig.acquisitionWith(limits.rotorChannel))
        return {};
    return Text::tr("The rig measures “%1”, but sets no limit for it. Enter the greatest rotor speed among "
                    "the rig's safety limits (“safety.max_rotor_speed”).")
        .arg(limits.rotorChannel);
}

} // namespace

void requireFitToRun(const Rig& rig, const RunPlan& plan, const RunOptions& options)
{
    const Protocol& protocol = *plan.protocol;
    if (rig.anyReal() && options.fast)
        throw Error(Text::tr("Only a wholly simulated rig can run faster than the clock. These devices are "
                             "real: %1.")
                        .arg(realDevicesOf(rig)));
    (options.lease ? options.lease->clearance() : Clearance()).requireFor(rig);
    requireRealSetPoints(rig, plan);
    if (protocol.steps() == 0 || !(protocol.rateHz > 0))
        throw Error(Text::tr("The protocol has no steps."));
    if (protocol.shafts.size() != rig.tunnel().grid.shaftCount())
        throw Error(Text::tr("The protocol is for %1 shafts, but the grid has %2.")
                        .arg(protocol.shafts.size())
                        .arg(rig.tunnel().grid.shaftCount()));
    // Whatever made the protocol may have had another rig in mind.
    Messages breaches;
    for (const Breach& breach : checkLimits(protocol, rig.tunnel()))
        breaches << breach.text();
    if (!breaches.isEmpty())
        throw Error(Text::tr("The protocol is beyond this rig's limits. %1").arg(breaches.join(u' ')));
}

Preflight preflightOf(const Rig& rig)
{
    Preflight preflight{.refusal = rotorRefusal(rig)};
    for (const DeviceId& device : rig.devices())
        if (const Driver* driver = rig.driverOf(device)) {
            preflight.facts << labelOf(device) + ": " + driver->label;
            if (const Message hazard = driver->hazard ? driver->hazard(rig.settingsOf(device)) : QString();
                !hazard.isEmpty())
                preflight.warnings << labelOf(device) + ": " + hazard;
        }
    if (rig.isReal(DeviceRole::Acquisition)) {
        const Message distance = formatQuantity(rig.tunnel().probeDistanceM, "m");
        preflight.facts << (std::isnan(rig.probeToRotorM())
                                ? Text::tr("The probe is taken to be %1 behind the grid.").arg(distance)
                                : Text::tr(
                                      "The probe is taken to be %1 behind the grid, and %2 before the rotor.")
                                      .arg(distance, formatQuantity(rig.probeToRotorM(), "m")));
    }

    preflight.warnings << Text::tr("No driver has been verified on real hardware yet.");
    if (rig.anySimulated())
        preflight.warnings << Text::tr(
            "Some devices are simulated, so what is recorded is marked as simulated.");
    const SafetyLimits& limits = rig.safety();
    const bool watchesRotor = !std::isnan(limits.maxRotorSpeed) && measuresRotor(rig);
    if (watchesRotor)
        preflight.facts << Text::tr("A run stops when %1 passes %2.")
                               .arg(limits.rotorChannel, formatNumber(limits.maxRotorSpeed));

    preflight.confirmations << Text::tr("Nobody is in the tunnel or within reach of the grid.")
                            << Text::tr("Probes and models are fastened, and nothing lies loose.")
                            << Text::tr("The wired emergency stop works and is within reach.");
    if (!watchesRotor)
        preflight.confirmations << Text::tr("No turbine is in the tunnel, or it guards its own speed.");
    return preflight;
}

Clearance clearanceFor(const Rig& rig, const QStringList& confirmed)
{
    if (!rig.anyReal())
        return {};
    const Preflight preflight = preflightOf(rig);
    if (!preflight.refusal.isEmpty())
        throw Error(preflight.refusal);
    for (const Message& point : preflight.confirmations)
        if (!confirmed.contains(point.translated()))
            throw Error(Text::tr("This point of the pre-flight list is not confirmed: %1").arg(point));
    return Clearance(rig);
}

} // namespace gustbench
