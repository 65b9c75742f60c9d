#pragma once

#include "core/devices/Rig.h"

class QWidget;

namespace gustbench {

/// Shows the pre-flight list, and is true once the user has confirmed each point of it. For a rig without a
/// real device it is true at once.
bool confirmArming(const Rig& rig, const QString& whatWillRun, QWidget* parent);

} // namespace gustbench
