#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

class QEvent;
class QKeyEvent;
class QMouseEvent;
class QPainter;
class QWheelEvent;

namespace gustbench {

class PlotView;

/// What mouse and keys do to a PlotView.
class PlotGestures {
public:
    explicit PlotGestures(PlotView& view) : m_view(view) {}

    /// True if it has used the event.
    bool handle(QEvent& event);
    /// The box being dragged, and the values under the pointer.
    void paint(QPainter& painter, const PlotStyle& style) const;
    /// A new figure must not take a shade out of the user's hand.
    void keepDraggedShade(Figure& next);

private:
    enum class Drag { None, Pan, Box, Select, Cursor, ShadeLow, ShadeHigh };
    struct Grip {
        Drag drag = Drag::None;
        std::size_t index = 0; ///< of the cursor or shade
    };

    Grip gripAt(QPointF pixel) const;
    Qt::Orientations axesAt(QPointF pixel) const;
    void press(const QMouseEvent& event);
    void move(QPointF pixel);
    void release(QPointF pixel);
    void click(QPointF pixel);
    bool turnWheel(const QWheelEvent& event);
    bool pressKey(const QKeyEvent& event);
    /// Shows what lies between two pixels of `scale`.
    void showPixels(Qt::Orientation axis, const Scale& scale, double from, double to);
    void zoomAbout(Qt::Orientations axes, QPointF pixel, double factor);
    QPointF inside(QPointF pixel) const;

    PlotView& m_view;
    Grip m_grip;
    PlotFrame m_start; ///< as it was at the press
    QPointF m_pressed;
    std::optional<QPointF> m_pointer;
    bool m_moved = false;
};

} // namespace gustbench
