#include "core/figure/FigureGeometry.h"
#include "core/figure/FigureView.h"

#include <algorithm>

namespace gustbench {
namespace {

/// More decades than this are rounding noise.
constexpr double mostDecades = 16;

/// The extremes of places along an axis.
struct Extent {
    Range places{infinity, -infinity};

    bool empty() const { return places.low > places.high; }
    void add(double place)
    {
        if (std::isfinite(place))
            places = {std::min(places.low, place), std::max(places.high, place)};
    }

    /// The values to show, with a margin that is a fraction of the extent.
    Range padded(const Axis& axis, double margin) const
    {
        Range range = empty() ? Range{0, 1} : places;
        if (axis.logarithmic)
            range.low = std::max(range.low, range.high - mostDecades);
        const double size = std::max(std::abs(range.low), std::abs(range.high));
        const bool single = range.width() <= 1e-11 * size || range.width() < 1e-200;
        const double room = !single                             ? margin * range.width()
                            : axis.logarithmic || size < 1e-200 ? 0.5
                                                                : size / 20;
        range = {range.low - room, range.high + room};
        // Rounding must not push the outermost points out of view.
        return axis.logarithmic ? Range{std::pow(10, range.low - 1e-12), std::pow(10, range.high + 1e-12)}
                                : range;
    }
};

std::optional<Range> givenRange(const Axis& axis)
{
    if (axis.range && axis.range->width() > 0 && std::isfinite(axis.range->width()) &&
        (!axis.logarithmic || axis.range->low > 0))
        return axis.range;
    if (!axis.categories.empty())
        return Range{-0.5, real(axis.categories.size()) - 0.5};
    return {};
}

/// References count only where there is nothing else.
bool setsRanges(const Curve& curve, const Figure& figure)
{
    return curve.role != Curve::Role::Reference ||
           (!figure.map && figure.traces.empty() &&
            std::ranges::none_of(figure.curves, [](const Curve& other) {
                return other.role != Curve::Role::Reference && !other.x.empty();
            }));
}

} // namespace

Range yRangeOf(const Figure& figure, Range xRange)
{
    if (const auto given = givenRange(figure.y))
        return *given;
    if (figure.map && figure.map->y.width() > 0)
        return figure.map->y;
    Extent data;
    Extent bands;
    for (const Curve& curve : figure.curves) {
        if (!setsRanges(curve, figure))
            continue;
        const bool banded = hasBand(curve);
        for (std::size_t index = 0; index < pointCount(curve); ++index) {
            // Between two points that are both out of view, their line still shows.
            if (!xRange.contains(curve.x[index]) && pointCount(curve) > 2)
                continue;
            data.add(placeOf(curve.y[index], figure.y));
            if (banded) {
                bands.add(placeOf(curve.low[index], figure.y));
                bands.add(placeOf(curve.high[index], figure.y));
            }
        }
        if (curve.shape == Curve::Shape::Bars && !data.empty())
            data.add(placeOf(0, figure.y));
    }
    // One huge error bar must not flatten the data, but data that hardly differ must show their bars.
    if (!bands.empty() && !data.empty()) {
        const double reach =
            std::max(data.places.width(), figure.y.logarithmic ? 0.5 : std::abs(data.places.centre()) / 2);
        const Range limits{data.places.low - reach / 2, data.places.high + reach / 2};
        data.add(reach > 0 ? std::max(bands.places.low, limits.low) : bands.places.low);
        data.add(reach > 0 ? std::min(bands.places.high, limits.high) : bands.places.high);
    }
    return data.padded(figure.y, 0.06);
}

Range xRangeOf(const Figure& figure)
{
    if (const auto given = givenRange(figure.x))
        return *given;
    if (figure.map && figure.map->x.width() > 0)
        return figure.map->x;
    Extent extent;
    double margin = 0;
    for (const Trace& trace : figure.traces) {
        const Channel& channel = trace.channel;
        if (channel.size() == 0)
            continue;
        extent.add(placeOf(channel.startS, figure.x));
        extent.add(placeOf(channel.startS + real(channel.size()) / rateOf(channel), figure.x));
    }
    for (const Curve& curve : figure.curves) {
        if (!setsRanges(curve, figure))
            continue;
        // Values rise with their places, which spares a logarithm for each point.
        Extent values;
        for (std::size_t index = 0; index < pointCount(curve); ++index)
            if (std::isfinite(curve.y[index]) && (!figure.x.logarithmic || curve.x[index] > 0))
                values.add(curve.x[index]);
        if (values.empty())
            continue;
        extent.add(placeOf(values.places.low, figure.x));
        extent.add(placeOf(values.places.high, figure.x));
        if (!isLine(curve) && figure.traces.empty())
            margin = std::max(
                {margin, 0.035,
                 curve.shape == Curve::Shape::Bars ? 0.6 / std::max(real(pointCount(curve)) - 1, 1.0) : 0});
    }
    return extent.padded(figure.x, margin);
}

Range zRangeOf(const ColourMap& map)
{
    if (const auto given = givenRange(map.z))
        return *given;
    Extent extent;
    for (const double value : map.values) {
        extent.add(placeOf(value, map.z));
        if (map.neutral)
            extent.add(2 * placeOf(*map.neutral, map.z) - placeOf(value, map.z));
    }
    return extent.padded(map.z, 0);
}

} // namespace gustbench
