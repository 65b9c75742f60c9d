#include "core/formats/binary/Arrays.h"

#include "core/formats/Labels.h"
#include "core/formats/Limits.h"
#include "core/formats/binary/StoredSamples.h"
#include "core/formats/time/TimeColumn.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace gustbench::formats {
namespace {

qsizetype leafStart(const QString& path)
{
    return std::max(path.lastIndexOf(u'/'), path.lastIndexOf(u'.')) + 1;
}

QString leafOf(const QString& path)
{
    return path.mid(leafStart(path));
}

QString parentOf(const QString& path)
{
    return path.left(leafStart(path));
}

bool isWithin(const QString& path, const QString& ancestor)
{
    return path.startsWith(ancestor) &&
           (path.size() == ancestor.size() || !path[ancestor.size()].isLetterOrNumber()) &&
           !path.mid(ancestor.size()).startsWith(u'_');
}

QString statedPath(const ImportOptions& options)
{
    QString path = options.dataset;
    while (path.endsWith(u'/'))
        path.chop(1);
    return path.startsWith(u'/') ? path.mid(1) : path;
}

/// The channels of one array.
struct Member {
    QString path;
    std::vector<Channel> channels;
    bool selected = true;
    bool isTime = false;
    bool timed = false;

    std::size_t length() const { return channels.front().size(); }
};

bool isTimeVector(const Member& member, const ImportOptions& options)
{
    if (member.channels.size() != 1 || options.timeColumn == "none")
        return false;
    Channel leaf = member.channels.front();
    const bool stated = isStatedTime(leaf, options);
    leaf.name = leafOf(leaf.name);
    return options.timeColumn.isEmpty() ? findNamedTime({leaf}).has_value()
                                        : stated || isStatedTime(leaf, options);
}

/// A time vector serves the arrays of its length in its own group and below, and then any others.
void applyTimeVectors(std::vector<Member>& members, Reading& reading)
{
    std::vector<Member*> vectors;
    for (Member& member : members)
        if (member.isTime)
            vectors.push_back(&member);
    std::ranges::stable_sort(vectors, std::greater(),
                             [](const Member* one) { return parentOf(one->path).size(); });
    for (Member* vector : vectors) {
        const bool only = std::ranges::count(vectors, vector->length(), &Member::length) == 1;
        std::vector<Member*> served;
        std::vector<Channel> channels;
        for (Member& member : members) {
            if (!member.isTime && !member.timed && member.selected && member.length() == vector->length() &&
                (only || member.path.startsWith(parentOf(vector->path)))) {
                served.push_back(&member);
                channels.insert(channels.end(), member.channels.begin(), member.channels.end());
            }
        }
        if (served.empty())
            continue;
        Channel times = vector->channels.front();
        times.name = leafOf(times.name);
        applyTimes(times, channels, reading);
        vector->selected = false;
        for (auto next = channels.begin(); Member * member : served) {
            member->timed = true;
            for (Channel& channel : member->channels)
                channel = *next++;
        }
    }
}

/// Several stated rates that differ settle nothing.
double rateFor(const QString& path, const std::multimap<QString, double>& ratesByGroup)
{
    for (QString group = parentOf(path);; group = parentOf(group.chopped(1))) {
        const auto [first, last] = ratesByGroup.equal_range(group);
        if (first != last) {
            const double rateHz = first->second;
            return std::all_of(first, last,
                               [&](const auto& entry) { return std::abs(entry.second / rateHz - 1) < 1e-6; })
                       ? rateHz
                       : undefined;
        }
        if (group.isEmpty())
            return ratesByGroup.size() == 1 ? ratesByGroup.begin()->second : undefined;
    }
}

} // namespace

std::vector<std::size_t> stridesOf(const std::vector<std::size_t>& shape, bool firstIndexFastest)
{
    std::vector<std::size_t> strides(shape.size());
    for (std::size_t step = 0, stride = 1; step < shape.size(); ++step) {
        const std::size_t axis = firstIndexFastest ? step : shape.size() - 1 - step;
        strides[axis] = std::exchange(stride, cappedProduct(stride, shape[axis]));
    }
    return strides;
}

std::size_t elementCount(const std::vector<std::size_t>& shape)
{
    return std::accumulate(shape.begin(), shape.end(), std::size_t{1}, cappedProduct);
}

bool ArrayCollection::selected(const QString& path) const
{
    const QString stated = statedPath(m_reading.options);
    return stated.isEmpty() || path.isEmpty() || isWithin(path, stated);
}

bool ArrayCollection::wants(const QString& path) const
{
    // What stands beside a wanted array may be its time or its rate.
    const QString stated = statedPath(m_reading.options);
    const QString leaf = leafOf(path);
    return selected(path) || isWithin(stated, path) || namesTime(leaf) != TimeName::No ||
           rateStatedBy(leaf, 1) > 0 || path == m_reading.options.timeColumn;
}

void ArrayCollection::add(Array array)
{
    if (elementCount(array.shape) > 0)
        m_arrays.push_back(std::move(array));
}

void ArrayCollection::leaveOut(const QString& path)
{
    if (selected(path))
        m_leftOut << path;
}

void ArrayCollection::visit(int depth)
{
    m_reading.progress.checkCancelled();
    if (depth > limits::nesting)
        m_reading.fail(Text::tr("the file is nested more than %1 levels deep, which is the limit.")
                           .arg(limits::nesting));
    if (++m_objects > limits::objects)
        m_reading.ask("dataset",
                      Text::tr("the file has more than %1 objects, which is the limit. Set --dataset.")
                          .arg(limits::objects));
}

