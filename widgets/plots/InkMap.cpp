#include "widgets/plots/InkMap.h"

#include <algorithm>

namespace gustbench {
namespace {

constexpr int cellSide = 3;
constexpr double pointRadius = 3;

} // namespace

InkMap::InkMap(const Figure& figure, const PlotFrame& frame)
    : m_area(frame.area),
      m_cells(0, 0, std::max(m_area.width(), 0) / cellSide + 1, std::max(m_area.height(), 0) / cellSide + 1),
      m_inked(static_cast<std::size_t>(m_cells.width()) * m_cells.height())
{
    for (const Curve& curve : figure.curves)
        addCurve(curve, frame);
}

void InkMap::addCurve(const Curve& curve, const PlotFrame& frame)
{
    using Shape = Curve::Shape;
    const bool joined = curve.shape != Shape::Points && curve.shape != Shape::Bars;
    const bool dotted = curve.shape == Shape::Points || curve.shape == Shape::LineAndPoints;
    const auto at = [&](std::size_t index, double y) {
        return QPointF(frame.x.pixelOf(curve.x[index]), frame.y.pixelNear(y, 1e5));
    };
    for (std::size_t index = 0; index < curve.y.size(); ++index) {
        if (std::isnan(curve.y[index]))
            continue;
        const QPointF point = at(index, curve.y[index]);
        if (joined && index > 0)
            addLine(at(index - 1, curve.y[index - 1]), point);
        if (dotted)
            addBox(QRectF(point, point).adjusted(-pointRadius, -pointRadius, pointRadius, pointRadius));
        if (curve.shape == Shape::Bars)
            addLine(at(index, 0), point);
        if (index < curve.low.size())
            addLine(at(index, curve.low[index]), at(index, curve.high[index]));
    }
}

void InkMap::addLine(QPointF from, QPointF to)
{
    if (!std::isfinite(from.x() + from.y() + to.x() + to.y()))
        return;
    if (from.x() > to.x())
        std::swap(from, to);
    if (to.x() - from.x() <= cellSide) {
        addBox(QRectF(from, to).normalized());
        return;
    }
    const double slope = (to.y() - from.y()) / (to.x() - from.x());
    const auto at = [&](double x) { return QPointF(x, from.y() + slope * (x - from.x())); };
    const double left = std::max<double>(from.x(), m_area.left());
    const double right = std::min<double>(to.x(), m_area.right());
    for (int step = 0; left + step * cellSide < right; ++step)
        addBox(QRectF(at(left + step * cellSide), at(std::min(left + (step + 1) * cellSide, right)))
                   .normalized());
}

QRect InkMap::cellsOf(const QRectF& box) const
{
    const auto cell = [](double pixel, int origin) {
        return static_cast<int>(std::floor(std::clamp((pixel - origin) / cellSide, -1.0, 1e5)));
    };
    return m_cells & QRect(QPoint(cell(box.left(), m_area.left()), cell(box.top(), m_area.top())),
                           QPoint(cell(box.right(), m_area.left()), cell(box.bottom(), m_area.top())));
}

void InkMap::addBox(const QRectF& box)
{
    if (!std::isfinite(box.width() + box.height()))
        return;
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            m_inked[row * m_cells.width() + column] = true;
}

int InkMap::inkUnder(const QRectF& box) const
{
    const QRect cells = cellsOf(box);
    int count = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            count += m_inked[row * m_cells.width() + column] ? 1 : 0;
    return count;
}

} // namespace gustbench
