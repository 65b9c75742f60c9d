#include "core/experiment/exchange/StoredTable.h"

#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/Text.h"
#include "core/experiment/exchange/Sheet.h"
#include "core/protocol/Examples.h"
#include "core/storage/AngleTable.h"
#include "core/storage/Disk.h"
#include "core/storage/Journal.h"

#include <QDir>
#include <QFileInfo>

namespace gustbench {
namespace {

constexpr int tableFormat = 1;
const QString ownFolder = "experiments/tables";

QString stemOf(int number)
{
    return QString::number(number).rightJustified(4, u'0') + u'_';
}

QString ownPath(const Campaign& campaign, int number, const QString& suffix)
{
    return campaign.folder() + u'/' + ownFolder + u'/' + stemOf(number) + "table" + suffix;
}

/// A plan is kept as the journal of a run that has no samples yet.
void writePlan(const QString& path, const RunPlan& plan)
{
    createFolder(QFileInfo(path).path());
    QFile::remove(path);
    JournalWriter journal(path, {.plan = plan});
    journal.started({});
    journal.sync();
}

} // namespace

std::optional<StoredTable> StoredTable::find(const Campaign& campaign, int number)
{
    const QString file = ownPath(campaign, number, ".json");
    if (!QFile::exists(file))
        return {};
    const QJsonObject json = readCheckedJsonFile(file);
    const auto pathAt = [&](const char* key) {
        return json.contains(key) ? QDir(campaign.folder()).absoluteFilePath(json[key].toString())
                                  : QString();
    };
    try {
        requireFormat(json, tableFormat);
        return StoredTable{number,
                           json["name"].toString(),
                           pathAt("table"),
                           pathAt("sheet"),
                           TableLayout::fromJson(json["layout"].toObject()),
                           pathAt("run"),
                           json.contains("alignment")
                               ? std::optional(Alignment::fromJson(json["alignment"].toObject()))
                               : std::nullopt};
    } catch (const Error& error) {
        throw Error(file + ": " + error.message());
    }
}

int StoredTable::lastNumberIn(const Campaign& campaign)
{
    const QStringList paths = campaign.numberedFiles(ownFolder, "*.json");
    return paths.isEmpty() ? 0 : QFileInfo(paths.back()).fileName().section(u'_', 0, 0).toInt();
}

StoredTable StoredTable::write(Campaign& campaign, int number, const FramedTable& framed, const RunPlan& plan,
                               const Experiment& experiment)
{
    campaign.requireWritable();
    const TableForm& form = experiment.rig().offline()->table;
    const QString folder = campaign.folder() + "/tables";
    const QString stem = folder + u'/' + stemOf(number) + fileNamePart(untranslatedName(plan.name));
    StoredTable table{number, plan.name, stem + form.suffix(), stem + "_sheet.txt", framed.layout};
    createFolder(folder);
    if (!find(campaign, number))
        writePlan(ownPath(campaign, number, ".plan"), plan);
    writeAngleTable(framed.protocol, table.path, form, framed.trigger);
    writeWholeFile(table.sheetPath, sheetFor(table, framed.protocol, experiment).translated().toUtf8());
    table.save(campaign);
    return table;
}

RunPlan StoredTable::plan(const Campaign& campaign) const
{
    const QString file = ownPath(campaign, number, ".plan");
    const JournalReader journal(file);
    if (!journal.description())
        throw Error(Text::tr("%1: the table's protocol is damaged.").arg(file));
    return journal.description()->plan;
}

void StoredTable::save(Campaign& campaign) const
{
    const QDir folder(campaign.folder());
    QJsonObject json{{"format", tableFormat},
                     {"name", name},
                     {"table", folder.relativeFilePath(path)},
                     {"sheet", folder.relativeFilePath(sheetPath)},
                     {"layout", layout.toJson()}};
    if (alignment) {
        json["run"] = folder.relativeFilePath(runPath);
        json["alignment"] = alignment->toJson();
    }
    campaign.write(ownPath(campaign, number, ".json"), withChecksum(json));
}

void StoredTable::retire() const
{
    // The paths come from a file, which must not be able to name anything else.
    for (const QString& file : {path, sheetPath})
        if (QFileInfo(file).fileName().startsWith(stemOf(number)) &&
            QFileInfo(file).dir().dirName() == "tables")
            QFile::remove(file);
}

} // namespace gustbench
