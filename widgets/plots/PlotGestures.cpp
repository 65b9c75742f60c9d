#include "widgets/plots/PlotGestures.h"

#include "widgets/plots/Cursors.h"
#include "widgets/plots/PlotState.h"
#include "widgets/plots/PlotView.h"

#include <QJsonArray>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

constexpr double reachPixels = 6;

} // namespace

bool PlotGestures::handle(QEvent& event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
        press(static_cast<QMouseEvent&>(event));
        return true;
    case QEvent::MouseMove:
        move(static_cast<QMouseEvent&>(event).position());
        return true;
    case QEvent::MouseButtonRelease:
        release(static_cast<QMouseEvent&>(event).position());
        return true;
    case QEvent::MouseButtonDblClick:
        if (static_cast<QMouseEvent&>(event).position().y() < m_view.frame().area.top())
            press(static_cast<QMouseEvent&>(event));
        else
            m_view.showEverything();
        return true;
    case QEvent::Wheel:
        return turnWheel(static_cast<QWheelEvent&>(event));
    case QEvent::KeyPress:
        return pressKey(static_cast<QKeyEvent&>(event));
    case QEvent::Leave:
        m_pointer.reset();
        m_view.update();
        return false;
    default:
        return false;
    }
}

PlotGestures::Grip PlotGestures::gripAt(QPointF pixel) const
{
    const PlotFrame& frame = *m_view.m_frame;
    Grip nearest{.drag = Drag::Pan};
    double shortest = pixel.y() >= frame.area.top() && pixel.y() <= frame.area.bottom() ? reachPixels : 0;
    const auto offer = [&](double x, Grip grip) {
        if (const double distance = std::abs(frame.x.pixelOf(x) - pixel.x()); distance < shortest) {
            shortest = distance;
            nearest = grip;
        }
    };
    if (const auto& cursors = m_view.m_state->cursors)
        for (std::size_t index = 0; index < cursors->size(); ++index)
            offer((*cursors)[index], {Drag::Cursor, index});
    const std::vector<Shade>& shades = m_view.figure().shades;
    for (std::size_t index = 0; index < shades.size(); ++index) {
        if (!shades[index].settingKey.isEmpty()) {
            offer(shades[index].x.low, {Drag::ShadeLow, index});
            offer(shades[index].x.high, {Drag::ShadeHigh, index});
        }
    }
    return nearest;
}

/// On an axis only that one moves. In a time trace, y follows the data.
Qt::Orientations PlotGestures::axesAt(QPointF pixel) const
{
    const QRect& area = m_view.m_frame->area;
    if (pixel.x() < area.left())
        return Qt::Vertical;
    if (pixel.y() > area.bottom() || !m_view.figure().traces.empty())
        return Qt::Horizontal;
    return Qt::Horizontal | Qt::Vertical;
}

QPointF PlotGestures::inside(QPointF pixel) const
{
    return {std::max(std::min(pixel.x(), m_start.x.pixels.high), m_start.x.pixels.low),
            std::max(std::min(pixel.y(), m_start.y.pixels.low), m_start.y.pixels.high)};
}

void PlotGestures::press(const QMouseEvent& event)
{
    if (event.button() != Qt::LeftButton)
        return;
    m_start = m_view.frame();
    m_pressed = event.position();
    m_moved = false;
    if (event.modifiers() & Qt::ShiftModifier && m_view.m_selectable)
        m_grip = {.drag = Drag::Select};
    else if (event.modifiers() & (Qt::ControlModifier | Qt::ShiftModifier))
        m_grip = {.drag = Drag::Box};
    else
        m_grip = gripAt(m_pressed);
}

void PlotGestures::move(QPointF pixel)
{
    m_pointer = pixel;
    m_view.update();
    if (m_grip.drag == Drag::None) {
        const bool picks = !(m_view.figure().pickXKey + m_view.figure().pickYKey).isEmpty();
        m_view.setCursor(gripAt(pixel).drag != Drag::Pan                           ? Qt::SplitHCursor
                         : picks && m_view.m_frame->area.contains(pixel.toPoint()) ? Qt::PointingHandCursor
                                                                                   : Qt::ArrowCursor);
        return;
    }
    m_moved = m_moved || (pixel - m_pressed).manhattanLength() > 3;
    if (!m_moved)
        return;

    PlotState& state = *m_view.m_state;
    if (m_grip.drag == Drag::Pan) {
        const QPointF shift = m_pressed - pixel;
        if (axesAt(m_pressed) & Qt::Horizontal)
            showPixels(Qt::Horizontal, m_start.x, m_start.x.pixels.low + shift.x(),
                       m_start.x.pixels.high + shift.x());
        if (axesAt(m_pressed) & Qt::Vertical)
            showPixels(Qt::Vertical, m_start.y, m_start.y.pixels.low + shift.y(),
                       m_start.y.pixels.high + shift.y());
    } else if (m_grip.drag == Drag::Cursor && state.cursors) {
        (*state.cursors)[m_grip.index] = m_start.x.valueAt(inside(pixel).x());
    } else if (m_grip.drag == Drag::ShadeLow || m_grip.drag == Drag::ShadeHigh) {
        Range range = state.figure().shades[m_grip.index].x;
        (m_grip.drag == Drag::ShadeLow ? range.low : range.high) = m_start.x.roundValueAt(inside(pixel).x());
        if (range.width() > 0)
            state.setShade(m_grip.index, range);
        m_view.redraw();
    }
}

