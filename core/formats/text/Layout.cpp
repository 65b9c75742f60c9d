#include "core/formats/text/Layout.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Header.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

using Kinds = std::vector<ColumnKind>;

/// The later half of the rows that could be data: settings above a short table must not count.
std::vector<const SampleRow*> typicalRows(const Sample& sample)
{
    std::vector<const SampleRow*> rows;
    for (const SampleRow& row : sample.rows)
        if (row.values > 0 && row.cells.size() == sample.width)
            rows.push_back(&row);
    rows.erase(rows.begin(), rows.begin() + std::ssize(rows) / 2);
    return rows;
}

Kinds kindsOf(const std::vector<const SampleRow*>& rows)
{
    Kinds kinds;
    for (std::size_t column = 0; column < rows.front()->cells.size(); ++column) {
        std::size_t numbers = 0, stamps = 0, texts = 0;
        for (const SampleRow* row : rows) {
            const Cell& cell = row->cells[column];
            numbers += cell.kind == CellKind::Number ? 1 : 0;
            stamps += cell.kind == CellKind::Stamp ? 1 : 0;
            texts += cell.isText() ? 1 : 0;
        }
        kinds.push_back(texts > numbers + stamps ? ColumnKind::Text
                        : stamps > numbers       ? ColumnKind::Stamps
                                                 : ColumnKind::Numbers);
    }
    return kinds;
}

/// The first column with values tells a row of data from `Rate, 5000` or `time, 10, 20`.
bool leadsLikeData(const SampleRow& row, const Kinds& kinds)
{
    const auto leading = static_cast<std::size_t>(
        std::ranges::find_if(kinds, [](ColumnKind kind) { return kind != ColumnKind::Text; }) -
        kinds.begin());
    return leading < row.cells.size() && row.cells[leading].kind != CellKind::Word &&
           (row.cells[leading].kind != CellKind::Stamp || kinds[leading] == ColumnKind::Stamps) &&
           (row.cells[leading].kind != CellKind::Mixed ||
            row.texts[leading].find_first_of(".,") != std::string_view::npos);
}

bool isComplete(const SampleRow& row, const Kinds& kinds)
{
    if (row.cells.size() < kinds.size() || !leadsLikeData(row, kinds))
        return false;
    std::size_t fitting = 0, foreign = 0;
    for (std::size_t column = 0; column < kinds.size(); ++column) {
        const Cell& cell = row.cells[column];
        if (kinds[column] == ColumnKind::Text)
            continue;
        const bool spelledMissing =
            cell.kind == CellKind::Missing && row.texts[column].size() > 1 && !row.bare();
        fitting += cell.isValue() || spelledMissing ? 1 : 0;
        foreign += cell.isText() ? 1 : 0;
    }
    const bool overlong = row.cells.size() > kinds.size() && kinds.back() != ColumnKind::Text &&
                          row.cells[kinds.size()].isText();
    return fitting > 0 && fitting >= foreign && !overlong;
}

bool isHeaderLike(const SampleRow& row, const Sample& sample)
{
    return row.values == 0 && !row.comment && !row.bare() &&
           !labelCells(row, sample.dialect.delimiter, sample.width).isEmpty() &&
           std::ranges::none_of(row.cells, [](const Cell& cell) { return cell.kind == CellKind::Broken; });
}

/// Such as the `,0,1` or `0,1,2` that pandas writes, or heights beside an unnamed index.
bool isNumberedHeader(const SampleRow& row, const std::vector<const SampleRow*>& typical)
{
    if (&row == typical.front() || row.cells.size() < 2)
        return false;
    if (row.texts[0].empty())
        return std::ranges::none_of(typical, [](const SampleRow* data) { return data->texts[0].empty(); });
    for (std::size_t column = 0; column < row.texts.size(); ++column)
        if (row.texts[column] != std::to_string(column))
            return false;
    return std::ranges::all_of(typical, [](const SampleRow* data) {
        return std::ranges::all_of(
            data->texts, [](std::string_view text) { return text.find('.') != std::string_view::npos; });
    });
}

