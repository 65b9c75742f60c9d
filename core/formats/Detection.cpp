#include "core/formats/Detection.h"

#include "core/formats/Formats.h"
#include "core/formats/MissingCodes.h"
#include "core/formats/text/Encoding.h"

namespace gustbench::formats {
namespace {

/// Formats that people often try, with what to do instead.
void refuseKnownOthers(std::string_view beginning, const Reading& reading)
{
    using namespace std::string_view_literals;
    const Message unpack = Text::tr("the file is compressed. Unpack it first.");
    const Message workbook =
        Text::tr("this is a workbook or a ZIP archive. Save the sheet as CSV, or unpack the archive.");
    const Message campbell = Text::tr("this is a binary Campbell file. Convert it to TOA5 first.");
    const Message netCdf = Text::tr("this is classic NetCDF. Convert it to NetCDF-4, which is HDF5.");
    const std::pair<std::string_view, Message> others[] = {
        {"PK\x03\x04"sv, workbook},
        {"\xD0\xCF\x11\xE0"sv, workbook},
        {"\x1F\x8B\x08"sv, unpack},
        {"\xFD"
         "7zXZ"sv,
         unpack},
        {"7z\xBC\xAF"sv, unpack},
        {"\"TOB"sv, campbell},
        {"CDF\x01"sv, netCdf},
        {"CDF\x02"sv, netCdf},
        {"TDSh"sv, Text::tr("this is the index of a TDMS file. Open the .tdms file beside it.")},
        {"%PDF-"sv, Text::tr("this is a PDF document, not a data file.")},
        {"version https://git-lfs"sv,
         Text::tr("this is a Git LFS pointer. Fetch the file itself with git lfs pull.")}};
    for (const auto& [signature, advice] : others)
        if (beginning.starts_with(signature))
            reading.fail(advice);
}

/// Empty for text of any format.
QString binaryFormatOf(std::string_view beginning, const Reading& reading)
{
    if (isHdf5(beginning))
        return beginning.starts_with("MATLAB") ? "mat" : "hdf5";
    if (isNpy(beginning))
        return "npy";
    if (isTdms(beginning))
        return "tdms";
    if (isMatlab5(beginning))
        return "mat";
    if (isOpenFastBinary(reading.file))
        return "outb";
    if (!reading.options.rawType.isEmpty())
        return "raw";
    refuseKnownOthers(beginning, reading);
    return looksLikeText(beginning) || !reading.options.encoding.isEmpty() ? QString() : "unknown";
}

/// False for a format of text.
bool readBinary(const QString& format, std::string_view beginning, Reading& reading)
{
    if (format == "hdf5" || (format == "mat" && isHdf5(beginning)))
        readHdf5(reading);
    else if (format == "mat")
        readMatlab5(reading);
    else if (format == "npy")
        readNpy(reading);
    else if (format == "tdms")
        readTdms(reading);
    else if (format == "outb")
        readOpenFastBinary(reading);
    else if (format == "raw")
        readRawBinary(reading);
    else
        return false;
    return true;
}

void readText(QString format, Reading& reading)
{
    const HeldBytes held = textOf(reading);
    const std::string_view text = held.view;
    if (format.isEmpty())
        format = isLvm(text) ? "lvm" : isToa5(text) ? "toa5" : isUniformWind(text) ? "wnd" : "text";
    reading.detected["file_format"] = format;
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        reading.fail(Text::tr("the file is empty."));
    const std::string_view start = text.substr(first, 16);
    if (reading.options.format.isEmpty() && (start.starts_with('{') || start.starts_with("<?xml") ||
                                             start.starts_with("<!") || start.starts_with("<html")))
        reading.fail(Text::tr("this is JSON, XML or a web page, not a table of numbers."));
    const auto read = format == "lvm"    ? readLvm
                      : format == "toa5" ? readToa5
                      : format == "wnd"  ? readUniformWind
                                         : readDelimitedText;
    read(text, reading);
    warnOfAbsentPhrases(text, reading);
}

} // namespace

void readAnyFormat(Reading& reading)
{
    const QByteArray bytes = reading.file.open().readUpTo(0, 8200);
    const std::string_view beginning(bytes.constData(), bytes.size());
    if (beginning.empty())
        reading.fail(Text::tr("the file is empty."));
    const QString format =
        reading.options.format.isEmpty() ? binaryFormatOf(beginning, reading) : reading.options.format;
    reading.detected["file_format"] = format == "unknown" ? "raw" : format;
    if (format == "unknown")
        reading.ask("raw_type",
                    Text::tr("the file is of no known format. If it is raw binary, set --raw-type."));
    if (!readBinary(format, beginning, reading)) {
        readText(format, reading);
    } else {
        warnOfAbsentPhrases({}, reading);
        if (reading.options.missing.isEmpty())
            replaceUsualCodes(reading);
    }
    reading.finish();
}

} // namespace gustbench::formats
