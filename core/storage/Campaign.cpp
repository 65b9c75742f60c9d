#include "core/storage/Campaign.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/NewFile.h"
#include "core/platform/FileSystem.h"
#include "core/protocol/Examples.h"
#include "core/storage/Disk.h"
#include "core/storage/RunFileWriter.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>
#include <QSysInfo>

#include <algorithm>

namespace gustbench {
namespace {

constexpr int campaignFormat = 1;
const char* const manifestName = "campaign.json";
const char* const calibrationTime = "yyyy-MM-ddTHHmmss'Z'";

QString folderOf(const QString& path)
{
    const QFileInfo info(path);
    return info.isFile() && info.fileName() == manifestName ? info.absolutePath()
                                                            : QDir::cleanPath(info.absoluteFilePath());
}

/// Runs and calibrations are numbered, so that their order does not depend on the computer's clock.
qint64 numberOf(const QString& path)
{
    return QStringView(path).mid(path.lastIndexOf(u'/') + 1).split(u'_').front().toUInt();
}

QString numbered(qint64 number, const QString& rest)
{
    return QString::number(number).rightJustified(4, u'0') + u'_' + rest;
}

QStringList filesIn(const QString& folder, const QString& pattern)
{
    std::vector<std::pair<qint64, QString>> files;
    for (const QString& name : QDir(folder).entryList({pattern}, QDir::Files, QDir::NoSort))
        files.emplace_back(numberOf(name), folder + u'/' + name);
    std::ranges::sort(files);
    QStringList paths;
    for (const auto& [number, path] : files)
        paths << path;
    return paths;
}

qint64 lastNumberIn(const QString& folder)
{
    const QStringList paths = filesIn(folder, "*");
    return paths.isEmpty() ? 0 : numberOf(paths.back());
}

QString calibrationFolder(const QString& campaign, const QString& kind)
{
    QString name = fileNamePart(kind);
    // The wires “hw+45” and “hw-45” must not share their calibrations.
    if (name != kind)
        name += '_' + QCryptographicHash::hash(kind.toUtf8(), QCryptographicHash::Sha256).left(4).toHex();
    return campaign + "/calibrations/" + name;
}

QString settingsPath(const QString& campaignFolder, const QString& key)
{
    return campaignFolder + "/settings/" + fileNamePart(key) + ".json";
}

std::optional<QJsonObject> jsonIfReadable(const QString& path)
{
    try {
        return QFile::exists(path) ? std::optional(readCheckedJsonFile(path)) : std::nullopt;
    } catch (const Error&) {
        return {};
    }
}

/// Version 0.1.0 did not notice a full disk, and left files that are empty or end with a block of the disk.
bool isCutOff(const QString& path)
{
    const QFileInfo info(path);
    return info.isFile() && info.isReadable() && info.size() % 4096 == 0 &&
           !readWholeFile(path).trimmed().endsWith('}');
}

QJsonObject manifestOf(const QString& name)
{
    return {{"format", campaignFormat},
            {"name", name},
            {"created", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)}};
}

/// Why the lock cannot be had; empty once it is held.
Message acquire(QLockFile& lock, const QString& folder)
{
    qint64 process = 0;
    QString host;
    QString program;
    // A living owner holds the system's own lock on the file, which keeps it from being removed at any age.
    // A network's file system may not pass that on, so another computer's lock never expires.
    const bool foreign = lock.getLockInfo(&process, &host, &program) && host != QSysInfo::machineHostName();
    lock.setStaleLockTime(std::chrono::seconds(foreign ? 0 : 2));
    if (lock.tryLock(0))
        return {};
    if (lock.error() == QLockFile::LockFailedError && QFileInfo(folder).isWritable()) {
        if (!lock.getLockInfo(&process, &host, &program) && lock.tryLock(std::chrono::seconds(3)))
            return {};
        return Text::tr("%1: the campaign is open in another program (%2, process %3 on %4), so it can only "
                        "be read here.")
                   .arg(folder, program, QString::number(process), host) +
               (foreign
                    ? u' ' + Text::tr(
                                 "If that program has ended, or this folder is a copy, delete campaign.lock.")
                    : QString());
    }
    return Text::tr("%1: the folder is read-only or the disk is full, so the campaign can only be read.")
        .arg(folder);
}

} // namespace

bool Campaign::isCampaign(const QString& folder)
{
    return QFileInfo(QDir(folderOf(folder)).filePath(manifestName)).isFile();
}

std::shared_ptr<Campaign> Campaign::open(const QString& folder)
{
    return std::make_shared<Campaign>(folder);
}

std::shared_ptr<Campaign> Campaign::openOrCreate(const QString& folder, const QString& name)
{
    if (!isCampaign(folder)) {
        createFolder(folder);
        const QDir root(folderOf(folder));
        for (const char* part : {"calibrations", "recipes", "runs"})
            createFolder(root.filePath(part));
        writeJsonFile(root.filePath(manifestName), manifestOf(name.isEmpty() ? root.dirName() : name));
        syncFolderOf(root.path());
    }
    return open(folder);
}

