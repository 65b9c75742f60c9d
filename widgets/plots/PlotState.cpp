#include "widgets/plots/PlotState.h"

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

/// Figures that follow one another sooner than this are a live plot.
constexpr int streamingMs = 400;

bool sameAxis(const Axis& first, const Axis& second)
{
    return first.quantity == second.quantity && first.unit == second.unit &&
           first.logarithmic == second.logarithmic;
}

/// The y axis of a live plot grows at once, but shrinks only when much of it is empty, so that it does not
/// shake.
Range steadied(Range before, Range fitted, bool logarithmic)
{
    const Range both{std::min(before.low, fitted.low), std::max(before.high, fitted.high)};
    const Scale scale{both, logarithmic, {0, 1}};
    return scale.pixelOf(fitted.high) - scale.pixelOf(fitted.low) > 0.65 ? both : fitted;
}

} // namespace

void PlotState::AxisChoice::applyTo(Axis& axis) const
{
    axis.logarithmic = logarithmic.value_or(axis.logarithmic);
    if (zoom)
        axis.range = zoom;
}

void PlotState::setFigure(Figure figure)
{
    const bool sameX = figure.id == m_figure.id && sameAxis(figure.x, m_figure.x);
    const bool same = sameX && sameAxis(figure.y, m_figure.y);
    const bool streaming = same && m_sinceUpdate.isValid() && m_sinceUpdate.elapsed() < streamingMs;
    m_sinceUpdate.start();
    m_steadyY = streaming ? m_lastY : std::nullopt;
    if (!same) {
        m_y = {};
        m_lastY.reset();
        m_hidden.clear();
        slopes.clear();
    }
    if (!sameX) {
        m_x = {};
        cursors.reset();
    } else if (m_x.zoom && !figure.traces.empty() && !m_figure.traces.empty()) {
        // A zoom rides along with a scrolling trace, and ends when there is nothing left in it.
        const Range before = xRangeOf(m_figure);
        const Range now = xRangeOf(figure);
        if (streaming && now.low > before.low)
            m_x.zoom = {m_x.zoom->low + now.high - before.high, m_x.zoom->high + now.high - before.high};
        if (now != before && (m_x.zoom->high <= now.low || m_x.zoom->low >= now.high))
            resetZoom();
    }
    m_figure = std::move(figure);
    keepPyramids();
}

void PlotState::keepPyramids()
{
    m_pyramids.clear();
    for (const Trace& trace : m_figure.traces) {
        const auto known = std::ranges::find_if(
            m_known, [&](const auto& pyramid) { return pyramid->channel().source == trace.channel.source; });
        m_pyramids.push_back(known != m_known.end()
                                 ? *known
                                 : m_known.emplace_back(std::make_shared<MinMaxPyramid>(trace.channel)));
    }
    // Coming back to a long trace is immediate, for as long as someone else keeps its samples.
    constexpr std::size_t mostKept = 32;
    std::erase_if(m_known, [](const auto& pyramid) { return pyramid->channel().source.use_count() <= 1; });
    if (m_known.size() > mostKept + m_pyramids.size())
        m_known = m_pyramids;
}

Figure PlotState::shown() const
{
    Figure figure = m_figure;
    m_x.applyTo(figure.x);
    m_y.applyTo(figure.y);
    for (Trace& trace : figure.traces)
        if (m_hidden.contains(trace.name))
            trace.channel.source.reset();
    for (Curve& curve : figure.curves)
        if (m_hidden.contains(curve.legendName()))
            curve = {.name = curve.name,
                     .shape = curve.shape,
                     .role = curve.role,
                     .colour = curve.colour,
                     .group = curve.group};

    for (const Slope& slope : slopes) {
        Curve line{.name = slope.name, .role = Curve::Role::Reference};
        const Range view = xRangeOf(figure);
        if (!m_hidden.contains(slope.name))
            line.x = {view.low, view.high};
        for (const double x : line.x)
            line.y.push_back(slope.through.y() * std::pow(x / slope.through.x(), slope.exponent));
        figure.curves.push_back(std::move(line));
    }
    return figure;
}

Figure PlotState::drawn(std::size_t columns)
{
    Figure figure = drawable(shown(), columns, m_pyramids);
    if (m_steadyY && !m_y.zoom && !m_figure.y.range && !m_figure.map && !isBlank(figure))
        figure.y.range = steadied(*m_steadyY, *figure.y.range, figure.y.logarithmic);
    m_steadyY.reset();
    m_lastY = isBlank(figure) ? std::nullopt : figure.y.range;
    return figure;
}

void PlotState::toggleCurve(const QString& name)
{
    if (!m_hidden.remove(name))
        m_hidden.insert(name);
}

void PlotState::setLogarithmic(Qt::Orientation axis, bool logarithmic)
{
    (axis == Qt::Horizontal ? m_x : m_y) = {.logarithmic = logarithmic};
    m_lastY.reset();
    m_steadyY.reset();
    slopes.clear();
    cursors.reset();
}

void PlotState::zoom(Qt::Orientation axis, Range range)
{
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (range.width() > 1e-11 * size && range.width() > 1e-100 && size < 1e100)
        (axis == Qt::Horizontal ? m_x : m_y).zoom = range;
}

void PlotState::resetZoom()
{
    m_x.zoom.reset();
    m_y.zoom.reset();
}

} // namespace gustbench
