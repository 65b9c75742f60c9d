#include "core/formats/Formats.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Dates.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Header.h"
#include "core/formats/text/TextTable.h"
#include "core/formats/time/TimeColumn.h"
#include "core/formats/time/Views.h"

#include <algorithm>
#include <map>

namespace gustbench::formats {
namespace {

using Cells = std::vector<std::string_view>;

/// Lines of a key and its values, one for each column.
class Fields {
public:
    void add(Cells cells) { m_lines[cells.front()] = std::move(cells); }
    std::string_view text(std::string_view key, std::size_t column = 1) const
    {
        const auto line = m_lines.find(key);
        return line != m_lines.end() && column < line->second.size() ? line->second[column]
                                                                     : std::string_view();
    }
    double number(std::string_view key, std::size_t column) const
    {
        return parseTypedNumber(decoded(text(key, column)));
    }

private:
    std::map<std::string_view, Cells> m_lines;
};

/// What one segment holds of one channel.
struct Piece {
    Channel values;
    Channel times; ///< empty if the file has no X column for it
    double stepS = undefined;
    double stepRoundingS = 0;
    double offsetS = 0;
    double stampS = undefined;
};

/// LabVIEW writes commas, tabs and line ends in text as \2C, \09 and \0A.
QString unescaped(std::string_view text)
{
    return decoded(text).replace("\\2C", ",").replace("\\09", " ").replace("\\0A", " ").replace("\\0D", "");
}

/// Half of the last digit of a step that is written without an exponent.
double roundingOf(std::string_view step)
{
    const std::size_t mark = step.find_first_of(".,");
    return mark == std::string_view::npos || step.find_first_of("eE") != std::string_view::npos
               ? 0
               : 0.5 * std::pow(10.0, -real(step.size() - mark - 1));
}

Channel withoutTrailingGap(const Channel& channel)
{
    std::size_t size = channel.size();
    for (double last = 0; size > 0; --size)
        if (channel.read(size - 1, {&last, 1}); !std::isnan(last))
            break;
    return channel.slice(0, size);
}

class LvmReader {
public:
    LvmReader(std::string_view text, Reading& reading) : m_text(text), m_rest(text), m_reading(reading)
    {
        const std::size_t separator = text.substr(0, 4096).find("Separator,");
        m_delimiter = separator == std::string_view::npos ? '\t' : ',';
    }

    void read()
    {
        Fields fields;
        while (!m_rest.empty()) {
            m_reading.progress.checkCancelled();
            const std::string_view line = takeLine(m_rest);
            Cells cells = cellsOf(line, m_delimiter);
            if (cells.front() == "X_Value") {
                warnOfCodePage(line, m_reading);
                readSegment(fields, cells);
            } else if (cells.front() == "Decimal_Separator") {
                m_decimal = cells.size() > 1 && cells[1] == "," && m_delimiter != ',' ? ',' : '.';
            } else {
                fields.add(std::move(cells));
            }
        }
        if (m_pieces.empty())
            m_reading.fail(
                Text::tr("the LVM file has no row of names that begins with X_Value, or no data below it."));
        for (const auto& [column, pieces] : m_pieces)
            addChannel(pieces);
    }

private:
    /// Up to the next header, whose lines begin with a word.
    std::string_view takeBody()
    {
        const char* const start = m_rest.data();
        for (std::string_view ahead = m_rest; !ahead.empty(); m_rest = ahead) {
            const std::string_view line = takeLine(ahead);
            if (!line.empty() &&
                (line[0] == '*' ||
                 (isLetter(line[0]) && readCell(cellsOf(line, m_delimiter).front(), {}).isText())))
                break;
        }
        return {start, m_rest.data()};
    }

    /// Old files do not state it, and their headers may use another one than their data.
    char decimalOf(std::string_view body) const
    {
        if (!m_reading.options.decimal.isEmpty())
            return m_reading.options.decimal == "comma" ? ',' : '.';
        const std::size_t mark = body.substr(0, 4096).find_first_of(".,");
        return m_decimal != 0                                         ? m_decimal
               : m_delimiter == ',' || mark == std::string_view::npos ? '.'
                                                                      : body[mark];
    }

    void readSegment(const Fields& fields, const Cells& names)
    {
        m_reading.checkChannelCount(names.size());
        Layout layout{.body = takeBody()};
        layout.dialect = {m_delimiter, decimalOf(layout.body)};
        m_reading.detected["decimal"] = layout.dialect.decimal == ',' ? "comma" : "point";
        if (trimmed(layout.body).empty())
            return;
        for (std::size_t index = 0; index < names.size(); ++index) {
            const bool comment = index + 1 == names.size() && names[index] == "Comment";
            layout.columns.push_back({comment ? Label() : Label{unescaped(names[index])},
                                      comment ? ColumnKind::Text : ColumnKind::Numbers});
        }
        Channel times;
        std::size_t timesColumn = 0;
        for (Channel& channel : readTable(m_text, layout, m_reading).numbers) {
            const auto index = static_cast<std::size_t>(channel.column - 1);
            if (layout.columns[index].kind == ColumnKind::Text)
                continue;
            if (channel.name == "X_Value") {
                times = withoutTrailingGap(channel);
                timesColumn = index;
                continue;
            }
            // With an X column for each channel, the header lists a channel above that column.
            const std::size_t field = fields.text("X_Columns") == "Multi" ? timesColumn + 1 : index;
            const Label label = labelOf(channel.name, unescaped(fields.text("Y_Unit_Label", field)));
            channel.name = label.name;
            channel.unit = label.unit;
            Piece piece = pieceOf(channel, fields, field);
            // A shared X column is that of the first channel only.
            if (isTime(fields, field) &&
                fields.text("Delta_X", field) == fields.text("Delta_X", timesColumn + 1))
                piece.times = times;
            if (piece.times.size() > 0)
                piece.values = channel.slice(0, std::max(piece.values.size(), times.size()));
            std::vector<Piece>& pieces = m_pieces[channel.column];
            if (!pieces.empty() && pieces.front().values.name != channel.name)
                m_reading.fail(Text::tr("column %1 holds “%2” in one segment and “%3” in another. Save them "
                                        "as separate files.")
                                   .arg(QString::number(channel.column), excerpt(pieces.front().values.name),
                                        excerpt(channel.name)));
            pieces.push_back(std::move(piece));
        }
    }

