#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// A date, a time of day or both, before the order of day and month is known.
struct Stamp {
    double date = undefined;   ///< its three numbers as written and their style, packed into one
    double clockS = undefined; ///< since midnight, less the offset of its time zone
};

/// Knows ISO 8601, dates with slashes, points or dashes, English and German months, AM and PM, and offsets.
std::optional<Stamp> readStamp(std::string_view text);
/// 20240131, 202401311200 or 20240131120000, which would also pass for numbers.
std::optional<Stamp> readCompactStamp(std::string_view text);

/// For a stamp that is written year first; NaN if it lacks the date or the time.
double secondsSince1970(const Stamp& stamp);

/// Seconds since the earliest stamp. Either column may be empty. The whole column decides the order of day
/// and month; where it cannot, the error asks for it.
Channel secondsOf(const Channel& dates, const Channel& clocksS, Reading& reading);

} // namespace gustbench::formats
