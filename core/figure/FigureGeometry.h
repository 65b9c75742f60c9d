#pragma once

#include "core/figure/Figure.h"

#include <algorithm>

namespace gustbench {

// For the files that implement FigureView.h.

/// A value's place along an axis: its logarithm on a logarithmic one. Not finite if the axis cannot show it.
inline double placeOf(double value, const Axis& axis)
{
    return axis.logarithmic ? std::log10(value) : value;
}

inline std::size_t pointCount(const Curve& curve)
{
    return std::min(curve.x.size(), curve.y.size());
}

inline bool hasBand(const Curve& curve)
{
    return std::min(curve.low.size(), curve.high.size()) >= pointCount(curve);
}

inline bool isLine(const Curve& curve)
{
    return curve.shape == Curve::Shape::Line || curve.shape == Curve::Shape::Dashed;
}

/// A channel without a rate is drawn against its sample numbers.
inline double rateOf(const Channel& channel)
{
    return channel.rateHz > 0 ? channel.rateHz : 1;
}

/// The y axis's own range, or else one that fits the curves within `xRange`.
Range yRangeOf(const Figure& figure, Range xRange);

} // namespace gustbench
