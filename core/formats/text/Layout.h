#pragma once

#include "core/formats/Labels.h"
#include "core/formats/Reading.h"
#include "core/formats/text/Cells.h"

#include <map>

namespace gustbench::formats {

enum class ColumnKind { Numbers, Stamps, CompactStamps, Text };

struct ColumnLayout {
    Label label;
    ColumnKind kind = ColumnKind::Numbers;
};

/// How a table is written, as its first rows show.
struct Layout {
    Dialect dialect;
    bool decimalSeen = true; ///< false if those rows hold whole numbers only
    std::vector<ColumnLayout> columns;
    std::vector<std::string_view>
        repeatedLines;                  ///< lines of the header, which are no data if they come again
    std::map<QString, double> settings; ///< numbers that the header gives beside the table, by name
    std::string_view above;             ///< titles, comments and the header
    std::string_view body;              ///< the rows, up to the end of the text
};

/// Follows the options in `reading` and notes there what it found.
Layout detectLayout(std::string_view text, Reading& reading);

} // namespace gustbench::formats
