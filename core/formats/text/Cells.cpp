#include "core/formats/text/Cells.h"

#include "core/formats/Limits.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Encoding.h"

#include <algorithm>
#include <charconv>
#include <string>

namespace gustbench::formats {
namespace {

constexpr std::size_t longestNumber = 80;

bool meansMissing(std::string_view text)
{
    static constexpr std::string_view codes[] = {
        "nan",   "na",       "n/a",      "n.a.",   "nat",    "null", "none",    "nil",     "missing",
        "inf",   "infinity", "nan(ind)", "#n/a",   "#na",    "#nv",  "#div/0!", "#value!", "#num!",
        "#ref!", "#name?",   "#null!",   "#wert!", "#zahl!", "<na>", "?",       ".",       "∞"};
    if (text.size() > 12)
        return false;
    std::string lower(text.substr(std::min(text.find_first_not_of("+-"), text.size())));
    for (char& character : lower)
        character = isLetter(character) ? static_cast<char>(character | 0x20) : character;
    // Windows' C library writes 1.#INF, 1.#QNAN and -1.#IND.
    return lower.empty() || lower.starts_with("1.#") || lower.starts_with("1,#") ||
           std::ranges::find(codes, lower) != std::end(codes);
}

/// Typographic signs, digits and spaces in ASCII; an apostrophe stands for a space between thousands.
std::string inAscii(std::string_view text)
{
    if (std::ranges::none_of(text, [](char byte) { return (byte & 0x80) != 0; }))
        return std::string(text);
    std::string plain;
    for (const QChar character : decoded(text).trimmed()) {
        const char16_t code = character.unicode();
        if (code == u'−' || code == u'–')
            plain += '-';
        else if (code >= u'！' && code <= u'～')
            plain += static_cast<char>(code - u'！' + '!');
        else if (character.isSpace() || code == u'’')
            plain += '\'';
        else if (code != 0xFEFF)
            plain += code < 0x80 ? static_cast<char>(code) : '_';
    }
    return plain;
}

/// Removes the marks between thousands. False where they are misplaced, or could be a decimal mark.
bool ungroup(std::string& number, const Dialect& dialect)
{
    const char other = dialect.decimal == '.' ? ',' : '.';
    const std::size_t firstDigit = number.starts_with('-') ? 1 : 0;
    const std::size_t firstMark = number.find_first_of(std::string{other, '\'', ' '});
    if (firstMark == std::string::npos)
        return true;
    const char mark = number[firstMark];
    const std::size_t end = std::min(number.find(dialect.decimal), number.size());
    if (firstMark == firstDigit || firstMark > firstDigit + 3 || firstMark > end ||
        number[firstDigit] == '0' || (end - firstMark) % 4 != 0)
        return false;
    for (std::size_t index = firstMark; index < number.size(); ++index)
        if ((index < end && (index - firstMark) % 4 == 0) != (number[index] == mark))
            return false;
    const bool whole = end == number.size();
    if (whole && (mark == ' ' || (mark == other && end - firstMark == 4 && !dialect.decimalIsCertain)))
        return false;
    std::erase(number, mark);
    return true;
}

bool readNumber(std::string number, const Dialect& dialect, double& value)
{
    // The ends of a vector, such as OpenFOAM's (1 2 3). Both brackets on one number would mean a negative
    // one.
    if (number.starts_with('(') != number.ends_with(')'))
        number.erase(number.starts_with('(') ? 0 : number.size() - 1, 1);
    if (number.starts_with('+'))
        number.erase(0, 1);
    if (number.empty() || number.back() == ',' || !ungroup(number, dialect))
        return false;
    for (char& character : number) {
        if (character == dialect.decimal)
            character = '.';
        else if ((character | 0x20) == 'd') // Fortran's exponent
            character = 'e';
    }
    // Fortran leaves out the letter before an exponent of three digits: 4.847-155.
    if (const std::size_t sign = number.find_last_of("+-"), point = number.find('.');
        sign > 0 && sign + 4 == number.size() && isDigit(number[sign - 1]) && point < sign &&
        point <= (number.starts_with('-') ? 2U : 1U))
        number.insert(sign, 1, 'e');
    const char* const end = number.data() + number.size();
    const auto [stop, error] = std::from_chars(number.data(), end, value);
    if (error == std::errc::result_out_of_range)
        value =
            number.find("e-") != std::string::npos || number.find("E-") != std::string::npos ? 0 : undefined;
    return stop == end;
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    return first == std::string_view::npos ? text.substr(text.size())
                                           : text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

std::string_view takeLine(std::string_view& text)
{
    const std::string_view line(text.begin(), std::ranges::find_if(text, isLineEnd));
    text.remove_prefix(line.size());
    text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
    return line;
}

std::size_t lineNumberAt(std::string_view text, const char* place)
{
    std::size_t number = 1;
    for (const char* at = text.data(); at < place; ++at)
        number += *at == '\r' || (*at == '\n' && (at == text.data() || at[-1] != '\r')) ? 1 : 0;
    return number;
}

std::size_t commentMarkLength(std::string_view line)
{
    const std::size_t first = line.find_first_not_of(" \t");
    if (first == std::string_view::npos)
        return 0;
    const std::string_view rest = line.substr(first);
    if (rest.starts_with("//"))
        return first + 2;
    if (rest[0] != '#' && rest[0] != '%' && rest[0] != '!')
        return 0;
    const std::string_view word = rest.substr(0, rest.substr(0, 16).find_first_of(" \t,;|\r\n"));
    return meansMissing(word) ? 0 : std::min(line.find_first_not_of(rest[0], first), line.size());
}

Cell readCell(std::string_view text, const Dialect& dialect)
{
    if (text.empty())
        return {CellKind::Empty, undefined};
    if (meansMissing(text))
        return {CellKind::Missing, undefined};
    const std::string plain = text.size() <= longestNumber ? inAscii(text) : std::string(text);
    if (std::ranges::none_of(plain, isDigit))
        return {plain.empty() ? CellKind::Empty : CellKind::Word, undefined};
    if (double value = 0; text.size() <= longestNumber && readNumber(plain, dialect, value))
        return {CellKind::Number, value};
    if (readStamp(text))
        return {CellKind::Stamp, undefined};
    const auto spells = [](char character) {
        return (isLetter(character) && (character | 0x20) != 'e') || character == '_';
    };
    return {std::ranges::any_of(plain, spells) || isLetter(plain.front()) ? CellKind::Mixed
                                                                          : CellKind::Broken,
            undefined};
}

bool RowCursor::takeLongNumber(const char* first, double& value)
{
    if (m_decimal == '.') {
        const auto [stop, error] = std::from_chars(first, m_end, value);
        return error == std::errc() && closeCell(stop);
    }
    std::array<char, 40> copy{};
    std::size_t length = 0;
    for (const char* at = first;
         at != m_end && length < copy.size() && *at > ' ' && *at != m_delimiter && *at != '.'; ++at)
        copy[length++] = *at == ',' ? '.' : *at;
    const auto [stop, error] = std::from_chars(copy.data(), copy.data() + length, value);
    return error == std::errc() && closeCell(first + (stop - copy.data()));
}

std::string_view RowCursor::takeCell()
{
    const char* const first = afterBlanks(m_at);
    if (first != m_end && *first == '"') {
        const char* const end = first + std::min<std::ptrdiff_t>(m_end - first, limits::lineBytes);
        const char* quote = std::find(first + 1, end, '"');
        while (end - quote > 1 && quote[1] == '"')
            quote = std::find(quote + 2, end, '"');
        // A quote that no cell ends with is just a character.
        if (quote != end && closeCell(quote + 1))
            return trimmed({first + 1, quote});
    }
    const char* const last = std::find_if(first, m_end, [this](char character) {
        return character == m_delimiter || isLineEnd(character) || (character == '\t' && m_delimiter == ' ');
    });
    closeCell(last);
    return trimmed({first, last});
}

void RowCursor::takeRow(std::vector<std::string_view>& cells, std::size_t most)
{
    while (rowHasMore() && cells.size() < most)
        cells.push_back(takeCell());
    nextRow();
}

std::vector<std::string_view> cellsOf(std::string_view text, char delimiter)
{
    std::vector<std::string_view> cells;
    RowCursor(text, {.delimiter = delimiter}).takeRow(cells, limits::channels + 2);
    return cells;
}

} // namespace gustbench::formats
