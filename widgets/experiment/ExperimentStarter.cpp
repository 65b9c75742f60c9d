#include "widgets/experiment/ExperimentStarter.h"

#include "core/base/Error.h"
#include "core/experiment/exchange/Sheet.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Task.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/experiment/LiveExperiment.h"

#include <QBoxLayout>
#include <QPushButton>

#include <utility>

namespace gustbench {

ExperimentStarter::ExperimentStarter(const QString& name, LiveExperiment* player, QWidget* parent)
    : QWidget(parent), m_player(player), m_task(new Task(this)), m_start(new QPushButton),
      m_anew(new QPushButton(tr("Start anew")))
{
    m_start->setObjectName(name);
    m_anew->setObjectName(name + "Anew");
    m_anew->setToolTip(tr("Begin with the first step, and do not go on where it has stopped."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_start);
    row->addWidget(m_anew);

    connect(m_start, &QPushButton::clicked, this, &ExperimentStarter::start);
    connect(m_anew, &QPushButton::clicked, this, [this] { begin(true); });
    connect(m_task, &Task::failed, this, &ExperimentStarter::failed);
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &ExperimentStarter::updateButtons);
    if (player)
        connect(player, &LiveExperiment::playingChanged, this, &ExperimentStarter::lookAhead);
    updateButtons();
}

void ExperimentStarter::setWords(const QString& label, const QString& holder)
{
    m_label = label;
    m_holder = holder;
    updateButtons();
}

void ExperimentStarter::setOffer(Offer offer)
{
    m_offer = std::move(offer);
    ++m_offerNumber;
    m_startWaits = false;
    lookAhead();
}

bool ExperimentStarter::busy() const
{
    return m_task->busy();
}

/// Another view may have gone on with the same experiment meanwhile.
void ExperimentStarter::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    lookAhead();
}

ExperimentStarter::Outlook ExperimentStarter::outlookOf(const ExperimentMaker& make, const Campaign* campaign)
{
    try {
        const std::shared_ptr<Experiment> experiment = make();
        if (experiment->keepsRuns() && !(campaign && campaign->writable()))
            return {tr("Open a campaign that can be written to first.")};
        const QString anewText = timeNeededText(*experiment);
        const bool unfinished = campaign && experiment->resume(*campaign);
        return {timeNeededText(*experiment), anewText, true, unfinished, experiment->log().steps.size()};
    } catch (const Error& error) {
        return {error.message()};
    }
}

void ExperimentStarter::lookAhead()
{
    m_outlook.reset();
    m_task->cancel();
    if (m_offer.make && (isVisible() || m_startWaits) && !(m_player && m_player->playing()))
        m_task->start([make = m_offer.make, held = m_offer.campaign](
                          const Progress& /*progress*/) { return outlookOf(make, held.lock().get()); },
                      [this](const Outlook& outlook) {
                          m_outlook = outlook;
                          updateButtons();
                          emit outlookChanged();
                          if (std::exchange(m_startWaits, false))
                              outlook.possible ? start() : emit failed(outlook.text);
                      });
    updateButtons();
    emit outlookChanged();
}

void ExperimentStarter::updateButtons()
{
    const bool offline = m_offer.rig.offline().has_value();
    const bool unfinished = m_outlook && m_outlook->unfinished;
    const bool enabled = m_offer.make && (!m_outlook || m_outlook->possible) &&
                         (offline || (!Tunnel::instance().leased() && !(m_player && m_player->playing())));
    m_start->setText(offline      ? (unfinished ? tr("Go to the table") : m_offlineLabel)
                     : unfinished ? tr("Resume at step %1").arg(m_outlook->stepsDone + 1)
                                  : m_label);
    m_start->setEnabled(enabled);
    m_anew->setEnabled(enabled);
    m_anew->setVisible(unfinished && !offline);
}

void ExperimentStarter::start()
{
    if (!m_start->isEnabled())
        return;
    if (m_offer.rig.anyReal() && !m_outlook) {
        m_startWaits = true;
        lookAhead();
    } else {
        begin(false);
    }
}

void ExperimentStarter::begin(bool anew)
{
    if (!m_offer.rig.offline()) {
        play(anew);
        return;
    }
    emit beginning();
    emit tableRequested(ExperimentMaker(m_offer.make));
}

void ExperimentStarter::play(bool anew)
{
    const Offer offer = m_offer;
    const int offerNumber = m_offerNumber;
    try {
        const QString what = anew && m_outlook ? m_outlook->anewText : outlook();
        const std::optional<Clearance> clearance = confirmArming(offer.rig, what, this);
        if (!clearance)
            return;
        if (offerNumber != m_offerNumber)
            throw Error(tr("The settings have changed while the list was open, so nothing was started."));
        const RunOptions options{.fast = offer.fast && !offer.rig.anyReal(),
                                 .lease = Tunnel::instance().lease(m_holder, *clearance)};
        emit beginning();
        m_player->play(offer.make, offer.campaign.lock(), options, anew);
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

} // namespace gustbench
