#include "core/experiment/StaticTable.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/CalibrationTable.h"
#include "core/signal/Units.h"

#include <QFileInfo>

#include <algorithm>
#include <map>

namespace gustbench {
namespace {

const Channel& columnOf(const Record& record, const Settings& table, const QString& key)
{
    try {
        return record.channel(table.text(key));
    } catch (const Error& error) {
        throw SettingError(key, error.message());
    }
}

/// Null where the table has none.
const Channel* fanColumnOf(const Record& record, const Settings& table)
{
    return table.has("fan_column") ? &columnOf(record, table, "fan_column") : record.find("fan");
}

/// The angle's and the wind's.
std::vector<const Channel*> mainColumnsOf(const Record& record, const Settings& table)
{
    const Channel* fan = fanColumnOf(record, table);
    return columnsOf(record, table,
                     {{ChannelRole::Angle, "angle_column"}, {ChannelRole::Wind, "wind_column"}},
                     fan ? QStringList{fan->name} : QStringList());
}

std::vector<double> fanSpeedsOf(const Record& record, const Settings& table, std::size_t rows)
{
    if (table.has("fan_column") && table.has("table_fan"))
        throw SettingError("table_fan", Text::tr("Give either the table's one fan speed or its column of fan "
                                                 "speeds, and not both."));
    if (table.has("table_fan"))
        return std::vector(rows, table.number("table_fan"));
    if (const Channel* fan = fanColumnOf(record, table))
        return (fan->unit == u"%" ? inStandardUnit(*fan, Dimension::Fraction) : *fan).readAll();
    throw SettingError("table_fan",
                       Text::tr("The table has no column named “fan”. Give the fan speed at which "
                                "it was measured, or its column of fan speeds."));
}

} // namespace

Schema staticTableSchema()
{
    using Type = Parameter::Type;
    return Schema{Parameter::of(Type::File, "table", Text::tr("Table of angles and winds")),
                  Parameter::of(Type::Text, "angle_column", Text::tr("Column of the angle")),
                  Parameter::of(Type::Text, "wind_column", Text::tr("Column of the wind")),
                  Parameter::of(Type::Text, "fan_column", Text::tr("Column of the fan speed"))
                      .explained(Text::tr("Left open: the column named “fan”, if there is one.")),
                  Parameter::number("table_fan", Text::tr("Fan speed of the table"))
                      .positive(1)
                      .explained(Text::tr("For a table without a column of fan speeds."))} +
           tableReadingSchema();
}

StaticTableColumns staticTableColumns(const QString& path)
{
    const Settings defaults(staticTableSchema(), {});
    const Record record = openCalibrationTable(path, defaults);
    StaticTableColumns columns;
    for (const Channel& channel : record.channels)
        columns.names << channel.name;
    try {
        const std::vector<const Channel*> main = mainColumnsOf(record, defaults);
        columns.angle = main[0]->name;
        columns.wind = main[1]->name;
    } catch (const SettingError&) {
        // They stay open, and importing asks for them.
    }
    return columns;
}

void importStaticTable(GridCalibrations& calibrations, const Settings& table)
{
    if (!table.has("table"))
        throw SettingError("table", Text::tr("Choose the file that holds the table."));
    const Record record = openCalibrationTable(table.text("table"), table);
    const std::vector<const Channel*> columns = mainColumnsOf(record, table);
    const std::vector<double> anglesDeg = inStandardUnit(*columns[0], Dimension::Angle).readAll();
    const std::vector<double> windMps = inMps(*columns[1]).readAll();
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
    for (const auto& [speed, points] : byFan)
        sweeps.push_back(Sweep::tabulated(speed, points.first, points.second));
    calibrations.set(std::make_shared<const StaticResponse>(std::move(sweeps)),
                     {.time = QDateTime::currentDateTime(), .source = QFileInfo(record.path).fileName()});
}

} // namespace gustbench
