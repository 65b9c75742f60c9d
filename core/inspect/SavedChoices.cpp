#include "core/inspect/SavedChoices.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/storage/OpenRecord.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonDocument>
#include <QSettings>

namespace gustbench {
namespace {

const QLatin1String rangesKey("time-ranges");
const QLatin1String notesKey("notes");

QString userKey(const QString& scope, const QString& key)
{
    return "inspect/" + QCryptographicHash::hash(scope.toUtf8(), QCryptographicHash::Sha1).toHex() + u'-' +
           key;
}

std::optional<QJsonObject> loadForUser(const QString& scope, const QString& key)
{
    const QJsonDocument document =
        QJsonDocument::fromJson(QSettings().value(userKey(scope, key)).toString().toUtf8());
    return document.isObject() ? std::optional(document.object()) : std::nullopt;
}

void saveForUser(const QString& scope, const QString& key, const QJsonObject& json)
{
    QSettings().setValue(userKey(scope, key),
                         QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
}

QJsonObject notesOn(const QString& path)
{
    return loadForUser(QFileInfo(path).absoluteFilePath(), notesKey).value_or(QJsonObject());
}

QString stampOf(const QString& path)
{
    const QFileInfo file(path);
    return QString("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
}

QJsonObject fitting(const QJsonObject& values, const Schema& schema)
{
    QJsonObject kept;
    for (const Parameter& parameter : schema)
        if (values.contains(parameter.key) && parameter.objectionTo(values[parameter.key]).isEmpty())
            kept[parameter.key] = values[parameter.key];
    return kept;
}

} // namespace

QString SavedChoices::scopeOf(const Subject* subject) const
{
    if (!subject)
        return {};
    QString scope = QFileInfo(subject->path()).absolutePath();
    if (subject->record)
        for (const Channel& channel : subject->record->channels)
            scope += u'\n' + channel.name;
    return scope;
}

QJsonObject SavedChoices::load(const Subject* subject, const QString& key) const
{
    if (!m_campaign || !subject || subject->record)
        return loadForUser(scopeOf(subject), key).value_or(QJsonObject());
    const auto own = m_campaign->writable() ? std::nullopt : loadForUser(scopeOf(subject), key);
    return own ? *own : m_campaign->settings("inspect-" + key);
}

QJsonObject SavedChoices::settings(const Subject* subject, const QString& key, const Schema& schema) const
{
    return fitting(load(subject, key), schema);
}

void SavedChoices::saveSettings(const Subject* subject, const QString& key, const QJsonObject& values) const
{
    if (m_campaign && m_campaign->writable() && subject && !subject->record)
        m_campaign->saveSettings("inspect-" + key, values);
    else
        saveForUser(scopeOf(subject), key, values);
}

std::optional<Range> SavedChoices::timeRange(const Subject& subject) const
{
    const std::vector<double> ends =
        numbersOf(load(&subject, rangesKey).value(QFileInfo(subject.path()).fileName()));
    return ends.size() == 2 && ends[0] < ends[1] ? std::optional(Range{ends[0], ends[1]}) : std::nullopt;
}

void SavedChoices::saveTimeRange(const Subject& subject, std::optional<Range> timeS) const
{
    QJsonObject ranges = load(&subject, rangesKey);
    const QString name = QFileInfo(subject.path()).fileName();
    if (timeS)
        ranges[name] = QJsonArray{timeS->low, timeS->high};
    else
        ranges.remove(name);
    saveSettings(&subject, rangesKey, ranges);
}

void SavedChoices::saveNotes(const Subject& subject) const
{
    const RunAnnotations& annotations = subject.summary.annotations;
    if (m_campaign && !subject.record) {
        m_campaign->annotate(subject.path(), annotations);
        return;
    }
    saveForUser(QFileInfo(subject.path()).absoluteFilePath(), notesKey,
                {{"notes", annotations.notes},
                 {"tags", QJsonArray::fromStringList(annotations.tags)},
                 {"configuration", annotations.configuration},
                 {"probe_distance_m", jsonNumber(subject.summary.probeDistanceM)},
                 {"import", subject.options.toJson()},
                 {"import_stamp", stampOf(subject.path())}});
}

Subject SavedChoices::open(const QString& path, const Progress& progress)
{
    const QJsonObject notes = notesOn(path);
    const ImportOptions options =
        notes["import_stamp"] == stampOf(path)
            ? ImportOptions::fromJson(fitting(notes["import"].toObject(), ImportOptions::schema()))
            : ImportOptions();
    return adopt(openAnyRecord(path, options, progress.part(0, 0.9)), options, progress.part(0.9, 1));
}

Subject SavedChoices::adopt(Record record, const ImportOptions& options, const Progress& progress)
{
    record.path = QFileInfo(record.path).absoluteFilePath();
    const QJsonObject notes = notesOn(record.path);
    Subject subject = Subject::ofFile(std::move(record), options, progress);
    subject.summary.annotations = {notes["notes"].toString(), notes["tags"].toVariant().toStringList(),
                                   notes["configuration"].toString()};
    if (!subject.isRun())
        subject.summary.probeDistanceM = notes["probe_distance_m"].toDouble(undefined);
    return subject;
}

} // namespace gustbench
