#include "core/figure/Curves.h"

#include "core/signal/Interpolation.h"
#include "core/signal/Mapping.h"

namespace gustbench {

Curve curveOf(const BandedCurve& numbers, Curve style)
{
    style.x = numbers.x;
    style.y = numbers.y;
    setBand(style, numbers.band);
    return style;
}

void addBandedPoint(Curve& curve, double x, const BandedValue& y)
{
    curve.x.push_back(x);
    curve.y.push_back(y.value);
    curve.low.push_back(y.band ? y.band->low : undefined);
    curve.high.push_back(y.band ? y.band->high : undefined);
}

void setBand(Curve& curve, const Bands& bands)
{
    curve.low = bands.low;
    curve.high = bands.high;
}

Curve referenceCurve(const Message& name, Range x, bool logarithmic, const std::function<double(double)>& law,
                     Curve::Shape shape, int colour)
{
    constexpr std::size_t points = 161;
    const std::vector<double> positions =
        logarithmic ? logarithmicSpace(x.low, x.high, points) : linearSpace(x.low, x.high, points);
    return {.name = name,
            .x = positions,
            .y = mapped(positions, law),
            .shape = shape,
            .role = Curve::Role::Reference,
            .colour = colour};
}

} // namespace gustbench
