#include "core/turbine/ChannelPair.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Reads a channel from start to end, in blocks.
class Cursor {
public:
    explicit Cursor(Channel channel) : m_channel(std::move(channel)) {}

    bool finished() const { return m_next == m_channel.size(); }
    double timeS() const
    {
        return finished() ? infinity : m_channel.startS + real(m_next) / m_channel.rateHz;
    }
    std::span<const double> next()
    {
        m_block.resize(std::min<std::size_t>(16384, m_channel.size() - m_next));
        m_channel.read(m_next, m_block);
        m_next += m_block.size();
        return m_block;
    }

private:
    Channel m_channel;
    std::size_t m_next = 0;
    std::vector<double> m_block;
};

class ProbeMean : public SampleSource {
public:
    explicit ProbeMean(std::vector<Channel> probes) : m_probes(std::move(probes)) {}

    std::size_t size() const override { return std::ranges::min(m_probes, {}, &Channel::size).size(); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        std::ranges::fill(samples, 0.0);
        std::vector<double> block(samples.size());
        for (const Channel& probe : m_probes) {
            probe.read(first, block);
            std::ranges::transform(samples, block, samples.begin(), std::plus());
        }
        for (double& sample : samples)
            sample /= real(m_probes.size());
    }

private:
    std::vector<Channel> m_probes;
};

StreamAlignment alignmentOf(const ChannelPair& pair, const Pairing& pairing)
{
    const auto timing = [&](const Channel& channel) {
        return StreamTiming{channel.rateHz, channel.startS - pair.y.startS};
    };
    return {.rateHz = pair.y.rateHz,
            .x = {pair.x.rateHz, timing(pair.x).startS + pairing.delayS},
            .probeDistanceM = pair.probeDistanceM,
            .delayWindowS = pairing.delayWindowS,
            .smoothingS = pairing.smoothingS,
            .condition = pair.condition ? std::optional(timing(*pair.condition)) : std::nullopt,
            .conditionRange = pairing.conditionRange};
}

} // namespace

std::size_t Pairing::size() const
{
    std::size_t samples = 0;
    for (const ChannelPair& pair : segments)
        samples += pair.y.size();
    return samples;
}

void forEachPair(const Pairing& pairing, const ChannelAligner::Sink& push,
                 const std::function<void()>& endSegment, const Progress& progress)
{
    const double total = real(pairing.size());
    double done = 0;
    for (const ChannelPair& pair : pairing.segments) {
        ChannelAligner aligner(alignmentOf(pair, pairing));
        Cursor x(pair.x);
        Cursor y(pair.y);
        Cursor condition(pair.condition.value_or(Channel{}));
        // Always reading the channel that is furthest behind keeps the aligner's buffers short.
        while (!x.finished() || !y.finished() || !condition.finished()) {
            if (!y.finished() && y.timeS() <= std::min(x.timeS(), condition.timeS())) {
                const std::span<const double> block = y.next();
                aligner.pushY(block);
                done += real(block.size());
            } else if (x.timeS() <= condition.timeS()) {
                aligner.pushX(x.next());
            } else {
                aligner.pushCondition(condition.next());
            }
            aligner.deliver(push);
            progress.report(total > 0 ? done / total : 1);
        }
        aligner.deliver(push, true);
        endSegment();
    }
}

DriftField driftFieldOf(const Pairing& pairing, const DriftSettings& settings, const Progress& progress)
{
    DriftAccumulator accumulator(settings);
    forEachPair(
        pairing, [&](auto x, auto y) { accumulator.push(x, y); }, [&] { accumulator.endSegment(); },
        progress);
    return accumulator.result();
}

double delayOf(const Pairing& pairing, double relaxationS, const Progress& progress)
{
    WindResponseAccumulator accumulator(pairing.rateHz());
    const std::array gap{undefined};
    forEachPair(
        pairing, [&](auto x, auto y) { accumulator.push(x, y); }, [&] { accumulator.push(gap, gap); },
        progress);
    const std::optional<WindResponse> response = accumulator.result(relaxationS, 0);
    return response && response->isDelayedBy(0.03) ? response->delayS.value : 0;
}

LangevinFit langevinFitOf(const Pairing& pairing, const DriftSettings& settings, std::optional<double> turnS,
                          const Progress& progress)
{
    LangevinAccumulator accumulator(settings, turnS);
    forEachPair(
        pairing, [&](auto x, auto y) { accumulator.push(x, y); }, [&] { accumulator.endSegment(); },
        progress.part(0, 0.6));
    accumulator.settle();
    return accumulator.result([&](const ChannelAligner::Sink& push) {
        const std::array gap{undefined};
        forEachPair(
            pairing, push, [&] { push(gap, gap); }, progress.part(0.6, 1));
    });
}

LangevinCurve langevinCurveOf(const Record& run, const Progress& progress, const QString& windChannel)
{
    const Channel& wind = run.channel(windChannel);
    const Channel& power = run.channel("power");
    if (!(wind.rateHz > 0 && power.rateHz > 0))
        throw Error(Text::tr("%1: the file gives no sample rate.").arg(run.path));
    const LangevinSettings settings = LangevinSettings::forRun(wind.rateHz, power.rateHz, run.probeToRotorM);
    const Pairing pairing{{{.x = wind, .y = power, .probeDistanceM = settings.alignment.probeDistanceM}}};
    LangevinCurve curve = langevinFitOf(pairing, settings.drift, {}, progress).curve;
    curve.name = run.title;
    curve.x = {wind.name, wind.unit};
    curve.y = {power.name, power.unit};
    curve.simulated = run.simulated;
    return curve;
}

Channel meanOfProbes(const std::vector<Channel>& probes)
{
    Channel mean = probes.at(0);
    if (probes.size() == 1)
        return mean;
    QStringList names;
    for (const Channel& probe : probes) {
        const bool sameClock = std::isnan(probe.rateHz)
                                   ? std::isnan(mean.rateHz)
                                   : probe.rateHz == mean.rateHz && probe.startS == mean.startS;
        if (!sameClock || !sameUnit(probe.unit, mean.unit))
            throw Error(
                Text::tr("“%1” and “%2” differ in their rate, start or unit, so they cannot be averaged.")
                    .arg(mean.name, probe.name));
        names << probe.name;
    }
    mean.name = "Mean of " + names.join(", ");
    mean.column = 0;
    mean.source = std::make_shared<ProbeMean>(probes);
    return mean;
}

} // namespace gustbench
