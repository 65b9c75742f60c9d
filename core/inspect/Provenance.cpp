#include "core/inspect/Provenance.h"

#include "core/base/Text.h"
#include "core/storage/RunFile.h"
#include "core/storage/RunProvenance.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>

namespace gustbench {
namespace {

constexpr qsizetype longestList = 8;
constexpr qsizetype longestText = 200;
constexpr std::size_t mostEvents = 200;

QString textOf(const QJsonValue& value);

/// Tables of numbers would fill pages; the run file has them in full.
Message briefly(const QJsonValue& value)
{
    const QString text = textOf(value);
    return text.size() <= longestText ? text : Text::tr("(see the file)");
}

QString textOf(const QJsonValue& value)
{
    if (value.isDouble())
        return formatNumber(value.toDouble(), 10);
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        QStringList pairs;
        for (const QString& key : object.keys())
            pairs << (key + " = " + briefly(object[key])).translated();
        return u'{' + pairs.join(", ") + u'}';
    }
    if (!value.isArray())
        return value.isNull() ? "null" : value.toVariant().toString();
    const QJsonArray list = value.toArray();
    if (list.size() > longestList)
        return Text::tr("[%1 values]").arg(list.size()).translated();
    QStringList items;
    for (const auto& item : list)
        items << textOf(item);
    return u'[' + items.join(", ") + u']';
}

Table documentTable(const Message& title, const QJsonObject& document)
{
    Table table{title};
    for (const QString& key : document.keys()) {
        const QString text = textOf(document[key]);
        table.rows.push_back({key, document[key].isObject() ? text.mid(1).chopped(1) : text});
    }
    return table;
}

Table fileTable(const Record& record)
{
    Table table{record.title};
    const auto add = [&](const Message& name, const Message& text) {
        if (!text.isEmpty())
            table.rows.push_back({name, text});
    };
    const auto addLength = [&](const Message& name, double lengthM) {
        add(name, std::isfinite(lengthM) ? formatQuantity(lengthM, "m") : QString());
    };
    const QFileInfo file(record.path);
    add(Text::tr("File"), file.absoluteFilePath());
    add(Text::tr("Format"), record.format);
    if (record.simulated)
        add(Text::tr("Origin"), Text::tr("Simulated, not measured"));
    if (record.isRun) {
        const RunSummary summary = readRunSummary(record.path);
        add(Text::tr("Started"), summary.startTime.toUTC().toString(Qt::ISODate));
        add(Text::tr("Status"), summary.damage.isEmpty() ? labelOf(summary.status) : summary.damage);
        add(Text::tr("Reason for the stop"), summary.stopReason);
        add(Text::tr("Identifier"), summary.id);
        addLength(Text::tr("Probe behind the grid"), summary.probeDistanceM);
        addLength(Text::tr("Probe before the rotor"), record.probeToRotorM);
    } else if (file.exists()) {
        add(Text::tr("Size"), Text::tr("%1 bytes").arg(file.size()));
        add(Text::tr("Last changed"), file.lastModified().toUTC().toString(Qt::ISODate));
    }
    for (const Message& warning : record.warnings)
        add(Text::tr("Warning"), warning);
    return table;
}

Table channelTable(const Record& record)
{
    Table table{Text::tr("Channels"),
                {Text::tr("Name"), Text::tr("Unit"), Text::tr("Rate (Hz)"), Text::tr("Length (samples)"),
                 Text::tr("Duration (s)")}};
    for (const Channel& channel : record.channels)
        table.rows.push_back({channel.name, channel.unit, formatNumber(channel.rateHz, 7),
                              QString::number(channel.size()), formatNumber(channel.durationS(), 7)});
    return table;
}

Table eventTable(const Record& record)
{
    Table table{Text::tr("Events"), {Text::tr("Time (s)"), Text::tr("Kind"), Text::tr("Text")}};
    const std::size_t count = record.events.size();
    for (std::size_t index = 0; index < count; ++index) {
        const Event& event = record.events[index];
        if (count <= mostEvents || (event.kind != u"trigger" && event.kind != u"pulse"))
            table.rows.push_back({formatNumber(event.timeS, 7), event.kind, event.text});
    }
    if (table.rows.size() < count)
        table.rows.push_back(
            {{}, "trigger", Text::tr("%1 triggers are not listed.").arg(count - table.rows.size())});
    return table;
}

} // namespace

Table sourceTable(const Record& record)
{
    using Method = SourcePlacement::Method;
    Table table{Text::tr("Further sources on the run's clock"),
                {Text::tr("Name"), Text::tr("Channels"), Text::tr("Placed by"), Text::tr("First sample (ms)"),
                 Text::tr("Uncertainty (ms)"), Text::tr("Clock drift (ppm)")}};
    for (const SourcePlacement& source : RunProvenance::of(record).sources) {
        const bool computed = source.method == Method::Computed;
        const Message drift = std::isnan(source.driftPpm)
                                  ? Text::tr("unknown")
                                  : QString::number(source.driftPpm, 'f', 0) + " ± " +
                                        QString::number(std::ceil(source.driftUncertaintyPpm), 'f', 0);
        table.rows.push_back({source.name, source.channels.join(", "),
                              computed                        ? Text::tr("simulation or replay")
                              : source.method == Method::Edge ? Text::tr("a shared start trigger")
                                                              : Text::tr("the computer's clock"),
                              QString::number(1e3 * source.offsetS, 'f', 2),
                              formatNumber(1e3 * source.uncertaintyS, 2), computed ? "0" : drift});
    }
    return table;
}

std::vector<Table> provenanceTables(const Record& record)
{
    std::vector<Table> tables{
        fileTable(record),
        channelTable(record),
        sourceTable(record),
        documentTable(Text::tr("Recipe"), record.provenance["recipe"].toObject()),
        documentTable(Text::tr("Rig"), record.provenance["rig"].toObject()),
        documentTable(Text::tr("Calibrations"), record.provenance["calibrations"].toObject()),
        eventTable(record)};
    std::erase_if(tables, [](const Table& table) { return table.rows.empty(); });
    return tables;
}

Table settingsTable(const Schema& schema, const QJsonObject& values)
{
    Table table{Text::tr("Settings")};
    Messages automatic;
    for (const Parameter& parameter : schema) {
        const QJsonValue given = values[parameter.key];
        const QJsonValue value = given.isNull() || given.isUndefined() ? parameter.fallback : given;
        const auto choice = std::ranges::find(parameter.choices, value.toString(), &Choice::key);
        if (value.isNull())
            automatic << parameter.label;
        else if (value.isBool())
            table.rows.push_back({parameter.label, value.toBool() ? Text::tr("yes") : Text::tr("no")});
        else if (choice != parameter.choices.end())
            table.rows.push_back({parameter.label, choice->label});
        else
            table.rows.push_back(
                {parameter.label, (parameter.format(value) + u' ' + parameter.unit).trimmed()});
    }
    if (!automatic.isEmpty())
        table.rows.push_back({Text::tr("Automatic or unused"), automatic.join("; ")});
    return table;
}

} // namespace gustbench
