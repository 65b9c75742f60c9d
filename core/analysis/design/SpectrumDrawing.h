#pragma once

#include "core/figure/Figure.h"
#include "core/protocol/Design.h"

namespace gustbench {

/// For the target `spectrum`: shows its points in the preview, and lets a click set one.
void offerDrawing(Figure& spectrum, const Design& design);

/// The target with the clicked point. It replaces one that is close in frequency; a click right on a point
/// removes that.
QJsonObject withDrawnPoint(const QJsonObject& target, const QJsonObject& click);

} // namespace gustbench
