#pragma once

#include "core/devices/Rig.h"
#include "widgets/experiment/ExperimentMaker.h"

#include <QWidget>

#include <optional>

class QPushButton;

namespace gustbench {

class Campaign;
class LiveExperiment;
class Task;

/// The one way to begin an experiment. Its button plays it on a rig with devices, or resumes it there, and
/// asks for its first table on an offline rig. Beforehand, it says how much of the tunnel's time that takes.
class ExperimentStarter : public QWidget {
    Q_OBJECT

public:
    struct Offer {
        Rig rig = Rig();
        std::weak_ptr<Campaign> campaign; ///< so that its lock goes as soon as its owner does
        ExperimentMaker make;             ///< empty while there is nothing to begin
        bool fast = false;
    };

    /// `name` is the button's objectName. `player` may be null where only offline rigs are offered.
    ExperimentStarter(const QString& name, LiveExperiment* player, QWidget* parent = nullptr);

    /// For a rig with devices: the button's text, and under which name it holds the tunnel.
    void setWords(const QString& label, const QString& holder);
    QPushButton& button() const { return *m_start; }
    /// For an offline rig, where “Write the table” would be ambiguous.
    void setOfflineLabel(const QString& label) { m_offlineLabel = label; }
    void setOffer(Offer offer);
    /// Does nothing unless the button is enabled.
    void start();
    /// The time that the offer needs, or why it cannot begin. Empty until that is known.
    QString outlook() const { return m_outlook ? m_outlook->text : QString(); }
    bool busy() const;

signals:
    void outlookChanged();
    /// Before anything is played or written.
    void beginning();
    void tableRequested(const gustbench::ExperimentMaker& make);
    void failed(const QString& message);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Outlook {
        QString text;
        QString anewText; ///< if it is not resumed
        bool possible = false;
        bool unfinished = false; ///< the campaign has the same experiment, open
        std::size_t stepsDone = 0;
    };

    static Outlook outlookOf(const ExperimentMaker& make, const Campaign* campaign);
    void lookAhead();
    void begin(bool anew);
    void play(bool anew);
    void updateButtons();

    QString m_label;
    QString m_offlineLabel = tr("Write the table");
    QString m_holder;
    LiveExperiment* m_player;
    Task* m_task;
    QPushButton* m_start;
    QPushButton* m_anew;
    Offer m_offer;
    int m_offerNumber = 0;
    std::optional<Outlook> m_outlook;
    bool m_startWaits = false; ///< for the outlook, which the pre-flight list shows
};

} // namespace gustbench
