#include "core/figure/FigureView.h"

#include "core/figure/FigureGeometry.h"

#include <algorithm>
#include <numeric>

namespace gustbench {
namespace {

/// The samples in view, and one more on each side.
Channel stretchOf(const Channel& channel, Range timeS, std::size_t& first)
{
    const double rateHz = rateOf(channel);
    first = std::min(nearestCount(std::floor((timeS.low - channel.startS) * rateHz)), channel.size());
    const std::size_t end = nearestCount(std::ceil((timeS.high - channel.startS) * rateHz) + 1);
    Channel stretch = channel.slice(first, std::max(end, first) - first);
    stretch.startS = channel.startS + real(first) / rateHz;
    return stretch;
}

Curve curveOf(const Trace& trace, const MinMaxPyramid* pyramid, Range timeS, std::size_t columns)
{
    Curve curve{.name = trace.name, .role = trace.role, .colour = trace.colour};
    std::size_t first = 0;
    const Channel stretch = stretchOf(trace.channel, timeS, first);
    const double stepS = 1 / rateOf(stretch);
    if (!pyramid || stretch.size() == 0)
        return curve;
    if (stretch.size() <= 2 * columns) {
        curve.y = stretch.readAll();
        for (std::size_t index = 0; index < curve.y.size(); ++index)
            curve.x.push_back(stretch.startS + real(index) * stepS);
        return curve;
    }
    const double columnS = real(stretch.size() - 1) * stepS / real(columns);
    for (Range part : pyramid->envelope(first, stretch.size(), columns)) {
        const double centreS = stretch.startS + (real(curve.x.size()) / 2 + 0.5) * columnS;
        // Starting at the nearer end keeps a smooth signal a thin line.
        if (!curve.y.empty() && curve.y.back() > part.centre())
            std::swap(part.low, part.high);
        curve.x.insert(curve.x.end(), {centreS, centreS});
        curve.y.insert(curve.y.end(), {part.low, part.high});
    }
    return curve;
}

/// The points of a line that matter in view: in each column its lowest and highest, or one for a gap.
std::vector<std::size_t> pointsInView(const Curve& curve, const Figure& figure, std::size_t columns)
{
    const auto begin = curve.x.begin();
    const auto end = begin + static_cast<std::ptrdiff_t>(pointCount(curve));
    const Range view = *figure.x.range;
    const double origin = placeOf(view.low, figure.x);
    const double step = (placeOf(view.high, figure.x) - origin) / real(columns);
    const auto shown = [&](std::size_t index) {
        return std::isfinite(curve.y[index]) && (!figure.y.logarithmic || curve.y[index] > 0);
    };

    std::vector<std::size_t> kept;
    std::size_t next = std::lower_bound(begin, end, view.low) - begin;
    if (next > 0)
        kept.push_back(next - 1);
    for (std::size_t column = 1; column <= columns; ++column) {
        const double place = origin + real(column) * step;
        const double edge = column == columns      ? view.high
                            : figure.x.logarithmic ? std::pow(10, place)
                                                   : place;
        const std::size_t first = next;
        std::size_t lowest = next;
        std::size_t highest = next;
        for (; next < pointCount(curve) && curve.x[next] <= edge; ++next) {
            if (shown(next) && (!shown(lowest) || curve.y[next] < curve.y[lowest]))
                lowest = next;
            if (shown(next) && (!shown(highest) || curve.y[next] > curve.y[highest]))
                highest = next;
        }
        if (next > first)
            kept.push_back(std::min(lowest, highest));
        if (lowest != highest)
            kept.push_back(std::max(lowest, highest));
    }
    if (next < pointCount(curve))
        kept.push_back(next);
    return kept;
}

Curve thinned(const Curve& curve, const Figure& figure, std::size_t columns)
{
    const bool rises = std::adjacent_find(curve.x.begin(), curve.x.end(),
                                          [](double a, double b) { return !(a <= b); }) == curve.x.end();
    std::vector<std::size_t> kept(pointCount(curve));
    if (isLine(curve) && rises && kept.size() > 2 * columns)
        kept = pointsInView(curve, figure, columns);
    else
        std::iota(kept.begin(), kept.end(), 0);

    Curve result{.name = curve.name,
                 .shape = curve.shape,
                 .role = curve.role,
                 .colour = curve.colour,
                 .group = curve.group};
    const bool banded = hasBand(curve);
    for (const std::size_t index : kept) {
        const bool placed = std::isfinite(placeOf(curve.x[index], figure.x));
        if (!placed && result.x.empty())
            continue;
        result.x.push_back(placed ? curve.x[index] : result.x.back());
        result.y.push_back(placed && std::isfinite(placeOf(curve.y[index], figure.y)) ? curve.y[index]
                                                                                      : undefined);
        if (banded) {
            result.low.push_back(placed ? curve.low[index] : undefined);
            result.high.push_back(placed ? curve.high[index] : undefined);
        }
    }
    return result;
}

} // namespace

Message labelWithUnit(const Message& label, const Message& unit)
{
    return unit.isEmpty() ? label : Message("%1 (%2)").arg(label, unit);
}

Message axisLabel(const Axis& axis)
{
    // The usual units do without brackets inside the brackets.
    return labelWithUnit(axis.quantity, axis.unit.edited([](QString unit) {
        return unit.replace("(m/s)²", "m²/s²").replace("(m/s)⁻¹", "s/m");
    }));
}

bool isBlank(const Figure& figure)
{
    const auto anyDefined = [](const std::vector<double>& values) {
        return std::ranges::any_of(values, [](double value) { return std::isfinite(value); });
    };
    return !(figure.map && anyDefined(figure.map->values)) &&
           std::ranges::none_of(figure.curves, [&](const Curve& curve) { return anyDefined(curve.y); }) &&
           std::ranges::none_of(figure.traces, [](const Trace& trace) { return trace.channel.size() > 0; });
}

Figure drawable(const Figure& figure, std::size_t columns, const Pyramids& pyramids)
{
    columns = std::max<std::size_t>(columns, 1);
    Figure result = figure;
    result.x.range = xRangeOf(figure);
    result.traces.clear();
    result.curves.clear();
    for (std::size_t index = 0; index < figure.traces.size(); ++index)
        result.curves.push_back(
            thinned(curveOf(figure.traces[index], pyramids.at(index).get(), *result.x.range, columns), result,
                    columns));
    for (const Curve& curve : figure.curves)
        result.curves.push_back(thinned(curve, result, columns));
    result.y.range = yRangeOf(result, *result.x.range);
    return result;
}

Figure drawable(const Figure& figure, std::size_t columns, const Progress& progress)
{
    Figure cut = figure;
    cut.x.range = xRangeOf(figure);
    Pyramids pyramids;
    for (Trace& trace : cut.traces) {
        std::size_t first = 0;
        trace.channel = stretchOf(trace.channel, *cut.x.range, first);
        const double share = 1 / real(cut.traces.size());
        const double done = real(pyramids.size()) * share;
        pyramids.push_back(std::make_shared<MinMaxPyramid>(trace.channel));
        pyramids.back()->build(progress.part(done, done + share));
    }
    return drawable(cut, columns, pyramids);
}

std::optional<DataPoint> pointNear(const Figure& figure, double x)
{
    for (const Trace& trace : figure.traces) {
        const Channel& channel = trace.channel;
        if (trace.role != Curve::Role::Data || channel.size() == 0)
            continue;
        const std::size_t index =
            std::min(nearestCount((x - channel.startS) * rateOf(channel)), channel.size() - 1);
        return DataPoint{channel.startS + real(index) / rateOf(channel),
                         channel.slice(index, 1).readAll().front(), trace.name.translated()};
    }
    for (const Curve::Role role : {Curve::Role::Data, Curve::Role::Prediction}) {
        for (const Curve& curve : figure.curves) {
            std::optional<DataPoint> nearest;
            double shortest = infinity;
            for (std::size_t index = 0; curve.role == role && index < pointCount(curve); ++index) {
                const double distance = std::abs(placeOf(curve.x[index], figure.x) - placeOf(x, figure.x));
                if (distance < shortest && std::isfinite(curve.y[index])) {
                    shortest = distance;
                    nearest = {curve.x[index], curve.y[index], curve.name.translated()};
                }
            }
            if (nearest)
                return nearest;
        }
    }
    return {};
}

} // namespace gustbench
