#include "core/formats/text/Sample.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Encoding.h"

#include <algorithm>
#include <map>

namespace gustbench::formats {
namespace {

/// In the order that breaks a tie.
constexpr std::pair<char, const char*> delimiters[] = {
    {'\t', "tab"}, {';', "semicolon"}, {'|', "bar"}, {',', "comma"}, {' ', "space"}};

std::string_view firstRows(std::string_view text, const Reading& reading)
{
    constexpr std::size_t mostLines = 3000;
    constexpr std::size_t enoughBytes = 1 << 18;
    std::string_view rest = text.substr(0, 4 * limits::lineBytes);
    const auto taken = [&] { return static_cast<std::size_t>(rest.data() - text.data()); };
    for (std::size_t lines = 0; !rest.empty() && lines < mostLines && (lines < 40 || taken() < enoughBytes);
         ++lines) {
        const std::string_view line = takeLine(rest);
        if (line.size() > limits::lineBytes)
            reading.fail(Text::tr("line %1 is longer than %2 bytes, which is the limit.")
                             .arg(lines + 1)
                             .arg(limits::lineBytes));
        if (taken() > 2 * limits::lineBytes)
            break;
    }
    return text.substr(0, taken());
}

/// The score counts the digits that the dialect turns into values, in rows of equal length.
Sample split(std::string_view text, const Dialect& dialect)
{
    struct Tally {
        double explained = 0;
        double broken = 0;
        double rows = 0;
    };
    Sample sample{.dialect = dialect};
    std::map<std::size_t, Tally> byWidth;
    std::vector<std::string_view> skipped;
    for (RowCursor cursor(text, dialect); !cursor.atEnd();) {
        const char* const start = cursor.position();
        skipped.clear();
        cursor.takeRow(skipped, commentMarkLength({start, text.end()}) > 0 ? 0 : limits::channels + 2);
        const SampleRow& row = sample.rows.emplace_back(SampleRow::of({start, cursor.position()}, dialect));
        if (row.values == 0)
            continue;
        Tally& tally = byWidth[row.cells.size()];
        for (std::size_t index = 0; index < row.cells.size(); ++index) {
            const auto digits = static_cast<double>(std::ranges::count_if(row.texts[index], isDigit));
            if (row.cells[index].isValue())
                tally.explained += digits;
            else if (row.cells[index].kind == CellKind::Broken)
                tally.broken += digits;
        }
        // A title with numbers in it must not outweigh a short table.
        tally.rows += 2 * row.values > row.cells.size() ? 1 : 0.5;
    }
    for (const auto& [width, tally] : byWidth) {
        const bool marked = width > 1 && dialect.delimiter != ' ';
        const double weight = !marked ? 1 : dialect.delimiter == ',' ? 3 : 4;
        const double score = weight * tally.explained *
                             std::pow(tally.explained / (tally.explained + tally.broken), 3) *
                             std::min(tally.rows, 2.0);
        if (score > sample.score && (marked || dialect.delimiter == ' ' || byWidth.size() == 1)) {
            sample.score = score;
            sample.width = width;
        }
    }
    return sample;
}

bool isData(const SampleRow& row, const Sample& sample)
{
    return row.values > 0 && row.cells.size() == sample.width;
}

/// Rows such as `1,5` are two whole numbers or one with a decimal comma. True for one.
bool commaIsDecimal(const Sample& pairs, const Reading& reading)
{
    bool counts = true;
    std::size_t rows = 0;
    const SampleRow* previous = nullptr;
    const SampleRow* header = nullptr;
    for (const SampleRow& row : pairs.rows) {
        if (!isData(row, pairs)) {
            header = rows == 0 && !row.bare() && !row.comment ? &row : header;
            continue;
        }
        if ((row.texts[1].size() > 1 && row.texts[1][0] == '0') || row.texts[0] == "-0")
            return true;
        counts = counts && (!previous || row.cells[0].value > previous->cells[0].value);
        previous = &row;
        ++rows;
    }
    if (header && header->cells.size() <= 2)
        return header->cells.size() == 1;
    if (counts && rows > 2)
        return false;
    reading.ask("decimal",
                Text::tr("“%1” may be one number with a decimal comma, or two columns. Set --decimal.")
                    .arg(excerpt(decoded(previous->line))));
}

bool couldBeThousands(std::string_view number, char mark)
{
    number.remove_prefix(number.starts_with('-') ? 1 : 0);
    const std::size_t at = number.find(mark);
    return at >= 1 && at <= 3 && number.size() == at + 4 && number[0] != '0' && isDigit(number[at + 1]) &&
           isDigit(number[at + 2]);
}

/// Some number must show that the decimal mark does not group thousands, as it might in 1,234.
void checkDecimalMark(Sample& sample, Reading& reading)
{
    const char mark = sample.dialect.decimal;
    std::string_view doubtful;
    std::vector<bool> marked(sample.width), hundreds(sample.width);
    for (const SampleRow& row : sample.rows) {
        for (std::size_t index = 0; isData(row, sample) && index < sample.width; ++index) {
            const std::string_view text = row.texts[index];
            if (row.cells[index].kind != CellKind::Number)
                continue;
            if (text.find(mark) == std::string_view::npos) {
                hundreds[index] =
                    hundreds[index] || Range{100, 999}.contains(std::abs(row.cells[index].value));
            } else if (couldBeThousands(text, mark)) {
                doubtful = text;
                marked[index] = true;
            } else {
                return;
            }
        }
    }
    sample.decimalSeen = !doubtful.empty();
    if (doubtful.empty())
        return;
    bool mixed = mark == ',' && sample.dialect.delimiter == ',';
    for (std::size_t index = 0; index < sample.width && sample.dialect.delimiter != ','; ++index)
        mixed = mixed || (marked[index] && hundreds[index]);
    if (mixed)
        reading.ask("decimal",
                    Text::tr("the mark in “%1” may be a decimal mark, or group thousands. Set --decimal.")
                        .arg(decoded(doubtful)));
    if (mark == ',' && sample.dialect.delimiter != ';')
        reading.warn(Text::tr("The comma in numbers such as “%1” is read as a decimal mark. If it groups "
                              "thousands, set --decimal.")
                         .arg(decoded(doubtful)));
}

} // namespace

SampleRow SampleRow::of(std::string_view line, const Dialect& dialect)
{
    SampleRow row{.line = line, .comment = commentMarkLength(line) > 0};
    if (row.comment)
        return row;
    row.texts = cellsOf(line, dialect.delimiter);
    for (const std::string_view text : row.texts) {
        row.cells.push_back(readCell(text, dialect));
        row.values += row.cells.back().isValue() ? 1 : 0;
    }
    return row;
}

bool SampleRow::bare() const
{
    return std::ranges::none_of(
        line, [](char byte) { return isDigit(byte) || isLetter(byte) || (byte & 0x80) != 0; });
}

QString delimiterKey(char delimiter)
{
    return std::ranges::find(delimiters, delimiter, &std::pair<char, const char*>::first)->second;
}

Sample sampleOf(std::string_view text, Reading& reading)
{
    const ImportOptions& options = reading.options;
    const std::string_view rows = firstRows(text, reading);
    QString stated = options.delimiter;
    // Excel's way of naming the delimiter.
    for (const auto& [delimiter, key] : delimiters)
        if (stated.isEmpty() && delimiter != ' ' && rows.starts_with(std::string("sep=") + delimiter))
            stated = key;

    Sample best;
    Sample oneColumn;
    for (const auto& [delimiter, key] : delimiters) {
        if (stated.isEmpty() ? delimiter != ' ' && rows.find(delimiter) == std::string_view::npos
                             : stated != key)
            continue;
        for (const char decimal : {'.', ','}) {
            reading.progress.checkCancelled();
            // Beside a comma that delimits, a decimal comma can stand only in quotes.
            const bool possible =
                decimal == '.' || rows.find(delimiter == ',' ? '"' : ',') != std::string_view::npos;
            const bool wanted = options.decimal.isEmpty()
                                    ? possible
                                    : options.decimal == (decimal == '.' ? "point" : "comma") &&
                                          (possible || delimiter != ',' || !stated.isEmpty());
            if (!wanted)
                continue;
            Sample sample = split(rows, {delimiter, decimal, !options.decimal.isEmpty()});
            if (sample.width == 1 && delimiter != ' ' && stated.isEmpty())
                continue;
            if (delimiter == ' ' && decimal == ',' && sample.width == 1)
                oneColumn = sample;
            if (sample.score > best.score)
                best = std::move(sample);
        }
    }
    if (best.dialect.delimiter == ',' && best.width == 2 && oneColumn.width == 1) {
        const auto readsAsOne = [&](const SampleRow& row) {
            return !isData(row, best) || row.values < 2 ||
                   readCell(trimmed(row.line), oneColumn.dialect).isValue();
        };
        const auto isPair = [&](const SampleRow& row) { return isData(row, best) && row.values == 2; };
        if (std::ranges::all_of(best.rows, readsAsOne) && std::ranges::any_of(best.rows, isPair) &&
            commaIsDecimal(best, reading))
            best = std::move(oneColumn);
    }
    if (options.decimal.isEmpty())
        checkDecimalMark(best, reading);
    return best;
}

} // namespace gustbench::formats
