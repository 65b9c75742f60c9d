#include "core/formats/time/TimeColumn.h"

#include "core/formats/Labels.h"
#include "core/formats/Limits.h"
#include "core/formats/time/ColumnTraits.h"
#include "core/formats/time/Views.h"

#include <algorithm>

namespace gustbench::formats {
namespace {

bool hasOtherUnit(const Channel& column)
{
    return !column.unit.isEmpty() && column.unit != "-" && !(secondsPer(column.unit) > 0) &&
           looksLikeUnit(column.unit);
}

struct Clock {
    double unitS = 1;      ///< NaN where the file leaves it open
    bool absolute = false; ///< it counts from some epoch, so the record starts at 0 instead
};

Clock clockOf(const Channel& times, Reading& reading)
{
    const std::vector<double> values = firstValues(times);
    const double first = values.empty() ? 0 : values.front();
    const double stated = reading.options.timeUnit.isEmpty() ? secondsPer(Label{times.name, times.unit})
                                                             : secondsPer(reading.options.timeUnit);
    if (stated > 0)
        return {stated, first * stated > 1e8};
    const auto assume = [&](double unitS, const Message& what) {
        reading.warn(Text::tr("“%1” has no unit and is read as %2. If that is wrong, set --time-unit.")
                         .arg(shownName(times), what));
        return Clock{unitS, first * unitS > 1e8};
    };
    if (namesDayCount(times.name))
        return {assume(86400, Text::tr("days")).unitS, true};
    if (namesYear(times.name))
        return {undefined, true};
    const std::pair<double, Message> epochs[] = {{1, Text::tr("seconds")},
                                                 {1e-3, Text::tr("milliseconds")},
                                                 {1e-6, Text::tr("microseconds")},
                                                 {1e-9, Text::tr("nanoseconds")}};
    for (const auto& [unitS, name] : epochs)
        if (Range{5e8, 5e9}.contains(first * unitS))
            return assume(unitS, name);
    // Spreadsheets count days from 1900, and MATLAB from the year 0.
    const bool dayNumber = Range{30'000, 60'000}.contains(first) || Range{720'000, 760'000}.contains(first);
    const double perUnit = dayNumber ? 1 / evenStep(times) : undefined;
    if (dayNumber && (namesDate(times.name) || std::abs(std::remainder(perUnit, 24)) < 1e-6 * perUnit))
        return assume(86400, Text::tr("days"));
    if (perUnit >= 5)
        return assume(1, Text::tr("seconds"));
    if (dayNumber || (namesTime(times.name) == TimeName::No && countsRows(times)))
        return {undefined, true};
    if (allWhole(values))
        return assume(1, Text::tr("seconds"));
    // A spreadsheet stores a time of day as a share of the day. No recorder samples at a multiple of 4320 Hz,
    // which steps of 1 to 20 s would give. Longer steps cannot be told from rates such as 144 Hz.
    const double steps = 1 / evenStep(times);
    const auto isMultipleOf = [steps](double unit) {
        return steps > unit / 2 && std::abs(std::remainder(steps, unit)) < 1e-5 * steps;
    };
    if (first < 366 && isMultipleOf(4320) && std::abs(std::remainder(86400 / steps, 0.01)) < 1e-5)
        return {assume(86400, Text::tr("days")).unitS, true};
    const bool mayBeDays =
        first < 366 && steps < 6000 && isMultipleOf(24) && std::abs(std::remainder(86400 / steps, 15)) < 1e-2;
    return mayBeDays || (!times.name.isEmpty() && namesTime(times.name) == TimeName::No)
               ? assume(1, Text::tr("seconds"))
               : Clock();
}

bool newestFirst(const Channel& times)
{
    const std::vector<double> values = firstValues(times);
    return values.size() > 2 && values.front() > values.back() &&
           std::ranges::is_sorted(values, std::greater());
}

void reportGrid(const TimeGrid& grid, double startS, Reading& reading)
{
    if (grid.coarse && !reading.options.rateHz)
        reading.warn(Text::tr("The times have too few digits to show each step. They fit %1, which is used. "
                              "If that is wrong, set --rate.")
                         .arg(formatQuantity(grid.rateHz, "Hz", 7)));
    else if (!grid.coarse && grid.worstDeviationS * grid.rateHz > 0.3)
        reading.warn(
            Text::tr("The times depart from an even grid by up to %1. The samples are taken as even.")
                .arg(formatQuantity(grid.worstDeviationS, "s", 2)));
    if (grid.stretches.size() < 2)
        return;
    reading.warn(Text::tr("Jumps in the times are kept as gaps. Gaps: %1; missing samples: %2.")
                     .arg(grid.stretches.size() - 1)
                     .arg(grid.missingSamples()));
    constexpr std::size_t mostEvents = 1000;
    const double rateHz = reading.options.rateHz.value_or(grid.rateHz);
    std::vector<Event>& events = reading.record.events;
    for (std::size_t index = 1; index < grid.stretches.size() && events.size() < mostEvents; ++index) {
        const Stretch& before = grid.stretches[index - 1];
        const std::size_t first = before.sample + grid.stretches[index].row - before.row;
        events.push_back({startS + real(first) / rateHz, "gap",
                          Text::tr("Missing samples: %1").arg(grid.stretches[index].sample - first)});
    }
}

void interpolate(const Channel& times, const Clock& clock, const TimeFit& fit, std::span<Channel> channels,
                 Reading& reading)
{
    std::vector<double> timesS = times.readAll();
    const double origin = clock.absolute ? timesS.front() : 0;
    for (double& time : timesS)
        time = (time - origin) * clock.unitS;
    const auto fault = std::ranges::adjacent_find(timesS, [](double a, double b) { return !(b > a); });
    if (fault != timesS.end() || timesS.size() < 2)
        reading.ask("uneven",
                    Text::tr("the time in data row %1 is missing or does not rise, so the file cannot "
                             "be interpolated.")
                        .arg(fault - timesS.begin() + 2));
    const double rateHz = reading.options.rateHz.value_or(roundestRate(fit.usualStepS, 0.02));
    if (!((timesS.back() - timesS.front()) * rateHz < real(limits::addedSamples + timesS.size())) ||
        !(rateHz > 0))
        reading.ask("rate", Text::tr("interpolation would give too many samples. Set a lower --rate."));
    const double longestStepS = 10 * fit.usualStepS;
    interpolateEvenly(channels, std::move(timesS), rateHz, longestStepS);
    reading.warn(
        Text::tr("The samples are interpolated to %1, which damps high frequencies. Steps longer than "
                 "%2 stay gaps.")
            .arg(formatQuantity(rateHz, "Hz", 7), formatQuantity(longestStepS, "s", 2)));
}

Message objectionTo(const Channel& times, const TimeFit& fit, const ImportOptions& options)
{
    const Message cause = (fit.goesBack ? Text::tr("“%1” stands still or goes back in data row %2.")
                                        : Text::tr("“%1” is not evenly spaced; see data row %2."))
                              .arg(shownName(times), QString::number(fit.troubleRow + 1));
    if (options.rateHz)
        return cause + u' ' + Text::tr("The rows are taken as consecutive samples.");
    return cause + u' ' +
           (fit.goesBack
                ? Text::tr("Set --rate to take the rows as consecutive samples.")
                : Text::tr(
                      "Set --uneven to interpolate, or --rate to take the rows as consecutive samples."));
}

} // namespace

bool isStatedTime(const Channel& column, const ImportOptions& options)
{
    const QString& stated = options.timeColumn;
    return !stated.isEmpty() &&
           (column.name == stated || shownName(column) == stated || column.column == stated.toInt() ||
            (!column.name.isEmpty() && column.name == splitLabel(stated).name));
}

void refuseStatedTime(const std::vector<Channel>& columns, const Reading& reading)
{
    QStringList names;
    for (const Channel& column : columns)
        names << shownName(column);
    reading.ask("time_column", Text::tr("there is no column “%1” for --time-column. The columns are: %2.")
                                   .arg(reading.options.timeColumn, excerpt(names)));
}

std::optional<std::size_t> findNamedTime(const std::vector<Channel>& columns)
{
    std::optional<std::size_t> byNameAlone;
    std::optional<std::size_t> likely;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Channel& column = columns[index];
        const TimeName naming = namesTime(column.name);
        if (naming == TimeName::No || hasOtherUnit(column))
            continue;
        const std::vector<double> values = firstValues(column);
        if (values.empty())
            continue;
        const bool even = evenStep(column) > 0;
        if (naming == TimeName::Yes && even)
            return index;
        const bool rises = std::ranges::adjacent_find(values, std::greater_equal()) == values.end();
        // A slowly rising temperature `T` looks like a coarse clock.
        if (!likely && ((even && rises) || (index == 0 && mostlyEven(column)) ||
                        (rises && index == 0 && column.name != "T")))
            likely = index;
        if (!byNameAlone && naming == TimeName::Yes)
            byNameAlone = index;
    }
    return likely ? likely : byNameAlone;
}

