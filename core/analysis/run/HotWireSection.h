#pragma once

#include "core/analysis/Section.h"
#include "core/calibration/HotWireFit.h"

namespace gustbench {

/// The law over its points, the residuals and, with an `earlier` calibration, the drift since then.
Section hotWireSection(const QString& wire, const HotWireCalibration& calibration,
                       const std::optional<HotWireCalibration>& earlier = {});
Section xWireSection(const XWireCalibration& calibration);

} // namespace gustbench
