#include "core/formats/Formats.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Encoding.h"
#include "core/formats/text/Sample.h"
#include "core/formats/time/Views.h"

#include <algorithm>
#include <numeric>

namespace gustbench::formats {
namespace {

/// After the time, as InflowWind orders them. The last is optional.
constexpr std::pair<const char*, const char*> quantities[] = {
    {"wind_speed", "m/s"},    {"direction", "deg"},   {"vertical_speed", "m/s"},
    {"horizontal_shear", ""}, {"shear_exponent", ""}, {"linear_vertical_shear", ""},
    {"gust_speed", "m/s"},    {"upflow", "deg"}};

/// The numbers that a line begins with.
std::vector<double> numbersIn(std::string_view line)
{
    std::vector<double> numbers;
    std::string spaced(line.substr(0, 1000));
    std::ranges::replace(spaced, ',', ' ');
    for (const Cell& cell : SampleRow::of(spaced, {}).cells) {
        if (cell.kind != CellKind::Number || !std::isfinite(cell.value))
            break;
        numbers.push_back(cell.value);
    }
    return numbers;
}

bool isRemark(std::string_view line)
{
    return trimmed(line).empty() || commentMarkLength(line) > 0;
}

/// The coarsest grid that has a sample at each of the times, if that is not too fine.
double rateThrough(const std::vector<double>& timesS)
{
    constexpr double mostSamples = 1e7;
    const double durationS = timesS.back() - timesS.front();
    if (!(durationS < 1e9))
        return mostSamples / durationS;
    std::int64_t stepUs = 0;
    double shortestS = infinity;
    for (std::size_t row = 1; row < timesS.size(); ++row) {
        stepUs = std::gcd(stepUs, std::llround((timesS[row] - timesS.front()) * 1e6));
        shortestS = std::min(shortestS, timesS[row] - timesS[row - 1]);
    }
    const double exactHz = 1e6 / static_cast<double>(stepUs);
    if (exactHz * durationS <= mostSamples && exactHz <= std::max(1000.0, 10 / shortestS))
        return exactHz;
    return roundestRate(1 / std::min(std::max(10.0, 1 / shortestS), mostSamples / durationS), 0.02);
}

} // namespace

bool isUniformWind(std::string_view text)
{
    bool namesWind = false, namesShear = false;
    for (std::string_view rest = text.substr(0, 1 << 16); !rest.empty();) {
        const std::string_view line = takeLine(rest);
        if (!isRemark(line))
            return namesWind && namesShear && Range{8, 9}.contains(real(numbersIn(line).size()));
        const QString remark = decoded(line);
        namesWind = namesWind || remark.contains("wind", Qt::CaseInsensitive);
        namesShear = namesShear || remark.contains("gust", Qt::CaseInsensitive) ||
                     remark.contains("shear", Qt::CaseInsensitive);
    }
    return false;
}

void readUniformWind(std::string_view text, Reading& reading)
{
    std::vector<std::vector<double>> columns;
    std::size_t number = 0;
    for (std::string_view rest = text; !rest.empty();) {
        reading.progress.checkCancelled();
        const std::string_view line = takeLine(rest);
        ++number;
        if (isRemark(line))
            continue;
        const std::vector<double> row = numbersIn(line);
        if (columns.empty())
            columns.resize(std::clamp<std::size_t>(row.size(), 8, 9));
        if (row.size() != columns.size())
            reading.ask("file_format",
                        Text::tr("line %1: a uniform-wind file has %2 numbers in each row, not %3. If this "
                                 "is another table, set --file-format.")
                            .arg(number)
                            .arg(columns.size())
                            .arg(row.size()));
        if (!columns[0].empty() && !(row[0] > columns[0].back()))
            reading.fail(Text::tr("line %1: the time does not rise.").arg(number));
        for (std::size_t index = 0; index < row.size(); ++index)
            columns[index].push_back(row[index]);
    }
    if (columns.empty())
        reading.fail(Text::tr("the file holds no table of numbers."));

    std::vector<double> hubSpeed(columns[0].size());
    std::ranges::transform(columns[1], columns[7], hubSpeed.begin(), std::plus());
    std::vector<Channel>& channels = reading.record.channels;
    channels.push_back(Channel::of("hub_speed", "m/s", undefined, std::move(hubSpeed)));
    for (std::size_t index = 1; index < columns.size(); ++index) {
        const auto& [name, unit] = quantities[index - 1];
        channels.push_back(Channel::of(name, unit, undefined, std::move(columns[index])));
        channels.back().column = static_cast<int>(index + 1);
    }
    reading.record.format = Text::tr("Uniform wind").translated();
    const std::vector<double>& timesS = columns[0];
    if (timesS.size() < 2)
        return;
    const double rateHz = reading.options.rateHz ? *reading.options.rateHz : rateThrough(timesS);
    if (!std::isnormal(rateHz) || !((timesS.back() - timesS.front()) * rateHz < real(limits::addedSamples)))
        reading.ask("rate", Text::tr("interpolation would give too many samples. Set a lower --rate."));
    interpolateEvenly(channels, timesS, rateHz);
    if (channels.front().size() != timesS.size())
        reading.warn(
            Text::tr("The file defines the wind by straight lines through %1 points. They are sampled at %2; "
                     "--rate changes that.")
                .arg(QString::number(timesS.size()), formatQuantity(rateHz, "Hz", 7)));
}

} // namespace gustbench::formats
