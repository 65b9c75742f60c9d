#include "widgets/shell/Workspaces.h"

#include "core/base/Error.h"
#include "core/run/Tunnel.h"
#include "core/run/design/Designer.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/DesignWorkspace.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/inspect/InspectWorkspace.h"
#include "widgets/plots/PlotView.h"
#include "widgets/rig/RigWorkspace.h"
#include "widgets/run/RunWorkspace.h"

#include <algorithm>

namespace gustbench {

Workspaces::Workspaces(QWidget* parent)
    : QStackedWidget(parent), m_design(new DesignWorkspace), m_run(new RunWorkspace),
      m_inspect(new InspectWorkspace), m_rig(new RigWorkspace), m_ownTunnel(new OwnTunnelPage)
{
    for (QWidget* workspace : std::initializer_list<QWidget*>{m_design, m_run, m_inspect, m_rig, m_ownTunnel})
        addWidget(workspace);

    DesignSession* session = &m_design->session();
    connect(m_design, &DesignWorkspace::planChanged, this, [this] { m_run->setPlan(m_design->plan()); });
    connect(m_design, &DesignWorkspace::runRequested, this, &Workspaces::startRun);
    connect(m_design, &DesignWorkspace::runSaved, m_inspect, &InspectWorkspace::refresh);
    // Work that was stopped may have left a run too.
    connect(new TunnelWatch(this), &TunnelWatch::changed, m_inspect, [this] {
        if (!Tunnel::instance().leased())
            m_inspect->refresh();
    });

    connect(m_run, &RunWorkspace::runningChanged, session, &DesignSession::keepCalibrations);
    connect(m_run, &RunWorkspace::runSaved, m_inspect, &InspectWorkspace::refresh);
    connect(m_run, &RunWorkspace::faulted, this, [this](const QString& message) {
        if (!m_run->isVisible())
            emit failed(message);
    });
    connect(m_run, &RunWorkspace::designRequested, this, [this] { emit showRequested(Workspace::Design); });
    connect(m_run, &RunWorkspace::inspectRequested, this, [this](const QString& path) {
        m_inspect->showRun(path);
        emit showRequested(Workspace::Inspect);
    });
    connect(m_run, &RunWorkspace::trendRequested, m_inspect, &InspectWorkspace::showTrend);
    connect(m_inspect, &InspectWorkspace::repeatRequested, this, &Workspaces::repeat);
    connect(m_inspect, &InspectWorkspace::designRequested, &m_design->recipeActions(), &RecipeActions::adopt);
    connect(&m_design->recipeActions(), &RecipeActions::opened, this,
            [this] { emit showRequested(Workspace::Design); });
    connect(m_rig, &RigWorkspace::rigChanged, this, [this](const Rig& rig) {
        m_run->setPlan({}); // a repeated run was planned for the rig before
        m_run->setRig(rig);
        m_design->setRig(rig);
        m_ownTunnel->setWindowRig(rig);
        emit rigChanged(rig);
    });

    connect(m_run, &RunWorkspace::stateChanged, this, &Workspaces::stateChanged);
    connect(m_rig, &RigWorkspace::stateChanged, this, &Workspaces::stateChanged);
    // Run shows the recipe's prediction, so it needs the design as much as Design does.
    connect(this, &QStackedWidget::currentChanged, this, [this] {
        if (currentWidget() == m_run && !m_run->hasPlan())
            m_design->wake();
        if (currentWidget() == m_ownTunnel)
            m_ownTunnel->setDesignRecipe(m_design->recipe());
    });
    connectOwnTunnel();
}

void Workspaces::connectOwnTunnel()
{
    const auto writeTable = [this](const ExperimentMaker& make) {
        m_design->session().keepCalibrations();
        m_ownTunnel->begin(make);
        emit showRequested(Workspace::OwnTunnel);
    };
    for (const ExperimentStarter* starter : findChildren<ExperimentStarter*>())
        connect(starter, &ExperimentStarter::tableRequested, this, writeTable);
    connect(m_run, &RunWorkspace::tableRequested, this, writeTable);
    connect(&m_ownTunnel->session(), &ExchangeSession::campaignAltered, this, [this] {
        m_design->session().reloadCalibrations();
        m_rig->setCampaign(m_campaign);
        m_inspect->refresh();
    });
    connect(m_ownTunnel, &OwnTunnelPage::rigWanted, m_rig, &RigWorkspace::useRig);
    connect(m_ownTunnel, &OwnTunnelPage::recipeRequested, &m_design->recipeActions(), &RecipeActions::open);
    connect(m_ownTunnel, &OwnTunnelPage::designRequested, this,
            [this] { emit showRequested(Workspace::Design); });
    connect(m_ownTunnel, &OwnTunnelPage::filesRequested, this, [this](const QStringList& paths) {
        emit showRequested(Workspace::Inspect);
        m_inspect->openFiles(paths);
    });
}

// A workspace that stops its work on the way out must not report to one that has gone.
Workspaces::~Workspaces()
{
    for (QObject* part : std::initializer_list<QObject*>{m_design, &m_design->session(), m_run, m_inspect,
                                                         m_rig, m_ownTunnel, &m_ownTunnel->session(), this})
        part->blockSignals(true);
    Tunnel::instance().stop();
}

void Workspaces::setCampaign(const std::shared_ptr<Campaign>& campaign)
{
    m_campaign = campaign;
    m_run->setCampaign(campaign);
    m_inspect->setCampaign(campaign);
    m_rig->setCampaign(campaign);
    m_design->session().setCampaign(campaign);
    m_ownTunnel->setCampaign(campaign);
}

void Workspaces::startRun()
{
    // What is on view is what runs, and not a repetition that Inspect has asked for earlier.
    if (m_design->isVisible())
        m_run->setPlan(m_design->plan());
    emit showRequested(Workspace::Run);
    m_run->start();
}

bool Workspaces::computing() const
{
    return m_design->session().busy() || m_inspect->busy() || m_ownTunnel->busy() ||
           std::ranges::any_of(findChildren<ExperimentStarter*>(), &ExperimentStarter::busy) ||
           !PlotView::allDrawn(this);
}

void Workspaces::repeat(const QString& runPath)
{
    try {
        Messages warnings;
        m_run->setPlan(planRepetition(runPath, m_rig->rig(), warnings));
        if (!warnings.isEmpty())
            emit warned(warnings.join(u'\n'));
        emit showRequested(Workspace::Run);
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

} // namespace gustbench
