#include "core/formats/time/Views.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

class ComputedSource : public SampleSource {
public:
    ComputedSource(std::size_t size, SampleReader reader) : m_size(size), m_reader(std::move(reader)) {}
    std::size_t size() const override { return m_size; }
    void read(std::size_t first, std::span<double> samples) const override { m_reader(first, samples); }

private:
    std::size_t m_size;
    SampleReader m_reader;
};

void readSpread(const Channel& rows, const std::vector<Stretch>& stretches, std::size_t first,
                std::span<double> samples)
{
    std::ranges::fill(samples, undefined);
    const std::size_t end = first + samples.size();
    auto stretch = std::ranges::upper_bound(stretches, first, {}, &Stretch::sample);
    if (stretch != stretches.begin())
        --stretch;
    for (; stretch != stretches.end() && stretch->sample < end && stretch->row < rows.size(); ++stretch) {
        const std::size_t endRow =
            stretch + 1 == stretches.end() ? rows.size() : std::min((stretch + 1)->row, rows.size());
        const std::size_t from = std::max(first, stretch->sample);
        const std::size_t to = std::min(end, stretch->sample + endRow - stretch->row);
        if (from < to)
            rows.read(stretch->row + from - stretch->sample, samples.subspan(from - first, to - from));
    }
}

void readInterpolated(const Channel& rows, const std::vector<double>& timesS, double rateHz,
                      double longestStepS, std::size_t first, std::span<double> samples)
{
    const double margin = 1e-6 / rateHz;
    const auto timeOf = [&](std::size_t index) { return timesS.front() + real(first + index) / rateHz; };
    const auto rowAt = [&](double timeS) {
        return static_cast<std::size_t>(std::ranges::upper_bound(timesS, timeS + margin) - timesS.begin()) -
               1;
    };
    const std::size_t firstRow = rowAt(timeOf(0));
    const std::vector<double> values =
        rows.slice(firstRow, rowAt(timeOf(samples.size() - 1)) + 2 - firstRow).readAll();
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const std::size_t row = rowAt(timeOf(index));
        const std::size_t at = row - firstRow;
        const double sinceS = timeOf(index) - timesS[row];
        const double stepS = row + 1 < timesS.size() ? timesS[row + 1] - timesS[row] : undefined;
        if (at < values.size() && sinceS <= margin)
            samples[index] = values[at];
        else if (at + 1 < values.size() && stepS <= longestStepS)
            samples[index] = std::lerp(values[at], values[at + 1], sinceS / stepS);
        else
            samples[index] = undefined;
    }
}

} // namespace

std::shared_ptr<const SampleSource> sourceOf(std::size_t size, SampleReader reader)
{
    return std::make_shared<ComputedSource>(size, std::move(reader));
}

Channel joined(std::vector<Channel> parts)
{
    Channel whole = parts.empty() ? Channel() : parts.front();
    if (parts.size() < 2)
        return whole;
    std::vector<std::size_t> starts{0};
    for (const Channel& part : parts)
        starts.push_back(starts.back() + part.size());
    whole.source = sourceOf(starts.back(), [all = std::move(parts), starts](std::size_t first,
                                                                            std::span<double> samples) {
        auto index = static_cast<std::size_t>(std::ranges::upper_bound(starts, first) - starts.begin()) - 1;
        for (; !samples.empty(); ++index) {
            const std::size_t count = std::min(samples.size(), starts[index + 1] - first);
            all[index].read(first - starts[index], samples.first(count));
            samples = samples.subspan(count);
            first += count;
        }
    });
    return whole;
}

Channel reversed(const Channel& channel)
{
    Channel view = channel;
    view.source = sourceOf(channel.size(), [channel](std::size_t first, std::span<double> samples) {
        channel.read(channel.size() - first - samples.size(), samples);
        std::ranges::reverse(samples);
    });
    return view;
}

void insertGaps(std::span<Channel> channels, const std::vector<Stretch>& stretches)
{
    if (stretches.back().sample == stretches.back().row)
        return;
    const auto shared = std::make_shared<const std::vector<Stretch>>(stretches);
    for (Channel& channel : channels) {
        if (channel.size() == 0)
            continue;
        const Stretch& last = *(std::ranges::lower_bound(stretches, channel.size(), {}, &Stretch::row) - 1);
        channel.source = sourceOf(last.sample + channel.size() - last.row,
                                  [rows = channel, shared](std::size_t first, std::span<double> samples) {
                                      readSpread(rows, *shared, first, samples);
                                  });
    }
}

void interpolateEvenly(std::span<Channel> channels, std::vector<double> timesS, double rateHz,
                       double longestStepS)
{
    const auto times = std::make_shared<const std::vector<double>>(std::move(timesS));
    const std::size_t size = nearestCount(std::floor((times->back() - times->front()) * rateHz + 1e-6)) + 1;
    for (Channel& channel : channels) {
        channel.source = sourceOf(size, [=, rows = channel](std::size_t first, std::span<double> samples) {
            readInterpolated(rows, *times, rateHz, longestStepS, first, samples);
        });
        channel.rateHz = rateHz;
        channel.startS = times->front();
    }
}

} // namespace gustbench::formats
