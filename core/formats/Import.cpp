#include "core/formats/Import.h"

#include "core/base/Error.h"
#include "core/base/Files.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace gustbench {

Record openRecord(const QString& path, const ImportOptions& options, const Progress& progress)
{
    static const QRegularExpression separator("[,;\\s]+");
    QStringList names;
    std::vector<std::vector<double>> columns;
    for (const QByteArray& line : readWholeFile(path).split('\n')) {
        progress.checkCancelled();
        const QStringList cells = QString::fromUtf8(line).split(separator, Qt::SkipEmptyParts);
        if (cells.isEmpty())
            continue;
        if (columns.empty() && std::isnan(parseTypedNumber(cells.front()))) {
            names = cells;
            continue;
        }
        if (columns.empty())
            columns.resize(cells.size());
        if (std::ssize(columns) != cells.size())
            throw Error(Text::tr("%1: the rows differ in length.").arg(path));
        for (qsizetype index = 0; index < cells.size(); ++index)
            columns[index].push_back(parseTypedNumber(cells[index]));
    }
    if (columns.empty())
        throw Error(Text::tr("%1: the file holds no table of numbers.").arg(path));

    const std::vector<double>& first = columns.front();
    const bool timed = columns.size() > 1 && first.back() > first.front() && std::ranges::is_sorted(first);
    const double rateHz =
        timed ? QString::number(real(first.size() - 1) / (first.back() - first.front()), 'g', 10).toDouble()
              : undefined;
    Record record{.path = path, .title = QFileInfo(path).fileName(), .format = Text::tr("Delimited text")};
    for (int index = timed ? 1 : 0; index < std::ssize(columns); ++index) {
        record.channels.push_back(Channel::of(names.value(index, QString("column %1").arg(index + 1)), {},
                                              options.rateHz.value_or(rateHz), std::move(columns[index])));
        record.channels.back().column = index + 1;
    }
    return record;
}

} // namespace gustbench
