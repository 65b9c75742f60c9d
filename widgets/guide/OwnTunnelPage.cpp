#include "widgets/guide/OwnTunnelPage.h"

#include "core/experiment/CalibrationExperiment.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/design/GridView.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/guide/CampaignStep.h"
#include "widgets/guide/Corrections.h"
#include "widgets/guide/DataSheetStep.h"
#include "widgets/guide/ExperimentSteps.h"
#include "widgets/guide/GuidePlots.h"
#include "widgets/guide/RecordingMessages.h"
#include "widgets/guide/ResultStep.h"
#include "widgets/guide/StepList.h"
#include "widgets/guide/WaitingStep.h"
#include "widgets/guide/WindStep.h"

#include <QBoxLayout>
#include <QStackedWidget>

#include <algorithm>

namespace gustbench {

OwnTunnelPage::OwnTunnelPage(QWidget* parent)
    : QWidget(parent), m_session(new ExchangeSession(this)), m_steps(new StepList),
      m_pages(new QStackedWidget), m_notice(new StepPage), m_campaign(new CampaignStep),
      m_dataSheet(new DataSheetStep), m_wind(new WindStep), m_calibration(new CalibrationStep),
      m_learning(new LearningStep), m_waiting(new WaitingStep), m_result(new ResultStep),
      m_messages(new RecordingMessages(*m_session)), m_plots(new GuidePlots), m_grid(new GridView)
{
    arrange();
    connectSteps();
    connect(m_session, &ExchangeSession::stateChanged, this, &OwnTunnelPage::takeState);
    connect(m_session, &ExchangeSession::advanced, this, [this] { choose({}); });
    connect(m_session, &ExchangeSession::accepted, this, [this] {
        const State& state = m_session->state();
        const Experiment* latest = state.exchange.experiment.get();
        m_justCompleted = latest && !state.exchange.waiting &&
                          !(latest->log().kind == CalibrationExperiment::kind && state.path.design) &&
                          !(state.path.learned && state.path.learned->log().path == latest->log().path);
        showState();
        if (latest && m_plots->isVisibleTo(this))
            m_plots->setSections(state.sections, {latest->log().kind, "alignment"});
    });
    connect(m_session, &ExchangeSession::rigKept, this, [this] {
        m_rigOffered = false;
        offerRig();
    });
    connect(m_session->task(), &Task::busyChanged, this, &OwnTunnelPage::followWork);
    connect(m_messages, &RecordingMessages::inspectRequested, this, &OwnTunnelPage::filesRequested);
    showState();
}

void OwnTunnelPage::arrange()
{
    for (QWidget* page : std::initializer_list<QWidget*>{m_notice, m_campaign, m_dataSheet, m_wind,
                                                         m_calibration, m_learning, m_waiting, m_result})
        m_pages->addWidget(page);
    m_pages->setFixedWidth(28 * fontMetrics().height() + 20);
    m_grid->setAccessibleName(tr("The grid's flaps"));

    auto* left = new QVBoxLayout;
    left->setSpacing(8);
    left->addWidget(plainLabel(tr("My own tunnel"), "title"));
    left->addWidget(m_steps);
    left->addStretch();
    left->addWidget(new Corrections(*m_session));
    m_steps->setMinimumWidth(13 * fontMetrics().height());
    // Messages come and go here, where they move no control.
    auto* right = new QVBoxLayout;
    right->setSpacing(6);
    right->addWidget(m_messages);
    right->addWidget(new TaskBar(m_session->task()));
    right->addWidget(m_plots, 1000);
    right->addWidget(m_grid, 1000);
    right->addStretch(1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 12, 8, 8);
    layout->setSpacing(18);
    layout->addLayout(left);
    layout->addWidget(m_pages);
    layout->addLayout(right, 1);
}

void OwnTunnelPage::connectSteps()
{
    const auto chooseWind = [this] { choose(Step::Wind); };
    connect(m_steps, &StepList::chosen, this, &OwnTunnelPage::choose);
    connect(m_campaign, &CampaignStep::newRequested, this, &OwnTunnelPage::newCampaignRequested);
    connect(m_campaign, &CampaignStep::openRequested, this, &OwnTunnelPage::openCampaignRequested);
    connect(m_campaign, &CampaignStep::confirmed, this, &OwnTunnelPage::confirmCampaign);
    connect(m_dataSheet, &DataSheetStep::submitted, m_session, &ExchangeSession::keepRig);
    connect(m_dataSheet, &DataSheetStep::failed, m_messages, &RecordingMessages::showError);
    connect(m_dataSheet, &DataSheetStep::gridEdited, this, [this](const GridSpec& grid) {
        if (grid.shaftCount() > 0)
            m_grid->setGrid(grid);
        m_grid->setVisible(grid.shaftCount() > 0);
    });
    connect(m_wind, &WindStep::submitted, m_session, &ExchangeSession::keepRecipe);
    connect(m_wind, &WindStep::failed, m_messages, &RecordingMessages::showError);
    connect(m_wind, &WindStep::previewed, this, [this](const Section& section) {
        if (m_pages->currentWidget() == m_wind)
            m_plots->setSections({section});
    });
    for (const ExperimentStarter* starter : findChildren<ExperimentStarter*>())
        connect(starter, &ExperimentStarter::failed, m_messages, &RecordingMessages::showError);
    connect(m_learning, &LearningStep::remedyChosen, m_session, &ExchangeSession::keepRecipe);
    connect(m_learning, &LearningStep::otherWindRequested, this, chooseWind);
    connect(m_waiting, &WaitingStep::recordingChosen, this, &OwnTunnelPage::accept);
    connect(m_waiting, &WaitingStep::done, m_messages, &RecordingMessages::showInfo);
    connect(m_result, &ResultStep::done, m_messages, &RecordingMessages::showInfo);
    connect(m_result, &ResultStep::recipeRequested, this, &OwnTunnelPage::recipeRequested);
    connect(m_result, &ResultStep::designRequested, this, &OwnTunnelPage::designRequested);
    connect(m_result, &ResultStep::runRequested, this,
            [this](const QString& path) { emit filesRequested({path}); });
    connect(m_result, &ResultStep::furtherLearningRequested, m_session, &ExchangeSession::keepRecipe);
    connect(m_result, &ResultStep::otherWindRequested, this, chooseWind);
    connect(m_result, &ResultStep::pathRequested, this, [this] { choose({}); });
}

void OwnTunnelPage::setCampaign(const std::shared_ptr<Campaign>& campaign)
{
    m_chosen.reset();
    m_trial = m_confirmed = m_justCompleted = m_rigOffered = false;
    m_messages->clear();
    for (ExperimentStarter* starter : findChildren<ExperimentStarter*>())
        starter->setOffer({});
    m_session->setCampaign(campaign);
}

void OwnTunnelPage::setTrial(bool trial)
{
    m_trial = trial;
    showState();
}

void OwnTunnelPage::confirmCampaign()
{
    m_confirmed = true;
    choose({});
}

void OwnTunnelPage::setDesignRecipe(const QJsonObject& json)
{
    m_wind->setDesignRecipe(json);
}

void OwnTunnelPage::begin(const ExperimentMaker& make)
{
    m_messages->clear();
    m_session->begin(make);
    followWork();
}

void OwnTunnelPage::accept(const QStringList& paths)
{
    m_messages->clear();
    m_session->accept(paths);
    followWork();
}

bool OwnTunnelPage::busy() const
{
    return std::ranges::any_of(findChildren<Task*>(), &Task::busy);
}

/// Other workspaces and the command line change the campaign too.
void OwnTunnelPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    m_rigOffered = m_rigOffered && m_windowRig.offline();
    m_session->reload();
}

