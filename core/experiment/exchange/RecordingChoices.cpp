#include "core/experiment/exchange/RecordingChoices.h"

#include "core/base/Text.h"
#include "core/storage/OpenRecord.h"

#include <QCollator>
#include <QFileInfo>

#include <algorithm>

namespace gustbench {
namespace {

const QString settingsKey = "recordings";

QString endingOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

} // namespace

RecordingChoices::RecordingChoices(const Campaign& campaign)
{
    const QJsonObject json = campaign.settings(settingsKey);
    m_columns = json["columns"].toObject();
    m_importByEnding = json["import"].toObject();
}

void RecordingChoices::save(Campaign& campaign) const
{
    campaign.saveSettings(settingsKey, {{"columns", m_columns}, {"import", m_importByEnding}});
}

ImportOptions RecordingChoices::importOptionsFor(const QString& path) const
{
    return ImportOptions::fromJson(m_importByEnding[endingOf(path)].toObject());
}

void RecordingChoices::setImportOptions(const QString& path, const ImportOptions& options)
{
    m_importByEnding[endingOf(path)] = options.toJson();
}

std::vector<Record> RecordingChoices::open(QStringList paths, const Progress& progress) const
{
    QCollator collator{QLocale(QLocale::English)}; // the C locale cannot compare digits as numbers
    collator.setNumericMode(true);
    std::ranges::sort(paths, [&](const QString& one, const QString& other) { return collator(one, other); });
    std::vector<Record> files;
    const double share = 1 / real(paths.size());
    for (const QString& path : std::as_const(paths)) {
        const double done = share * real(files.size());
        progress.setStage(Text::tr("Reading %1").arg(QFileInfo(path).fileName()));
        files.push_back(openAnyRecord(path, importOptionsFor(path), progress.part(done, done + share)));
    }
    return files;
}

} // namespace gustbench
