#include "core/formats/Formats.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/TextTable.h"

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

} // namespace

void readDelimitedText(std::string_view text, Reading& reading)
{
    const Layout layout = detectLayout(text, reading);
    const QString above = decoded(layout.above.substr(0, 1 << 16));
    const bool openFast = above.contains("were generated on") && above.contains("FAST");
    reading.record.format = openFast ? Text::tr("OpenFAST text output") : Text::tr("Delimited text");
    addChannels(readTable(text, layout, reading), text, reading);
    if (reading.detected["time_column"] == "none")
        useRateStatedAbove(above, reading);
}

} // namespace gustbench::formats