void OwnTunnelPage::followWork()
{
    // Else the focus would pass from the disabled button to Stop.
    if (m_session->changing() && isVisible())
        setFocus();
    m_pages->setEnabled(!m_session->changing());
}

void OwnTunnelPage::choose(std::optional<Step> step)
{
    m_chosen = step;
    m_justCompleted = false;
    showState();
}

void OwnTunnelPage::takeState()
{
    showState();
    offerRig();
}

/// Once for each campaign, and again after a rig with devices: edits that were made in Rig are left alone.
void OwnTunnelPage::offerRig()
{
    const State& state = m_session->state();
    if (!isVisible() || m_session->changing() || !state.path.rig)
        return;
    const Rig rig = state.exchange.waiting ? state.exchange.experiment->rig() : *state.path.rig;
    const QString path = rig.toJson() == state.path.rig->toJson() ? state.path.rigPath : QString();
    const bool offered = std::exchange(m_rigOffered, true);
    if (rig.toJson() == m_windowRig.toJson())
        return;
    if (!offered)
        emit rigWanted(rig, path);
    else if (m_pages->currentWidget() == m_calibration || m_pages->currentWidget() == m_learning)
        m_messages->showInfo(tr("The Rig workspace has other settings than this campaign's data sheet. The "
                                "data sheet is what counts here."));
}

