#include "core/turbulence/LowPass.h"

#include "core/signal/GapFilling.h"

#include <algorithm>
#include <array>

namespace gustbench {
namespace {

class LowPassSource : public SampleSource {
public:
    LowPassSource(Channel raw, double cutoffHz) : m_raw(std::move(raw))
    {
        const double warped = std::tan(pi * cutoffHz / m_raw.rateHz);
        for (std::size_t i = 0; i < m_stages.size(); ++i) {
            const double damping = 2 * std::sin(pi * real(2 * i + 1) / real(4 * m_stages.size()));
            const double scale = 1 / (1 + damping * warped + square(warped));
            m_stages[i] = {square(warped) * scale, 2 * (square(warped) - 1) * scale,
                           (1 - damping * warped + square(warped)) * scale};
        }
        // After this many samples the least damped pole has forgotten its start, to rounding.
        m_margin = nearestCount(-60 / std::log(m_stages[0].feedback2)) + 8;
    }

    std::size_t size() const override { return m_raw.size(); }

    void read(std::size_t first, std::span<double> samples) const override
    {
        const std::size_t before = std::min(first, m_margin);
        std::vector<double> wide =
            withShortGapsFilled(m_raw).slice(first - before, before + samples.size() + m_margin).readAll();
        splitAtGaps(
            wide,
            [&](std::span<const double> stretch) {
                filter(std::span(wide).subspan(stretch.data() - wide.data(), stretch.size()));
            },
            [] {});
        m_raw.read(first, samples);
        for (std::size_t i = 0; i < samples.size(); ++i)
            if (std::isfinite(samples[i]))
                samples[i] = wide[before + i];
    }

private:
    struct Stage {
        double gain = 0;
        double feedback1 = 0;
        double feedback2 = 0;
    };

    /// Mirrors the ends, so that the filter meets no jump there.
    void filter(std::span<double> stretch) const
    {
        const auto pad = static_cast<std::ptrdiff_t>(std::min(m_margin, stretch.size() - 1));
        std::vector<double> padded(stretch.rend() - 1 - pad, stretch.rend() - 1);
        padded.insert(padded.end(), stretch.begin(), stretch.end());
        padded.insert(padded.end(), stretch.rbegin() + 1, stretch.rbegin() + 1 + pad);
        for (int direction = 0; direction < 2; ++direction) {
            runForwards(padded);
            std::ranges::reverse(padded);
        }
        std::copy_n(padded.begin() + pad, stretch.size(), stretch.begin());
    }

    void runForwards(std::vector<double>& samples) const
    {
        const double start = samples.front();
        std::array<std::array<double, 2>, 4> states{};
        for (double& sample : samples) {
            double value = sample - start;
            for (std::size_t i = 0; i < m_stages.size(); ++i) {
                const double input = m_stages[i].gain * value;
                value = input + states[i][0];
                states[i] = {2 * input - m_stages[i].feedback1 * value + states[i][1],
                             input - m_stages[i].feedback2 * value};
            }
            sample = start + value;
        }
    }

    Channel m_raw;
    std::array<Stage, 4> m_stages;
    std::size_t m_margin = 0;
};

} // namespace

Channel zeroPhaseLowPass(const Channel& channel, double cutoffHz)
{
    Channel view = channel;
    view.source = std::make_shared<LowPassSource>(channel, cutoffHz);
    return view;
}

} // namespace gustbench
