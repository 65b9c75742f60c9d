#include "widgets/inspect/RunTable.h"

#include "widgets/common/Labels.h"

#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSettings>

#include <algorithm>

namespace gustbench {
namespace {

constexpr auto columnsKey = "inspect/columns";

} // namespace

RunTable::RunTable(QWidget* parent)
    : QTableView(parent), m_model(new RunTableModel(this)), m_order(new RunTableOrder(m_model, this))
{
    setObjectName("runs");
    setAccessibleName(tr("Runs and files"));
    setModel(m_order);
    setSelectionBehavior(SelectRows);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(60);
    horizontalHeader()->setContextMenuPolicy(Qt::CustomContextMenu);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    setSortingEnabled(true);
    setMinimumHeight(heightFor(1));

    connect(horizontalHeader(), &QWidget::customContextMenuRequested, this, &RunTable::chooseColumns);
    connect(m_model, &QAbstractItemModel::dataChanged, this,
            [this](const QModelIndex&, const QModelIndex&, const QList<int>& roles) {
                if (roles.contains(Qt::EditRole))
                    emit changed();
            });
}

void RunTable::setSubjects(std::vector<Subject> subjects, bool runsEditable)
{
    const auto sorted = static_cast<std::size_t>(horizontalHeader()->sortIndicatorSection());
    const QString sortKey = sorted < m_model->columns().size() ? m_model->columns()[sorted].key : QString();
    const int scrolled = verticalScrollBar()->value();
    {
        const QScopedValueRollback guard(m_rearranging, true);
        m_model->setSubjects(std::move(subjects), runsEditable);
        sortByColumn(std::max(m_model->columnOf(sortKey), 0), horizontalHeader()->sortIndicatorOrder());
        showColumns();
    }
    select(QStringList(m_selection));
    verticalScrollBar()->setValue(scrolled);
}

void RunTable::showColumns()
{
    horizontalHeader()->setStretchLastSection(false);
    const QVariantMap chosen = QSettings().value(columnsKey).toMap();
    for (int index = 0; index < m_model->columnCount(); ++index) {
        const RunColumn& column = m_model->columns()[index];
        const bool filled = std::ranges::any_of(
            m_model->subjects(), [&](const Subject& row) { return !column.cell(row).text.isEmpty(); });
        const bool usual = column.usual && (filled || column.key != u"started");
        setColumnHidden(index, index > 0 && !chosen.value(column.key, usual).toBool());
        if (isColumnHidden(index))
            continue;
        const int heading = fontMetrics().horizontalAdvance(
            m_model->headerData(index, Qt::Horizontal, Qt::DisplayRole).toString());
        setColumnWidth(index, std::clamp(std::max(sizeHintForColumn(index) + 2, heading + 22), 50,
                                         index + 1 < m_model->columnCount() ? 280 : 60));
    }
    horizontalHeader()->setStretchLastSection(true);
}

void RunTable::chooseColumns(QPoint place)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (int index = 1; index < m_model->columnCount(); ++index) {
        const RunColumn& column = m_model->columns()[index];
        QAction* action =
            menu->addAction(withoutMnemonics(column.title), this, [this, key = column.key](bool shown) {
                QVariantMap chosen = QSettings().value(columnsKey).toMap();
                chosen[key] = shown;
                QSettings().setValue(columnsKey, chosen);
                showColumns();
            });
        action->setCheckable(true);
        action->setChecked(!isColumnHidden(index));
    }
    menu->popup(horizontalHeader()->mapToGlobal(place));
}

void RunTable::setFilter(const QString& filter)
{
    {
        const QScopedValueRollback guard(m_rearranging, true);
        m_order->setFilter(filter);
    }
    select(QStringList(m_selection));
}

void RunTable::select(const QStringList& paths)
{
    QItemSelection rows;
    QStringList found;
    for (const QString& path : paths) {
        const QModelIndex index = m_order->mapFromSource(m_model->index(m_model->rowOf(path), 0));
        if (index.isValid() && !found.contains(path)) {
            rows.select(index, index);
            found << path;
        }
    }
    {
        const QScopedValueRollback guard(m_rearranging, true);
        if (!rows.isEmpty())
            selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
        selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
    m_selection = found;
    emit changed();
}

void RunTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    if (m_rearranging)
        return;
    QStringList now;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        now << m_model->subjects()[m_order->mapToSource(index).row()].path();
    m_selection.removeIf([&](const QString& path) { return !now.contains(path); });
    m_selection += now;
    m_selection.removeDuplicates();
    emit changed();
}

void RunTable::commitEdit()
{
    if (QWidget* editor = editing() ? indexWidget(currentIndex()) : nullptr) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

void RunTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    QTableView::closeEditor(editor, hint);
    emit editingFinished();
}

std::vector<Subject> RunTable::selected() const
{
    std::vector<Subject> subjects;
    for (const QString& path : m_selection)
        subjects.push_back(m_model->subjects().at(m_model->rowOf(path)));
    return subjects;
}

std::vector<Subject> RunTable::listed() const
{
    std::vector<Subject> subjects;
    for (int row = 0; row < m_order->rowCount(); ++row)
        subjects.push_back(m_model->subjects()[m_order->mapToSource(m_order->index(row, 0)).row()]);
    return subjects;
}

std::vector<RunColumn> RunTable::visibleColumns() const
{
    std::vector<RunColumn> columns;
    for (int index = 0; index < m_model->columnCount(); ++index)
        if (!isColumnHidden(index))
            columns.push_back(m_model->columns()[index]);
    return columns;
}

int RunTable::heightFor(int rows) const
{
    const int scrollBar =
        horizontalScrollBar()->maximum() > 0 ? horizontalScrollBar()->sizeHint().height() : 0;
    return std::max(horizontalHeader()->sizeHint().height(), fontMetrics().height() + 9) + 2 * frameWidth() +
           scrollBar + std::clamp(m_model->rowCount(), 1, rows) * verticalHeader()->defaultSectionSize();
}

} // namespace gustbench
