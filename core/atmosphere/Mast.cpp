#include "core/atmosphere/Mast.h"

#include "core/base/Error.h"
#include "core/signal/Series.h"
#include "core/signal/Units.h"
#include "core/turbulence/Distributions.h"
#include "core/turbulence/Moments.h"

#include <QRegularExpression>

#include <algorithm>

namespace gustbench {
namespace {

using Reader = std::function<std::vector<double>(const Channel&)>;

const QRegularExpression& heightPattern()
{
    static const QRegularExpression height(R"((\d+(?:\.\d+)?)[ _]?m(?![a-z/]))",
                                           QRegularExpression::CaseInsensitiveOption);
    return height;
}

bool mentions(const QString& name, const char* words)
{
    // Underscores and digits end a word too.
    return name.contains(QRegularExpression(QString("(?<![a-z])(%1)(?![a-z])").arg(words),
                                            QRegularExpression::CaseInsensitiveOption));
}

std::vector<double> inKelvin(std::vector<double> values, const Channel& channel)
{
    constexpr double freezingK = 273.15;
    // No air is colder than 150 K or warmer than 150 °C, so the values tell where the unit does not.
    const UnitConversion toCelsius =
        conversionOf(unitOf(channel, Dimension::Temperature), Dimension::Temperature)
            .value_or(UnitConversion{.offset = median(values) < 150 ? 0 : -freezingK});
    for (double& value : values) {
        value = value * toCelsius.factor + (toCelsius.offset + freezingK);
        // Loggers mark a dead sensor by an impossible number.
        if (!Range{170, 350}.contains(value))
            value = undefined;
    }
    return values;
}

std::vector<double> inHectopascal(std::vector<double> values)
{
    const double typical = median(values);
    const double factor = typical > 20000 ? 0.01 : typical < 200 ? 10 : 1;
    for (double& value : values)
        value = Range{400, 1150}.contains(value * factor) ? value * factor : undefined;
    return values;
}

std::vector<AirLevel> airAt(const MastLevel& level, bool withPressure, const Reader& read)
{
    const std::vector<double> speeds = read(mastSpeedInMps(*level.speed));
    const std::vector<double> temperaturesK = inKelvin(read(*level.temperature), *level.temperature);
    const std::vector<double> pressuresHpa = withPressure ? inHectopascal(read(*level.pressure)) : speeds;
    if (temperaturesK.size() != speeds.size() || pressuresHpa.size() != speeds.size())
        throw Error(Text::tr("The channels at %1 differ in length, so they are not the rows of one table.")
                        .arg(formatQuantity(level.heightM, "m")));
    std::vector<AirLevel> rows;
    for (std::size_t row = 0; row < speeds.size(); ++row)
        rows.push_back({level.heightM, Range{0, 120}.contains(speeds[row]) ? speeds[row] : undefined,
                        withPressure ? potentialTemperatureK(temperaturesK[row], pressuresHpa[row])
                                     : potentialTemperatureAtHeightK(temperaturesK[row], level.heightM),
                        temperaturesK[row]});
    return rows;
}

std::vector<double> richardsonBy(const MastLevel& lower, const MastLevel& upper, const Reader& read)
{
    const bool withPressure = lower.pressure && upper.pressure;
    const std::vector<AirLevel> below = airAt(lower, withPressure, read),
                                above = airAt(upper, withPressure, read);
    if (below.size() != above.size())
        throw Error(Text::tr("“%1” and “%2” differ in length, so they are not the rows of one table.")
                        .arg(lower.speed->name, upper.speed->name));
    std::vector<double> numbers(below.size());
    std::ranges::transform(below, above, numbers.begin(), richardsonNumber);
    return numbers;
}

} // namespace

MastChannels MastChannels::recognisedIn(const Record& record)
{
    MastChannels mast;
    for (const bool sonic : {false, true}) {
        const MastChannels before = mast;
        for (const Channel& channel : record.channels) {
            const QString name = channel.name + u' ' + channel.unit;
            const double heightM = heightPattern().match(name).captured(1).toDouble();
            if (!(heightM > 0) || mentions(name, "sonic") != sonic ||
                mentions(name, "std|stdev|sd|sigma|deviation|min|max|gust|dew|potential|delta|vertical"))
                continue;
            ByHeight MastChannels::*kind =
                mentions(name, "ti|intensity")                    ? &MastChannels::intensity
                : mentions(name, "speed|windspeed|ws|spd|wspd")   ? &MastChannels::speed
                : mentions(name, "temperature|temp|tair|airt|t")  ? &MastChannels::temperature
                : mentions(name, "pressure|press|pres|baro|bp|p") ? &MastChannels::pressure
                                                                  : nullptr;
            if (kind && (before.*kind).size() < 2)
                (mast.*kind).emplace(heightM, &channel);
        }
    }
    return mast;
}

std::optional<Range> MastChannels::widestHeightsM() const
{
    Range heightsM{infinity, -infinity};
    for (const auto& [heightM, channel] : speed)
        if (temperature.contains(heightM))
            heightsM = {std::min(heightsM.low, heightM), std::max(heightsM.high, heightM)};
    return heightsM.width() > 0 ? std::optional(heightsM) : std::nullopt;
}

Channel mastSpeedInMps(const Channel& speed)
{
    // A heading such as “Speed (km/h at 38 m)” holds the unit among other words.
    if (!speed.unit.isEmpty() && !speed.unit.contains(heightPattern()))
        return inMps(speed);
    static const QRegularExpression between(R"([\s_,;@()\[\]]+)");
    Channel told = speed;
    for (const QString& word : QString(speed.name + u' ' + speed.unit).split(between, Qt::SkipEmptyParts))
        if (mpsPer(word))
            told.unit = word;
    return mpsPer(told.unit) ? inMps(told) : speed;
}

std::vector<double> rowsOf(const Channel& channel)
{
    if (channel.size() > 2'000'000)
        throw Error(Text::tr("“%1” has %2 rows. This needs a table of averages, usually over ten minutes.")
                        .arg(channel.name, QString::number(channel.size())));
    return channel.readAll();
}

std::vector<double> richardsonByRow(const MastLevel& lower, const MastLevel& upper)
{
    return richardsonBy(lower, upper, rowsOf);
}

double richardsonOfMeans(const MastLevel& lower, const MastLevel& upper)
{
    return richardsonBy(lower, upper,
                        [](const Channel& channel) {
                            MomentAccumulator moments;
                            accumulate(Series::of(channel), {}, moments);
                            return std::vector{moments.result().mean};
                        })
        .front();
}

} // namespace gustbench
