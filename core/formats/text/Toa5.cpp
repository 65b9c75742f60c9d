#include "core/formats/Formats.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/TextTable.h"

#include <algorithm>
#include <array>

namespace gustbench::formats {

namespace {

/// A logger that appends to a file writes its header again. That is harmless while the columns stay.
void allowRepeatedHeaders(std::string_view text, Layout& layout, const Reading& reading)
{
    const auto headerAt = [](std::string_view rest) {
        return std::array{takeLine(rest), takeLine(rest), takeLine(rest), takeLine(rest)};
    };
    const auto first = headerAt(text);
    const std::string_view mark = text.substr(0, text.find('5') + 1);
    for (std::size_t at = text.find(mark, 1); at != std::string_view::npos; at = text.find(mark, at + 1)) {
        if (!isLineEnd(text[at - 1]))
            continue;
        const auto again = headerAt(text.substr(at));
        if (again[1] != first[1] || again[2] != first[2])
            reading.fail(
                Text::tr(
                    "line %1: a second header begins, with other columns or units. Split the file there.")
                    .arg(lineNumberAt(text, text.data() + at)));
        for (const std::string_view line : again)
            if (constexpr std::size_t mostLines = 1000; layout.repeatedLines.size() < mostLines &&
                                                        std::ranges::count(layout.repeatedLines, line) == 0)
                layout.repeatedLines.push_back(line);
    }
}

} // namespace

bool isToa5(std::string_view text)
{
    return text.starts_with("\"TOA5\"") || text.starts_with("TOA5");
}

void readToa5(std::string_view text, Reading& reading)
{
    // Station, names, units and processing take a line each. A spreadsheet may have changed the delimiter.
    const ImportOptions stated = reading.options;
    reading.options.skipLines = 4;
    reading.options.header = "none";
    if (stated.delimiter.isEmpty() && text.starts_with("\"TOA5\","))
        reading.options.delimiter = "comma";
    Layout layout = detectLayout(text, reading);
    reading.options = stated;
    reading.detected.remove("skip_lines");
    reading.detected.remove("header");

    std::string_view header = layout.above;
    warnOfCodePage(header, reading);
    takeLine(header);
    const std::vector<std::string_view> names = cellsOf(takeLine(header), layout.dialect.delimiter);
    const std::vector<std::string_view> units = cellsOf(takeLine(header), layout.dialect.delimiter);
    if (names.size() < layout.columns.size() || units.size() < layout.columns.size())
        reading.fail(Text::tr("the rows have %1 cells, but the TOA5 header does not name as many.")
                         .arg(layout.columns.size()));
    for (std::size_t index = 0; index < layout.columns.size(); ++index)
        layout.columns[index].label = {decoded(names[index]), decoded(units[index])};
    allowRepeatedHeaders(text, layout, reading);
    reading.record.format = "Campbell TOA5";
    addChannels(readTable(text, layout, reading), text, reading);
}

} // namespace gustbench::formats
