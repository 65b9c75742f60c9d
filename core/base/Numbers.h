#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>

namespace gustbench {

/// A missing sample, or a result that the data do not define. JSON shows it as null.
inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double pi = std::numbers::pi;
inline constexpr double radPerSPerRpm = pi / 30;

struct Range {
    double low = 0;
    double high = 0;

    double width() const { return high - low; }
    double centre() const { return (low + high) / 2; }
    bool contains(double value) const { return value >= low && value <= high; }
    bool operator==(const Range&) const = default;
};

constexpr double square(double value)
{
    return value * value;
}

constexpr double radians(double angleDeg)
{
    return angleDeg * (pi / 180);
}

constexpr double degrees(double angleRad)
{
    return angleRad * (180 / pi);
}

/// A count as a double.
constexpr double real(std::size_t count)
{
    return static_cast<double>(count);
}

/// The nearest count; 0 for anything negative or undefined.
inline std::size_t nearestCount(double value)
{
    return value > 0 ? static_cast<std::size_t>(std::round(std::fmin(value, 0x1p62))) : 0;
}

} // namespace gustbench
