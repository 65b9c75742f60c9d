#include "core/signal/Record.h"

#include "core/base/Error.h"
#include "core/signal/ChannelRoles.h"

#include <algorithm>

namespace gustbench {

namespace {

/// Whether someone who sees this channel in their file could mean it by `typed`.
bool answersTo(const Channel& channel, const QString& typed)
{
    const QString squeezed = QString(typed).remove(u' ');
    for (const QString& label :
         {channel.name, channel.name + u'[' + channel.unit + u']', channel.name + u'(' + channel.unit + u')'})
        if (QString(label).remove(u' ').compare(squeezed, Qt::CaseInsensitive) == 0)
            return true;
    return channel.name.endsWith(u'/' + typed) || channel.name.endsWith(u'.' + typed);
}

} // namespace

const Channel* Record::find(const QString& column) const
{
    for (const Channel& candidate : channels)
        if (candidate.name == column)
            return &candidate;
    if (const int number = column.toInt(); number > 0)
        for (const Channel& candidate : channels)
            if (candidate.column == number)
                return &candidate;
    // A looser match counts only if it is the only one: `U` and `u` may both exist.
    const auto matches = [&](const Channel& candidate) { return answersTo(candidate, column); };
    return std::ranges::count_if(channels, matches) == 1 ? &*std::ranges::find_if(channels, matches)
                                                         : nullptr;
}

const Channel& Record::channel(const QString& column) const
{
    if (channels.empty())
        throw Error(Text::tr("%1: the file has no channel of numbers.").arg(path));
    if (column.isEmpty()) {
        // RunProvenance reads the same key, but this module comes before it.
        const Channel* wind = isRun ? find(provenance["wind_channel"].toString("u")) : nullptr;
        if (!wind && namesNoSignal(channels.front().name))
            if (const std::vector<const Channel*> winds = bestChannelsFor(*this, ChannelRole::Wind);
                !winds.empty())
                return *winds.front();
        return wind ? *wind : channels.front();
    }
    if (const Channel* found = find(column))
        return *found;

    Messages names;
    for (const Channel& candidate : channels)
        names << (candidate.column > 0
                      ? Text::tr("%1 (column %2)").arg(candidate.name, QString::number(candidate.column))
                      : candidate.name);
    throw Error(
        Text::tr("%1: there is no channel “%2”. The channels are: %3.").arg(path, column, names.join(", ")));
}

} // namespace gustbench
