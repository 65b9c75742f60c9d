#include "core/signal/Record.h"

#include "core/base/Error.h"

namespace gustbench {

const Channel* Record::find(const QString& column) const
{
    for (const Channel& candidate : channels)
        if (candidate.name == column)
            return &candidate;
    if (const int number = column.toInt(); number > 0)
        for (const Channel& candidate : channels)
            if (candidate.column == number)
                return &candidate;
    return nullptr;
}

const Channel& Record::channel(const QString& column) const
{
    if (channels.empty())
        throw Error(Text::tr("%1: the file has no channel of numbers.").arg(path));
    if (column.isEmpty())
        return isRun && find("u") ? *find("u") : channels.front();
    if (const Channel* found = find(column))
        return *found;

    QStringList names;
    for (const Channel& candidate : channels)
        names << (candidate.column > 0
                      ? QString("%1 (%2)").arg(candidate.name, QString::number(candidate.column))
                      : candidate.name);
    throw Error(
        Text::tr("%1: there is no channel “%2”. The channels are: %3.").arg(path, column, names.join(", ")));
}

} // namespace gustbench
