#include "core/turbine/WindowMeans.h"

#include <algorithm>

namespace gustbench {
namespace {

double rateOf(const Channel& channel)
{
    return channel.rateHz > 0 ? channel.rateHz : 1;
}

struct Windows {
    double startS = -infinity;
    double lengthS = 0;
    std::size_t count = 0;

    Windows(const std::vector<Channel>& channels, double averageS) : lengthS(averageS)
    {
        double endS = infinity;
        double longestStepS = 0;
        for (const Channel& channel : channels) {
            startS = std::max(startS, channel.startS);
            endS = std::min(endS, channel.startS + real(channel.size()) / rateOf(channel));
            longestStepS = std::max(longestStepS, 1 / rateOf(channel));
        }
        // Whole samples of the slowest channel, so that a rate from a rounded time column shifts no window.
        lengthS = std::max(1.0, std::round(averageS / longestStepS)) * longestStepS;
        count = nearestCount(std::floor((endS - startS + longestStepS / 100) / lengthS));
    }
};

class MeanReader {
public:
    MeanReader(Channel channel, double startS) : m_channel(std::move(channel)), m_next(indexAt(startS)) {}

    double meanUntil(double endS)
    {
        const std::size_t end = indexAt(endS);
        const double expected = real(end - m_next);
        double sum = 0;
        double valid = 0;
        for (; m_next < end; ++m_next) {
            if (m_used == m_block.size()) {
                m_block.resize(std::min<std::size_t>(16384, m_channel.size() - m_next));
                m_channel.read(m_next, m_block);
                m_used = 0;
            }
            if (const double sample = m_block[m_used++]; std::isfinite(sample)) {
                sum += sample;
                valid += 1;
            }
        }
        return valid > 0 && valid >= 0.9 * expected ? sum / valid : undefined;
    }

private:
    std::size_t indexAt(double timeS) const
    {
        return std::min(m_channel.size(),
                        nearestCount(std::ceil((timeS - m_channel.startS) * rateOf(m_channel) - 1e-3)));
    }

    Channel m_channel;
    std::size_t m_next;
    std::vector<double> m_block;
    std::size_t m_used = 0;
};

} // namespace

std::size_t windowCount(const std::vector<Channel>& channels, double averageS)
{
    return Windows(channels, averageS).count;
}

double windowLengthS(const std::vector<Channel>& channels, double averageS)
{
    return Windows(channels, averageS).lengthS;
}

void forEachWindow(const std::vector<Channel>& channels, double averageS,
                   const std::function<void(std::span<const double> means)>& take, const Progress& progress)
{
    const Windows windows(channels, averageS);
    std::vector<MeanReader> readers;
    for (const Channel& channel : channels)
        readers.emplace_back(channel, windows.startS);
    std::vector<double> means(channels.size());
    for (std::size_t window = 0; window < windows.count; ++window) {
        if (window % (windows.count / 500 + 1) == 0)
            progress.report(real(window) / real(windows.count));
        for (std::size_t index = 0; index < readers.size(); ++index)
            means[index] = readers[index].meanUntil(windows.startS + real(window + 1) * windows.lengthS);
        take(means);
    }
}

void Scatter::add(double atX, double atY)
{
    if (offered++ % stride != 0)
        return;
    x.push_back(atX);
    y.push_back(atY);
    if (x.size() < 4000)
        return;
    for (std::vector<double>* values : {&x, &y}) {
        for (std::size_t index = 0; 2 * index < values->size(); ++index)
            (*values)[index] = (*values)[2 * index];
        values->resize(values->size() / 2);
    }
    stride *= 2;
}

} // namespace gustbench
