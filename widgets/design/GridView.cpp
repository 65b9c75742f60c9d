#include "widgets/design/GridView.h"

#include "core/base/Text.h"
#include "widgets/common/Theme.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <algorithm>

namespace gustbench {
namespace {

constexpr double tabLength = 9;

} // namespace

GridView::GridView(QWidget* parent) : QWidget(parent)
{
    setMouseTracking(true);
    setAccessibleName(tr("Active grid"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GridView::setGrid(const GridSpec& grid)
{
    m_grid = grid;
    m_anglesDeg.resize(grid.shaftCount());
    m_colours.resize(grid.shaftCount(), -1);
    m_hovered = -1;
    update();
}

void GridView::setAngles(std::span<const double> anglesDeg)
{
    m_anglesDeg.assign(anglesDeg.begin(), anglesDeg.end());
    m_anglesDeg.resize(m_grid.shaftCount());
    update();
}

void GridView::setShaftColours(std::vector<int> colours)
{
    m_colours = std::move(colours);
    m_colours.resize(m_grid.shaftCount(), -1);
    update();
}

void GridView::setEditable(bool editable)
{
    m_editable = editable;
    setCursor(editable ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

QRectF GridView::frame() const
{
    const double across = (m_grid.columns > 0 ? m_grid.columns : m_grid.rows) + 1;
    const double down = (m_grid.rows > 0 ? m_grid.rows : m_grid.columns) + 1;
    const double mesh =
        std::min((width() - 2 * tabLength - 6) / across, (height() - 2 * tabLength - 6) / down);
    QRectF box(0, 0, mesh * across, mesh * down);
    box.moveCenter(QRectF(rect()).center());
    return box;
}

QLineF GridView::axisOf(std::size_t shaft) const
{
    const QRectF box = frame();
    const ShaftPlace place = m_grid.placeOf(shaft);
    const double start = place.half;
    const double end = m_grid.split ? 0.5 : 1;
    const double across = (place.line + 1.0) / ((place.vertical ? m_grid.columns : m_grid.rows) + 1);
    const auto point = [&](double along) {
        return box.topLeft() + (place.vertical ? QPointF(across * box.width(), along * box.height())
                                               : QPointF(along * box.width(), across * box.height()));
    };
    return {point(start), point(end)};
}

QRectF GridView::tabRect(std::size_t shaft) const
{
    const QLineF axis = axisOf(shaft);
    const bool vertical = m_grid.placeOf(shaft).vertical;
    const double breadth =
        0.72 * (vertical ? frame().width() / (m_grid.columns + 1) : frame().height() / (m_grid.rows + 1));
    QRectF tab(0, 0, vertical ? breadth : tabLength, vertical ? tabLength : breadth);
    tab.moveCenter(axis.pointAt(-(tabLength / 2 + 2) / axis.length()));
    return tab;
}

QPoint GridView::tabOf(std::size_t shaft) const
{
    return tabRect(shaft).center().toPoint();
}

QColor GridView::colourOf(std::size_t shaft) const
{
    return m_colours[shaft] < 0 ? Theme::colours().muted : Theme::colours().series(m_colours[shaft]);
}

void GridView::paintShaft(QPainter& painter, std::size_t shaft) const
{
    const QLineF axis = axisOf(shaft);
    const ShaftPlace place = m_grid.placeOf(shaft);
    QColor colour = colourOf(shaft);
    if (static_cast<int>(shaft) == m_hovered)
        colour = palette().color(QPalette::Text);
    painter.setPen(QPen(colour, 0.6));
    painter.drawLine(axis);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(tabRect(shaft), 1.5, 1.5);

    // A flap is a square on its corner, between two crossing shafts.
    const int crossing = place.vertical ? m_grid.rows : m_grid.columns;
    const int flaps = (crossing > 0 ? crossing : std::max(m_grid.columns, m_grid.rows)) + 1;
    const double mesh = (place.vertical ? frame().height() : frame().width()) / flaps;
    const QPointF along = (axis.p2() - axis.p1()) * (mesh / axis.length());
    const QPointF sideways = QPointF(along.y(), along.x()) * (0.47 * std::sin(radians(m_anglesDeg[shaft])));
    const int own = m_grid.split ? (flaps + 1 - place.half) / 2 : flaps;
    for (int flap = 0; flap < own; ++flap) {
        const QPointF centre = axis.p1() + along * (flap + 0.5);
        const QPointF corners[] = {centre - along * 0.47, centre + sideways, centre + along * 0.47,
                                   centre - sideways};
        painter.drawConvexPolygon(corners, 4);
    }
}

void GridView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Theme::colours().border);
    painter.setBrush(palette().base());
    painter.drawRect(frame());
    for (std::size_t shaft = 0; shaft < m_anglesDeg.size(); ++shaft)
        paintShaft(painter, shaft);
}

int GridView::shaftAt(QPointF point) const
{
    int nearest = -1;
    double least = tabLength;
    for (std::size_t shaft = 0; shaft < m_anglesDeg.size(); ++shaft) {
        const QRectF reach = QRectF(tabRect(shaft).center(), axisOf(shaft).p2()).normalized();
        const double distance = QLineF(point, {std::clamp(point.x(), reach.left(), reach.right()),
                                               std::clamp(point.y(), reach.top(), reach.bottom())})
                                    .length();
        if (distance < least)
            std::tie(least, nearest) = std::pair(distance, static_cast<int>(shaft));
    }
    return nearest;
}

void GridView::mousePressEvent(QMouseEvent* event)
{
    const int shaft = shaftAt(event->position());
    if (!m_editable || shaft < 0 || event->button() != Qt::LeftButton)
        return;
    m_dragsVertical = m_grid.placeOf(shaft).vertical;
    emit shaftPicked(shaft);
}

void GridView::mouseMoveEvent(QMouseEvent* event)
{
    const int shaft = m_editable ? shaftAt(event->position()) : -1;
    if (shaft == m_hovered)
        return;
    m_hovered = shaft;
    update();
    // A drag keeps to the kind of shaft that it began on, although it crosses the others.
    if (shaft >= 0 && event->buttons().testFlag(Qt::LeftButton) &&
        m_grid.placeOf(shaft).vertical == m_dragsVertical)
        emit shaftPicked(shaft);
}

void GridView::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (m_editable)
        emit pickingFinished();
}

bool GridView::event(QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        m_hovered = -1;
        update();
    }
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int shaft = shaftAt(help->pos());
    QToolTip::showText(
        help->globalPos(),
        shaft < 0 ? QString()
                  : tr("Shaft %1 at %2").arg(shaft + 1).arg(formatQuantity(m_anglesDeg[shaft], "°", 3)),
        this);
    return true;
}

} // namespace gustbench
