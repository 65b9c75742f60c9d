#pragma once

#include <QString>

namespace gustbench {

/// Keeps all other programs on this computer, of any user, from a device. The system lets go of it when the
/// program dies. One program may hold a device several times: its tunnel's lease keeps order there.
class DeviceLock {
public:
    /// `address` is the same however a rig spells it. Throws, with `name` and the holder, if it is taken.
    DeviceLock(QString address, const QString& name);
    ~DeviceLock();
    DeviceLock(const DeviceLock&) = delete;
    DeviceLock& operator=(const DeviceLock&) = delete;

private:
    const QString m_address;
};

} // namespace gustbench
