#pragma once

#include "core/formats/Reading.h"
#include "core/formats/text/Cells.h"

namespace gustbench::formats {

struct SampleRow {
    std::string_view line;
    std::vector<std::string_view> texts;
    std::vector<Cell> cells;
    bool comment = false;
    std::size_t values = 0;

    static SampleRow of(std::string_view line, const Dialect& dialect);
    /// Whether it holds no letter or digit, like an empty row or a ruler.
    bool bare() const;
};

/// The first rows of a text, split in the dialect that explains them best.
struct Sample {
    Dialect dialect;
    bool decimalSeen = true;
    std::vector<SampleRow> rows;
    std::size_t width = 0; ///< cells in a usual row of data; 0 if there is none
    double score = 0;
};

/// Throws where the text reads equally well in two ways.
Sample sampleOf(std::string_view text, Reading& reading);

/// The key of a delimiter in the options.
QString delimiterKey(char delimiter);

} // namespace gustbench::formats
