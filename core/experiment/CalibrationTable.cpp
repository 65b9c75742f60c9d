#include "core/experiment/CalibrationTable.h"

#include "core/base/Error.h"
#include "core/storage/OpenRecord.h"

#include <algorithm>

namespace gustbench {

Schema tableReadingSchema()
{
    static const QStringList keys{"missing", "channel_units", "encoding", "delimiter",
                                  "decimal", "skip_lines",    "header"};
    Schema schema = ImportOptions::schema();
    std::erase_if(schema, [](const Parameter& option) { return !keys.contains(option.key); });
    return schema;
}

Record openCalibrationTable(const QString& path, const Settings& settings)
{
    // A table's first column is a quantity like the others, however evenly it rises.
    QJsonObject options{{"time_column", "none"}};
    for (const Parameter& option : tableReadingSchema())
        if (settings.has(option.key))
            options[option.key] = settings.value(option.key);
    return openAnyRecord(path, ImportOptions::fromJson(options));
}

std::vector<const Channel*> columnsOf(const Record& table, const Settings& settings,
                                      const std::vector<TableColumn>& wanted, QStringList taken)
{
    std::vector<const Channel*> columns(wanted.size());
    const auto fillOpen = [&](auto find) {
        for (std::size_t index = 0; index < wanted.size(); ++index)
            if (const Channel* found = columns[index] ? nullptr : find(wanted[index])) {
                if (taken.contains(found->name))
                    throw SettingError(
                        wanted[index].key,
                        Text::tr("%1: “%2” cannot stand for two quantities.").arg(table.path, found->name));
                columns[index] = found;
                taken << found->name;
            }
    };
    fillOpen([&](const TableColumn& column) -> const Channel* {
        try {
            return settings.has(column.key) ? &table.channel(settings.text(column.key)) : nullptr;
        } catch (const Error& error) {
            throw SettingError(column.key, error.message());
        }
    });
    fillOpen([&](const TableColumn& column) { return channelFor(table, column.role, column.key, taken); });
    fillOpen([&](const TableColumn& column) {
        const auto next = std::ranges::find_if(table.channels, [&](const Channel& channel) {
            return !taken.contains(channel.name) && fitOf(channel, column.role) != RoleFit::Excluded;
        });
        if (next == table.channels.end())
            askForChannel(table, column.role, column.key);
        return &*next;
    });
    return columns;
}

} // namespace gustbench
