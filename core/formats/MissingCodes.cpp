#include "core/formats/MissingCodes.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"

#include <algorithm>
#include <array>

namespace gustbench::formats {
namespace {

using Blocks = std::vector<std::vector<double>>;

/// In a text, these are codes unless the signal passes through them.
constexpr std::array negativeNines{-99.9,   -99.99,  -999.0,   -999.9,   -999.99,
                                   -9999.0, -9999.9, -9999.99, -99999.0, -999999.0};
/// These, and the ones above in any format, are codes where they stand far from all other values: nines,
/// Campbell's 6999 and 7999, the ends of the integer types, NetCDF's fill, and the overloads of SCPI.
constexpr std::array otherCodes{-99.0,   99.9,         99.99,         999.0,         999.9,        999.99,
                                9999.0,  9999.9,       9999.99,       99999.0,       999999.0,     6999.0,
                                -6999.0, 7999.0,       -7999.0,       32767.0,       -32767.0,     -32768.0,
                                65535.0, 2147483647.0, -2147483647.0, -2147483648.0, 4294967295.0, 1e20,
                                1e30,    -1e30,        9.96921e36,    9.9e37,        -9.9e37,      9.91e37};

/// The code that `value` is, in double or single precision; NaN if it is none.
double codeFor(double value)
{
    const auto matches = [value](double code) {
        return value == code || value == static_cast<float>(code) ||
               (std::abs(code) > 1e19 && std::abs(value / code - 1) < 1e-6);
    };
    for (const std::span<const double> codes : {std::span<const double>(negativeNines), {otherCodes}})
        if (const auto found = std::ranges::find_if(codes, matches); found != codes.end())
            return *found;
    return undefined;
}

Range rangeOf(const Blocks& blocks)
{
    std::vector<Range> ranges(blocks.size(), {infinity, -infinity});
    inParallel(blocks.size(), [&](std::size_t index) {
        Range range = ranges[index];
        for (const double value : blocks[index])
            range = {std::min(range.low, value), std::max(range.high, value)};
        ranges[index] = range;
    });
    Range whole{infinity, -infinity};
    for (const Range& range : ranges)
        whole = {std::min(whole.low, range.low), std::max(whole.high, range.high)};
    return whole;
}

/// How a column's values lie around one of them.
struct Surroundings {
    std::size_t equal = 0;
    std::size_t near = 0; ///< others within 2 %
    std::size_t others = 0;
    Range rangeOfOthers{infinity, -infinity};

    Surroundings(const Blocks& blocks, double centre)
    {
        for (const std::vector<double>& block : blocks)
            for (const double value : block) {
                if (value == centre) {
                    ++equal;
                } else if (std::isfinite(value)) {
                    ++others;
                    near += std::abs(value - centre) < 0.02 * std::abs(centre) ? 1 : 0;
                    rangeOfOthers = {std::min(rangeOfOthers.low, value), std::max(rangeOfOthers.high, value)};
                }
            }
    }
};

void replace(Blocks& blocks, double value)
{
    for (std::vector<double>& block : blocks)
        std::ranges::replace(block, value, undefined);
}

void reportReplaced(double code, Reading& reading)
{
    const QString text = QString::number(code, 'g', 10);
    reading.warn(
        Text::tr("%1 is read as a missing value. If it is a real one, set --missing to “none”.").arg(text));
    const QString known = reading.detected["missing"].toString();
    if (!known.split(u' ').contains(text))
        reading.detected["missing"] = (known + u' ' + text).trimmed();
}

void reportKept(double code, Reading& reading)
{
    reading.warn(Text::tr("%1 lies among the values of a column and is kept there. If it means a missing "
                          "value, set --missing.")
                     .arg(QString::number(code, 'g', 10)));
}

/// Takes out the lowest and highest values for as long as they are codes that stand apart, and gives them.
std::vector<double> takeOutlyingCodes(Blocks& blocks, Range range, Reading& reading)
{
    constexpr std::size_t fewestOthers = 10;
    std::vector<double> taken;
    for (std::size_t before = 1; std::exchange(before, taken.size()) != taken.size();) {
        for (const double end : {range.low, range.high}) {
            const double code = codeFor(end);
            if (std::isnan(code))
                continue;
            const Surroundings around(blocks, end);
            const Range others = around.rangeOfOthers;
            // A column that holds nothing else comes from a dead sensor.
            const bool dead = around.others == 0 && around.equal >= fewestOthers && std::abs(code) >= 999;
            const double distance = std::max(others.low - end, end - others.high);
            if (dead || (around.others >= fewestOthers && distance > others.width() / 2 &&
                         distance > std::abs(code) / 5)) {
                replace(blocks, end);
                taken.push_back(end);
                reportReplaced(code, reading);
            } else if (around.equal >= 3 && around.others > 0 && around.near == 0) {
                reportKept(code, reading);
            }
        }
        if (before != taken.size())
            range = rangeOf(blocks);
    }
    return taken;
}

/// All of a short channel, and evenly spread stretches of a long one.
Blocks partsOf(const Channel& channel, std::size_t mostSamples)
{
    constexpr std::size_t stretches = 16;
    if (channel.size() <= mostSamples)
        return {channel.readAll()};
    const std::size_t length = mostSamples / stretches;
    Blocks blocks;
    for (std::size_t index = 0; index < stretches; ++index)
        blocks.push_back(
            channel.slice((channel.size() - length) / (stretches - 1) * index, length).readAll());
    return blocks;
}

} // namespace

void replaceUsualCodes(Blocks& blocks, Reading& reading)
{
    Range range = rangeOf(blocks);
    for (const double code : negativeNines) {
        if (code < range.low)
            continue;
        const Surroundings around(blocks, code);
        if (around.equal > around.near) {
            replace(blocks, code);
            reportReplaced(code, reading);
            range = rangeOf(blocks);
        } else if (around.equal > 0) {
            reportKept(code, reading);
        }
    }
    takeOutlyingCodes(blocks, range, reading);
}

void replaceUsualCodes(Reading& reading)
{
    constexpr std::size_t mostSamplesInAll = 1 << 22;
    std::vector<Channel>& channels = reading.record.channels;
    for (Channel& channel : channels) {
        reading.progress.checkCancelled();
        Blocks parts;
        try {
            parts = partsOf(channel, mostSamplesInAll / channels.size());
        } catch (const Error&) {
            // Damage is reported to whoever reads those samples, and must not bar the others.
            continue;
        }
        if (const std::vector<double> codes = takeOutlyingCodes(parts, rangeOf(parts), reading);
            !codes.empty())
            channel = channel.converted(channel.unit, [codes](std::span<double> block) {
                for (const double code : codes)
                    std::ranges::replace(block, code, undefined);
            });
    }
}

void warnOfAbsentPhrases(std::string_view text, Reading& reading)
{
    const auto sameLetter = [](char first, char second) { return (first | 0x20) == (second | 0x20); };
    for (const QString& phrase : reading.options.missingPhrases())
        if (const std::string bytes = phrase.toStdString();
            std::search(text.begin(), text.end(), bytes.begin(), bytes.end(), sameLetter) == text.end())
            reading.warn(
                Text::tr("“%1” is taken as one code for a missing value, and the file does not hold it. "
                         "If these are two codes, put a semicolon between them.")
                    .arg(phrase));
}

} // namespace gustbench::formats
