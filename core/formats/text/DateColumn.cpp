#include "core/formats/text/DateColumn.h"

#include "core/formats/text/Dates.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

/// Empty if a date does not exist in that order.
std::vector<double> secondsInOrder(const std::vector<double>& dates, const std::vector<double>& clocksS,
                                   std::string_view order)
{
    std::vector<double> seconds(dates.size(), undefined);
    double lastDate = undefined, days = 0, firstDays = undefined;
    for (std::size_t row = 0; row < dates.size(); ++row) {
        if (std::isnan(dates[row]))
            continue;
        if (dates[row] != lastDate) {
            lastDate = dates[row];
            days = daysOf(WrittenDate::of(lastDate), order);
            if (std::isnan(days))
                return {};
            firstDays = std::isnan(firstDays) ? days : firstDays;
        }
        seconds[row] = (days - firstDays) * dayS + (clocksS.empty() ? 0 : clocksS[row]);
    }
    return seconds;
}

/// Whether the record runs on through each change of date, which the wrong order turns into a month's jump.
bool passesMidnights(const std::vector<double>& seconds, const std::vector<double>& dates)
{
    for (std::size_t row = 1; row < seconds.size(); ++row)
        if (dates[row] != dates[row - 1] && std::abs(seconds[row] - seconds[row - 1]) > dayS / 2)
            return false;
    return true;
}

std::vector<double> secondsOfDates(const std::vector<double>& dates, const std::vector<double>& clocksS,
                                   Reading& reading)
{
    const auto first = std::ranges::find_if(dates, [](double date) { return std::isfinite(date); });
    const WrittenDate sample = WrittenDate::of(*first);
    QStringList orders{"dmy", "mdy", "ymd"};
    if (sample.style == WrittenDate::YearFirst)
        orders = QStringList{"ymd"};
    else if (!reading.options.dateOrder.isEmpty())
        orders = QStringList{reading.options.dateOrder};

    std::vector<std::pair<QString, std::vector<double>>> readings;
    for (const QString& order : orders)
        if (std::vector<double> seconds = secondsInOrder(dates, clocksS, order.toStdString());
            !seconds.empty())
            readings.emplace_back(order, std::move(seconds));
    if (readings.empty())
        reading.ask("date_order",
                    Text::tr("some dates do not exist when all are read in one order. Check them, "
                             "and --date-order."));
    // Nobody writes the month first with points.
    if (sample.style == WrittenDate::Dotted && sample.parts[2] >= 100)
        readings.resize(1);
    if (readings.size() > 1) {
        std::erase_if(readings, [&](const auto& one) { return !passesMidnights(one.second, dates); });
        if (readings.empty())
            reading.ask(
                "date_order",
                Text::tr("dates such as %1/%2/%3 do not tell the day from the month. Set --date-order.")
                    .arg(sample.parts[0])
                    .arg(sample.parts[1])
                    .arg(sample.parts[2]));
    }
    // Several are left only if the file lies within one day, and then they give the same times.
    reading.detected["date_order"] = readings.size() == 1 ? readings.front().first : QString();
    return std::move(readings.front().second);
}

void unwrapClock(std::vector<double>& clocksS)
{
    double previous = undefined;
    double passedS = 0;
    for (double& clockS : clocksS) {
        if (previous - clockS > dayS / 2 && previous <= dayS)
            passedS += dayS;
        else if (previous - clockS > 3540 && previous < 3600)
            passedS += 3600;
        previous = std::isnan(clockS) ? previous : clockS;
        clockS += passedS;
    }
}

bool hasValues(const std::vector<double>& values)
{
    return std::ranges::any_of(values, [](double value) { return std::isfinite(value); });
}

} // namespace

Channel secondsOf(const Channel& dates, const Channel& clocksS, Reading& reading)
{
    const std::vector<double> written = dates.readAll();
    std::vector<double> seconds = clocksS.readAll();
    if (!hasValues(written)) {
        unwrapClock(seconds);
    } else {
        // Spreadsheets leave out the time at midnight.
        if (dates.column == clocksS.column)
            std::ranges::replace_if(
                seconds, [](double clockS) { return std::isnan(clockS); }, 0.0);
        seconds = secondsOfDates(written, seconds, reading);
    }
    double earliest = infinity;
    for (const double time : seconds)
        earliest = std::fmin(earliest, time);
    for (double& time : seconds)
        time -= earliest;
    const Channel& named = dates.source ? dates : clocksS;
    Channel result = Channel::of(named.name, "s", undefined, std::move(seconds));
    result.column = named.column;
    return result;
}

} // namespace gustbench::formats