std::optional<std::size_t> findTimeColumn(const std::vector<Channel>& columns, Reading& reading)
{
    if (reading.options.timeColumn == "none")
        return {};
    if (!reading.options.timeColumn.isEmpty()) {
        for (std::size_t index = 0; index < columns.size(); ++index)
            if (isStatedTime(columns[index], reading.options))
                return index;
        refuseStatedTime(columns, reading);
    }
    if (const auto named = findNamedTime(columns); named && (columns.size() > 1 || columns[0].name != "T"))
        return named;
    if (columns.size() < 2)
        return {};

    const bool counted = namesCounter(columns[0].name) && countsRows(columns[0]);
    const std::size_t index = counted && columns.size() > 2 && evenStep(columns[1]) > 0 ? 1 : 0;
    const Channel& column = columns[index];
    if (counted && index == 0)
        return index;
    if (hasOtherUnit(column) || !mostlyEven(column))
        return {};
    if (secondsPer(Label{column.name, column.unit}) > 0 || (column.name.isEmpty() && column.size() >= 100))
        return index;
    // A short table with named columns is rather a calibration or a profile.
    if (!column.name.isEmpty() && column.size() < 100)
        return {};
    reading.warn(
        Text::tr("“%1” rises evenly and is taken as the time. If it is not, set --time-column to “none”.")
            .arg(shownName(column)));
    return index;
}

