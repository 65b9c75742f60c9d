#include "core/run/LiveAnalysis.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace gustbench {

using namespace std::chrono_literals;

void LiveAnalysis::choose(const QString& channel, double traceWindowS)
{
    std::unique_lock lock(m_mutex);
    m_chosen = channel;
    m_windowS = traceWindowS;
    const std::shared_ptr<const LiveSnapshot> last = m_snapshot;
    lock.unlock();
    // The run's thread is gone by then.
    if (last && last->finished)
        publish(true, last->missedBlocks);
}

std::shared_ptr<const LiveSnapshot> LiveAnalysis::snapshot() const
{
    const std::scoped_lock lock(m_mutex);
    return m_snapshot;
}

std::optional<std::size_t> LiveAnalysis::indexOf(const QString& name) const
{
    const auto found = std::ranges::find(m_run->channels, name, &RecordedChannel::name);
    return found == m_run->channels.end() ? std::nullopt
                                          : std::optional<std::size_t>(found - m_run->channels.begin());
}

std::size_t LiveAnalysis::chosenIndex() const
{
    const std::scoped_lock lock(m_mutex);
    return indexOf(m_chosen).value_or(m_wind.value_or(0));
}

void LiveAnalysis::begin(const RunDescription& run)
{
    m_run = std::make_shared<RunDescription>(run);
    m_wind = indexOf("u");
    m_power = indexOf("power");
    if (m_wind && m_power)
        m_powerCurve.emplace(LangevinSettings::forRun(run.channels[*m_wind].rateHz,
                                                      run.channels[*m_power].rateHz, run.probeToRotorM));
    for (const RecordedChannel& channel : run.channels)
        m_tracks.push_back({.trace = {channel.name, channel.unit, channel.rateHz}});
    analyse(chosenIndex());
    double totalHz = 0;
    for (std::size_t index = 0; index < m_tracks.size(); ++index)
        if ((totalHz += run.channels[index].rateHz) <= budgetHz)
            analyse(index);
}

void LiveAnalysis::analyse(std::size_t channel)
{
    Track& track = m_tracks[channel];
    if (track.accumulators)
        return;
    const double rateHz = m_run->channels[channel].rateHz;
    const std::size_t planned = nearestCount(m_run->plan.protocol->durationS() * rateHz);
    track.accumulators.emplace(Accumulators{.sinceS = real(track.next) / rateHz,
                                            .welch = {rateHz, defaultWelchLength(rateHz, planned)},
                                            .increments = {rateHz, defaultLags(planned)}});
}

void LiveAnalysis::samples(const SampleBlock& block)
{
    Track& track = m_tracks[block.channel];
    track.trace.push(block.first, block.samples);
    const std::size_t missing = block.first - std::exchange(track.next, block.first + block.samples.size());
    for (std::size_t done = 0; done < missing; done += m_values.size()) {
        m_values.assign(std::min<std::size_t>(missing - done, 65536), undefined);
        pushToPowerCurve(block.channel, m_values);
    }
    m_values.assign(block.samples.begin(), block.samples.end());
    pushToPowerCurve(block.channel, m_values);

    if (!track.accumulators)
        return;
    Accumulators& sums = *track.accumulators;
    const auto endSegment = [&] {
        sums.welch.endSegment();
        sums.increments.endSegment();
    };
    if (missing > 0)
        endSegment();
    splitAtGaps(
        m_values,
        [&](std::span<const double> stretch) {
            sums.moments.push(stretch);
            sums.welch.push(stretch);
            sums.increments.push(stretch);
        },
        endSegment);
}

void LiveAnalysis::pushToPowerCurve(std::size_t channel, std::span<const double> values)
{
    if (m_powerCurve && channel == m_wind)
        m_powerCurve->pushWind(values);
    if (m_powerCurve && channel == m_power)
        m_powerCurve->pushPower(values);
}

void LiveAnalysis::publishIfDue()
{
    if (Clock::now() - m_published >= 20ms)
        publish(false, false);
}

void LiveAnalysis::finish(bool missedBlocks)
{
    if (m_powerCurve)
        m_powerCurve->endSegment();
    publish(true, missedBlocks);
}

void LiveAnalysis::publish(bool finished, bool missedBlocks)
{
    const std::size_t chosen = chosenIndex();
    analyse(chosen);
    const Track& track = m_tracks[chosen];
    std::unique_lock lock(m_mutex);
    LiveSnapshot next = m_snapshot ? *m_snapshot : LiveSnapshot{.run = m_run};
    const double windowS = m_windowS;
    lock.unlock();

    m_published = Clock::now();
    if (finished || next.trace.name != m_run->channels[chosen].name ||
        m_published - m_statisticsPublished >= 200ms) {
        m_statisticsPublished = m_published;
        const Accumulators& sums = *track.accumulators;
        next.statistics = std::make_shared<LiveStatistics>(LiveStatistics{
            sums.sinceS, sums.moments.result(), sums.welch.provisionalResult(), sums.increments.result()});
    }
    if (m_powerCurve && !next.finished && (finished || m_published - m_curvePublished >= 1s)) {
        m_curvePublished = m_published;
        LangevinCurve curve = m_powerCurve->result().curve;
        curve.name = m_run->plan.name;
        curve.y.unit = m_run->channels[*m_power].unit;
        curve.simulated = m_run->simulated;
        next.powerCurve = std::make_shared<LangevinCurve>(std::move(curve));
    }
    next.trace = track.trace.last(windowS);
    next.timeS = track.trace.endS();
    next.finished = finished;
    next.missedBlocks = missedBlocks;
    lock.lock();
    m_snapshot = std::make_shared<LiveSnapshot>(std::move(next));
}

} // namespace gustbench
