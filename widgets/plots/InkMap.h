#pragma once

#include "core/figure/Figure.h"
#include "widgets/plots/PlotFrame.h"

namespace gustbench {

/// Where the curves of a drawable figure lie in the plot, to a few pixels.
class InkMap {
public:
    InkMap(const Figure& figure, const PlotFrame& frame);

    void addLine(QPointF from, QPointF to);
    /// How many cells under `box` hold ink.
    int inkUnder(const QRectF& box) const;

private:
    void addCurve(const Curve& curve, const PlotFrame& frame);
    /// The cells under `box`, as far as they lie in the plot.
    QRect cellsOf(const QRectF& box) const;
    void addBox(const QRectF& box);

    QRect m_area;
    QRect m_cells;
    std::vector<bool> m_inked;
};

} // namespace gustbench
