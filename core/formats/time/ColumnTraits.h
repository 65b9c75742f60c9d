#pragma once

#include "core/signal/Channel.h"

/// What the first rows of a column say about its being a time.
namespace gustbench::formats {

/// For messages; a column without a name has its number.
QString shownName(const Channel& column);
/// Without the missing ones.
std::vector<double> firstValues(const Channel& column);
bool allWhole(const std::vector<double>& values);

/// The step of a column that rises evenly, give or take a few gaps; NaN for any other.
double evenStep(const Channel& column);
/// Also true for a clock with a few faults, which must then be reported instead of analysed.
bool mostlyEven(const Channel& column);
bool countsRows(const Channel& column);
/// Also true for a counter that starts again, skips or repeats now and then.
bool mostlyCounts(const Channel& column);

} // namespace gustbench::formats
