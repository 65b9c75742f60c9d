#include "core/formats/time/ColumnTraits.h"

#include "core/formats/Reading.h"
#include "core/formats/time/TimeGrid.h"

#include <algorithm>

namespace gustbench::formats {

constexpr std::size_t rowsToJudge = 4096;

QString shownName(const Channel& column)
{
    return column.name.isEmpty() ? QString("column %1").arg(column.column) : excerpt(column.name);
}

std::vector<double> firstValues(const Channel& column)
{
    std::vector<double> values = column.slice(0, rowsToJudge).readAll();
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    return values;
}

bool allWhole(const std::vector<double>& values)
{
    return std::ranges::all_of(values, [](double value) { return value == std::floor(value); });
}

double evenStep(const Channel& column)
{
    const Channel beginning = column.slice(0, rowsToJudge);
    const std::optional<TimeGrid> grid = fitTimeGrid(beginning, 1).grid;
    if (!grid || beginning.size() < 3 || grid->stretches.size() > 1 + beginning.size() / 4)
        return undefined;
    // A few rising numbers fit a loose grid by chance.
    return beginning.size() < 50 && grid->worstDeviationS * grid->rateHz > 0.2 ? undefined : 1 / grid->rateHz;
}

bool mostlyEven(const Channel& column)
{
    const std::vector<double> values = firstValues(column);
    std::size_t regular = 0;
    for (std::size_t row = 2; row < values.size(); ++row) {
        const double step = values[row] - values[row - 1];
        regular += std::abs(step - (values[row - 1] - values[row - 2])) < 0.01 * step ? 1 : 0;
    }
    return evenStep(column) > 0 || (values.size() >= 50 && 10 * regular > 9 * values.size());
}

bool mostlyCounts(const Channel& column)
{
    const std::vector<double> values = firstValues(column);
    std::size_t counted = 0;
    for (std::size_t row = 1; row < values.size(); ++row)
        counted += values[row] == values[row - 1] + 1 ? 1 : 0;
    return countsRows(column) || (allWhole(values) && 4 * counted > 3 * values.size());
}

bool countsRows(const Channel& column)
{
    return evenStep(column) == 1 && allWhole(firstValues(column));
}

} // namespace gustbench::formats
