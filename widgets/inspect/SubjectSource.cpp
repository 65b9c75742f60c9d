#include "widgets/inspect/SubjectSource.h"

#include "core/base/Error.h"
#include "core/inspect/SavedChoices.h"
#include "core/storage/ImportedRun.h"
#include "widgets/common/Task.h"
#include "widgets/import/ImportDialog.h"

#include <QFileInfo>
#include <QWidget>

#include <algorithm>
#include <utility>

namespace gustbench {
namespace {

QString lastParts(const QString& path, int count)
{
    return path.section(u'/', -count);
}

} // namespace

SubjectSource::SubjectSource(QWidget* parent)
    : QObject(parent), m_listing(new Task(this)), m_reading(new Task(this))
{
    connect(m_listing, &Task::failed, this, &SubjectSource::failed);
    connect(m_reading, &Task::failed, this, &SubjectSource::failed);
    connect(m_reading, &Task::cancelled, this, [this] {
        m_queue.clear();
        refresh(); // some files may have been added already
    });
    connect(m_reading, &Task::busyChanged, this, &SubjectSource::readNext);
}

void SubjectSource::setCampaign(std::shared_ptr<Campaign> campaign)
{
    m_campaign = std::move(campaign);
    m_runs.clear();
    m_wantedRuns.clear();
    m_wantsNewest = true;
    m_listing->cancel();
    refresh();
    emit changed({});
}

void SubjectSource::refresh()
{
    if (!m_campaign)
        return;
    // A weak hold lets the campaign's lock go as soon as its owner does.
    const auto list = [held = std::weak_ptr(m_campaign)](const Progress& progress) {
        std::vector<Subject> runs;
        const std::shared_ptr<Campaign> campaign = held.lock();
        const QStringList paths = campaign ? campaign->runPaths() : QStringList();
        progress.setStage(tr("Listing the runs"));
        for (const QString& path : paths) {
            progress.report(real(runs.size()) / real(paths.size()));
            runs.push_back(Subject::ofRun(campaign->summaryOf(path)));
        }
        return runs;
    };
    m_listing->start(list, [this](std::vector<Subject> runs) {
        m_runs = std::move(runs);
        QStringList show = std::exchange(m_wantedRuns, {});
        if (!m_runs.empty() && std::exchange(m_wantsNewest, false) && show.isEmpty())
            show << m_runs.back().path();
        emit changed(show);
    });
}

void SubjectSource::open(const QStringList& paths)
{
    const QStringList runPaths = m_campaign ? m_campaign->runPaths() : QStringList();
    QStringList runs;
    QStringList files;
    for (const QString& path : paths) {
        const QFileInfo file(path);
        const auto run = std::ranges::find_if(runPaths, [&](const QString& each) {
            return each.endsWith(file.fileName()) && QFileInfo(each) == file;
        });
        (run != runPaths.end() ? runs : files) << (run != runPaths.end() ? *run : file.absoluteFilePath());
    }
    m_wantsNewest = false;
    if (!runs.isEmpty()) {
        m_wantedRuns = runs;
        refresh();
    }
    if (files.isEmpty())
        return;
    read([files](const Progress& progress) {
        Batch batch;
        const double share = 1 / real(files.size());
        double done = 0;
        for (const QString& path : files) {
            progress.setStage(tr("Reading %1").arg(lastParts(path, 1)));
            try {
                batch.opened.push_back(SavedChoices::open(path, progress.part(done, done + share)));
                if (!(batch.opened.back().record->channel().rateHz > 0))
                    batch.unsettled << path;
            } catch (const SettingError& error) {
                batch.unsettled << path;
                batch.failures << withOptionLabels(error.message());
            } catch (const Error& error) {
                batch.failures << withOptionLabels(error.message());
            }
            done += share;
        }
        return batch;
    });
}

void SubjectSource::import(const QStringList& paths, const ImportOptions& options)
{
    auto* dialog = new ImportDialog(paths, static_cast<QWidget*>(parent()));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    if (options != ImportOptions())
        dialog->setOptions(options);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        read([files = dialog->files()](const Progress& progress) {
            Batch batch;
            for (const ImportedFile& file : files) {
                batch.opened.push_back(SavedChoices::adopt(file.record, file.options, progress));
                SavedChoices().saveNotes(batch.opened.back());
            }
            return batch;
        });
    });
    dialog->show(); // not modal: Stop must stay within reach during a run
}

void SubjectSource::addToCampaign(const std::vector<Subject>& files)
{
    read([files, campaign = m_campaign](const Progress& progress) {
        Batch batch;
        const double share = 1 / real(files.size());
        for (double done = 0; const Subject& file : files) {
            progress.setStage(tr("Adding %1").arg(lastParts(file.path(), 1)));
            try {
                batch.addedRuns << gustbench::addToCampaign(*campaign, *file.record, file.summary.annotations,
                                                            progress.part(done, done + share));
                batch.addedFiles << file.path();
            } catch (const Error& error) {
                batch.failures << withOptionLabels(error.message());
            }
            done += share;
        }
        return batch;
    });
}

/// Files that are dropped while others are being read wait for their turn.
void SubjectSource::read(const std::function<Batch(const Progress&)>& work)
{
    m_queue.push_back(work);
    readNext();
}

void SubjectSource::readNext()
{
    if (m_reading->busy() || m_queue.empty())
        return;
    const auto work = m_queue.front();
    m_queue.erase(m_queue.begin());
    m_reading->start(work, [this](const Batch& batch) { add(batch); });
}

void SubjectSource::add(const Batch& batch)
{
    QStringList show;
    for (const Subject& subject : batch.opened) {
        std::erase_if(m_files, [&](const Subject& file) { return file.path() == subject.path(); });
        m_files.push_back(subject);
        show << subject.path();
    }
    if (!show.isEmpty())
        emit changed(show);
    if (!batch.addedRuns.isEmpty()) {
        std::erase_if(m_files, [&](const Subject& file) { return batch.addedFiles.contains(file.path()); });
        // Selecting rows clears the message about those that failed.
        if (batch.failures.isEmpty())
            m_wantedRuns = batch.addedRuns;
        refresh();
    }
    if (!batch.failures.isEmpty())
        emit failed(batch.failures.mid(0, 4).join(u'\n') +
                    (batch.failures.size() > 4
                         ? u'\n' + tr("%1 more files could not be read.").arg(batch.failures.size() - 4)
                         : QString()));
    if (!batch.unsettled.isEmpty())
        import(batch.unsettled);
}

void SubjectSource::close(const QStringList& paths)
{
    std::erase_if(m_files, [&](const Subject& file) { return paths.contains(file.path()); });
    emit changed({});
}

void SubjectSource::update(const Subject& subject)
{
    for (Subject& known : subject.record ? m_files : m_runs)
        if (known.path() == subject.path())
            known.summary = subject.summary;
    if (m_listing->busy())
        refresh(); // it may have read the older notes
}

std::vector<Subject> SubjectSource::subjects() const
{
    std::vector<Subject> all = m_runs;
    for (const Subject& file : m_files)
        if (std::ranges::count(m_runs, file.path(), &Subject::path) == 0)
            all.push_back(file);
    for (Subject& file : std::span(all).subspan(m_runs.size())) {
        const auto ambiguous = [&](int parts) {
            return std::ranges::any_of(all, [&](const Subject& other) {
                return &other != &file && lastParts(other.path(), parts) == lastParts(file.path(), parts);
            });
        };
        for (int parts = 1; parts < 8 && ambiguous(parts); ++parts)
            file.label = lastParts(file.path(), parts + 1);
    }
    return all;
}

} // namespace gustbench
