#pragma once

#include <QtEndian>

#include <array>
#include <bit>
#include <cstdint>
#include <string_view>
#include <vector>

namespace gustbench::formats {

struct Dialect {
    char delimiter = ' '; ///< a space stands for any run of spaces and tabs
    char decimal = '.';
    bool decimalIsCertain = false; ///< so that the other mark, as in 1,234, can only group thousands
};

constexpr bool isLineEnd(char character)
{
    return character == '\n' || character == '\r';
}

constexpr bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

constexpr bool isLetter(char character)
{
    return (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
}

std::string_view trimmed(std::string_view text);
/// Removes the first line and its end, of any kind, from `text`.
std::string_view takeLine(std::string_view& text);
/// Counted from 1. `place` points into `text`.
std::size_t lineNumberAt(std::string_view text, const char* place);
/// How many characters of comment mark `line` begins with, blanks included; 0 for other lines.
std::size_t commentMarkLength(std::string_view line);

enum class CellKind {
    Empty,
    Missing, ///< such as NaN or #N/A
    Number,
    Stamp,  ///< a date, a time of day or both
    Word,   ///< no digits
    Mixed,  ///< digits and letters
    Broken, ///< digits without letters, yet no number
};

struct Cell {
    CellKind kind = CellKind::Empty;
    double value = 0;

    bool isValue() const { return kind == CellKind::Number || kind == CellKind::Stamp; }
    bool isText() const { return kind >= CellKind::Word; }
};

Cell readCell(std::string_view text, const Dialect& dialect);

/// Walks through rows, a cell at a time. Quoted cells may hold delimiters and line ends.
class RowCursor {
public:
    RowCursor(std::string_view text, const Dialect& dialect)
        : m_at(text.data()), m_end(text.data() + text.size()), m_delimiter(dialect.delimiter),
          m_decimal(dialect.decimal)
    {
    }

    const char* position() const { return m_at; }
    bool atEnd() const { return m_at == m_end; }
    bool rowHasMore() const { return !m_rowEnded; }

    /// Takes the next cell if it is a plainly written number. Nearly all of a large file passes through here.
    bool takeNumber(double& value)
    {
        const char* const first = afterBlanks(m_at);
        const char* at = first;
        const bool negative = at != m_end && *at == '-';
        at += negative ? 1 : 0;
        std::uint64_t mantissa = 0;
        std::ptrdiff_t digits = takeDigits(at, mantissa);
        std::ptrdiff_t decimals = 0;
        if (at != m_end && *at == m_decimal && digits > 0) {
            decimals = takeManyDigits(++at, mantissa);
            digits += decimals;
        }
        if (digits == 0)
            return false;
        // Up to 15 digits, both numbers are exact, and so their quotient is correctly rounded.
        if (digits > 15 || (at != m_end && (*at | 0x20) == 'e'))
            return takeLongNumber(first, value);
        const double magnitude =
            static_cast<double>(static_cast<std::int64_t>(mantissa)) / powersOfTen[decimals];
        value = negative ? -magnitude : magnitude;
        return closeCell(at);
    }

    /// Without its quotes and the blanks around it.
    std::string_view takeCell();
    /// All cells that are left in this row, up to `most`; then on to the next row.
    void takeRow(std::vector<std::string_view>& cells, std::size_t most);

    void nextRow()
    {
        while (m_at != m_end && !isLineEnd(*m_at))
            ++m_at;
        if (m_at != m_end && *m_at++ == '\r' && m_at != m_end && *m_at == '\n')
            ++m_at;
        m_rowEnded = false;
    }

private:
    static constexpr std::array<double, 16> powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};

    std::ptrdiff_t takeDigits(const char*& at, std::uint64_t& mantissa) const
    {
        const char* const first = at;
        for (; at != m_end && isDigit(*at); ++at)
            mantissa = mantissa * 10 + static_cast<std::uint64_t>(*at - '0');
        return at - first;
    }

    /// The same, eight characters at a time.
    std::ptrdiff_t takeManyDigits(const char*& at, std::uint64_t& mantissa) const
    {
        constexpr std::uint64_t eachByte = 0x0101'0101'0101'0101;
        const char* const first = at;
        while (m_end - at >= 8) {
            std::uint64_t values = qFromLittleEndian<quint64>(at) ^ (eachByte * '0');
            // Only 0 to 9 stay below 0x80 both before and after adding 0x76.
            const int count = std::countr_zero((values | (values + eachByte * 0x76)) & eachByte * 0x80) / 8;
            if (count > 0) {
                // Neighbours join to numbers of two, four and eight digits.
                values <<= 64 - 8 * count;
                values = (values * 10 + (values >> 8)) & 0x00ff'00ff'00ff'00ff;
                values = (values * 100 + (values >> 16)) & 0x0000'ffff'0000'ffff;
                values = (values * 10000 + (values >> 32)) & 0xffff'ffff;
                mantissa =
                    mantissa * static_cast<std::uint64_t>(static_cast<std::int64_t>(powersOfTen[count])) +
                    values;
                at += count;
            }
            if (count < 8)
                return at - first;
        }
        takeDigits(at, mantissa);
        return at - first;
    }

    const char* afterBlanks(const char* at) const
    {
        while (at != m_end && (*at == ' ' || (*at == '\t' && m_delimiter != '\t')))
            ++at;
        return at;
    }

    /// Moves on if a cell can end at `at`.
    bool closeCell(const char* at)
    {
        const char* const next = afterBlanks(at);
        if (next == m_end || isLineEnd(*next)) {
            m_rowEnded = true;
            m_at = next;
            return true;
        }
        if (m_delimiter == ' ' ? next == at : *next != m_delimiter)
            return false;
        m_at = m_delimiter == ' ' ? next : next + 1;
        return true;
    }

    bool takeLongNumber(const char* first, double& value);

    const char* m_at;
    const char* m_end;
    char m_delimiter;
    char m_decimal;
    bool m_rowEnded = false;
};

/// The cells of the first row of `text`.
std::vector<std::string_view> cellsOf(std::string_view text, char delimiter);

} // namespace gustbench::formats
