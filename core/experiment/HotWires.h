#pragma once

#include "core/calibration/HotWireFit.h"
#include "core/devices/Rig.h"
#include "core/storage/Campaign.h"

namespace gustbench {

// Importing and keeping a campaign's hot-wire calibrations.

/// The names of the rig's channels that have a speed derived from them. It connects nothing.
QStringList hotWiresOf(const Rig& rig);

/// The kind under which a campaign keeps a wire's calibrations. A simulated wire's never serve a real one.
QString hotWireKind(const QString& wire, bool simulated);
QString xWireKind(const QString& firstWire, bool simulated);

Schema hotWireTableSchema();
HotWirePoints readHotWireTable(const QString& path, const Settings& settings);

Schema xWireTableSchema();
/// From a table of yaw angle in degrees and both wires' volts, with the wires' calibrations in the campaign.
XWireCalibration fitXWireTable(const QString& path, const Settings& settings, const QStringList& wires,
                               const Campaign& campaign, const Rig& rig);

/// Newest first.
std::vector<StoredCalibration> hotWireCalibrations(const Campaign& campaign, const Rig& rig,
                                                   const QString& wire);
/// The one that runs use for the X-wire that begins with `firstWire`.
std::optional<XWireCalibration> newestXWire(const Campaign& campaign, const Rig& rig,
                                            const QString& firstWire);
/// Both give the new file's path. Runs use it from then on.
QString keepHotWire(Campaign& campaign, const Rig& rig, const QString& wire,
                    const HotWireCalibration& calibration);
QString keepXWire(Campaign& campaign, const Rig& rig, const XWireCalibration& calibration);
/// Fits and keeps each wire. One that cannot be fitted is left out, and costs the others nothing.
QStringList keepHotWires(Campaign& campaign, const Rig& rig, const std::map<QString, HotWirePoints>& points,
                         const Settings& fit);

} // namespace gustbench
