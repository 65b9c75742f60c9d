#pragma once

#include "core/run/Clearance.h"

#include <optional>

class QWidget;

namespace gustbench {

/// Shows the pre-flight list, and gives the clearance once the user has confirmed each point of it; nothing
/// if the user declines. A rig without a real device gets it at once.
std::optional<Clearance> confirmArming(const Rig& rig, const QString& whatWillRun, QWidget* parent);

} // namespace gustbench
