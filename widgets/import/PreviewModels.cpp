#include "widgets/import/PreviewModels.h"

#include "core/base/Text.h"
#include "widgets/common/Labels.h"

#include <algorithm>

namespace gustbench {

void PreviewModel::setPreview(std::shared_ptr<const ImportPreview> preview)
{
    beginResetModel();
    m_preview = std::move(preview);
    endResetModel();
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const
{
    return index.isValid() ? present(cell(index.row(), index.column()), index.column(), role) : QVariant();
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    return orientation == Qt::Horizontal && section < columnCount() ? present(heading(section), section, role)
                                                                    : QVariant();
}

QVariant PreviewModel::present(const QString& text, int column, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return ((holdsNumbers(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
    if (role == Qt::ToolTipRole && text.size() > 12)
        return plainToolTip(text);
    return role == Qt::DisplayRole ? text : QVariant();
}

int ChannelListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(preview().record.channels.size());
}

QString ChannelListModel::cell(std::size_t row, int column) const
{
    const Channel& channel = preview().record.channels[row];
    const bool summarized = row < preview().summaries.size();
    const ChannelSummary summary =
        summarized ? preview().summaries[row] : ChannelSummary{.valid = channel.size()};
    switch (column) {
    case Number:
        return channel.column > 0 ? QString::number(channel.column) : QString();
    case Name:
        return channel.name;
    case Unit:
        return channel.unit;
    case Samples:
        return QString::number(summary.valid);
    case Rate:
        return formatNumber(channel.rateHz, 6);
    case Missing:
    case Gaps:
        return summarized ? QString::number(column == Gaps ? summary.gaps : summary.missing) : QString();
    default:
        return summarized ? formatNumber(column == Mean      ? summary.mean
                                         : column == Minimum ? summary.minimum
                                                             : summary.maximum,
                                         5)
                          : QString();
    }
}

QString ChannelListModel::heading(int column) const
{
    return QStringList{tr("No."),  tr("Channel"),   tr("Unit"), tr("Samples"), tr("Missing"),
                       tr("Gaps"), tr("Rate (Hz)"), tr("Mean"), tr("Minimum"), tr("Maximum")}
        .value(column);
}

int FirstRowsModel::rowCount(const QModelIndex& parent) const
{
    std::size_t rows = 0;
    for (const std::vector<double>& samples : preview().firstSamples)
        rows = std::max(rows, samples.size());
    return parent.isValid() ? 0 : static_cast<int>(rows);
}

int FirstRowsModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() || preview().firstSamples.empty()
               ? 0
               : static_cast<int>(preview().firstSamples.size()) + 1;
}

bool FirstRowsModel::sharesTimes() const
{
    const std::vector<Channel>& channels = preview().record.channels;
    return std::ranges::all_of(channels, [&](const Channel& channel) {
        return channel.rateHz == channels.front().rateHz && channel.startS == channels.front().startS;
    });
}

QString FirstRowsModel::cell(std::size_t row, int column) const
{
    if (column == 0) {
        const Channel& first = preview().record.channels.front();
        return sharesTimes() ? formatNumber(first.startS + real(row) / first.rateHz, 10)
                             : QString::number(row);
    }
    const std::vector<double>& samples = preview().firstSamples[column - 1];
    return row < samples.size() ? formatNumber(samples[row], 8) : QString();
}

QString FirstRowsModel::heading(int column) const
{
    if (column == 0)
        return sharesTimes() ? tr("Time (s)") : tr("Sample");
    const Channel& channel = preview().record.channels[column - 1];
    return channel.unit.isEmpty() ? channel.name : QString("%1 (%2)").arg(channel.name, channel.unit);
}

} // namespace gustbench
