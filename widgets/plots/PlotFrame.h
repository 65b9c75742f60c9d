#pragma once

#include "core/base/Numbers.h"

#include <QRect>
#include <QString>

#include <vector>

namespace gustbench {

/// Between the values of one axis and pixels.
struct Scale {
    Range values{0, 1};
    bool logarithmic = false;
    Range pixels{0, 1}; ///< of `values.low` and `values.high`

    double pixelOf(double value) const
    {
        const double fraction = logarithmic
                                    ? std::log(value / values.low) / std::log(values.high / values.low)
                                    : (value - values.low) / values.width();
        return pixels.low + fraction * pixels.width();
    }

    double valueAt(double pixel) const
    {
        const double fraction = (pixel - pixels.low) / pixels.width();
        return logarithmic ? values.low * std::pow(values.high / values.low, fraction)
                           : values.low + fraction * values.width();
    }

    /// A pixel at most `slack` outside the plot, also for a value that a logarithmic axis lacks.
    double pixelNear(double value, double slack = 0) const;
    /// The value at a pixel, without the digits that a pixel cannot tell.
    double roundValueAt(double pixel) const;
};

struct LegendEntry {
    QRect box;
    std::size_t curve = 0; ///< in the figure as drawn
    QString name;
};

/// Where a figure was drawn.
struct PlotFrame {
    QRect area; ///< between the axes
    Scale x;
    Scale y;
    std::vector<LegendEntry> legend;
    QRect caption;

    QPointF pixelOf(double xValue, double yValue) const { return {x.pixelOf(xValue), y.pixelOf(yValue)}; }
};

} // namespace gustbench
