#pragma once

#include "core/base/Message.h"
#include "core/figure/Figure.h"
#include "core/signal/Banded.h"

#include <functional>

namespace gustbench {

// Ways to fill a Curve.

/// `style` with these numbers and their band.
Curve curveOf(const BandedCurve& numbers, Curve style = {});
void setBand(Curve& curve, const Bands& bands);
/// Appends a point with its error bar, which may be absent.
void addBandedPoint(Curve& curve, double x, const BandedValue& y);

/// A thin curve of a law or a fit, sampled evenly in x or, on a logarithmic axis, in its logarithm.
Curve referenceCurve(const Message& name, Range x, bool logarithmic, const std::function<double(double)>& law,
                     Curve::Shape shape = Curve::Shape::Dashed, int colour = -1);

} // namespace gustbench