std::size_t firstDataRow(const Sample& sample, const Kinds& kinds,
                         const std::vector<const SampleRow*>& typical, Reading& reading)
{
    const std::vector<SampleRow>& rows = sample.rows;
    const auto nextComplete = [&](std::size_t from) {
        while (from < rows.size() && !isComplete(rows[from], kinds))
            ++from;
        return from;
    };
    const auto filledAbove = [&](std::size_t row) -> const SampleRow* {
        while (row-- > 0)
            if (!rows[row].bare() && !rows[row].comment)
                return &rows[row];
        return nullptr;
    };
    std::size_t first = nextComplete(0);
    if (first == rows.size())
        return static_cast<std::size_t>(typical.front() - rows.data());

    // A few numbers may stand above the header, such as the rate and the number of rows.
    for (std::size_t row = first + 1; row < std::min(first + 4, rows.size()); ++row) {
        if (isHeaderLike(rows[row], sample) && &rows[row] < typical.front() &&
            nextComplete(row) < rows.size() && (sample.width > 1 || !filledAbove(first))) {
            reading.warn(Text::tr("The numbers above “%1” are not taken as data.")
                             .arg(excerpt(decoded(rows[row].line))));
            first = row = nextComplete(row);
        }
    }
    // Short or faulty rows below a header are data all the same.
    std::size_t faulty = first;
    const SampleRow* above = filledAbove(first);
    for (; above && leadsLikeData(*above, kinds) &&
           (above->values > 0 || above->cells[0].kind == CellKind::Broken);
         above = filledAbove(faulty))
        faulty = static_cast<std::size_t>(above - rows.data());
    if (above && isHeaderLike(*above, sample))
        return faulty;
    if (faulty < first)
        reading.warn(Text::tr("“%1” differs from the rows below it and is not taken as data.")
                         .arg(excerpt(decoded(rows[faulty].line))));
    return isNumberedHeader(rows[first], typical) && reading.options.header != "none" ? first + 1 : first;
}

/// Columns that are empty in the typical rows cannot show where the data begin. Oscilloscopes put settings
/// there.
Kinds withoutEmptyColumns(Kinds kinds, const std::vector<const SampleRow*>& typical)
{
    for (std::size_t column = 0; column < kinds.size(); ++column)
        if (std::ranges::all_of(typical, [&](const SampleRow* row) { return row->texts[column].empty(); }))
            kinds[column] = ColumnKind::Text;
    return kinds;
}

/// A first row such as `16384`, whole and far from the decimals below it, may be a count or a rate.
void checkFirstRow(const SampleRow& row, const std::vector<const SampleRow*>& typical, std::size_t line,
                   const Reading& reading)
{
    const auto whole = [](std::string_view text) {
        return !text.empty() && std::ranges::all_of(text, isDigit);
    };
    if (typical.size() < 4 || !std::ranges::all_of(row.texts, whole))
        return;
    for (std::size_t column = 0; column < std::min(row.cells.size(), typical.front()->cells.size());
         ++column) {
        double largest = 0;
        std::size_t decimals = 0;
        for (const SampleRow* data : typical) {
            largest = std::fmax(largest, std::abs(data->cells[column].value));
            decimals += data->cells[column].kind == CellKind::Number && !whole(data->texts[column]) ? 1 : 0;
        }
        if (2 * decimals > typical.size() && row.cells[column].value > 10 * largest)
            reading.ask(
                "skip_lines",
                Text::tr("line %1, “%2”, may be a count or a rate instead of a sample. Set --skip-lines "
                         "to %1 to leave it out, or to %3 to keep it.")
                    .arg(QString::number(line), excerpt(decoded(row.line)), QString::number(line - 1)));
    }
}

/// Where the options tell how many lines the header has, they overrule what the rows look like.
std::size_t afterStatedHeader(const Sample& sample, std::size_t detected, const ImportOptions& options)
{
    if (options.header.isEmpty())
        return detected;
    std::size_t wanted = options.header == "names_units" ? 2 : options.header == "names" ? 1 : 0;
    std::size_t row = 0;
    for (; wanted > 0 && row < sample.rows.size(); ++row)
        wanted -= sample.rows[row].bare() ? 0 : 1;
    return options.skipLines ? row : std::max(row, detected);
}