    static bool isTime(const Fields& fields, std::size_t field)
    {
        return fields.text("X_Dimension", field).empty() || fields.text("X_Dimension", field) == "Time";
    }

    Piece pieceOf(const Channel& channel, const Fields& fields, std::size_t field)
    {
        Piece piece{.values = withoutTrailingGap(channel)};
        if (!isTime(fields, field)) {
            m_reading.warn(Text::tr("The X axis is “%1”, not time.")
                               .arg(excerpt(decoded(fields.text("X_Dimension", field)))));
            return piece;
        }
        piece.stepS = fields.number("Delta_X", field);
        piece.stepRoundingS = roundingOf(fields.text("Delta_X", field));
        piece.offsetS = fields.number("X0", field);
        const std::string stamp =
            std::string(fields.text("Date", field)).append(" ").append(fields.text("Time", field));
        piece.stampS = secondsSince1970(readStamp(stamp).value_or(Stamp()));
        return piece;
    }

    /// By their headers. Where those do not show how much is missing, one missing sample keeps them apart.
    static std::vector<Stretch> placeSegments(const std::vector<Piece>& pieces)
    {
        std::vector<Stretch> stretches{{}};
        std::size_t rows = 0, missing = 0;
        for (std::size_t index = 1; index < pieces.size(); ++index) {
            const Piece& before = pieces[index - 1];
            const Piece& piece = pieces[index];
            const double count = real(before.values.size());
            const double passedS = piece.offsetS > before.offsetS ? piece.offsetS - before.offsetS
                                                                  : piece.stampS - before.stampS;
            const double lost = passedS / before.stepS - count;
            rows += before.values.size();
            if (std::abs(lost) <= 0.5 + count * before.stepRoundingS / before.stepS || rows == 0)
                continue;
            missing +=
                lost >= 1 && real(missing) + lost < real(limits::addedSamples) ? nearestCount(lost) : 1;
            if (stretches.back().row == rows)
                stretches.pop_back();
            stretches.push_back({rows, rows + missing});
        }
        return stretches;
    }

    void addChannel(const std::vector<Piece>& pieces)
    {
        std::vector<Channel> values, times;
        bool timed = m_reading.options.timeColumn != "none";
        double lastTime = -infinity;
        for (const Piece& piece : pieces) {
            values.push_back(piece.values);
            times.push_back(piece.times);
            timed = timed && piece.times.size() == piece.values.size() && piece.times.size() > 0 &&
                    piece.times.slice(0, 1).readAll().front() > lastTime;
            lastTime = timed ? piece.times.slice(piece.times.size() - 1, 1).readAll().front() : 0;
            if (std::abs(piece.stepS / pieces.front().stepS - 1) > 1e-3)
                m_reading.fail(
                    Text::tr("the segments of “%1” differ in their rates. Save them as separate files.")
                        .arg(excerpt(piece.values.name)));
        }
        Channel& channel = m_reading.record.channels.emplace_back(joined(values));
        const Piece& first = pieces.front();
        if (timed && channel.size() > 1) {
            Channel seconds = joined(times);
            seconds.unit = "s";
            applyTimes(seconds, {&channel, 1}, m_reading);
            // A few rounded times tell less than the header does.
            if (std::abs(1 / channel.rateHz - first.stepS) * real(channel.size()) < 1e-6 &&
                first.stepRoundingS == 0)
                channel.rateHz = roundestRate(first.stepS, 1e-9);
            return;
        }
        const std::vector<Stretch> stretches = placeSegments(pieces);
        insertGaps({&channel, 1}, stretches);
        if (stretches.size() > 1)
            m_reading.warn(Text::tr("Pauses between the file's segments are kept as gaps (%1 in all).")
                               .arg(stretches.size() - 1));
        channel.rateHz = first.stepS > 0 ? roundestRate(first.stepS, 1e-9) : undefined;
        channel.startS = std::abs(first.offsetS) < 1e8 ? first.offsetS : 0;
        const double spread = first.stepRoundingS / first.stepS;
        if (spread > 1e-5 && spread < 1 && channel.rateHz != std::round(channel.rateHz) &&
            !m_reading.options.rateHz)
            m_reading.warn(
                Text::tr(
                    "Delta_X is rounded, so the rate lies between %1 and %2. If you know it, set --rate.")
                    .arg(formatNumber(channel.rateHz / (1 + spread), 6),
                         formatQuantity(channel.rateHz / (1 - spread), "Hz", 6)));
    }

    std::string_view m_text;
    std::string_view m_rest;
    Reading& m_reading;
    char m_delimiter = '\t';
    char m_decimal = 0;
    std::map<int, std::vector<Piece>> m_pieces;
};

} // namespace

bool isLvm(std::string_view text)
{
    return text.starts_with("LabVIEW Measurement");
}

void readLvm(std::string_view text, Reading& reading)
{
    reading.record.format = "LabVIEW LVM";
    LvmReader(text, reading).read();
}

} // namespace gustbench::formats
