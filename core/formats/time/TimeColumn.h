#pragma once

#include "core/formats/Reading.h"

namespace gustbench::formats {

/// Whether the options name this column as the time, by its label or its number.
bool isStatedTime(const Channel& column, const ImportOptions& options);
/// Throws the error for a stated time column that is none of `columns`.
[[noreturn]] void refuseStatedTime(const std::vector<Channel>& columns, const Reading& reading);

/// The column whose name and values make it the time. The others need not be equally long.
std::optional<std::size_t> findNamedTime(const std::vector<Channel>& columns);
/// As the options say, else by name, else the first column if it rises evenly.
std::optional<std::size_t> findTimeColumn(const std::vector<Channel>& columns, Reading& reading);

/// Gives `channels` the rate, start and gaps that `times` show, or warns why they have none.
void applyTimes(const Channel& times, std::span<Channel> channels, Reading& reading);
/// Takes the time column, if there is one, out of `columns` and applies it to the rest.
bool useTimeColumn(std::vector<Channel>& columns, Reading& reading);

/// Moves leading columns that only number the rows to the end, so that they are not analysed by default.
void demoteCounter(std::vector<Channel>& columns);

} // namespace gustbench::formats