GuidedPath::Step OwnTunnelPage::nextStep() const
{
    const Step step = m_session->state().path.step;
    return step == Step::DataSheet && (m_trial || !m_confirmed) ? Step::Campaign : step;
}

void OwnTunnelPage::showState()
{
    const State& state = m_session->state();
    const Exchange& exchange = state.exchange;
    if (!m_session->known() || !state.damage.isEmpty()) {
        m_notice->setHead(m_session->known() ? tr("The experiment cannot go on") : tr("Reading the campaign"),
                          state.damage);
        m_steps->showSteps(nextStep(), {}, false);
        showPage(m_notice, "notice", {});
    } else if (exchange.waiting) {
        const QString kind = exchange.experiment->log().kind;
        const std::optional<Step> step = kind == CalibrationExperiment::kind ? Step::Calibration
                                         : kind == LearningExperiment::kind  ? std::optional(Step::Learning)
                                                                             : std::nullopt;
        m_waiting->setExchange(exchange, state.timeNeeded);
        m_steps->showSteps(step.value_or(nextStep()), step, false);
        showPage(m_waiting, exchange.waiting->path, {exchange.accepted ? kind : "wind"});
    } else if (m_justCompleted && exchange.accepted) {
        m_result->setExperiment(exchange.experiment);
        m_steps->showSteps(nextStep(), {}, true);
        showPage(m_result, "completed", {exchange.experiment->log().kind, "alignment"});
    } else {
        const Step step = std::min(m_chosen.value_or(Step::Result), nextStep());
        m_steps->showSteps(nextStep(), step, true);
        showPage(prepare(step), QString::number(static_cast<int>(step)),
                 {step == Step::Result        ? LearningExperiment::kind
                  : step == Step::Calibration ? CalibrationExperiment::kind
                                              : "wind"});
        if (step == state.path.step && !state.path.obstacle.isEmpty())
            m_messages->showError(state.path.obstacle);
    }
}

StepPage* OwnTunnelPage::prepare(Step step)
{
    const GuidedPath& path = m_session->state().path;
    // A form that is on view keeps what has been typed.
    const auto entering = [this](const QWidget* page) { return m_pages->currentWidget() != page; };
    switch (step) {
    case Step::Campaign:
        m_campaign->setCampaign(m_trial ? nullptr : m_session->campaign().get());
        return m_campaign;
    case Step::DataSheet:
        if (entering(m_dataSheet)) {
            m_pages->setCurrentWidget(m_dataSheet);
            m_dataSheet->setRig(path.rig || !m_windowRig.offline() ? path.rig : m_windowRig);
        }
        return m_dataSheet;
    case Step::Wind:
        if (entering(m_wind)) {
            m_pages->setCurrentWidget(m_wind); // its preview counts only while it is on view
            m_wind->setWind(*path.rig, path.recipe);
        }
        return m_wind;
    case Step::Calibration:
        m_calibration->setPath(path, m_session->campaign());
        return m_calibration;
    case Step::Learning:
        m_learning->setPath(path, m_session->campaign());
        return m_learning;
    case Step::Result:
        break;
    }
    m_result->setExperiment(path.learned);
    return m_result;
}

void OwnTunnelPage::showPage(StepPage* page, const QString& subject, const QStringList& plotIds)
{
    m_pages->setCurrentWidget(page);
    const bool withPlots = page != m_notice && page != m_campaign && page != m_dataSheet;
    m_plots->setVisible(withPlots);
    if (page != m_dataSheet)
        m_grid->hide();
    const bool other = std::exchange(m_subject, subject) != subject;
    if (withPlots && page != m_wind)
        m_plots->setSections(m_session->state().sections, other ? plotIds : QStringList());
}

} // namespace gustbench