void applyTimes(const Channel& times, std::span<Channel> channels, Reading& reading)
{
    if (!reading.detected.contains("time_column") || reading.detected["time_column"] == "none")
        reading.detected["time_column"] = shownName(times);
    Channel rising = times;
    if (newestFirst(times) &&
        std::ranges::all_of(channels, [&](const Channel& one) { return one.size() == times.size(); })) {
        reading.warn(Text::tr("The newest row comes first, so the rows are read in reverse."));
        rising = reversed(times);
        for (Channel& channel : channels)
            channel = reversed(channel);
    }
    const Clock clock = clockOf(rising, reading);
    const bool unitKnown = clock.unitS > 0;
    for (const char* unit : {"s", "ms", "us", "ns", "min", "h", "d"})
        if (secondsPer(unit) == clock.unitS)
            reading.detected["time_unit"] = unit;
    reading.askedForRate = !unitKnown && !reading.options.rateHz;
    if (reading.askedForRate)
        reading.warn(
            Text::tr("“%1” does not tell what it counts. Set --rate or --time-unit.").arg(shownName(times)));

    const TimeFit fit = fitTimeGrid(rising, unitKnown ? clock.unitS : 1,
                                    reading.options.rateHz.value_or(undefined), reading.progress);
    if (!fit.grid) {
        if (reading.options.uneven == "interpolate" && unitKnown && times.size() > 1)
            interpolate(rising, clock, fit, channels, reading);
        else if (times.size() > 1)
            reading.warn(objectionTo(times, fit, reading.options));
        return;
    }
    const double startS = clock.absolute ? 0 : fit.grid->startS;
    insertGaps(channels, fit.grid->stretches);
    for (Channel& channel : channels) {
        channel.rateHz = unitKnown ? fit.grid->rateHz : undefined;
        channel.startS = startS;
    }
    reportGrid(*fit.grid, startS, reading);
}

bool useTimeColumn(std::vector<Channel>& columns, Reading& reading)
{
    const std::optional<std::size_t> index = findTimeColumn(columns, reading);
    if (!index) {
        if (!reading.detected.contains("time_column"))
            reading.detected["time_column"] = "none";
        return false;
    }
    const Channel times = columns[*index];
    columns.erase(columns.begin() + static_cast<std::ptrdiff_t>(*index));
    demoteCounter(columns);
    if (const auto second = findNamedTime(columns);
        second && std::abs(evenStep(columns[*second]) / evenStep(times) - 1) > 1e-3)
        reading.warn(
            Text::tr(
                "All channels get the times of “%1”. If “%2” holds the times of some, set --time-column.")
                .arg(shownName(times), shownName(columns[*second])));
    applyTimes(times, columns, reading);
    return true;
}

void demoteCounter(std::vector<Channel>& columns)
{
    // In a short table, any quantity may go up in steps of one.
    const auto isCounter = [](const Channel& column) {
        return (namesCounter(column.name) || (column.size() >= 100 && column.unit.isEmpty())) &&
               mostlyCounts(column);
    };
    std::rotate(columns.begin(), std::ranges::find_if_not(columns, isCounter), columns.end());
}

} // namespace gustbench::formats