void PlotGestures::release(QPointF pixel)
{
    if (m_grip.drag == Drag::None)
        return;
    move(pixel);
    const Grip grip = std::exchange(m_grip, {});
    const QRectF box = QRectF(inside(m_pressed), inside(pixel)).normalized();
    if (!m_moved) {
        click(pixel);
    } else if (grip.drag == Drag::Box) {
        if (box.width() > reachPixels)
            showPixels(Qt::Horizontal, m_start.x, box.left(), box.right());
        if (box.height() > reachPixels)
            showPixels(Qt::Vertical, m_start.y, box.bottom(), box.top());
    } else if (grip.drag == Drag::Select && box.width() > 2) {
        emit m_view.rangeSelected({m_start.x.roundValueAt(box.left()), m_start.x.roundValueAt(box.right())});
    } else if (grip.drag == Drag::ShadeLow || grip.drag == Drag::ShadeHigh) {
        const Shade& shade = m_view.figure().shades[grip.index];
        emit m_view.settingsEdited({{shade.settingKey, QJsonArray{shade.x.low, shade.x.high}}});
    }
}

void PlotGestures::click(QPointF pixel)
{
    for (const LegendEntry& entry : m_start.legend) {
        if (entry.box.contains(pixel.toPoint())) {
            m_view.m_state->toggleCurve(entry.name);
            m_view.redraw();
        }
    }
    QJsonObject changes;
    if (const QString& key = m_view.figure().pickXKey; !key.isEmpty())
        changes[key] = m_start.x.roundValueAt(pixel.x());
    if (const QString& key = m_view.figure().pickYKey; !key.isEmpty())
        changes[key] = m_start.y.roundValueAt(pixel.y());
    if (!changes.isEmpty() && m_start.area.contains(pixel.toPoint()))
        emit m_view.settingsEdited(changes);
}

bool PlotGestures::turnWheel(const QWheelEvent& event)
{
    // Over the title and legend, the wheel scrolls whatever holds the plot.
    if (event.position().y() < m_view.frame().area.top() || event.angleDelta().y() == 0)
        return false;
    zoomAbout(axesAt(event.position()), event.position(), std::pow(0.8, event.angleDelta().y() / 120.0));
    return true;
}

bool PlotGestures::pressKey(const QKeyEvent& event)
{
    if (event.modifiers() & (Qt::ControlModifier | Qt::AltModifier))
        return false;
    const Scale x = m_view.frame().x;
    const QPointF centre = m_view.frame().area.center();
    const double step = x.pixels.width() / (event.key() == Qt::Key_Left ? -5 : 5);
    switch (event.key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        showPixels(Qt::Horizontal, x, x.pixels.low + step, x.pixels.high + step);
        return true;
    case Qt::Key_Plus:
    case Qt::Key_Minus:
        zoomAbout(axesAt(centre), centre, event.key() == Qt::Key_Plus ? 0.5 : 2);
        return true;
    case Qt::Key_Home:
        m_view.showEverything();
        return true;
    case Qt::Key_C:
        m_view.setCursorsVisible(!m_view.m_state->cursors);
        return true;
    default:
        return false;
    }
}

void PlotGestures::showPixels(Qt::Orientation axis, const Scale& scale, double from, double to)
{
    const Range range{scale.valueAt(from), scale.valueAt(to)};
    if (!scale.logarithmic || range.low > 1e-100)
        m_view.m_state->zoom(axis, range);
    m_view.redraw();
    if (axis == Qt::Horizontal)
        emit m_view.xZoomed(m_view.m_state->xZoom());
}

void PlotGestures::zoomAbout(Qt::Orientations axes, QPointF pixel, double factor)
{
    const PlotFrame frame = m_view.frame();
    for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
        const Scale& scale = axis == Qt::Horizontal ? frame.x : frame.y;
        const double fixed = axis == Qt::Horizontal ? pixel.x() : pixel.y();
        if (axes & axis)
            showPixels(axis, scale, fixed + (scale.pixels.low - fixed) * factor,
                       fixed + (scale.pixels.high - fixed) * factor);
    }
}

void PlotGestures::keepDraggedShade(Figure& next)
{
    if (m_grip.drag != Drag::ShadeLow && m_grip.drag != Drag::ShadeHigh)
        return;
    const Shade& held = m_view.figure().shades[m_grip.index];
    if (m_grip.index < next.shades.size() && next.shades[m_grip.index].settingKey == held.settingKey)
        next.shades[m_grip.index].x = held.x;
    else
        m_grip = {};
}

void PlotGestures::paint(QPainter& painter, const PlotStyle& style) const
{
    if (!m_pointer)
        return;
    const PlotFrame& frame = *m_view.m_frame;
    if (m_moved && (m_grip.drag == Drag::Box || m_grip.drag == Drag::Select)) {
        QRectF box = QRectF(inside(m_pressed), inside(*m_pointer)).normalized();
        if (m_grip.drag == Drag::Select)
            box = QRectF(box.left(), frame.area.top(), box.width(), frame.area.height());
        painter.setPen(style.colours.accent);
        painter.setBrush(withAlpha(style.colours.accent, 0.12));
        painter.drawRect(box);
    }
    if (frame.area.contains(m_pointer->toPoint()) && !isBlank(m_view.figure()))
        paintPlate(painter, {pointerReading(m_view.figure(), frame, *m_pointer)},
                   Qt::AlignBottom |
                       (m_pointer->x() > frame.area.center().x() ? Qt::AlignLeft : Qt::AlignRight),
                   frame, style);
}

} // namespace gustbench
