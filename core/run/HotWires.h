#pragma once

#include "core/calibration/HotWireFit.h"
#include "core/run/Run.h"

namespace gustbench {

// Measuring, importing and keeping a campaign's hot-wire calibrations.

/// The names of the rig's channels that have a speed derived from them. It connects nothing.
QStringList hotWiresOf(const Rig& rig);

Schema hotWireStepsSchema();
/// The fan's staircase, behind an open grid.
struct HotWireSteps {
    HotWireSteps(const Rig& rig, const Settings& settings);

    std::shared_ptr<const Protocol> protocol;
    std::vector<Range> steadyS; ///< the last third of each step
};
/// Plays the staircase, and averages each of the rig's hot-wires and the reference on each step.
std::map<QString, HotWirePoints> measureHotWires(const Rig& rig, const Settings& settings,
                                                 const RunOptions& options, const Progress& progress = {});

Schema hotWireTableSchema();
HotWirePoints readHotWireTable(const QString& path, const Settings& settings);

/// From a table of yaw angle in degrees and both wires' volts, with the wires' calibrations in the campaign.
XWireCalibration fitXWireTable(const QString& path, const QStringList& wires, const Campaign& campaign,
                               const Rig& rig);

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

} // namespace gustbench
