#pragma once

#include "core/protocol/Design.h"

namespace gustbench::test {

/// The wind of a tunnel on paper: 11 to 3 m/s at fan 0.35, as a cosine of twice the angle.
double modelWindMps(double angleDeg, double fan);
/// Its response, a first-order lag with its corner at k = 0.08.
Complex modelResponse(double k);

/// Calibrations made from these two, with a fan lag of 2 s. `rig` gives the data sheets.
DesignContext modelContext(const QJsonObject& rig = {});

/// JSON in which single quotes stand for double ones.
QJsonObject json(const QString& text);

} // namespace gustbench::test
