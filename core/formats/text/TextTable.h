#pragma once

#include "core/formats/text/Rows.h"

namespace gustbench::formats {

/// A column of dates, times of day or both.
struct StampColumn {
    Channel dates;
    Channel clocksS;
    bool hasDates = false;
    bool hasClocks = false;
    Occurrences faults;
};

/// The rows of a text as channels, before any of them is taken as the time.
struct TextTable {
    std::vector<Channel> numbers;
    std::vector<StampColumn> stamps;
    std::vector<std::pair<int, Occurrences>> words; ///< by column number: text that was read as missing
    ParsedRows lines;                               ///< without its columns
};

/// Leaves out columns of text, turns missing-value codes into gaps, and refuses a cell that is a faulty
/// number.
TextTable readTable(std::string_view text, Layout layout, Reading& reading);

/// Makes the record's channels of the table, on the grid of its time column if it has one.
void addChannels(TextTable table, std::string_view text, Reading& reading);

} // namespace gustbench::formats
