#include "core/formats/text/Ending.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Sample.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

/// From the last upwards, without the blank ones.
std::vector<SampleRow> lastRows(std::string_view body, const Dialect& dialect)
{
    constexpr std::size_t mostRows = 100;
    std::vector<SampleRow> rows;
    std::string_view rest = body;
    while (rows.size() < mostRows && body.size() - rest.size() < limits::lineBytes) {
        rest = rest.substr(0, rest.find_last_not_of("\r\n") + 1);
        if (rest.empty())
            break;
        const std::size_t start = rest.find_last_of("\r\n") + 1;
        rows.push_back(SampleRow::of(rest.substr(start), dialect));
        rest = rest.substr(0, start);
    }
    return rows;
}

/// What follows the decimal mark, an exponent included.
std::size_t tailLength(std::string_view number, char decimal)
{
    return number.size() - std::min(number.find(decimal), number.size());
}

/// Only a line without a line end can be cut off. It shows by being shorter than those before it.
bool isCutOff(std::span<const SampleRow> rows, const Layout& layout)
{
    const SampleRow& last = rows.front();
    if (last.comment || last.bare() || last.line.end() != layout.body.end())
        return false;
    const std::size_t column = last.cells.size() - 1;
    std::size_t earlier = 0, filled = 0, shortest = limits::lineBytes, longest = 0,
                fewestCells = limits::lineBytes;
    for (const SampleRow& row : rows.subspan(1)) {
        if (row.values == 0)
            continue;
        ++earlier;
        fewestCells = std::min(fewestCells, row.cells.size());
        if (column < row.cells.size() && row.cells[column].isValue()) {
            ++filled;
            shortest = std::min(shortest, tailLength(row.texts[column], layout.dialect.decimal));
            longest = std::max(longest, tailLength(row.texts[column], layout.dialect.decimal));
        }
    }
    if (earlier == 0 || last.cells.size() < fewestCells)
        return earlier > 0;
    const std::string_view text = last.texts[column];
    const Cell& cell = last.cells[column];
    if (filled < earlier || last.line.ends_with(' ') || cell.kind == CellKind::Word)
        return false;
    if (cell.kind != CellKind::Number)
        return cell.kind == CellKind::Empty || cell.kind == CellKind::Broken || text == "-";
    const std::size_t margin = shortest == longest && earlier >= 8 ? 0 : shortest == longest ? 2 : 3;
    return tailLength(text, layout.dialect.decimal) + margin < shortest ||
           text.back() == layout.dialect.decimal;
}

/// Such as `Mean, 5.1` or `End of data`.
bool isFooter(const SampleRow& row, const Layout& layout)
{
    if (row.comment || row.bare())
        return true;
    const auto leading = static_cast<std::size_t>(
        std::ranges::find_if(layout.columns,
                             [](const ColumnLayout& one) { return one.kind != ColumnKind::Text; }) -
        layout.columns.begin());
    // The end of a quoted cell of several lines belongs to its row.
    if (std::ranges::count(row.line, '"') % 2 != 0)
        return false;
    return leading >= row.cells.size() || row.cells[leading].kind == CellKind::Word ||
           (row.cells[leading].kind == CellKind::Mixed &&
            (row.values == 0 || isLetter(row.texts[leading].front())));
}

} // namespace

std::string_view withoutLooseEnd(const Layout& layout, Reading& reading)
{
    const std::vector<SampleRow> rows = lastRows(layout.body, layout.dialect);
    const auto footer = static_cast<std::size_t>(
        std::ranges::find_if_not(rows, [&](const SampleRow& row) { return isFooter(row, layout); }) -
        rows.begin());
    if (footer == rows.size())
        return layout.body;
    if (footer == 0 && isCutOff(rows, layout)) {
        reading.warn(
            Text::tr("The last line, “%1”, is cut off and left out.").arg(excerpt(decoded(rows[0].line))));
        return {layout.body.begin(), rows[0].line.begin()};
    }
    for (std::size_t index = footer; index-- > 0;) {
        if (!rows[index].comment && !rows[index].bare()) {
            reading.warn(Text::tr("The end of the file, from “%1” on, is not taken as data.")
                             .arg(excerpt(decoded(rows[index].line))));
            break;
        }
    }
    return footer == 0 ? layout.body : std::string_view(layout.body.begin(), rows[footer - 1].line.begin());
}

} // namespace gustbench::formats
