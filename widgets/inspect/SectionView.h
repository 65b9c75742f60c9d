#pragma once

#include "core/analysis/Section.h"

#include <QStackedWidget>

namespace gustbench {

class EmptyState;
class FigureGrid;
class TablesView;

/// The main area of Inspect: a section's plots or its tables, or a message in their place.
class SectionView : public QStackedWidget {
    Q_OBJECT

public:
    explicit SectionView(QWidget* parent = nullptr);

    /// With `rangeSelectable`, its time traces offer FigureGrid::rangeSelected().
    void setSection(const Section& section, bool rangeSelectable);
    void showMessage(const QString& title, const QString& text, bool offerRetry = false);
    /// Where a section has both.
    void preferTables(bool preferred);
    bool hasChoice() const { return m_hasFigures && m_hasTables; }
    FigureGrid* grid() const { return m_grid; }

signals:
    void retryRequested();

private:
    FigureGrid* m_grid;
    TablesView* m_tables;
    EmptyState* m_message;
    QWidget* m_retry;
    bool m_hasFigures = false;
    bool m_hasTables = false;
    bool m_tablesPreferred = false;
};

} // namespace gustbench
