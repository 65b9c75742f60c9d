#include "core/formats/Formats.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/TextTable.h"
#include "core/formats/time/ColumnTraits.h"

#include <QRegularExpression>

namespace gustbench::formats {
namespace {

/// Such as `# Sample rate: 20 kHz` above the table.
void useRateStatedAbove(const QString& above, Reading& reading)
{
    static const QRegularExpression statement(
        R"(\b(?:sampl(?:e|ing)[ _]?(?:rate|freq(?:uency)?)|scan[ _]?rate|abtast(?:rate|frequenz)|fs|(?<![a-z] )rate))"
        R"((?:[ _]?[(\[]?(k?)(Hz)[)\]]?)?[ \t"]*[:=,;\t ][ \t"]*(\d+(?:[.,]\d+)?(?:e\+?\d+)?)(?:[ \t,;"]*(k?)(Hz|S/s))?)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression grouped("^[1-9]\\d*[.,]\\d{3}$");
    const QRegularExpressionMatch match = statement.match(above);
    const bool kilo = match.capturedLength(1) + match.capturedLength(4) > 0;
    const double rateHz = parseTypedNumber(match.captured(3)) * (kilo ? 1000 : 1);
    if (!(rateHz > 0) || match.capturedLength(2) + match.capturedLength(5) == 0 ||
        (grouped.match(match.captured(3)).hasMatch() && rateHz < 1000))
        return;
    for (Channel& channel : reading.record.channels)
        channel.rateHz = rateHz;
    if (!reading.options.rateHz)
        reading.warn(Text::tr("The rate is taken from “%1” above the table. If that is wrong, set --rate.")
                         .arg(excerpt(match.captured())));
}

/// Turns a first column that counts the samples into their times, if the header states the step.
void timeCounterBySettings(TextTable& table, const Layout& layout)
{
    if (table.numbers.size() < 2 || !table.stamps.empty())
        return;
    const auto start = layout.settings.find("start");
    const double startS = start == layout.settings.end() ? 0 : start->second;
    Channel& counter = table.numbers.front();
    for (const auto& [name, value] : layout.settings)
        if (const double rateHz = rateStatedBy(name, value); rateHz > 0 && countsRows(counter)) {
            counter = counter.converted("s", [startS, rateHz](std::span<double> block) {
                for (double& count : block)
                    count = startS + count / rateHz;
            });
            counter.name = "time";
            return;
        }
}

/// MATLAB and NumPy write a row vector as one long line.
void turnWideTable(TextTable& table, Reading& reading)
{
    const QString& stated = reading.options.timeAxis;
    const std::size_t width = table.numbers.size();
    const bool wide = width >= 50 && width > 10 * table.lines.rows && reading.detected["header"] == "none" &&
                      table.stamps.empty();
    if (stated.isEmpty() ? !wide : stated == "rows")
        return;
    reading.checkChannelCount(table.lines.rows);
    reading.detected["time_axis"] = "columns";
    if (stated.isEmpty())
        reading.warn(Text::tr("The table is far wider than long, so each row is taken as a channel. If that "
                              "is wrong, set --time-axis."));
    std::vector<std::vector<double>> rows(table.lines.rows);
    for (const Channel& column : table.numbers)
        for (std::size_t row = 0; const double value : column.readAll())
            rows[row++].push_back(value);
    table = {};
    for (std::vector<double>& row : rows) {
        table.numbers.push_back(Channel::of({}, {}, undefined, std::move(row)));
        table.numbers.back().column = static_cast<int>(table.numbers.size());
    }
}

} // namespace

void readDelimitedText(std::string_view text, Reading& reading)
{
    const Layout layout = detectLayout(text, reading);
    const QString above = decoded(layout.above.substr(0, 1 << 16));
    const bool openFast = above.contains("were generated on") && above.contains("FAST");
    reading.record.format =
        (openFast ? Text::tr("OpenFAST text output") : Text::tr("Delimited text")).translated();
    TextTable table = readTable(text, layout, reading);
    turnWideTable(table, reading);
    timeCounterBySettings(table, layout);
    addChannels(std::move(table), text, reading);
    if (reading.detected["time_column"] == "none")
        useRateStatedAbove(above, reading);
}

} // namespace gustbench::formats
