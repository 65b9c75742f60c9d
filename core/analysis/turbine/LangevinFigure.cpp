#include "core/analysis/turbine/LangevinFigure.h"

#include "core/analysis/turbine/CurveDoubts.h"
#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"

#include <algorithm>

namespace gustbench {
namespace {

std::vector<Shade> lackingShades(const LangevinCurve& curve)
{
    std::vector<Shade> shades;
    for (const BinCoverage& bin : curve.bins) {
        if (bin.state != BinCoverage::State::Lacking)
            continue;
        if (!shades.empty() && bin.x.low - shades.back().x.high < curve.xBin / 2)
            shades.back().x.high = bin.x.high;
        else
            shades.push_back({bin.x});
    }
    return shades;
}

Curve savedCurve(const LangevinCurve& saved)
{
    // A line cannot follow several branches.
    const bool branches = std::ranges::adjacent_find(saved.points, {}, &FixedPoint::x) != saved.points.end();
    Curve curve{.name = saved.name.isEmpty() ? Text::tr("Saved curve") : saved.name,
                .shape = branches || saved.points.size() < 2 ? Curve::Shape::Points : Curve::Shape::Line,
                .role = Curve::Role::Prediction};
    for (const FixedPoint& point : saved.points)
        addEstimate(curve, point.x, point.y);
    return curve;
}

} // namespace

Axis axisOf(const Quantity& quantity)
{
    return channelAxis(quantity.name, quantity.unit);
}

void addEstimate(Curve& curve, double x, const Estimate& estimate)
{
    const Range band = estimate.band();
    curve.x.push_back(x);
    curve.y.push_back(estimate.value);
    curve.low.push_back(band.low);
    curve.high.push_back(band.high);
}

Figure langevinCurveFigure(const LangevinCurve& curve, const LangevinCurve* saved)
{
    Figure figure{
        .id = "langevin_curve",
        .title = curve.y.unit.endsWith(u'W') ? Text::tr("Langevin power curve") : Text::tr("Fixed points"),
        .x = axisOf(curve.x),
        .y = axisOf(curve.y),
        .shades = lackingShades(curve),
        .emptyReason = Text::tr("No fixed point yet. A wind bin needs repeated visits, with the power "
                                "both below and above its steady value.")};
    std::vector<Departure> departures;
    if (saved) {
        departures = departuresOf(curve, *saved);
        figure.curves.push_back(savedCurve(*saved));
    }

    const QString percent = formatNumber(100 * LangevinCurve::firmWithin);
    Curve firm{
        .name = Text::tr("Firm, within %1 %").arg(percent), .shape = Curve::Shape::Points, .colour = 0};
    Curve rough{.name = curve.doubt == CurveDoubt::None ? Text::tr("Needs more data") : nameOf(curve.doubt),
                .shape = Curve::Shape::Points,
                .colour = 2};
    Curve departing{.name = Text::tr("Departs significantly"), .shape = Curve::Shape::Points, .colour = 1};
    for (const FixedPoint& point : curve.points) {
        const bool departs = std::ranges::any_of(departures, [&](const Departure& departure) {
            return departure.significant && departure.point.x == point.x &&
                   departure.point.y.value == point.y.value;
        });
        addEstimate(departs ? departing : curve.isFirm(point) ? firm : rough, point.x, point.y);
    }
    for (const Curve* points : {&firm, &rough, &departing})
        if (!points->x.empty())
            figure.curves.push_back(*points);

    if (!curve.bins.empty()) {
        Range range{curve.bins.front().x.low, curve.bins.back().x.high};
        if (saved && !saved->points.empty())
            range = {std::min(range.low, saved->points.front().x),
                     std::max(range.high, saved->points.back().x)};
        figure.x.range = range;
        figure.caption = Text::tr("%1 of %2 bins are firm; shaded bins have no fixed point yet. Bars: 95 %.")
                             .arg(curve.firmBins())
                             .arg(curve.bins.size());
    }
    if (curve.doubt != CurveDoubt::None) {
        figure.caption = Text::tr("%1, so no bin is firm. Shaded bins have no fixed point. Bars: 95 %.")
                             .arg(nameOf(curve.doubt));
        figure.emptyReason = Text::tr("%1, and the data support no fixed point.").arg(nameOf(curve.doubt));
    }
    return figure;
}

} // namespace gustbench
