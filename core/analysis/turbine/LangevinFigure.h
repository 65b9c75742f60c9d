#pragma once

#include "core/figure/Figure.h"
#include "core/turbine/LangevinCurve.h"

namespace gustbench {

/// The fixed points with their 95 % intervals, over shades for the bins that still lack data. A `saved`
/// curve is drawn under them, and the points that depart from it significantly are marked.
Figure langevinCurveFigure(const LangevinCurve& curve, const LangevinCurve* saved = nullptr);

/// A channel's name as people say it: "Wind speed" for a run's `u`.
Axis axisOf(const Quantity& quantity);

/// Appends a point with its 95 % interval.
void addEstimate(Curve& curve, double x, const Estimate& estimate);

} // namespace gustbench
