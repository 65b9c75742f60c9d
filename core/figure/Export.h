#pragma once

#include "core/base/Progress.h"
#include "core/figure/Figure.h"
#include "core/figure/Table.h"

namespace gustbench {

// Each of these replaces its file in one step, or throws and leaves what was there.

/// A figure's numbers, in full; of a trace, the samples within the x axis's range if it has one.
/// Each curve has its own columns. A missing value is an empty cell.
void writeFigureCsv(const Figure& figure, const QString& path, const Progress& progress = {});
/// The same, as one group for each curve, with the datasets x, y, low, high and z.
void writeFigureHdf5(const Figure& figure, const QString& path, const Progress& progress = {});

void writeTableCsv(const Table& table, const QString& path);
/// Separated by tabs, for the clipboard.
QString tabSeparated(const Table& table);

/// A number that reads back exactly; empty when it is undefined.
QString exactNumber(double value);
/// Text that a spreadsheet will not take for a formula. Plain numbers stay numbers.
QString spreadsheetText(const QString& text);
/// Any text as the stem of a file name.
QString fileNameFor(const QString& text);

} // namespace gustbench
