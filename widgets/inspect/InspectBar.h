#pragma once

#include "core/inspect/Inspection.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QLineEdit;

namespace gustbench {

class Campaign;

/// The row above the run table: the campaign's name, the filter, the way to combine rows, and buttons.
class InspectBar : public QWidget {
    Q_OBJECT

public:
    /// It owns `progress`, which gets the free room.
    explicit InspectBar(QWidget* progress, QWidget* parent = nullptr);

    /// At the right end. It is there while the action is visible, and drops down the action's menu, if any.
    void addButton(QAction* action);
    /// Null for none.
    void setCampaign(const Campaign* campaign);
    void setRowCount(int rows);
    /// What to do next, in the free room.
    void setHint(const QString& text);
    Combination combination() const;
    /// Emits nothing.
    void setCombination(Combination combination);
    void clearFilter();
    void focusFilter();

signals:
    void filterChanged(const QString& filter);
    void combinationChanged();

private:
    void addChoice(Combination combination, const QString& name, const QString& text, const QString& help);

    QBoxLayout* m_row;
    QLabel* m_title;
    QLabel* m_hint;
    QLineEdit* m_filter;
    QButtonGroup* m_combination;
};

} // namespace gustbench
