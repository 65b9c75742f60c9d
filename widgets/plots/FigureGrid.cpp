#include "widgets/plots/FigureGrid.h"

#include "widgets/plots/PlotView.h"

#include <QScrollBar>

#include <algorithm>

namespace gustbench {
namespace {

constexpr int gap = 6;
constexpr QSize smallestPlot{300, 180};
constexpr int scrolledHeight = 240;

/// The number of columns that gives plots nearest to a pleasant shape, with few holes.
int bestColumns(int count, QSize space)
{
    int best = 1;
    double lowestCost = infinity;
    for (int columns = 1; columns <= std::min(count, std::max(space.width() / smallestPlot.width(), 1));
         ++columns) {
        const int rows = (count + columns - 1) / columns;
        const double height = std::max(space.height(), 1) / static_cast<double>(rows);
        const double shape = space.width() / static_cast<double>(columns) / height;
        const double cost = std::abs(std::log(shape / 1.7)) + 0.15 * (rows * columns - count) +
                            (height < smallestPlot.height() ? 0.5 : 0);
        if (cost < lowestCost) {
            lowestCost = cost;
            best = columns;
        }
    }
    return best;
}

} // namespace

FigureGrid::FigureGrid(QWidget* parent) : QScrollArea(parent)
{
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidget(new QWidget);
}

void FigureGrid::setFigures(std::vector<Figure> figures)
{
    bool changed = figures.size() != m_views.size();
    while (m_views.size() < figures.size())
        addView();
    while (m_views.size() > figures.size()) {
        // It may be the sender of the signal that led here.
        m_views.back()->setParent(nullptr);
        m_views.back()->deleteLater();
        m_views.pop_back();
    }
    for (std::size_t index = 0; index < figures.size(); ++index) {
        changed = changed || m_views[index]->objectName() != figures[index].id;
        m_views[index]->setObjectName(figures[index].id);
        m_views[index]->setFigure(std::move(figures[index]));
    }
    if (changed) {
        m_enlarged = m_enlargedId.isEmpty() ? nullptr : view(m_enlargedId);
        arrange();
    }
}

PlotView* FigureGrid::view(const QString& figureId) const
{
    const auto found = std::ranges::find(m_views, figureId, &QObject::objectName);
    return found == m_views.end() ? nullptr : *found;
}

void FigureGrid::setColumns(int columns)
{
    m_columns = columns;
    arrange();
}

void FigureGrid::addView()
{
    auto* added = new PlotView(widget());
    connect(added, &PlotView::settingsEdited, this, &FigureGrid::settingsEdited);
    connect(added, &PlotView::rangeSelected, this, &FigureGrid::rangeSelected);
    connect(added, &PlotView::enlargeRequested, this, [this, added] {
        m_enlarged = m_enlarged ? nullptr : added;
        m_enlargedId = m_enlarged ? added->objectName() : QString();
        arrange();
    });
    connect(added, &PlotView::xZoomed, this, [this, added](std::optional<Range> x) {
        for (PlotView* other : m_views)
            if (m_linked && other != added && !other->figure().traces.empty() &&
                !added->figure().traces.empty())
                x ? other->zoomTo(*x) : other->resetZoom();
    });
    m_views.push_back(added);
}

void FigureGrid::resizeEvent(QResizeEvent* event)
{
    QScrollArea::resizeEvent(event);
    arrange();
}

void FigureGrid::arrange()
{
    const std::vector<PlotView*> shown = m_enlarged ? std::vector{m_enlarged} : m_views;
    const int count = static_cast<int>(shown.size());
    const int columns = m_columns > 0 ? m_columns : bestColumns(count, size());
    const int rows = std::max((count + columns - 1) / columns, 1);
    const bool scrolls = rows > 2 && height() / rows < (m_columns > 0 ? 130 : smallestPlot.height());
    const QSize space = scrolls ? QSize(width() - verticalScrollBar()->sizeHint().width(),
                                        rows * (m_columns > 0 ? smallestPlot.height() : scrolledHeight))
                                : size();
    widget()->resize(space);

    for (int index = 0; index < count; ++index) {
        const int row = index / columns;
        // The plots of a short last row share its width.
        const int inRow = std::min(columns, count - row * columns);
        const auto edge = [](int place, int places, int length) { return place * (length + gap) / places; };
        const QPoint corner(edge(index % columns, inRow, space.width()), edge(row, rows, space.height()));
        const QPoint next(edge(index % columns + 1, inRow, space.width()),
                          edge(row + 1, rows, space.height()));
        shown[index]->setGeometry(QRect(corner, next - QPoint(gap + 1, gap + 1)));
    }
    for (PlotView* plot : m_views) {
        plot->setVisible(!m_enlarged || plot == m_enlarged);
        plot->setEnlargeable(m_views.size() > 1);
    }
}

} // namespace gustbench
