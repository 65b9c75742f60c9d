#include "core/experiment/StaticTable.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/signal/SpeedUnits.h"
#include "core/storage/OpenRecord.h"

#include <QFileInfo>

#include <algorithm>
#include <map>

namespace gustbench {
namespace {

/// Evenly spaced angles would pass for a time column.
Record openTable(const QString& path)
{
    return openAnyRecord(path, {.timeColumn = "none"});
}

const Channel& columnOf(const Record& record, const Settings& table, const QString& key)
{
    try {
        return record.channel(table.text(key));
    } catch (const Error& error) {
        throw SettingError(key, error.message());
    }
}

std::vector<double> fanSpeedsOf(const Record& record, const Settings& table, std::size_t rows)
{
    if (table.has("fan_column") && table.has("table_fan"))
        throw SettingError("table_fan", Text::tr("Give either the table's one fan speed or its column of fan "
                                                 "speeds, and not both."));
    if (table.has("table_fan"))
        return std::vector(rows, table.number("table_fan"));
    if (table.has("fan_column"))
        return columnOf(record, table, "fan_column").readAll();
    if (const Channel* named = record.find("fan"))
        return named->readAll();
    throw SettingError("table_fan",
                       Text::tr("The table has no column named “fan”. Give the fan speed at which "
                                "it was measured, or its column of fan speeds."));
}

} // namespace

Schema staticTableSchema()
{
    using Type = Parameter::Type;
    return {Parameter::of(Type::File, "table", Text::tr("Table of angles and winds")),
            Parameter::of(Type::Text, "angle_column", Text::tr("Column of the angle in °")).byDefault("1"),
            Parameter::of(Type::Text, "wind_column", Text::tr("Column of the wind in m/s")).byDefault("2"),
            Parameter::of(Type::Text, "fan_column", Text::tr("Column of the fan speed"))
                .explained(Text::tr("Left open: the column named “fan”, if there is one.")),
            Parameter::number("table_fan", Text::tr("Fan speed of the table"))
                .positive(1)
                .explained(Text::tr("For a table without a column of fan speeds."))};
}

QStringList staticTableColumns(const QString& path)
{
    QStringList names;
    for (const Channel& channel : openTable(path).channels)
        names << channel.name;
    return names;
}

void importStaticTable(GridCalibrations& calibrations, const Settings& table)
{
    if (!table.has("table"))
        throw SettingError("table", Text::tr("Choose the file that holds the table."));
    const Record record = openTable(table.text("table"));
    const std::vector<double> anglesDeg = columnOf(record, table, "angle_column").readAll();
    const std::vector<double> windMps = inMps(columnOf(record, table, "wind_column")).readAll();
    const std::vector<double> fan = fanSpeedsOf(record, table, anglesDeg.size());

    std::map<double, std::pair<std::vector<double>, std::vector<double>>> byFan;
    for (std::size_t row = 0; row < std::min({anglesDeg.size(), windMps.size(), fan.size()}); ++row) {
        if (!std::isfinite(anglesDeg[row] + windMps[row] + fan[row]))
            continue;
        if (fan[row] <= 0 || fan[row] > 1 || std::abs(anglesDeg[row]) > 90.5)
            throw Error(Text::tr("%1, data row %2: angles must lie within ±90°, and fan speeds above 0 and "
                                 "up to 1; this row has %3 and %4.")
                            .arg(record.path, QString::number(row + 1), formatQuantity(anglesDeg[row], "°"),
                                 formatNumber(fan[row])));
        byFan[fan[row]].first.push_back(std::abs(anglesDeg[row]));
        byFan[fan[row]].second.push_back(windMps[row]);
    }
    std::vector<Sweep> sweeps;
    for (const auto& [speed, columns] : byFan)
        sweeps.push_back(Sweep::tabulated(speed, columns.first, columns.second));
    calibrations.set(std::make_shared<const StaticResponse>(std::move(sweeps)),
                     {.time = QDateTime::currentDateTime(), .source = QFileInfo(record.path).fileName()});
}

} // namespace gustbench
