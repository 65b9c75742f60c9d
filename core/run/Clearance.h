#pragma once

#include "core/base/Message.h"
#include "core/devices/Rig.h"

namespace gustbench {

/// The proof that a rig's pre-flight list has been confirmed. Only clearanceFor() makes one that lets real
/// devices move.
class Clearance {
public:
    /// For the rigs without a real device, which need no list.
    Clearance() = default;

    /// Whether `rig` may move: it has no real device, or is the confirmed one with its probe anywhere.
    bool covers(const Rig& rig) const;
    /// Throws unless it does.
    void requireFor(const Rig& rig) const;

private:
    friend Clearance clearanceFor(const Rig& rig, const QStringList& confirmed);
    explicit Clearance(const Rig& rig);

    QJsonObject m_rig; ///< without the probe's position
};

/// Such as "Grid, Fan".
Message realDevicesOf(const Rig& rig);

} // namespace gustbench
