#pragma once

#include "core/formats/text/Layout.h"

namespace gustbench::formats {

/// How often something occurred, and where first.
struct Occurrences {
    std::size_t count = 0;
    std::string_view first;

    void add(std::string_view place, std::size_t times = 1)
    {
        first = count == 0 ? place : first;
        count += times;
    }
    void add(const Occurrences& later) { add(later.first, later.count); }
};

struct ParsedColumn {
    std::vector<std::vector<double>> values; ///< in blocks of rows; for stamps, their times of day
    std::vector<std::vector<double>> dates;
    std::size_t absent = 0; ///< empty cells and codes for a missing value
    Occurrences words;      ///< text without digits
    Occurrences faults;     ///< text with digits
};

struct ParsedRows {
    std::vector<ParsedColumn> columns;
    std::size_t rows = 0;
    /// Lines that gave no row, each by the index of the row that follows it.
    std::vector<std::size_t> blankLines, emptyRows, textRows;
    Occurrences textLines;
    Occurrences shortRows;
};

/// Parses `layout.body` on all cores. `text` is the whole file, for the line numbers in errors.
ParsedRows parseRows(std::string_view text, const Layout& layout, const Reading& reading);

} // namespace gustbench::formats
