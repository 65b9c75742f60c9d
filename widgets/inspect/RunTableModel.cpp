#include "widgets/inspect/RunTableModel.h"

#include "core/analysis/Formulas.h"
#include "core/base/Text.h"
#include "core/figure/FigureView.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QIcon>
#include <QPainter>

#include <algorithm>

namespace gustbench {
namespace {

QIcon dotOf(const QColor& colour)
{
    QPixmap dot(16, 16);
    dot.fill(Qt::transparent);
    QPainter painter(&dot);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(dot.rect());
    painter.end();
    dot.setDevicePixelRatio(2);
    QIcon icon(dot);
    icon.addPixmap(dot, QIcon::Selected); // else the selection tints it
    return icon;
}

template <typename Items, typename Projection>
int indexIn(const Items& items, const QString& value, Projection projection)
{
    const auto found = std::ranges::find(items, value, projection);
    return found == items.end() ? -1 : static_cast<int>(found - items.begin());
}

} // namespace

void RunTableModel::setSubjects(std::vector<Subject> subjects, bool runsEditable)
{
    beginResetModel();
    m_subjects = std::move(subjects);
    m_columns = runColumns(m_subjects);
    m_runsEditable = runsEditable;
    endResetModel();
}

int RunTableModel::rowOf(const QString& path) const
{
    return indexIn(m_subjects, path, &Subject::path);
}

int RunTableModel::columnOf(const QString& key) const
{
    return indexIn(m_columns, key, &RunColumn::key);
}

void RunTableModel::setColoured(const QStringList& paths)
{
    m_coloured = paths;
    if (rowCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, 0), {Qt::DecorationRole});
}

int RunTableModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_subjects.size());
}

int RunTableModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant RunTableModel::data(const QModelIndex& index, int role) const
{
    const Subject& subject = m_subjects[index.row()];
    const RunColumn& column = m_columns[index.column()];
    switch (role) {
    case Qt::DisplayRole:
        return textOf(column, subject).simplified();
    case Qt::EditRole:
        return column.numeric && std::isfinite(column.cell(subject).number)
                   ? formatNumber(column.cell(subject).number, 12)
                   : column.cell(subject).text.translated();
    case Qt::ToolTipRole:
        return plainToolTip(toolTipOf(index));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter | (column.numeric ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::DecorationRole: {
        const auto colour = static_cast<int>(m_coloured.indexOf(subject.path()));
        return index.column() > 0
                   ? QVariant()
                   : dotOf(colour < 0 ? QColor(Qt::transparent) : Theme::colours().series(colour));
    }
    case Qt::ForegroundRole:
        if (column.key != u"status")
            return {};
        return !subject.summary.damage.isEmpty()               ? Theme::colours().danger
               : subject.summary.status != RunStatus::Complete ? Theme::colours().warning
                                                               : Theme::colours().muted;
    default:
        return {};
    }
}

QString RunTableModel::toolTipOf(const QModelIndex& index) const
{
    const Subject& subject = m_subjects[index.row()];
    const RunColumn& column = m_columns[index.column()];
    if (column.key == u"name")
        return subject.path();
    if (column.key == u"status")
        return subject.summary.damage + subject.summary.stopReason;
    const QString text = column.cell(subject).text;
    return flags(index) & Qt::ItemIsEditable ? (text + u'\n' + tr("Double click to edit.")).trimmed()
                                             : QString();
}

QVariant RunTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    const RunColumn& column = m_columns[section];
    if (role == Qt::DisplayRole)
        return labelWithUnit(column.title, column.unit).translated();
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (column.numeric ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::ToolTipRole)
        return plainToolTip(
            (formulaOf(column.key).isEmpty() ? QString() : formulaOf(column.key) + u'\n') +
            (column.numeric ? tr("Filter by it as in “%1>5”.").arg(column.key) + u' ' : QString()) +
            tr("Click to sort; right click for more columns."));
    return {};
}

Qt::ItemFlags RunTableModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return {};
    const Subject& subject = m_subjects[index.row()];
    const QString& key = m_columns[index.column()].key;
    const bool annotation = key == u"configuration" || key == u"tags" || key == u"notes";
    const bool editable =
        annotation ? subject.record || m_runsEditable : key == u"position" && !subject.isRun();
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editable);
}

bool RunTableModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role != Qt::EditRole || !(flags(index) & Qt::ItemIsEditable))
        return false;
    Subject edited = m_subjects[index.row()];
    RunAnnotations& annotations = edited.summary.annotations;
    const QString& key = m_columns[index.column()].key;
    const QString text = value.toString().trimmed();
    if (key == u"position") {
        edited.summary.probeDistanceM = parseTypedNumber(text);
        if (!text.isEmpty() && std::isnan(edited.summary.probeDistanceM))
            return false;
    } else if (key == u"tags") {
        annotations.tags.clear();
        for (const QString& tag : text.split(u','))
            if (!tag.trimmed().isEmpty() && !annotations.tags.contains(tag.trimmed()))
                annotations.tags << tag.trimmed();
    } else {
        (key == u"notes" ? annotations.notes : annotations.configuration) = text;
    }
    if (m_saver && !m_saver(edited))
        return false;
    m_subjects[index.row()] = edited;
    emit dataChanged(index, index, {Qt::DisplayRole, Qt::EditRole});
    return true;
}

RunTableOrder::RunTableOrder(RunTableModel* model, QObject* parent)
    : QSortFilterProxyModel(parent), m_model(model),
      // The C locale cannot compare digits as numbers.
      m_collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale())
{
    m_collator.setNumericMode(true);
    setSourceModel(model);
}

void RunTableOrder::setFilter(const QString& filter)
{
    m_filter = filter;
    invalidateRowsFilter();
}

bool RunTableOrder::filterAcceptsRow(int row, const QModelIndex& /*parent*/) const
{
    return m_filter.isEmpty() || matchesFilter(m_model->subjects()[row], m_model->columns(), m_filter);
}

bool RunTableOrder::lessThan(const QModelIndex& left, const QModelIndex& right) const
{
    const RunColumn& column = m_model->columns()[left.column()];
    const Subject& first = m_model->subjects()[left.row()];
    const Subject& second = m_model->subjects()[right.row()];
    if (column.key == u"started")
        return first.summary.startTime < second.summary.startTime;
    if (!column.numeric)
        return m_collator.compare(column.cell(first).text, column.cell(second).text) < 0;
    // Empty cells come last either way.
    const auto rank = [&](const Subject& subject) {
        const double number = column.cell(subject).number;
        return !std::isnan(number) ? number : sortOrder() == Qt::AscendingOrder ? infinity : -infinity;
    };
    return rank(first) < rank(second);
}

} // namespace gustbench