Campaign::Campaign(const QString& folder) : m_folder(folderOf(folder))
{
    if (!QFileInfo::exists(folder))
        throw Error(Text::tr("%1: there is no such folder.").arg(folder));
    if (!isCampaign(m_folder))
        throw Error(Text::tr("%1: this is not a campaign: it holds no campaign.json.").arg(folder));
    const QString manifestPath = QDir(m_folder).filePath(manifestName);
    const bool cutOff = isCutOff(manifestPath);
    const QJsonObject manifest = cutOff ? QJsonObject() : readJsonFile(manifestPath);
    try {
        requireFormat(manifest, campaignFormat);
    } catch (const Error& error) {
        throw Error(manifestPath + ": " + error.message());
    }
    m_name = manifest["name"].toString(QDir(m_folder).dirName());
    m_lock = std::make_unique<QLockFile>(m_folder + "/campaign.lock");
    m_readOnlyReason = acquire(*m_lock, m_folder);
    repair(cutOff);
}

void Campaign::repair(bool manifestIsCutOff)
{
    QStringList cutOff;
    for (const QFileInfo& kind :
         QDir(m_folder + "/calibrations").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        for (const QString& path : filesIn(kind.filePath(), "*.json"))
            if (isCutOff(path))
                cutOff << path;
    for (const QString& path : cutOff)
        m_repairs << Text::tr(
                         "%1: a full disk has cut this calibration off. The one before it is used, if there "
                         "is one.")
                         .arg(path);
    if (manifestIsCutOff)
        m_repairs << Text::tr(
                         "%1: a full disk has emptied campaign.json, so the campaign is now named after its "
                         "folder.")
                         .arg(m_folder);
    try {
        for (const QString& path : cutOff)
            withdraw(path);
        if (manifestIsCutOff && writable())
            writeJsonFile(QDir(m_folder).filePath(manifestName), manifestOf(m_name));
    } catch (const Error&) {
        // It can be read as it is, and the next opening tries again.
    }
}

Campaign::~Campaign() = default;

void Campaign::requireWritable() const
{
    if (!writable())
        throw Error(m_readOnlyReason);
    if (!isCampaign(m_folder))
        throw Error(Text::tr("%1: the campaign has been moved or deleted.").arg(m_folder));
}

void Campaign::write(const QString& path, const QJsonObject& json) const
{
    requireWritable();
    createFolder(QFileInfo(path).path());
    // It was read as empty, but someone may yet repair it.
    if (QFileInfo(path).isFile() && !jsonIfReadable(path))
        renameWithoutReplacing(path, firstFreeName(path, ".damaged"));
    writeJsonFile(path, json);
}

QStringList Campaign::numberedFiles(const QString& subfolder, const QString& pattern) const
{
    return filesIn(m_folder + u'/' + subfolder, pattern);
}

QString Campaign::newNumberedPath(const QString& subfolder, const QString& name) const
{
    const QString folder = m_folder + u'/' + subfolder;
    return folder + u'/' + numbered(lastNumberIn(folder) + 1, name);
}

void Campaign::withdraw(const QString& path) const
{
    requireWritable();
    if (QDir::cleanPath(path).startsWith(m_folder + u'/') && QFile::exists(path))
        renameWithoutReplacing(path, firstFreeName(path, ".withdrawn"));
}

QString Campaign::addCalibration(const QString& kind, const QJsonObject& json)
{
    const std::scoped_lock lock(m_mutex);
    const QString folder = calibrationFolder(m_folder, kind);
    const QString time = QDateTime::currentDateTimeUtc().toString(calibrationTime);
    QString path = folder + u'/' + numbered(lastNumberIn(folder) + 1, time + ".json");
    write(path, withChecksum(json));
    return path;
}

std::vector<StoredCalibration> Campaign::calibrations(const QString& kind) const
{
    std::vector<StoredCalibration> found;
    for (const QString& path : filesIn(calibrationFolder(m_folder, kind), "*.json")) {
        QDateTime time = QDateTime::fromString(QFileInfo(path).baseName().section(u'_', 1), calibrationTime);
        time.setTimeSpec(Qt::UTC);
        if (const std::optional<QJsonObject> json = jsonIfReadable(path))
            found.push_back(
                {path, time.isValid() ? time.toLocalTime() : QFileInfo(path).lastModified(), *json});
    }
    std::ranges::reverse(found);
    return found;
}

std::optional<QJsonObject>
Campaign::newestCalibration(const QString& kind, const std::function<bool(const QJsonObject&)>& suits) const
{
    QStringList paths = filesIn(calibrationFolder(m_folder, kind), "*.json");
    std::ranges::reverse(paths);
    for (const QString& path : paths)
        if (!isCutOff(path))
            if (QJsonObject json = readCheckedJsonFile(path); !suits || suits(json))
                return json;
    return {};
}

QString Campaign::saveRecipe(const QJsonObject& recipe)
{
    const std::scoped_lock lock(m_mutex);
    const QString name = recipe["name"].toString();
    const QString stem = m_folder + "/recipes/" + fileNamePart(untranslatedName(name));
    const auto holdsAnother = [&](const QString& path) {
        const std::optional<QJsonObject> stored = jsonIfReadable(path);
        if (!stored)
            return QFile::exists(path);
        return (*stored)["name"].toString() != name ||
               (stored->contains("learned") && !recipe.contains("learned"));
    };
    QString path = firstFreeName(stem, ".json", holdsAnother);
    write(path, recipe);
    return path;
}

QStringList Campaign::recipePaths() const
{
    return filesIn(m_folder + "/recipes", "*.json");
}

QStringList Campaign::runPaths() const
{
    return filesIn(m_folder + "/runs", "*.h5");
}

std::vector<RunSummary> Campaign::runs() const
{
    std::vector<RunSummary> summaries;
    for (const QString& path : runPaths())
        summaries.push_back(summaryOf(path));
    return summaries;
}

RunSummary Campaign::summaryOf(const QString& runPath) const
{
    const QFileInfo info(runPath);
    const std::scoped_lock lock(m_mutex);
    KnownRun& known = m_knownRuns[runPath];
    if (known.size != info.size() || known.modified != info.lastModified())
        known = {info.lastModified(), info.size(), readRunSummary(runPath)};

    RunSummary summary = known.summary;
    const QJsonObject notes = jsonIfReadable(notesPathOf(runPath)).value_or(QJsonObject());
    summary.annotations = {notes["notes"].toString(), notes["tags"].toVariant().toStringList(),
                           notes["configuration"].toString()};
    return summary;
}

void Campaign::annotate(const QString& runPath, const RunAnnotations& annotations)
{
    write(notesPathOf(runPath), {{"format", 1},
                                 {"notes", annotations.notes},
                                 {"tags", QJsonArray::fromStringList(annotations.tags)},
                                 {"configuration", annotations.configuration}});
}

QString Campaign::notesPathOf(const QString& runPath) const
{
    return m_folder + "/notes/" + QFileInfo(runPath).completeBaseName() + ".json";
}

QJsonObject Campaign::settings(const QString& key) const
{
    return jsonIfReadable(settingsPath(m_folder, key)).value_or(QJsonObject());
}

Message Campaign::damageOfSettings(const QString& key) const
{
    try {
        if (const QString path = settingsPath(m_folder, key); QFile::exists(path))
            readJsonFile(path);
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

void Campaign::saveSettings(const QString& key, const QJsonObject& json)
{
    write(settingsPath(m_folder, key), json);
}

std::shared_ptr<const QString> Campaign::claimJournal(const QString& runName)
{
    requireWritable();
    const std::scoped_lock lock(m_mutex);
    const QString runs = m_folder + "/runs";
    createFolder(runs);
    // The notes of a deleted run must not pass to a new one.
    m_lastRunNumber = std::max({m_lastRunNumber, lastNumberIn(runs), lastNumberIn(m_folder + "/notes")}) + 1;
    auto claim = std::make_shared<const QString>(
        runs + u'/' + numbered(m_lastRunNumber, fileNamePart(untranslatedName(runName))) + ".journal");
    m_claims[*claim] = claim;
    return claim;
}

QStringList Campaign::abandonedJournals() const
{
    const std::scoped_lock lock(m_mutex);
    QStringList paths = filesIn(m_folder + "/runs", "*.journal");
    paths.removeIf([this](const QString& path) {
        return (m_claims.contains(path) && !m_claims.at(path).expired()) || !QFile::exists(path);
    });
    return paths;
}

bool Campaign::needsRecovery() const
{
    // Where another program holds the campaign, its journal is a run in progress.
    return writable() && !abandonedJournals().isEmpty();
}

Recovery Campaign::recover(const Progress& progress)
{
    requireWritable();
    const std::scoped_lock oneAtATime(m_recoveryMutex);
    Recovery recovery;
    const QStringList journals = abandonedJournals();
    const auto count = static_cast<double>(journals.size());
    for (double done = 0; const QString& journal : journals) {
        progress.setStage(Text::tr("Recovering %1").arg(QFileInfo(journal).completeBaseName()));
        try {
            const SealedRun sealed =
                sealJournal(journal, RunStatus::Recovered, Text::tr("The program or the computer stopped."),
                            progress.part(done / count, (done + 1) / count));
            if (!sealed.path.isEmpty())
                recovery.recovered << sealed.path;
            if (sealed.path.isEmpty() || readRunSummary(sealed.path).durationS == 0)
                recovery.emptyJournals
                    << Text::tr("%1: the journal gave no sample. It ends, or is damaged, before "
                                "the first.")
                           .arg(journal);
            recovery.warnings << sealed.warnings;
        } catch (const Error& error) {
            recovery.failures << error.message();
        }
        ++done;
    }
    return recovery;
}

} // namespace gustbench