bool holdsCompactStamps(const std::vector<const SampleRow*>& rows, std::size_t column, const Label& label)
{
    const bool named = namesTime(label.name) != TimeName::No;
    return (named || (column == 0 && label.name.isEmpty())) &&
           std::ranges::all_of(rows, [&](const SampleRow* row) {
               return readCompactStamp(row->texts[column]) &&
                      (row->texts[column].size() > 8 || namesDate(label.name));
           });
}

} // namespace

Layout detectLayout(std::string_view text, Reading& reading)
{
    std::string_view rest = text;
    for (std::size_t line = 0; line < reading.options.skipLines.value_or(0) && !rest.empty(); ++line)
        takeLine(rest);
    const Sample sample = sampleOf(rest, reading);
    if (sample.width == 0)
        reading.fail(
            sample.rows.size() < 1000
                ? Text::tr("the file holds no table of numbers.")
                : Text::tr(
                      "the file does not begin with a table of numbers. If one follows, set --skip-lines."));
    if (sample.width > limits::channels && sample.rows.size() < 40)
        reading.fail(
            Text::tr("the file has more than %1 channels, which is the limit. If each row is a channel, save "
                     "the table with a column for each instead.")
                .arg(limits::channels));
    reading.checkChannelCount(sample.width - 1);
    reading.detected["delimiter"] = delimiterKey(sample.dialect.delimiter);
    reading.detected["decimal"] = sample.dialect.decimal == ',' ? "comma" : "point";

    const std::vector<const SampleRow*> typical = typicalRows(sample);
    if (std::ranges::all_of(typical, [](const SampleRow* row) {
            return row->values == 1 && std::ranges::count(row->texts, "=") == 1;
        }))
        reading.fail(Text::tr("the file is a list of names and values, not a table of samples."));
    const Kinds kinds = kindsOf(typical);
    const std::size_t first = afterStatedHeader(
        sample, firstDataRow(sample, withoutEmptyColumns(kinds, typical), typical, reading), reading.options);
    if (first >= sample.rows.size())
        reading.fail(Text::tr("there are no rows below the header."));
    const SampleRow& fullest = **std::ranges::max_element(typical, {}, &SampleRow::values);
    const Header header =
        findHeader(std::span(sample.rows).first(first), fullest, sample.dialect.delimiter, reading);
    reading.checkChannelCount(header.labels.size() - 1);
    if (!reading.options.skipLines && header.firstRow == first)
        checkFirstRow(sample.rows[first], typical, lineNumberAt(text, sample.rows[first].line.data()),
                      reading);
    reading.detected["header"] = header.key;
    reading.detected["skip_lines"] = real(lineNumberAt(text, sample.rows[header.firstRow].line.data()) - 1);

    const char* const body = sample.rows[first].line.data();
    warnOfCodePage({sample.rows[header.firstRow].line.data(), body}, reading);
    Layout layout{.dialect = sample.dialect,
                  .decimalSeen = sample.decimalSeen,
                  .settings = header.settings,
                  .above = {text.data(), body},
                  .body = {body, text.end()}};
    constexpr std::size_t mostRepeated = 64;
    for (std::size_t row = first - std::min(first, mostRepeated); row < first; ++row)
        if (const SampleRow& above = sample.rows[row]; !above.cells.empty() && above.cells.front().isText()) {
            std::string_view line = above.line;
            layout.repeatedLines.push_back(takeLine(line));
        }
    for (std::size_t column = 0; column < header.labels.size(); ++column) {
        const Label& label = header.labels[column];
        const ColumnKind kind = column >= kinds.size()                       ? ColumnKind::Text
                                : holdsCompactStamps(typical, column, label) ? ColumnKind::CompactStamps
                                                                             : kinds[column];
        layout.columns.push_back({label, kind});
    }
    return layout;
}

} // namespace gustbench::formats
