#pragma once

#include <array>
#include <bit>
#include <cmath>
#include <cstdint>

namespace gustbench {

/// xoshiro256** (Blackman and Vigna 2021). The standard library's distributions are avoided because
/// they differ between implementations, and a seed must give the same protocol everywhere.
class Random {
public:
    /// Different `stream`s of one seed are independent.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
    {
        std::uint64_t counter = mix(seed) + mix(~stream) * 3;
        for (std::uint64_t& word : m_state)
            word = mix(counter += 0x9e3779b97f4a7c15);
    }

    std::uint64_t bits()
    {
        const std::uint64_t result = std::rotl(m_state[1] * 5, 7) * 9;
        const std::uint64_t shifted = m_state[1] << 17;
        m_state[2] ^= m_state[0];
        m_state[3] ^= m_state[1];
        m_state[1] ^= m_state[2];
        m_state[0] ^= m_state[3];
        m_state[2] ^= shifted;
        m_state[3] = std::rotl(m_state[3], 45);
        return result;
    }

    /// From 0 up to, but without, 1.
    double uniform() { return static_cast<double>(bits() >> 11) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    std::size_t below(std::size_t count)
    {
        return static_cast<std::size_t>(uniform() * static_cast<double>(count));
    }

    /// Mean 0 and variance 1, by Marsaglia's polar method.
    double normal()
    {
        m_hasSpare = !m_hasSpare;
        if (!m_hasSpare)
            return m_spare;
        for (;;) {
            const double x = uniform(-1, 1);
            const double y = uniform(-1, 1);
            if (const double radiusSquared = x * x + y * y; radiusSquared < 1 && radiusSquared > 0) {
                const double scale = std::sqrt(-2 * std::log(radiusSquared) / radiusSquared);
                m_spare = y * scale;
                return x * scale;
            }
        }
    }

private:
    static std::uint64_t mix(std::uint64_t value)
    {
        value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
        value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
        return value ^ (value >> 31);
    }

    std::array<std::uint64_t, 4> m_state{};
    double m_spare = 0;
    bool m_hasSpare = false;
};

} // namespace gustbench
