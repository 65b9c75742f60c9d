#pragma once

#include "core/analysis/Section.h"
#include "core/experiment/exchange/GuidedPath.h"
#include "widgets/experiment/ExperimentMaker.h"

#include <QObject>

#include <deque>

namespace gustbench {

class Task;

/// Why a recording was not accepted.
struct Refusal {
    QStringList paths;
    QString message;
    QString settingKey;  ///< of recordingSchema() or the import options, if an answer would settle it
    QStringList columns; ///< empty if the files could not be read
};

/// Does a campaign's exchanges of files off the GUI thread, one after the other, and reads where the campaign
/// stands after each.
class ExchangeSession : public QObject {
    Q_OBJECT

public:
    struct State {
        Exchange exchange;
        QString damage; ///< why the exchange cannot be read
        QString timeNeeded;
        GuidedPath path;
        std::vector<Section> sections;
    };

    explicit ExchangeSession(QObject* parent = nullptr);

    const std::shared_ptr<Campaign>& campaign() const { return m_campaign; }
    void setCampaign(std::shared_ptr<Campaign> campaign);
    const State& state() const { return m_state; }
    /// False from a new campaign until it has been read.
    bool known() const { return m_known; }
    Task* task() const { return m_task; }
    /// Whether anything but reading is under way.
    bool changing() const;

    void reload();
    void begin(const ExperimentMaker& make);
    void accept(const QStringList& paths);
    void undo();
    void redo();
    void abandon();
    void keepRig(const Rig& rig);
    void keepRecipe(const Recipe& recipe);

signals:
    /// The state has been read. Those below follow it.
    void stateChanged();
    /// Something was asked of the campaign, and has been done.
    void advanced();
    /// Its runs, calibrations or recipes may be others than before.
    void campaignAltered();
    void accepted(const QStringList& warnings);
    void refused(const gustbench::Refusal& refusal);
    void failed(const QString& message);
    void rigKept();

private:
    using Sequel = std::function<void()>;
    /// It gives what is to be done on the GUI thread, once the state has been read.
    using Job = std::function<Sequel(Campaign&, const Progress&)>;

    static State stateOf(Campaign& campaign);
    void change(const std::function<void(Campaign&)>& edit, const Sequel& sequel = {});
    void enqueue(const Job& job);
    void startNext();

    std::shared_ptr<Campaign> m_campaign;
    int m_campaignNumber = 0;
    State m_state;
    bool m_known = true;
    std::deque<Job> m_jobs; ///< an empty one only reads
    bool m_jobChanges = false;
    Task* m_task;
};

} // namespace gustbench
