#include "core/turbine/ChannelAligner.h"

#include <algorithm>
#include <cstdint>

namespace gustbench {
namespace {

/// In slower wind the delay is too long and too uncertain, and the sample is left out.
constexpr double slowestWind = 0.25;

/// An index this close to a whole number is that number.
constexpr double indexMargin = 1e-6;

std::size_t less(std::size_t index, std::size_t by)
{
    return index - std::min(index, by);
}

/// The first whole number from `index`, which must be above -1.
std::size_t firstFrom(double index)
{
    return static_cast<std::size_t>(static_cast<std::int64_t>(index + (1 - indexMargin)));
}

} // namespace

double SampleWindow::at(double index) const
{
    if (!(index >= real(m_first) - indexMargin && index <= real(end()) - 1 + indexMargin))
        return undefined;
    const std::size_t after = firstFrom(index);
    const double back = real(after) - index;
    const double value = (*this)[after];
    return back < 2 * indexMargin ? value : value + back * ((*this)[after - 1] - value);
}

void SampleWindow::forgetBefore(std::size_t index)
{
    // Waiting until half can go keeps the moving of samples in proportion to their number.
    if (const std::size_t count = less(std::min(index, end()), m_first); 2 * count >= m_samples.size()) {
        m_samples.erase(m_samples.begin(), m_samples.begin() + static_cast<std::ptrdiff_t>(count));
        m_first += count;
    }
}

ChannelAligner::Resampler::Resampler(const StreamTiming& timing, double rateHz)
    : m_step(timing.rateHz / rateHz), m_offset(-timing.startS * timing.rateHz)
{
}

void ChannelAligner::Resampler::extend(std::size_t wanted, bool atEnd)
{
    const bool averages = m_step > 1.5;
    const double reach = averages ? m_step / 2 : 0;
    const auto centre = [&] { return m_offset + real(output.end()) * m_step; };
    // A stream on the response's own clock needs no arithmetic.
    if (m_step == 1 && m_offset == 0 && output.end() < std::min(wanted, m_input.end()))
        output.append(m_input.from(output.end()).first(std::min(wanted, m_input.end()) - output.end()));
    while (output.end() < wanted) {
        const double index = centre();
        if (!atEnd && index + reach + 1 > real(m_input.end()))
            break;
        if (!averages) {
            output.append(m_input.at(index));
            continue;
        }
        const std::size_t first = firstFrom(std::max(index - reach, 0.0));
        const std::size_t end = std::min(firstFrom(std::max(index + reach, 0.0)), m_input.end());
        double sum = 0;
        for (std::size_t sample = first; sample < end; ++sample)
            sum += m_input[sample];
        output.append(first < end ? sum / real(end - first) : undefined);
    }
    m_input.forgetBefore(nearestCount(centre() - reach - 2));
}

double ChannelAligner::MovingMean::next(const SampleWindow& samples, std::size_t index)
{
    const auto take = [&](std::size_t at, double sign) {
        if (at < samples.end() && std::isfinite(samples[at])) {
            sum += sign * samples[at];
            count += sign;
        }
    };
    // Starting afresh now and then keeps the rounding of one wild sample from staying for ever.
    if (untilRefresh == 0) {
        untilRefresh = 8 * reach + 1;
        sum = count = 0;
        for (std::size_t at = less(index, reach); at <= index + reach && at < samples.end(); ++at)
            take(at, 1);
    } else {
        take(index + reach, 1);
        if (index > reach)
            take(index - reach - 1, -1);
    }
    --untilRefresh;
    return count > 0 ? sum / count : undefined;
}

ChannelAligner::ChannelAligner(const StreamAlignment& alignment)
    : m_alignment(alignment), m_x(alignment.x, alignment.rateHz),
      m_condition(alignment.condition.value_or(alignment.x), alignment.rateHz)
{
    if (alignment.probeDistanceM > 0)
        m_convection.reach = nearestCount(alignment.delayWindowS * alignment.rateHz / 2);
    m_smoothing.reach = nearestCount(alignment.smoothingS * alignment.rateHz / 2);
}

void ChannelAligner::deliver(const Sink& sink, bool atEnd)
{
    const std::size_t ahead = std::max(m_convection.reach, m_smoothing.reach);
    m_x.extend(m_y.end() + ahead, atEnd);
    std::size_t end = std::min(m_y.end(), less(m_x.output.end(), ahead));
    if (m_alignment.condition) {
        m_condition.extend(m_y.end(), atEnd);
        end = std::min(end, m_condition.output.end());
    }
    if (end <= m_delivered)
        return;

    const SampleWindow& wind = m_x.output;
    const bool smooths = m_smoothing.reach > 0;
    for (std::size_t index = m_delivered; smooths && index < end; ++index) {
        const double mean = m_smoothing.next(wind, index);
        m_smoothed.append(std::isfinite(wind[index]) ? mean : undefined);
    }
    const SampleWindow& acting = smooths ? m_smoothed : wind;
    const double distance =
        m_alignment.probeDistanceM > 0 ? m_alignment.probeDistanceM * m_alignment.rateHz : 0;
    m_paired.resize(end - m_delivered);
    for (std::size_t index = m_delivered; index < end; ++index) {
        double x = acting[index];
        if (distance > 0) {
            // The probe is upstream: the rotor meets now what the probe saw earlier.
            const double speed = m_convection.next(wind, index);
            x = speed >= slowestWind ? acting.at(real(index) - distance / speed) : undefined;
        }
        if (m_alignment.condition && !m_alignment.conditionRange.contains(m_condition.output[index]))
            x = undefined;
        m_paired[index - m_delivered] = x;
    }
    sink(m_paired, m_y.from(m_delivered).first(m_paired.size()));

    m_delivered = end;
    const std::size_t oldest = less(end, std::max(ahead, nearestCount(distance / slowestWind)) + 2);
    m_x.output.forgetBefore(oldest);
    m_smoothed.forgetBefore(oldest);
    m_condition.output.forgetBefore(end);
    m_y.forgetBefore(end);
}

} // namespace gustbench
