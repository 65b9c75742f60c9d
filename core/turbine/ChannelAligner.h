#pragma once

#include "core/base/Numbers.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace gustbench {

/// The samples of a stream that are still needed, under their index in the whole stream.
class SampleWindow {
public:
    std::size_t end() const { return m_first + m_samples.size(); }
    double operator[](std::size_t index) const { return m_samples[index - m_first]; }
    std::span<const double> from(std::size_t index) const
    {
        return std::span(m_samples).subspan(index - m_first);
    }
    /// Linear at a fractional index; undefined outside the stream.
    double at(double index) const;

    void append(double sample) { m_samples.push_back(sample); }
    void append(std::span<const double> block)
    {
        m_samples.insert(m_samples.end(), block.begin(), block.end());
    }
    void forgetBefore(std::size_t index);

private:
    std::vector<double> m_samples;
    std::size_t m_first = 0;
};

/// When a stream's samples were taken, against those of the response.
struct StreamTiming {
    double rateHz = undefined;
    double startS = 0; ///< the time of its first sample after the first of the response
};

struct StreamAlignment {
    double rateHz = undefined; ///< of the response y, and of the result
    StreamTiming x;
    double probeDistanceM = 0; ///< how far upstream x, a wind in m/s, was measured
    double delayWindowS = 1;   ///< the delay is the distance over the centred mean of x in this time
    double smoothingS = 0;     ///< x is replaced by its centred mean over this time
    std::optional<StreamTiming> condition;
    Range conditionRange; ///< x counts as missing while the condition is outside
};

/// Pairs each sample of a response y with the x that acts on it then. Blocks may have any length and come in
/// any order between the streams; the pairs are always the same. A gap is pushed as undefined samples.
class ChannelAligner {
public:
    using Sink = std::function<void(std::span<const double> x, std::span<const double> y)>;

    explicit ChannelAligner(const StreamAlignment& alignment);

    void pushX(std::span<const double> block) { m_x.push(block); }
    void pushY(std::span<const double> block) { m_y.append(block); }
    void pushCondition(std::span<const double> block) { m_condition.push(block); }
    /// Hands over the pairs that are complete. With `atEnd` that is all, and nothing may be pushed after.
    void deliver(const Sink& sink, bool atEnd = false);

private:
    /// Brings a stream to the response's times: by a mean where it is faster, else by interpolation.
    class Resampler {
    public:
        Resampler(const StreamTiming& timing, double rateHz);
        void push(std::span<const double> block) { m_input.append(block); }
        /// Makes `output` reach `wanted` samples, or as far as the input allows unless `atEnd`.
        void extend(std::size_t wanted, bool atEnd);
        SampleWindow output;

    private:
        SampleWindow m_input;
        double m_step;
        double m_offset;
    };

    /// The mean of the valid samples within `reach` of an index that rises by one at each call.
    struct MovingMean {
        std::size_t reach = 0;
        double sum = 0;
        double count = 0;
        std::size_t untilRefresh = 0;
        double next(const SampleWindow& samples, std::size_t index);
    };

    StreamAlignment m_alignment;
    Resampler m_x;
    Resampler m_condition;
    SampleWindow m_smoothed;
    SampleWindow m_y;
    MovingMean m_convection;
    MovingMean m_smoothing;
    std::size_t m_delivered = 0;
    std::vector<double> m_paired;
};

} // namespace gustbench
