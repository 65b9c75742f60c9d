#include "widgets/inspect/SectionView.h"

#include "widgets/common/EmptyState.h"
#include "widgets/inspect/TablesView.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"

#include <QPushButton>

#include <algorithm>

namespace gustbench {

SectionView::SectionView(QWidget* parent)
    : QStackedWidget(parent), m_grid(new FigureGrid), m_tables(new TablesView), m_message(new EmptyState)
{
    QPushButton* retry = m_message->addButton(tr("Compute"), "play");
    retry->setObjectName("compute");
    connect(retry, &QPushButton::clicked, this, &SectionView::retryRequested);
    m_retry = retry;
    m_grid->setTracesLinked(true);
    m_message->setObjectName("message");
    addWidget(m_message);
    addWidget(m_grid);
    addWidget(m_tables);
}

void SectionView::setSection(const Section& section, bool rangeSelectable)
{
    if (!section.failure.isEmpty()) {
        showMessage(tr("No result for “%1”").arg(section.title), section.failure);
        return;
    }
    m_hasFigures = !section.figures.empty();
    m_hasTables = !section.tables.empty() || !section.findings.empty();
    const bool allTraces =
        std::ranges::none_of(section.figures, [](const Figure& figure) { return figure.traces.empty(); });
    m_grid->setFigures(section.figures);
    m_grid->setColumns(!allTraces ? 0 : section.figures.size() > 3 ? 2 : 1);
    for (PlotView* view : m_grid->views())
        view->setRangeSelectable(rangeSelectable && !view->figure().traces.empty() &&
                                 view->figure().x.unit == "s");
    m_tables->setSection(section);
    if (m_hasFigures || m_hasTables)
        preferTables(m_tablesPreferred);
    else
        showMessage(section.title, tr("There is nothing to show for this record."));
}

void SectionView::showMessage(const QString& title, const QString& text, bool offerRetry)
{
    m_hasFigures = m_hasTables = false;
    m_message->setMessage(title, text);
    m_retry->setVisible(offerRetry);
    setCurrentWidget(m_message);
}

void SectionView::preferTables(bool preferred)
{
    m_tablesPreferred = preferred;
    if (m_hasTables && (preferred || !m_hasFigures))
        setCurrentWidget(m_tables);
    else if (m_hasFigures)
        setCurrentWidget(m_grid);
}

} // namespace gustbench
