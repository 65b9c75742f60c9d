#pragma once

#include "core/inspect/RunList.h"
#include "core/storage/Campaign.h"

#include <QObject>

namespace gustbench {

class Task;

/// Lists a campaign's runs and reads files, off the GUI thread. It asks through the import dialog about a
/// file that needs settling.
class SubjectSource : public QObject {
    Q_OBJECT

public:
    explicit SubjectSource(QWidget* parent);

    const std::shared_ptr<Campaign>& campaign() const { return m_campaign; }
    void setCampaign(std::shared_ptr<Campaign> campaign);
    void refresh();
    /// A run of the campaign is looked up there.
    void open(const QStringList& paths);
    void import(const QStringList& paths, const ImportOptions& options = {});
    /// Each becomes a run, which takes the place of its file in the list.
    void addToCampaign(const std::vector<Subject>& files);
    void close(const QStringList& paths);
    /// Keeps a row that the user has edited.
    void update(const Subject& subject);

    /// Files of the same name get as much of their folders as tells them apart.
    std::vector<Subject> subjects() const;
    Task* listing() const { return m_listing; }
    Task* reading() const { return m_reading; }

signals:
    /// `show` are the rows that the user has asked for, if any.
    void changed(const QStringList& show);
    void failed(const QString& message);

private:
    struct Batch {
        std::vector<Subject> opened;
        QStringList addedFiles; ///< and the runs that they have become
        QStringList addedRuns;
        QStringList unsettled;
        QStringList failures;
    };

    void read(const std::function<Batch(const Progress&)>& work);
    void readNext();
    void add(const Batch& batch);

    std::shared_ptr<Campaign> m_campaign;
    std::vector<Subject> m_runs;
    std::vector<Subject> m_files;
    QStringList m_wantedRuns;
    bool m_wantsNewest = false;
    std::vector<std::function<Batch(const Progress&)>> m_queue;
    Task* m_listing;
    Task* m_reading;
};

} // namespace gustbench
