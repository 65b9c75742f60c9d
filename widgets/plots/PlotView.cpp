#include "widgets/plots/PlotView.h"

#include "core/base/Error.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/plots/Cursors.h"
#include "widgets/plots/FigurePainter.h"
#include "widgets/plots/Lettering.h"
#include "widgets/plots/PlotGestures.h"
#include "widgets/plots/PlotState.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

#include <algorithm>

namespace gustbench {
namespace {

constexpr int buttonSide = 20;
/// Up to here a trace is read within a millisecond or two, which a live plot relies on.
constexpr std::size_t shortTrace = 1 << 20;

} // namespace

PlotView::PlotView(QWidget* parent)
    : QWidget(parent), m_state(std::make_unique<PlotState>()), m_frame(std::make_unique<PlotFrame>()),
      m_gestures(std::make_unique<PlotGestures>(*this)), m_reading(new Task(this)),
      m_menuButton(addButton("more", tr("Export and more"))),
      m_enlargeButton(addButton("enlarge", tr("Show this plot alone, or all again"))),
      m_cursorButton(addButton("cursors", tr("Two cursors (C)"))),
      m_fitButton(addButton("fit", tr("Show everything (double click)")))
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_cursorButton->setCheckable(true);
    m_fitButton->setIcon(Theme::icon("fit", &Colours::accent));

    connect(m_fitButton, &QToolButton::clicked, this, &PlotView::showEverything);
    connect(m_cursorButton, &QToolButton::clicked, this, &PlotView::setCursorsVisible);
    connect(m_enlargeButton, &QToolButton::clicked, this, &PlotView::enlargeRequested);
    connect(m_menuButton, &QToolButton::clicked, this, [this] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillMenu(*menu, frame().area.center());
        menu->popup(mapToGlobal(m_menuButton->geometry().bottomLeft()));
    });
    connect(Theme::instance(), &Theme::changed, this, &PlotView::redraw);

    // A long trace appears from left to right as it is read.
    m_readingTimer.setInterval(150);
    connect(&m_readingTimer, &QTimer::timeout, this, &PlotView::redraw);
    connect(m_reading, &Task::failed, this, [this](const QString& message) { m_readError = message; });
    connect(m_reading, &Task::busyChanged, this, [this](bool busy) {
        busy ? m_readingTimer.start() : m_readingTimer.stop();
        redraw();
    });
}

PlotView::~PlotView() = default;

QToolButton* PlotView::addButton(const QString& name, const QString& description)
{
    QToolButton* button = iconButton(name, description, this);
    button->setObjectName(name);
    button->setIcon(Theme::icon(name, &Colours::muted));
    button->setIconSize({14, 14});
    button->setFixedSize(buttonSide, buttonSide);
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    return button;
}

void PlotView::placeButtons()
{
    const bool offered = underMouse() || hasFocus();
    m_menuButton->show();
    m_enlargeButton->setVisible(m_enlargeable && offered);
    m_cursorButton->setVisible(offered || m_state->cursors);
    m_cursorButton->setChecked(m_state->cursors.has_value());
    m_fitButton->setVisible(m_state->zoomed());
    int left = width() - 3;
    for (QToolButton* button : {m_menuButton, m_enlargeButton, m_cursorButton, m_fitButton})
        if (button != m_enlargeButton || m_enlargeable)
            button->move(left -= buttonSide, 3);
}

void PlotView::setFigure(Figure figure)
{
    const Pyramids before = m_state->pyramids();
    m_gestures->keepDraggedShade(figure);
    m_state->setFigure(std::move(figure));
    setAccessibleName(m_state->figure().title.isEmpty() ? tr("Plot") : m_state->figure().title.translated());
    if (m_state->pyramids() != before || !m_readError.isEmpty())
        readTraces();
    redraw();
}

void PlotView::readTraces()
{
    m_readError.clear();
    Pyramids longOnes;
    try {
        for (const auto& pyramid : m_state->pyramids()) {
            if (pyramid->channel().size() <= shortTrace)
                pyramid->build();
            else if (!pyramid->complete())
                longOnes.push_back(pyramid);
        }
    } catch (const Error& error) {
        m_readError = error.message();
    }
    if (longOnes.empty()) {
        m_reading->cancel();
        return;
    }
    m_reading->start(
        [longOnes](const Progress& progress) {
            for (const auto& pyramid : longOnes)
                pyramid->build(progress);
        },
        [] {});
}

const Figure& PlotView::figure() const
{
    return m_state->figure();
}

Figure PlotView::shownFigure() const
{
    return m_state->shown();
}

