#pragma once

#include "core/storage/TableForm.h"

#include <QStringList>

namespace gustbench {

/// A rig without devices: the lab plays the tables that it is given, and brings back its recordings.
struct OfflineSpec {
    TableForm table;
    double settleS = 0;    ///< the wait after the fan has changed speed
    QString windColumn;    ///< empty for the probe's channel
    QString triggerColumn; ///< empty for one named `trigger`, if there is one; `none` to align by the wind
    QStringList hotWires;  ///< the columns that hold volts

    /// The key of the driver, in every role.
    static constexpr QLatin1String driverKey{"offline"};

    static OfflineSpec from(const Settings& grid, const Settings& fan, const Settings& acquisition);
};

struct Driver;

/// One for each role. They hold the keys, and create nothing.
std::vector<Driver> offlineDrivers();

} // namespace gustbench
