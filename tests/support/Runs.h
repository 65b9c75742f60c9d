#pragma once

#include "core/run/Run.h"

namespace gustbench::test {

/// The shafts swing by ±10° about 40° at 0.5 Hz, in two groups that hold the blockage. It needs no
/// calibration.
RunPlan swingPlan(double durationS, const Rig& rig = Rig());

/// A rig from JSON text in which single quotes stand for double ones.
Rig rigOf(QString json);

/// With the rig's whole pre-flight list confirmed. It is on a tunnel of its own, as emulated rigs run side by
/// side.
std::shared_ptr<Lease> armedLease(const Rig& rig);

/// Whether `part` is the beginning of `whole`, bit for bit.
bool isPrefix(const Channel& part, const Channel& whole);

/// The texts of a record's events of one kind, one a line.
QString eventsOf(const Record& record, const QString& kind);

} // namespace gustbench::test