bool PlotView::isDrawn() const
{
    return !m_reading->busy();
}

bool PlotView::allDrawn(const QWidget* window)
{
    return std::ranges::all_of(window->findChildren<PlotView*>(), [&](const PlotView* view) {
        return !view->isVisibleTo(window) || view->isDrawn();
    });
}

Range PlotView::xRange()
{
    return frame().x.values;
}

Range PlotView::yRange()
{
    return frame().y.values;
}

void PlotView::zoomTo(Range x)
{
    m_state->zoom(Qt::Horizontal, x);
    redraw();
}

void PlotView::resetZoom()
{
    m_state->resetZoom();
    redraw();
}

void PlotView::showEverything()
{
    resetZoom();
    emit xZoomed(std::nullopt);
}

QPoint PlotView::pixelOf(double x, double y)
{
    return frame().pixelOf(x, y).toPoint();
}

void PlotView::setCursorsVisible(bool visible)
{
    const Scale x = frame().x;
    m_state->cursors.reset();
    if (visible)
        m_state->cursors = {x.valueAt(x.pixels.low + x.pixels.width() * 0.25), x.valueAt(x.pixels.centre())};
    placeButtons();
    update();
}

QString PlotView::cursorText() const
{
    return m_state->cursors ? cursorReadings(shownFigure(), *m_state->cursors).join(u'\n') : QString();
}

void PlotView::setRangeSelectable(bool selectable)
{
    m_selectable = selectable;
}

void PlotView::setEnlargeable(bool enlargeable)
{
    m_enlargeable = enlargeable;
    placeButtons();
}

void PlotView::redraw()
{
    m_stale = true;
    placeButtons();
    update();
}

const PlotFrame& PlotView::frame()
{
    const double ratio = devicePixelRatioF();
    if (!m_stale && m_picture.size() == size() * ratio)
        return *m_frame;
    m_stale = false;

    Figure drawn;
    QString failure = m_readError;
    try {
        if (failure.isEmpty())
            drawn = m_state->drawn(nearestCount(width() * ratio));
    } catch (const Error& error) {
        failure = error.message();
    }
    if (!failure.isEmpty())
        drawn =
            drawable({.title = figure().title, .x = figure().x, .y = figure().y, .emptyReason = failure}, 1);
    else if (!isDrawn())
        drawn.emptyReason = tr("Reading the record…");

    PlotStyle style = PlotStyle::screen();
    style.buttonRoom = 4 * buttonSide - 4;
    if (m_picture.size() != size() * ratio)
        m_picture = QPixmap(size().expandedTo({1, 1}) * ratio);
    m_picture.setDevicePixelRatio(ratio);
    m_picture.fill(style.colours.surface);
    *m_frame = FigurePainter(&m_picture).draw(drawn, rect(), style);
    return *m_frame;
}

void PlotView::paintEvent(QPaintEvent* /*event*/)
{
    const PlotStyle style = PlotStyle::screen();
    frame();
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_picture);
    painter.setPen(style.colours.border);
    painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    if (m_state->cursors)
        paintCursors(painter, shownFigure(), *m_state->cursors, *m_frame, style);
    m_gestures->paint(painter, style);
}

bool PlotView::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ContextMenu: {
        const auto* request = static_cast<QContextMenuEvent*>(event);
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fillMenu(*menu, request->pos());
        menu->popup(request->globalPos());
        return true;
    }
    case QEvent::ToolTip:
        showToolTip(static_cast<QHelpEvent*>(event)->pos());
        return true;
    case QEvent::Enter:
    case QEvent::Leave:
    case QEvent::FocusIn:
    case QEvent::FocusOut:
    case QEvent::Resize:
        placeButtons();
        break;
    default:
        break;
    }
    return (m_gestures && m_gestures->handle(*event)) || QWidget::event(event);
}

void PlotView::showToolTip(QPoint pixel)
{
    QString text = toolTip();
    if (frame().caption.contains(pixel))
        text = plainToolTip(captionWithHint(figure()));
    else if (std::ranges::any_of(frame().legend,
                                 [&](const LegendEntry& entry) { return entry.box.contains(pixel); }))
        text = tr("Click to hide or show this curve.");
    else if (pixel.y() < frame().area.top())
        text = plainToolTip(
            figure().title + u'\n' +
            tr("Turn the wheel to zoom, drag to pan, drag with Ctrl to zoom into a box, and double "
               "click to see everything."));
    QToolTip::showText(mapToGlobal(pixel), text, this);
}

} // namespace gustbench
