#pragma once

#include "core/formats/Labels.h"
#include "core/formats/text/Sample.h"

#include <map>

namespace gustbench::formats {

struct Header {
    std::vector<Label> labels;          ///< at least one for each column; without a header they are empty
    std::size_t firstRow = 0;           ///< of the header among the rows above the data
    const char* key = "none";           ///< of the `header` option
    std::map<QString, double> settings; ///< names with a number below them, over columns that hold no data
};

/// The cells of `row` as one label a column, in any way of splitting that gives `width` of them; else none.
QStringList labelCells(const SampleRow& row, char delimiter, std::size_t width);

/// Finds names and units at the end of `above`. `firstData` is a complete row of data.
Header findHeader(std::span<const SampleRow> above, const SampleRow& firstData, char delimiter,
                  Reading& reading);

/// Without a unit of its own, `name` may hold one. Doubled quotes become single.
Label labelOf(const QString& name, const QString& unit);

} // namespace gustbench::formats
