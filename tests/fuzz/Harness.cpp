#include "tests/fuzz/Harness.h"

#include "core/formats/Formats.h"
#include "core/formats/text/Encoding.h"

#include <cstdlib>

namespace gustbench::fuzz {
namespace {

using namespace formats;

/// The input's length picks the options, so that any file can serve as a seed.
ImportOptions optionsFor(std::size_t size)
{
    const ImportOptions choices[] = {{.rateHz = 10, .timeColumn = "2", .timeAxis = "rows"},
                                     {.uneven = "interpolate", .missing = "7 x", .timeAxis = "columns"},
                                     {.skipLines = 1, .header = "names_units", .emptyRows = "gap"},
                                     {.timeColumn = "none", .decimal = "comma", .header = "names"},
                                     {.timeUnit = "ms", .delimiter = "comma", .dateOrder = "mdy"}};
    return size % 16 < std::size(choices) ? choices[size % 16] : ImportOptions();
}

void readText(std::string_view format, Reading& reading)
{
    const HeldBytes held = textOf(reading);
    // A copy of the exact size, so that the sanitizer sees a read of one byte too many.
    const std::vector<char> copy(held.view.begin(), held.view.end());
    const std::string_view text(copy.data(), copy.size());
    if (format == "toa5")
        readToa5(text, reading);
    else if (format == "lvm")
        readLvm(text, reading);
    else if (format == "wnd" && (isUniformWind(text) || text.size() % 2 == 0))
        readUniformWind(text, reading);
    else if (format == "text" && looksLikeText(text))
        readDelimitedText(text, reading);
}

void readFormat(std::string_view format, Reading& reading)
{
    if (format == "tdms") {
        readTdms(reading);
    } else if (format == "npy") {
        readNpy(reading);
    } else if (format == "outb") {
        if (isOpenFastBinary(reading.file))
            readOpenFastBinary(reading);
    } else if (format == "mat") {
        checkMatlab5(reading);
    } else if (format == "raw") {
        const char* const types[] = {"float32", "float64", "int16", "uint8", "int64"};
        reading.options.rawType = types[reading.file.size() % std::size(types)];
        reading.options.rawChannels = 1 + reading.file.size() % 3;
        readRawBinary(reading);
    } else {
        readText(format, reading);
    }
}

} // namespace

void readAs(std::string_view format, std::string_view bytes)
{
    Reading reading{DataFile("input", QByteArray(bytes.data(), std::ssize(bytes))), optionsFor(bytes.size())};
    try {
        readFormat(format, reading);
        reading.finish();
    } catch (const Error&) {
        return;
    }
    // Once a file is accepted, all of its samples must be there: an Error here is a fault too.
    constexpr std::size_t count = 200;
    for (const Channel& channel : reading.record.channels) {
        for (const std::size_t first :
             {std::size_t{0}, channel.size() / 2, channel.size() - std::min(count, channel.size())})
            channel.slice(first, count).readAll();
        if (channel.rateHz <= 0 || std::isinf(channel.rateHz) || channel.name.isEmpty())
            std::abort();
    }
}

} // namespace gustbench::fuzz
