#pragma once

#include "widgets/inspect/RunTableModel.h"

#include <QTableView>

namespace gustbench {

/// The runs and files to choose from. It remembers the order in which rows were selected.
class RunTable : public QTableView {
    Q_OBJECT

public:
    explicit RunTable(QWidget* parent = nullptr);

    RunTableModel& runs() const { return *m_model; }
    /// Keeps the selection and the sorting.
    void setSubjects(std::vector<Subject> subjects, bool runsEditable);
    void setFilter(const QString& filter);
    void select(const QStringList& paths);

    std::vector<Subject> selected() const;
    /// Those that pass the filter, as sorted.
    std::vector<Subject> listed() const;
    std::vector<RunColumn> visibleColumns() const;
    /// The height that shows up to `rows` rows.
    int heightFor(int rows) const;
    bool editing() const { return state() == EditingState; }

    /// Saves what is being typed in a cell, if anything.
    void commitEdit();

signals:
    /// The selection, the rows or their contents have changed.
    void changed();
    void editingFinished();

protected:
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void showColumns();
    void chooseColumns(QPoint place);

    RunTableModel* m_model;
    RunTableOrder* m_order;
    QStringList m_selection;
    bool m_rearranging = false;
};

} // namespace gustbench
