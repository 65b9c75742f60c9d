#pragma once

#include <QByteArrayView>
#include <QString>

// What drivers send and receive, for finding out why a device has failed.

namespace gustbench {

class Rig;

/// Each has a logging category of Qt's, `gustbench.wire.NAME`, which is off unless a rule turns it on.
enum class WireKind { Bytes, Modbus, Can, Daqmx };
enum class WireDirection { Sent, Received };

/// Has this thread's traffic and faults appear in the category `gustbench.driver.KEY` too, which is also off.
void logThisThreadAs(const QString& driver);

/// Each thread remembers its own last seconds of these, so that no device waits for another.
void noteTraffic(WireKind kind, const QString& address, WireDirection direction, QByteArrayView bytes);

/// Sets this thread's traffic aside with its fault. It touches no disk, since the device is yet to be
/// stopped.
void keepTrafficOfFault(const QString& fault);

/// Writes what has been set aside into the folder of diagnostics, which keeps its newest files. It never
/// throws.
void saveFaultTraffic();

/// The program's version, the system, the rig and the latest faults with their traffic, as plain text.
QString supportReport(const Rig& rig);

} // namespace gustbench
