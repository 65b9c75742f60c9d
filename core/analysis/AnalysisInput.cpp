#include "core/analysis/AnalysisInput.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"
#include "core/storage/RunProvenance.h"

#include <algorithm>
#include <list>
#include <mutex>

namespace gustbench {
namespace {

constexpr std::size_t mostRemembered = 64;

AnalysisInput singleRecord(const AnalysisInput& input, const std::size_t& index, const Progress& /*progress*/)
{
    return AnalysisInput({input.records().at(index)});
}

} // namespace

struct AnalysisInput::Memory {
    std::mutex mutex;
    std::list<std::any> entries; ///< the most recently used first
};

AnalysisInput::AnalysisInput(std::vector<Record> records, std::optional<Range> timeS)
    : m_records(std::move(records)), m_memory(std::make_shared<Memory>())
{
    if (!timeS)
        return;
    for (Record& record : m_records) {
        const auto timed = [](const Channel& channel) { return channel.rateHz > 0; };
        if (std::ranges::none_of(record.channels, timed))
            throw Error(Text::tr("%1: the file gives no sample rate, so it has no stretch of time. Supply "
                                 "one with the import setting --rate.")
                            .arg(record.path));
        // Defaults follow the planned length only for the whole of a run.
        if (std::ranges::any_of(record.channels, [&](const Channel& channel) {
                return timed(channel) && channel.during(*timeS).size() < channel.size();
            }))
            RunProvenance::forgetPlannedDuration(record);
        for (std::vector<Channel>* channels : {&record.channels, &record.predictions})
            for (Channel& channel : *channels)
                if (timed(channel))
                    channel = channel.during(*timeS);
        std::erase_if(record.events, [&](const Event& event) { return !timeS->contains(event.timeS); });
    }
}

Series AnalysisInput::series(const QString& column) const
{
    if (m_records.empty())
        throw Error(Text::tr("There is no record to analyse."));
    Series result = Series::of(m_records.front().channel(column));
    result.segments.clear();
    for (const Record& record : m_records) {
        // The files' columns may stand in different orders.
        const auto namesake = std::ranges::find(record.channels, result.name, &Channel::name);
        const Channel& channel =
            column.isEmpty() && namesake != record.channels.end() ? *namesake : record.channel(column);
        if (!(channel.rateHz > 0))
            throw Error(
                Text::tr("%1: the file gives no sample rate. Supply one with the import setting --rate.")
                    .arg(record.path));
        // Rates that come from rounded time columns, or that are corrected for a recorder's clock, differ a
        // little.
        if (std::abs(channel.rateHz / result.rateHz - 1) > 3e-4)
            throw Error(Text::tr("%1 is sampled at %2 and %3 at %4, so they cannot be pooled.")
                            .arg(m_records.front().path, formatQuantity(result.rateHz, "Hz", 7), record.path,
                                 formatQuantity(channel.rateHz, "Hz", 7)));
        if (!sameUnit(channel.unit, result.unit) && !channel.unit.isEmpty() && !result.unit.isEmpty())
            throw Error(Text::tr("%1 is in %2 and %3 in %4, so they cannot be pooled.")
                            .arg(m_records.front().path, result.unit, record.path, channel.unit));
        result.segments.push_back(channel);
    }
    return result;
}

AnalysisInput AnalysisInput::only(std::size_t index) const
{
    return *remembered(singleRecord, index);
}

std::any AnalysisInput::recall(const std::function<bool(const std::any&)>& matches) const
{
    const std::scoped_lock lock(m_memory->mutex);
    std::list<std::any>& entries = m_memory->entries;
    const auto known = std::ranges::find_if(entries, matches);
    if (known == entries.end())
        return {};
    entries.splice(entries.begin(), entries, known);
    return entries.front();
}

void AnalysisInput::keep(std::any entry) const
{
    const std::scoped_lock lock(m_memory->mutex);
    m_memory->entries.push_front(std::move(entry));
    if (m_memory->entries.size() > mostRemembered)
        m_memory->entries.pop_back();
}

} // namespace gustbench
