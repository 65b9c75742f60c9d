#include "core/formats/ImportOptions.h"

#include "core/base/Text.h"

namespace gustbench {
namespace {

using Type = Parameter::Type;

const std::pair<const char*, QString ImportOptions::*> textFields[] = {
    {"file_format", &ImportOptions::format},
    {"time_column", &ImportOptions::timeColumn},
    {"time_unit", &ImportOptions::timeUnit},
    {"uneven", &ImportOptions::uneven},
    {"missing", &ImportOptions::missing},
    {"encoding", &ImportOptions::encoding},
    {"delimiter", &ImportOptions::delimiter},
    {"decimal", &ImportOptions::decimal},
    {"header", &ImportOptions::header},
    {"date_order", &ImportOptions::dateOrder},
    {"dataset", &ImportOptions::dataset},
    {"time_axis", &ImportOptions::timeAxis},
    {"raw_type", &ImportOptions::rawType},
    {"empty_rows", &ImportOptions::emptyRows},
    {"channel_names", &ImportOptions::channelNames},
    {"channel_units", &ImportOptions::channelUnits}};

/// The parts of the option `missing` between semicolons, or commas that a space follows.
QStringList entriesOf(const QString& missing)
{
    QStringList entries;
    for (const QString& entry : QString(missing).replace(", ", ";").split(u';'))
        if (missing != u"none" && !entry.simplified().isEmpty())
            entries << entry.simplified();
    return entries;
}

/// True for the 4 of “Error 4”. A number that is negative, or begins with nines, is a code by itself.
bool belongsToWordBefore(const QStringList& words, qsizetype index)
{
    return index > 0 && parseTypedNumber(words[index]) >= 0 && !words[index].startsWith("99") &&
           std::isnan(parseTypedNumber(words[index - 1]));
}

Parameter detectable(const QString& key, const Message& label, std::vector<Choice> choices)
{
    choices.insert(choices.begin(), {"auto", Text::tr("Detect")});
    return Parameter::choice(key, label, std::move(choices));
}

Schema commonOptions()
{
    return {
        Parameter::number("rate", Text::tr("Sample rate"), "Hz")
            .positive(1e12)
            .explained(Text::tr("For a file that gives none. It replaces a rate that the file gives.")),
        detectable("file_format", Text::tr("Format"),
                   {{"text", Text::tr("Delimited text")},
                    {"toa5", "Campbell TOA5"},
                    {"lvm", "LabVIEW LVM"},
                    {"tdms", "LabVIEW TDMS"},
                    {"mat", "MATLAB"},
                    {"npy", "NumPy"},
                    {"hdf5", "HDF5"},
                    {"outb", Text::tr("OpenFAST binary")},
                    {"wnd", Text::tr("Uniform wind")},
                    {"raw", Text::tr("Raw binary")}}),
        Parameter::of(Type::Text, "time_column", Text::tr("Time column"))
            .explained(Text::tr("A name, a number counted from 1, or “none”.")),
        detectable("time_unit", Text::tr("Time unit"),
                   {{"s", Text::tr("Seconds")},
                    {"ms", Text::tr("Milliseconds")},
                    {"us", Text::tr("Microseconds")},
                    {"ns", Text::tr("Nanoseconds")},
                    {"min", Text::tr("Minutes")},
                    {"h", Text::tr("Hours")},
                    {"d", Text::tr("Days")}}),
        Parameter::choice(
            "uneven", Text::tr("Uneven times"),
            {{"auto", Text::tr("Leave without a rate")}, {"interpolate", Text::tr("Interpolate linearly")}})
            .explained(Text::tr("What to do when the times fit no even grid.")),
        Parameter::of(Type::Text, "missing", Text::tr("Missing values"))
            .explained(Text::tr("Numbers or words that mean a missing value, separated by spaces or "
                                "semicolons, or “none”. They replace the usual codes, such as -9999.")),
        Parameter::of(Type::Text, "channel_names", Text::tr("Channel names"))
            .explained(
                Text::tr("In the order of the channels, such as u, v. A place left empty keeps its name.")),
        Parameter::of(Type::Text, "channel_units", Text::tr("Channel units"))
            .explained(
                Text::tr("In the order of the channels, such as m/s, V, or one unit for all that have none. "
                         "Nothing is converted.")),
    };
}

Schema textOptions()
{
    return {
        detectable("encoding", Text::tr("Encoding"),
                   {{"utf-8", "UTF-8"},
                    {"utf-16le", "UTF-16 LE"},
                    {"utf-16be", "UTF-16 BE"},
                    {"utf-32le", "UTF-32 LE"},
                    {"utf-32be", "UTF-32 BE"},
                    {"windows-1252", Text::tr("Western (Windows-1252)")},
                    {"windows-1250", Text::tr("Central European (Windows-1250)")},
                    {"windows-1251", Text::tr("Cyrillic (Windows-1251)")},
                    {"cp850", Text::tr("DOS (code page 850)")},
                    {"macintosh", "Mac OS Roman"},
                    {"shift_jis", Text::tr("Japanese (Shift JIS)")},
                    {"gb18030", Text::tr("Chinese (GB 18030)")}}),
        detectable("delimiter", Text::tr("Delimiter"),
                   {{"comma", Text::tr("Comma")},
                    {"semicolon", Text::tr("Semicolon")},
                    {"tab", Text::tr("Tab")},
                    {"space", Text::tr("Spaces")},
                    {"bar", Text::tr("Vertical bar")}}),
        detectable("decimal", Text::tr("Decimal mark"),
                   {{"point", Text::tr("Point")}, {"comma", Text::tr("Comma")}}),
        Parameter::integer("skip_lines", Text::tr("Lines to skip"))
            .within(0, 1e9)
            .explained(Text::tr("Lines above the header, or above the data where there is no header.")),
        detectable("header", Text::tr("Header"),
                   {{"none", Text::tr("None")},
                    {"names", Text::tr("Names")},
                    {"names_units", Text::tr("Names, then units")}}),
        detectable("date_order", Text::tr("Date order"),
                   {{"dmy", Text::tr("Day, month, year")},
                    {"mdy", Text::tr("Month, day, year")},
                    {"ymd", Text::tr("Year, month, day")}}),
        detectable("empty_rows", Text::tr("Empty rows"),
                   {{"skip", Text::tr("Skip them")}, {"gap", Text::tr("Missing samples")}})
            .explained(Text::tr("What they mean in a file without a time column.")),
    };
}

Schema binaryOptions()
{
    std::vector<Choice> types{{"auto", Text::tr("Not stated")}};
    for (const char* type :
         {"float32", "float64", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64"})
        types.push_back({type, type});
    return {
        Parameter::of(Type::Text, "dataset", Text::tr("Dataset"))
            .explained(Text::tr("Read only this dataset, group or variable of an HDF5 or MATLAB file.")),
        detectable(
            "time_axis", Text::tr("In a matrix"),
            {{"rows", Text::tr("Each row is one time")}, {"columns", Text::tr("Each column is one time")}})
            .explained(Text::tr("Time runs along the longer side unless this is set.")),
        Parameter::choice("raw_type", Text::tr("Sample type"), types)
            .explained(Text::tr("Reads the file as raw binary.")),
        Parameter::integer("raw_channels", Text::tr("Interleaved channels")).within(1, 10000).byDefault(1),
        Parameter::integer("raw_offset", Text::tr("Bytes to skip")).within(0, 1e15).byDefault(0),
        Parameter::flag("raw_big_endian", Text::tr("Big-endian bytes")),
    };
}

} // namespace

Schema ImportOptions::schema()
{
    Schema options = commonOptions() + textOptions() + binaryOptions();
    for (Parameter& option : options)
        option.advanced = option.key != "rate";
    return options;
}

ImportOptions ImportOptions::from(const Settings& settings)
{
    ImportOptions options{.rateHz = settings.optionalNumber("rate"),
                          .rawChannels = nearestCount(settings.number("raw_channels")),
                          .rawOffset = nearestCount(settings.number("raw_offset")),
                          .rawBigEndian = settings.flag("raw_big_endian")};
    for (const auto& [key, field] : textFields)
        if (const QString text = settings.text(key).trimmed(); text != "auto")
            options.*field = text;
    if (settings.has("skip_lines"))
        options.skipLines = nearestCount(settings.number("skip_lines"));
    return options;
}

ImportOptions ImportOptions::fromJson(const QJsonObject& values)
{
    return from(Settings(schema(), values));
}

QJsonObject ImportOptions::toJson() const
{
    QJsonObject values;
    for (const auto& [key, field] : textFields)
        if (!(this->*field).isEmpty())
            values[key] = this->*field;
    if (rateHz)
        values["rate"] = *rateHz;
    if (skipLines)
        values["skip_lines"] = real(*skipLines);
    if (rawChannels != 1)
        values["raw_channels"] = real(rawChannels);
    if (rawOffset != 0)
        values["raw_offset"] = real(rawOffset);
    if (rawBigEndian)
        values["raw_big_endian"] = true;
    return values;
}

QStringList ImportOptions::missingCodes() const
{
    QStringList codes;
    for (const QString& entry : entriesOf(missing)) {
        const QStringList words = entry.split(u' ');
        for (qsizetype index = 0; index < words.size(); ++index)
            codes << (belongsToWordBefore(words, index) ? words[index - 1] + u' ' + words[index]
                                                        : words[index]);
        if (words.size() > 1 && std::isnan(parseTypedNumber(words.front())))
            codes << entry;
    }
    codes.removeDuplicates();
    return codes;
}

QStringList ImportOptions::missingPhrases() const
{
    QStringList phrases;
    for (const QString& entry : entriesOf(missing)) {
        const QStringList words = entry.split(u' ');
        for (qsizetype index = 1; index < words.size(); ++index)
            if (belongsToWordBefore(words, index))
                phrases << words[index - 1] + u' ' + words[index];
    }
    return phrases;
}

std::vector<double> ImportOptions::missingNumbers() const
{
    std::vector<double> numbers;
    for (const QString& code : missingCodes()) {
        // One comma is a decimal mark where that makes a number, and otherwise it separates.
        const bool single = std::isfinite(parseTypedNumber(code));
        for (const QString& part : single ? QStringList{code} : code.split(u','))
            if (const double number = parseTypedNumber(part); std::isfinite(number))
                numbers.push_back(number);
    }
    return numbers;
}

} // namespace gustbench