std::size_t ArrayCollection::timeAxisOf(const Array& array) const
{
    const std::vector<std::size_t>& shape = array.shape;
    const auto longest = static_cast<std::size_t>(std::ranges::max_element(shape) - shape.begin());
    if (shape[longest] == elementCount(shape))
        return longest;
    const QString& stated = m_reading.options.timeAxis;
    if (!stated.isEmpty())
        return stated == "rows" ? 0 : shape.size() - 1;
    if (!m_reading.detected.contains("time_axis") || m_reading.detected["time_axis"] == "")
        m_reading.detected["time_axis"] = longest == 0                  ? "rows"
                                          : longest + 1 == shape.size() ? "columns"
                                                                        : "";
    return longest;
}

std::vector<Channel> ArrayCollection::channelsOf(const Array& array, std::size_t channelsSoFar)
{
    const std::size_t axis = timeAxisOf(array);
    std::vector<std::size_t> across = array.shape;
    across[axis] = 1;
    const std::size_t count = elementCount(across);
    if (channelsSoFar + count > limits::channels + 1)
        m_reading.ask(
            "dataset",
            Text::tr("the file has more than %1 channels, which is the limit. Set --dataset or --time-axis.")
                .arg(limits::channels));
    if (channelsSoFar == 0 && m_reading.options.timeAxis.isEmpty() && count > 1 &&
        array.shape[axis] < 4 * *std::ranges::max_element(across))
        m_reading.warn(Text::tr(
            "Time is taken to run along the longest side of each array. If that is wrong, set --time-axis."));

    const std::vector<std::size_t> strides = stridesOf(across, false);
    std::vector<Channel> channels;
    for (std::size_t index = 0; index < count; ++index) {
        std::vector<std::size_t> position;
        QString name = array.path;
        for (std::size_t other = 0; other < across.size(); ++other) {
            position.push_back(index / strides[other] % across[other]);
            if (across[other] > 1 && !array.path.isEmpty())
                name += u'_' + QString::number(position.back() + 1);
        }
        channels.push_back({.name = name,
                            .unit = array.unit,
                            .rateHz = array.rateHz,
                            .column = static_cast<int>(channelsSoFar + index + 1),
                            .source = array.along(axis, position)});
    }
    return channels;
}

void ArrayCollection::finish()
{
    std::multimap<QString, double> ratesByGroup;
    for (const Array& array : m_arrays) {
        if (elementCount(array.shape) == 1 && rateStatedBy(leafOf(array.path), 1) > 0) {
            double value = 0;
            array.along(0, std::vector<std::size_t>(array.shape.size()))->read(0, {&value, 1});
            const bool plainUnit = array.unit.isEmpty() || array.unit == "Hz" || array.unit == "s";
            if (const double rateHz = rateStatedBy(leafOf(array.path), value); rateHz > 0 && plainUnit)
                ratesByGroup.emplace(parentOf(array.path), rateHz);
        }
    }
    std::erase_if(m_arrays, [&](const Array& array) { return elementCount(array.shape) == 1; });
    std::ranges::stable_sort(m_arrays, std::greater(),
                             [](const Array& array) { return std::ranges::max(array.shape); });

    std::vector<Member> members;
    for (std::size_t channels = 0; const Array& array : m_arrays) {
        Member member{array.path, channelsOf(array, channels), selected(array.path)};
        member.isTime = isTimeVector(member, m_reading.options);
        channels += member.channels.size();
        members.push_back(std::move(member));
    }
    if (!m_reading.options.dataset.isEmpty() && std::ranges::none_of(members, &Member::selected))
        m_reading.ask("dataset", Text::tr("there is no array of numbers at “%1”. Check --dataset.")
                                     .arg(m_reading.options.dataset));
    m_reading.detected["time_column"] = "none";
    applyTimeVectors(members, m_reading);

    const ImportOptions& options = m_reading.options;
    const auto isStated = [&](const Channel& channel) { return isStatedTime(channel, options); };
    bool statedFound = options.timeColumn.isEmpty() || options.timeColumn == "none";
    std::vector<Channel>& all = m_reading.record.channels;
    for (Member& member : members) {
        const bool holdsStated = member.isTime || std::ranges::any_of(member.channels, isStated);
        statedFound = statedFound || holdsStated;
        if (!member.selected)
            continue;
        const double rateHz = member.channels.front().rateHz > 0 ? member.channels.front().rateHz
                                                                 : rateFor(member.path, ratesByGroup);
        // A matrix may be a table whose first column is the time.
        if (!member.timed && member.channels.size() > 1 &&
            (holdsStated || (options.timeColumn.isEmpty() && !(rateHz > 0) && all.empty())))
            member.timed = useTimeColumn(member.channels, m_reading);
        for (Channel& channel : member.channels) {
            channel.rateHz = member.timed && channel.rateHz > 0 ? channel.rateHz : rateHz;
            all.push_back(std::move(channel));
        }
    }
    if (!statedFound)
        refuseStatedTime(all, m_reading);
    if (!m_leftOut.isEmpty())
        m_reading.warn(
            Text::tr("These are complex, sparse, unwritten or stored elsewhere, and are left out: %1.")
                .arg(excerpt(m_leftOut)));
}

} // namespace gustbench::formats
