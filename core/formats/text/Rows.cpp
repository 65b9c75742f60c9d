#include "core/formats/text/Rows.h"

#include "core/base/Parallel.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Encoding.h"

#include <algorithm>
#include <atomic>

namespace gustbench::formats {
namespace {

constexpr std::size_t chunkBytes = 1 << 21;

bool holdsStamps(ColumnKind kind)
{
    return kind == ColumnKind::Stamps || kind == ColumnKind::CompactStamps;
}

/// Parses the rows that begin in one stretch of the text.
class ChunkParser {
public:
    ChunkParser(std::string_view text, const Layout& layout, const Reading& reading)
        : m_text(text), m_layout(layout), m_reading(reading), m_width(layout.columns.size()), m_row(m_width),
          m_dates(m_width), m_values(m_width), m_storedDates(m_width), m_codes(reading.options.missingCodes())
    {
        m_result.columns.resize(m_width);
        for (std::size_t column = 0; column < m_width; ++column) {
            const ColumnKind kind = layout.columns[column].kind;
            m_stamped.push_back(holdsStamps(kind));
            if (holdsStamps(kind))
                m_stampColumns.push_back(column);
            m_neededCells = kind == ColumnKind::Text ? m_neededCells : column + 1;
        }
    }

    /// Returns where the last row ended, which lies beyond `stop` if a quoted cell spans it.
    const char* parse(const char* start, const char* stop)
    {
        // Rows far shorter than the header would make a small file fill the memory.
        const std::size_t mostRows =
            4 + 8 * static_cast<std::size_t>(std::max(stop, start) - start) / m_width;
        // Next to a comma that delimits, a decimal comma counts only in quotes.
        Dialect unquoted = m_layout.dialect;
        unquoted.decimal = unquoted.decimal == unquoted.delimiter ? '\0' : unquoted.decimal;
        RowCursor cursor({start, m_layout.body.end()}, unquoted);
        while (cursor.position() < stop) {
            const char* const line = cursor.position();
            parseRow(cursor);
            cursor.nextRow();
            if (static_cast<std::size_t>(cursor.position() - line) > limits::lineBytes + 2)
                fail(
                    line,
                    Text::tr("the line is longer than %1 bytes, which is the limit.").arg(limits::lineBytes));
            if (m_result.rows > mostRows)
                fail(line, Text::tr("most rows are far shorter than the header."));
            if (m_result.rows == 64 && m_values.front().capacity() == 64)
                for (std::vector<double>& values : m_values)
                    values.reserve(
                        std::min<std::size_t>(mostRows, 68 * (stop - start) / (cursor.position() - start)));
        }
        for (std::size_t column = 0; column < m_width; ++column) {
            m_result.columns[column].values.push_back(std::move(m_values[column]));
            m_result.columns[column].dates.push_back(std::move(m_storedDates[column]));
        }
        return cursor.position();
    }

    ParsedRows takeResult() { return std::move(m_result); }

private:
    struct OddCell {
        std::size_t column;
        std::string_view text;
        CellKind kind;
    };

    [[noreturn]] void fail(const char* place, const Message& cause) const
    {
        m_reading.fail(Text::tr("line %1: %2").arg(QString::number(lineNumberAt(m_text, place)), cause));
    }

    void parseRow(RowCursor& cursor)
    {
        const char* const line = cursor.position();
        m_odd.clear();
        std::size_t cells = 0;
        for (; cells < m_width && cursor.rowHasMore(); ++cells) {
            if (!m_stamped[cells] && cursor.takeNumber(m_row[cells]))
                continue;
            if (cells == 0 && commentMarkLength({line, m_layout.body.end()}) > 0)
                return;
            if (cells == 0 && skipsRepeatedHeader(line))
                return;
            readSlowly(cells, cursor.takeCell());
        }
        if (cells == m_odd.size() && !keepsRowWithoutValues({line, cursor.position()}))
            return;
        while (cursor.rowHasMore()) {
            const std::string_view extra = cursor.takeCell();
            if (m_layout.columns.back().kind != ColumnKind::Text &&
                readCell(extra, m_layout.dialect).isValue())
                fail(line, Text::tr("the row has more than the %1 cells of the others.").arg(m_width));
        }
        if (cells < m_width)
            completeShortRow(cells, {line, cursor.position()});
        for (const OddCell& cell : m_odd)
            count(cell);
        for (std::size_t column = 0; column < m_width; ++column)
            m_values[column].push_back(m_row[column]);
        for (const std::size_t column : m_stampColumns)
            m_storedDates[column].push_back(m_dates[column]);
        ++m_result.rows;
    }

    /// Files that were joined hold the header again, and it may have numbers in it.
    bool skipsRepeatedHeader(const char* start)
    {
        std::string_view rest(start, m_layout.body.end());
        for (const std::string_view repeated : m_layout.repeatedLines)
            if (rest.starts_with(repeated) &&
                (rest.size() == repeated.size() || isLineEnd(rest[repeated.size()]))) {
                m_result.textLines.add(takeLine(rest));
                m_result.textRows.push_back(m_result.rows);
                return true;
            }
        return false;
    }

