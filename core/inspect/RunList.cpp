#include "core/inspect/RunList.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/base/Text.h"
#include "core/figure/Export.h"
#include "core/figure/FigureView.h"
#include "core/signal/Series.h"
#include "core/turbulence/Moments.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <atomic>
#include <set>

namespace gustbench {
namespace {

Cell numberCell(double value, const QString& unit, int digits = 4)
{
    return {std::isfinite(value) ? formatNumber(value, digits) : QString(), value, unit};
}

RunColumn textColumn(const QString& key, const Message& title,
                     const std::function<Message(const Subject&)>& text)
{
    return {
        .key = key, .title = title, .cell = [text](const Subject& subject) { return Cell{text(subject)}; }};
}

Message statusOf(const Subject& subject)
{
    if (!subject.isRun())
        return Text::tr("data file");
    if (!subject.summary.damage.isEmpty())
        return Text::tr("damaged");
    const Message status = labelOf(subject.summary.status);
    if (!subject.summary.simulated)
        return status;
    return subject.summary.status == RunStatus::Complete ? Text::tr("simulated")
                                                         : Text::tr("simulated, %1").arg(status.toLower());
}

std::vector<RunColumn> fixedColumns()
{
    return {
        textColumn("name", Text::tr("Run"), [](const Subject& row) { return row.label; }),
        textColumn("started", Text::tr("Started"),
                   [](const Subject& row) {
                       return row.summary.startTime.toLocalTime().toString("yyyy-MM-dd HH:mm");
                   }),
        textColumn("status", Text::tr("Status"), statusOf),
        {"duration", Text::tr("Length"), true, true,
         [](const Subject& row) { return numberCell(row.summary.durationS, "s"); }},
        {"position", Text::tr("Position"), true, true,
         [](const Subject& row) { return numberCell(row.summary.probeDistanceM, "m"); }},
        {"mean", Text::tr("Mean"), true, true,
         [](const Subject& row) { return numberCell(row.main.mean, row.main.unit); }},
        {"std", Text::tr("Std"), true, true,
         [](const Subject& row) { return numberCell(row.main.standardDeviation, row.main.unit, 3); }},
        {"intensity", Text::tr("Intensity"), true, true,
         [](const Subject& row) {
             return numberCell(100 * row.main.standardDeviation / std::abs(row.main.mean), "%", 3);
         }},
    };
}

void addChannelColumns(std::vector<RunColumn>& columns, const std::vector<Subject>& subjects)
{
    std::set<QString> names;
    for (const Subject& subject : subjects)
        for (const auto& entry : subject.summary.channels)
            names.insert(entry.first);
    names.erase("u");
    for (const QString& name : names) {
        const Message quantity = axisOf({name, {}}).quantity;
        columns.push_back({name, quantity, true, name == u"power", [name](const Subject& row) {
                               const ChannelFigures figures = row.summary.figuresOf(name);
                               return numberCell(figures.mean, figures.unit);
                           }});
        columns.push_back(
            {name + ".std", Text::tr("%1, std").arg(quantity), true, false, [name](const Subject& row) {
                 const ChannelFigures figures = row.summary.figuresOf(name);
                 return numberCell(figures.standardDeviation, figures.unit, 3);
             }});
    }
}

void addRecipeColumns(std::vector<RunColumn>& columns, const std::vector<Subject>& subjects)
{
    std::map<QString, bool> numeric;
    for (const Subject& subject : subjects) {
        const QJsonObject& values = subject.summary.recipeValues;
        for (auto entry = values.begin(); entry != values.end(); ++entry)
            numeric.try_emplace(entry.key(), true).first->second &= entry.value().isDouble();
    }
    numeric.erase("format");
    for (const auto& entry : numeric)
        columns.push_back({"recipe." + entry.first, Text::tr("Recipe: %1").arg(entry.first), entry.second,
                           false, [key = entry.first](const Subject& row) {
                               const QJsonValue value = row.summary.recipeValues[key];
                               return value.isDouble() ? numberCell(value.toDouble(), {}, 7)
                                                       : Cell{value.toVariant().toString()};
                           }});
}

bool compares(double value, const QString& relation, double limit)
{
    return (relation.contains(u'<') && value < limit) || (relation.contains(u'>') && value > limit) ||
           (relation.contains(u'=') && std::abs(value - limit) <= 1e-9 * std::abs(limit));
}

} // namespace

Subject Subject::ofRun(RunSummary summary)
{
    const QFileInfo file(summary.path);
    Subject subject{.summary = std::move(summary), .label = file.completeBaseName()};
    // The number tells repetitions apart.
    if (const int number = subject.label.section(u'_', 0, 0).toInt();
        number > 0 && !subject.summary.name.isEmpty())
        subject.label = QString("%1 · %2").arg(QString::number(number), subject.summary.name.simplified());
    subject.main = subject.summary.figuresOf("u");
    subject.version = QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
    return subject;
}

Subject Subject::ofFile(Record record, const ImportOptions& options, const Progress& progress)
{
    static std::atomic<int> opened = 0;
    Subject subject;
    if (record.isRun) {
        subject = ofRun(readRunSummary(record.path));
    } else {
        const Channel& channel = record.channel();
        MomentAccumulator sums;
        accumulate(Series::of(channel), progress, sums);
        subject.summary = {
            .path = record.path, .simulated = record.simulated, .durationS = channel.durationS()};
        subject.label = QFileInfo(record.path).fileName();
        subject.main = {channel.unit, sums.result().mean, sums.result().deviation};
        subject.version = QString::number(++opened);
    }
    subject.record = std::make_shared<Record>(std::move(record));
    subject.options = options;
    return subject;
}

std::vector<RunColumn> runColumns(const std::vector<Subject>& subjects)
{
    std::vector<RunColumn> columns = fixedColumns();
    addChannelColumns(columns, subjects);
    addRecipeColumns(columns, subjects);
    columns.push_back(textColumn("configuration", Text::tr("Configuration"),
                                 [](const Subject& row) { return row.summary.annotations.configuration; }));
    columns.push_back(textColumn("tags", Text::tr("Tags"),
                                 [](const Subject& row) { return row.summary.annotations.tags.join(", "); }));
    columns.push_back(textColumn("notes", Text::tr("Notes"),
                                 [](const Subject& row) { return row.summary.annotations.notes; }));

    for (RunColumn& column : columns) {
        if (!column.numeric)
            continue;
        Messages units;
        for (const Subject& subject : subjects)
            if (const Cell cell = column.cell(subject);
                std::isfinite(cell.number) && !units.contains(cell.unit))
                units << cell.unit;
        column.unit = units.empty() ? column.cell({}).unit : units.size() == 1 ? units.front() : Message();
    }
    return columns;
}

QString textOf(const RunColumn& column, const Subject& subject)
{
    const Cell cell = column.cell(subject);
    return (cell.unit == column.unit || cell.text.isEmpty() ? cell.text : cell.text + u' ' + cell.unit)
        .translated();
}

bool matchesFilter(const Subject& subject, const std::vector<RunColumn>& columns, const QString& filter)
{
    static const QRegularExpression spacedRelation(R"(\s*(<=|>=|<|>|=)\s*)");
    static const QRegularExpression comparison("^([^<>=]+)(<=|>=|<|>|=)(.+)$");
    const auto occurs = [&](const QString& word) {
        return std::ranges::any_of(columns, [&](const RunColumn& column) {
            return !column.numeric &&
                   column.cell(subject).text.translated().remove(u' ').contains(word, Qt::CaseInsensitive);
        });
    };
    const auto holds = [&](const QString& word) {
        const QRegularExpressionMatch parts = comparison.match(word);
        const auto column = std::ranges::find_if(columns, [name = parts.captured(1)](const RunColumn& each) {
            return each.numeric && (each.key == name || each.key == "recipe." + name ||
                                    each.title.translated().compare(name, Qt::CaseInsensitive) == 0);
        });
        return parts.hasMatch() && column != columns.end()
                   ? compares(column->cell(subject).number, parts.captured(2),
                              parseTypedNumber(parts.captured(3)))
                   : occurs(word);
    };
    return std::ranges::all_of(
        filter.simplified().replace(spacedRelation, "\\1").split(u' ', Qt::SkipEmptyParts), holds);
}

Table runTableOf(const std::vector<Subject>& subjects, const std::vector<RunColumn>& columns, bool exact)
{
    Table table{Text::tr("Runs")};
    for (const RunColumn& column : columns)
        table.header << labelWithUnit(column.title, column.unit);
    for (const Subject& subject : subjects) {
        Messages& row = table.rows.emplace_back();
        for (const RunColumn& column : columns) {
            const Cell cell = column.cell(subject);
            row << (exact && column.numeric && cell.unit == column.unit ? exactNumber(cell.number)
                                                                        : textOf(column, subject));
        }
    }
    return table;
}

} // namespace gustbench
