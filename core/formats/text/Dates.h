#pragma once

#include "core/base/Numbers.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace gustbench::formats {

inline constexpr double dayS = 86400;

/// The three numbers of a date, in the order in which they are written.
struct WrittenDate {
    enum Style { Open, YearFirst, Dotted };

    std::array<int, 3> parts{};
    int style = Open;

    double packed() const { return ((style * 1e4 + parts[0]) * 1e4 + parts[1]) * 1e4 + parts[2]; }
    static WrittenDate of(double packed)
    {
        const auto digits = static_cast<std::int64_t>(packed);
        const auto part = [&](std::int64_t scale) { return static_cast<int>(digits / scale % 10'000); };
        return {{part(100'000'000), part(10'000), part(1)}, part(1'000'000'000'000)};
    }
};

/// Days since 1970; NaN if the date does not exist in that order, such as "dmy".
double daysOf(const WrittenDate& date, std::string_view order);

/// A date, a time of day or both, before the order of day and month is known.
struct Stamp {
    double date = undefined;   ///< a packed WrittenDate
    double clockS = undefined; ///< since midnight, less the offset of its time zone
};

/// Knows ISO 8601, dates with slashes, points or dashes, English and German months, AM and PM, and offsets.
std::optional<Stamp> readStamp(std::string_view text);
/// 20240131, 202401311200 or 20240131120000, which would also pass for numbers.
std::optional<Stamp> readCompactStamp(std::string_view text);

/// For a stamp that is written year first; NaN if it lacks the date or the time.
double secondsSince1970(const Stamp& stamp);

} // namespace gustbench::formats