    void readSlowly(std::size_t column, std::string_view text)
    {
        const ColumnKind kind = m_layout.columns[column].kind;
        m_row[column] = m_dates[column] = undefined;
        if (holdsStamps(kind)) {
            if (const auto stamp = kind == ColumnKind::Stamps ? readStamp(text) : readCompactStamp(text)) {
                m_row[column] = stamp->clockS;
                m_dates[column] = stamp->date;
                return;
            }
        }
        Cell cell = readCell(text, m_layout.dialect);
        if (cell.kind == CellKind::Number && !holdsStamps(kind)) {
            m_row[column] = cell.value;
            return;
        }
        if (cell.isValue())
            cell.kind = CellKind::Broken;
        if (cell.isText() && !m_codes.isEmpty() && m_codes.contains(decoded(text), Qt::CaseInsensitive))
            cell.kind = CellKind::Missing;
        m_odd.push_back({column, text, cell.kind});
    }

    bool keepsRowWithoutValues(std::string_view line)
    {
        bool missing = false, text = false;
        for (const OddCell& cell : m_odd) {
            if (m_layout.columns[cell.column].kind == ColumnKind::Text)
                continue;
            if (cell.kind == CellKind::Broken)
                return true;
            missing =
                missing || (cell.kind == CellKind::Missing && (m_odd.size() == m_width || m_width == 1));
            text = text || cell.kind == CellKind::Word || cell.kind == CellKind::Mixed;
        }
        if (text) {
            m_result.textLines.add(line);
            m_result.textRows.push_back(m_result.rows);
        } else if (!missing) {
            const bool blank = m_odd.size() == 1 && line.find('"') == std::string_view::npos;
            (blank ? m_result.blankLines : m_result.emptyRows).push_back(m_result.rows);
        }
        return missing && !text;
    }

    void completeShortRow(std::size_t cells, std::string_view line)
    {
        if (cells < m_neededCells) {
            if (m_layout.dialect.delimiter == ' ' && cells > 1)
                fail(line.data(),
                     Text::tr("the row has %1 cells instead of %2, and spaces do not show which is missing.")
                         .arg(cells)
                         .arg(m_neededCells));
            m_result.shortRows.add(line);
        }
        for (std::size_t column = cells; column < m_width; ++column) {
            m_row[column] = m_dates[column] = undefined;
            ++m_result.columns[column].absent;
        }
    }

    void count(const OddCell& cell)
    {
        ParsedColumn& column = m_result.columns[cell.column];
        if (cell.kind == CellKind::Empty || cell.kind == CellKind::Missing)
            ++column.absent;
        else
            (cell.kind == CellKind::Word ? column.words : column.faults).add(cell.text);
    }

    std::string_view m_text;
    const Layout& m_layout;
    const Reading& m_reading;
    std::size_t m_width;
    std::vector<double> m_row;
    std::vector<double> m_dates;
    std::vector<std::vector<double>> m_values;
    std::vector<std::vector<double>> m_storedDates;
    QStringList m_codes;
    std::vector<char> m_stamped;
    std::vector<std::size_t> m_stampColumns;
    std::size_t m_neededCells = 0;
    std::vector<OddCell> m_odd;
    ParsedRows m_result;
};

struct Chunk {
    const char* start = nullptr;
    const char* stop = nullptr;
    const char* reached = nullptr;
    ParsedRows rows;
    std::exception_ptr error;
};

std::vector<Chunk> chunksOf(std::string_view body)
{
    std::vector<Chunk> chunks;
    while (!body.empty()) {
        const char* const start = body.data();
        body.remove_prefix(std::min(chunkBytes, body.size()));
        takeLine(body);
        chunks.push_back({.start = start, .stop = body.data()});
    }
    return chunks;
}

void append(ParsedRows& whole, ParsedRows part)
{
    for (std::size_t index = 0; index < whole.columns.size(); ++index) {
        ParsedColumn& column = whole.columns[index];
        ParsedColumn& more = part.columns[index];
        column.values.push_back(std::move(more.values.front()));
        column.dates.push_back(std::move(more.dates.front()));
        column.absent += more.absent;
        column.words.add(more.words);
        column.faults.add(more.faults);
    }
    for (const auto list : {&ParsedRows::blankLines, &ParsedRows::emptyRows, &ParsedRows::textRows})
        for (const std::size_t row : part.*list)
            (whole.*list).push_back(whole.rows + row);
    whole.textLines.add(part.textLines);
    whole.shortRows.add(part.shortRows);
    whole.rows += part.rows;
}

} // namespace

ParsedRows parseRows(std::string_view text, const Layout& layout, const Reading& reading)
{
    std::vector<Chunk> chunks = chunksOf(layout.body);
    const auto parse = [&](Chunk& chunk) {
        ChunkParser parser(text, layout, reading);
        chunk.reached = parser.parse(chunk.start, chunk.stop);
        chunk.rows = parser.takeResult();
    };
    std::atomic<bool> failed = false;
    inParallel(chunks.size(), [&](std::size_t index) {
        try {
            reading.progress.report(real(index) / real(chunks.size()));
            if (!failed)
                parse(chunks[index]);
        } catch (...) {
            chunks[index].error = std::current_exception();
            failed = true;
        }
    });

    ParsedRows whole{.columns = std::vector<ParsedColumn>(layout.columns.size())};
    const char* reached = layout.body.data();
    for (Chunk& chunk : chunks) {
        reading.progress.checkCancelled();
        // A chunk that began inside a quoted cell was parsed in vain.
        if (chunk.start == reached && chunk.error)
            std::rethrow_exception(chunk.error);
        if (std::exchange(chunk.start, reached) != reached || !chunk.reached)
            parse(chunk);
        reached = chunk.reached;
        append(whole, std::move(chunk.rows));
    }
    return whole;
}

} // namespace gustbench::formats
