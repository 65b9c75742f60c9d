#pragma once

#include "core/figure/FigureView.h"
#include "widgets/plots/PlotFrame.h"

#include <QElapsedTimer>
#include <QPointF>
#include <QSet>

#include <array>

namespace gustbench {

/// A figure, and what the user has made of it.
class PlotState {
public:
    struct Slope {
        QString name;
        double exponent = 0;
        QPointF through;
    };

    /// What the user chose stays as long as the figure's id and axes do.
    void setFigure(Figure figure);
    const Figure& figure() const { return m_figure; }
    const Pyramids& pyramids() const { return m_pyramids; }

    /// With the user's ranges, scales and slopes. What is hidden is empty, but keeps its name and colour.
    Figure shown() const;
    /// shown(), ready for a FigurePainter.
    Figure drawn(std::size_t columns);

    void setShade(std::size_t index, Range x) { m_figure.shades.at(index).x = x; }
    void toggleCurve(const QString& name);
    void setLogarithmic(Qt::Orientation axis, bool logarithmic);
    /// Ignores a range that the numbers cannot resolve.
    void zoom(Qt::Orientation axis, Range range);
    bool zoomed() const { return m_x.zoom || m_y.zoom; }
    void resetZoom();
    std::optional<Range> xZoom() const { return m_x.zoom; }

    std::vector<Slope> slopes;
    std::optional<std::array<double, 2>> cursors;

private:
    struct AxisChoice {
        std::optional<Range> zoom;
        std::optional<bool> logarithmic;

        void applyTo(Axis& axis) const;
    };

    void keepPyramids();

    Figure m_figure;
    Pyramids m_pyramids;
    Pyramids m_known;
    AxisChoice m_x;
    AxisChoice m_y;
    QSet<QString> m_hidden;
    QElapsedTimer m_sinceUpdate;
    std::optional<Range> m_steadyY; ///< set while figures stream in
    std::optional<Range> m_lastY;
};

} // namespace gustbench
