#include "widgets/inspect/TablesView.h"

#include "core/figure/Export.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/ExportDialogs.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

class TableModel : public QAbstractTableModel {
public:
    TableModel(Table table, QObject* parent) : QAbstractTableModel(parent), m_table(std::move(table))
    {
        m_columns = m_table.header.size();
        for (const Messages& row : m_table.rows)
            m_columns = std::max(m_columns, row.size());
    }

    int rowCount(const QModelIndex& /*parent*/) const override
    {
        return static_cast<int>(m_table.rows.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(m_columns); }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const QString text = m_table.rows[index.row()].value(index.column());
        if (role == Qt::ToolTipRole && text.size() > 30)
            return plainToolTip(text);
        return role == Qt::DisplayRole ? text : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole
                   ? m_table.header.value(section).translated()
                   : QVariant();
    }

private:
    Table m_table;
    qsizetype m_columns = 0;
};

QTableView* viewOf(const Table& table)
{
    constexpr int mostRows = 24;
    auto* view = new QTableView;
    view->setAccessibleName(table.title);
    view->setModel(new TableModel(table, view));
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setAlternatingRowColors(true);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->setTabKeyNavigation(false);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(0);
    const int rowHeight = view->fontMetrics().height() + 6;
    view->verticalHeader()->setDefaultSectionSize(rowHeight);
    QHeaderView* header = view->horizontalHeader();
    header->setVisible(!table.header.isEmpty());
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setStretchLastSection(true);
    for (int column = 0; column + 1 < header->count(); ++column) {
        view->resizeColumnToContents(column);
        view->setColumnWidth(column, std::min(view->columnWidth(column) + 12, 340));
    }
    // The spare half row takes the scroll bar of a wide table.
    const int rows = std::min(static_cast<int>(table.rows.size()), mostRows);
    view->setFixedHeight(rows * rowHeight + (table.header.isEmpty() ? 2 : rowHeight + 14));
    return view;
}

} // namespace

TablesView::TablesView(QWidget* parent) : QScrollArea(parent)
{
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
}

void TablesView::setSection(const Section& section)
{
    m_findings = section.findings;
    m_tables = section.tables;
    m_stale = true;
    if (isVisible())
        rebuild();
}

void TablesView::showEvent(QShowEvent* event)
{
    if (m_stale)
        rebuild();
    QScrollArea::showEvent(event);
}

void TablesView::rebuild()
{
    m_stale = false;
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins({});
    for (const Table& table : m_tables)
        if (!table.rows.empty())
            column->addWidget(cardOf(table, table));
    if (!m_findings.empty())
        column->addWidget(cardOf(findingsTable(m_findings), findingsTable(m_findings, true)));
    column->addStretch(1);
    setWidget(body);
}

QWidget* TablesView::cardOf(const Table& shown, const Table& exported)
{
    auto* title = new ElidedLabel;
    title->setText(shown.title);
    Theme::setRole(title, "heading");
    QToolButton* copy = iconButton("copy", tr("Copy this table"));
    QToolButton* save = iconButton("export", tr("Export this table as CSV…"));
    copy->setObjectName("copy");
    connect(copy, &QToolButton::clicked, this,
            [exported] { QApplication::clipboard()->setText(tabSeparated(exported)); });
    connect(save, &QToolButton::clicked, this, [this, exported] { askToExport(this, Table(exported)); });

    auto* heading = new QHBoxLayout;
    heading->addWidget(title, 1);
    heading->addWidget(copy);
    heading->addWidget(save);
    auto* card = new QWidget;
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(heading);
    column->addWidget(viewOf(shown));
    return card;
}

void askToExport(QWidget* parent, const Table& table)
{
    const QString title = TablesView::tr("Export table");
    const QString path =
        askForExportPath(parent, title, table.title, {TablesView::tr("Table as CSV (*.csv)")});
    if (!path.isEmpty())
        newExportTask(parent, title)
            ->start([table, path](const Progress&) { writeTableCsv(table, path); }, [] {});
}

} // namespace gustbench
