#include "core/formats/Formats.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/TextTable.h"

namespace gustbench::formats {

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
    reading.record.format = "Campbell TOA5";
    addChannels(readTable(text, layout, reading), text, reading);
}

} // namespace gustbench::formats
