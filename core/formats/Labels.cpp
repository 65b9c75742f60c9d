#include "core/formats/Labels.h"

#include "core/base/Numbers.h"
#include "core/formats/time/TimeGrid.h"
#include "core/signal/Units.h"

#include <QRegularExpression>
#include <QStringList>

#include <algorithm>

namespace gustbench::formats {
namespace {

constexpr qsizetype longestUnit = 40;

QStringList listOf(const char* words)
{
    return QString::fromUtf8(words).split(u' ');
}

/// `ElapsedTime_ms` gives elapsed, time, ms.
QStringList wordsOf(const QString& name)
{
    static const QRegularExpression boundary("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|\\d)");
    QStringList words = name.left(200).split(boundary, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = word.toLower();
    return words;
}

const QStringList& dateWords()
{
    static const QStringList words = listOf("date datetime datum datenum fecha dato дата 日期");
    return words;
}

} // namespace

Label splitLabel(const QString& text)
{
    const QString label = text.simplified().replace(u'（', u'(').replace(u'）', u')');
    if (const qsizetype in = label.lastIndexOf(" in "); in > 0 && looksLikeUnit(label.mid(in + 4)))
        return {label.left(in), label.mid(in + 4)};
    const bool square = label.endsWith(u']');
    const qsizetype open = label.lastIndexOf(square ? u'[' : u'(');
    if (open <= 0 || !(square || label.endsWith(u')')))
        return {label, {}};
    const QString unit = label.mid(open + 1).chopped(1).trimmed();
    QString name = label.left(open).trimmed();
    while (name.endsWith(u'/') || name.endsWith(u'_') || name.endsWith(u' '))
        name.chop(1);
    const bool isUnit = looksLikeUnit(unit) || (unit.size() > 1 && looksLikeUnit(unit.toLower())) ||
                        (square && !unit.isEmpty() && !unit.front().isDigit());
    return isUnit && !name.isEmpty() ? Label{name, unit} : Label{label, {}};
}

bool looksLikeUnit(const QString& text)
{
    static const QRegularExpression separator("[\\s/*·.()^²³⁻¹\\d-]+");
    static const QRegularExpression symbol(
        "^(?:[numcdhkMGµμ]?(?:m|s|g|V|A|W|N|J|K|Pa|Hz|bar|Nm|Wh|l|L|Ohm|Ω|mol|rad|VA|var)|[°º]?[CF]|℃|[°º]K?|"
        "%|"
        "(?i:deg(?:rees?)?[CF]?|grad|rpm|volts?|newtons?|watts?|met(?:er|re)s?|celsius|kelvin|percent|counts?"
        "|"
        "psi|mph|kph|knots?|kts?|ft|lbf?|ppm|ppb|dB|mmHg|torr|atm|mps|U|rev|UTC|TS|RN))$");
    if (text == "-" || text == "1")
        return true;
    if (text.isEmpty() || text.size() > longestUnit || (text.front().isDigit() && !text.startsWith("1/")))
        return false;
    // A single symbol may as well be a name, but not one that is spelt out or put together.
    if (text.size() > 3 && conversionOf(text, Dimension::Speed))
        return true;
    const QStringList symbols = text.split(separator, Qt::SkipEmptyParts);
    // Alone, these are rather the names of channels.
    static const QRegularExpression channelName("^(?:[uU]|\\p{L}\\d+)$");
    return !symbols.isEmpty() && !channelName.match(text).hasMatch() &&
           std::ranges::all_of(symbols, [](const QString& one) {
               return symbol.match(one).hasMatch() || secondsPer(one) > 0;
           });
}

QString unbracketed(const QString& text)
{
    const QString trimmed = text.trimmed();
    const bool enclosed = (trimmed.startsWith(u'(') && trimmed.indexOf(u')') == trimmed.size() - 1) ||
                          (trimmed.startsWith(u'[') && trimmed.endsWith(u']'));
    return enclosed ? trimmed.mid(1).chopped(1).trimmed() : trimmed;
}

double secondsPer(const QString& unit)
{
    // NetCDF writes "seconds since 1970-01-01".
    const auto conversion = conversionOf(unit.section(" since ", 0, 0).trimmed().toLower(), Dimension::Time);
    return conversion ? conversion->factor : undefined;
}

double secondsPer(const Label& label)
{
    if (!label.unit.isEmpty())
        return secondsPer(label.unit);
    const QStringList words = wordsOf(label.name);
    return words.isEmpty() || (words.size() == 1 && words.front().size() == 1) ? undefined
                                                                               : secondsPer(words.back());
}

TimeName namesTime(const QString& name)
{
    static const QStringList certain =
        dateWords() + listOf("time times timestamp timestamps zeit zeitstempel uhrzeit messzeit temps tempo "
                             "tiempo tijd tid czas aika время 时间 時間 elapsed epoch");
    static const QStringList qualifiers =
        listOf("stamp in of day since rel relative abs absolute start utc local "
               "unix sim simulation sample run test vec vector axis and");
    QStringList words = wordsOf(name);
    const bool onlyUnit = words.size() == 1 && words.front().size() > 1 && secondsPer(words.front()) > 0;
    words.removeIf([](const QString& word) {
        return qualifiers.contains(word) || secondsPer(word) > 0 || word.front().isDigit();
    });
    const auto isCertain = [](const QString& word) { return certain.contains(word); };
    if (!words.isEmpty() && std::ranges::all_of(words, isCertain))
        return TimeName::Yes;
    return onlyUnit || words == QStringList{"t"} || std::ranges::any_of(words, isCertain) ? TimeName::Perhaps
                                                                                          : TimeName::No;
}

bool namesDate(const QString& name)
{
    return std::ranges::any_of(wordsOf(name), [](const QString& word) { return dateWords().contains(word); });
}

bool namesDayCount(const QString& name)
{
    static const QStringList names =
        listOf("doy decdoy decimaldoy fracdoy dayofyear decimalday decday fractionalday "
               "jd jday julianday juliandate mjd yday yearday timedoy tagdesjahres");
    return names.contains(wordsOf(name).join(QString()));
}

bool namesYear(const QString& name)
{
    static const QStringList names =
        listOf("year years jahr decimalyear decyear fractionalyear yearfraction");
    return names.contains(wordsOf(name).join(QString()));
}

bool namesCounter(const QString& name)
{
    static const QStringList names =
        listOf("index idx i n no nr id row record sample samples scan count counter "
               "number sampleno samplenumber sampleindex unnamed0 frame step");
    const QString joined = wordsOf(name).join(QString());
    return joined.isEmpty() || names.contains(joined);
}

double rateStatedBy(const QString& name, double value)
{
    static const QStringList rates =
        listOf("fs fshz ratehz samplerate sampleratehz samplingrate samplingratehz "
               "samplefrequency samplingfrequency samplingfreq fsample fsamp");
    static const QStringList steps =
        listOf("dt dts deltat timestep timesteps sampleinterval samplinginterval "
               "wfincrement increment xincrement xinc");
    if (!(value > 0) || !std::isfinite(value))
        return undefined;
    const QString joined = wordsOf(name).join(QString());
    // `dT` is a difference of temperatures.
    if (steps.contains(joined) && !name.endsWith(u'T'))
        return roundestRate(value, 1e-7);
    return rates.contains(joined) ? value : undefined;
}

} // namespace gustbench::formats
