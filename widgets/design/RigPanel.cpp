#include "widgets/design/RigPanel.h"

#include "widgets/common/Banner.h"
#include "widgets/design/DesignSession.h"
#include "widgets/experiment/ExperimentStarter.h"
#include "widgets/experiment/LiveExperiment.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>

namespace gustbench {

RigPanel::RigPanel(DesignSession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_player(new LiveExperiment), m_banner(new Banner),
      m_plots(new FigureGrid)
{
    m_banner->setObjectName("experimentMessage");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(6);
    layout->addWidget(m_banner);
    layout->addWidget(m_player, 1);
    layout->addWidget(m_plots, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{m_player, m_plots})
        part->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored); // so that they share evenly

    connect(m_player, &LiveExperiment::failed, m_banner, &Banner::showError);
    connect(m_player, &LiveExperiment::runSaved, this, &RigPanel::runSaved);
}

void RigPanel::setControls(QLayout* controls)
{
    static_cast<QBoxLayout*>(layout())->insertLayout(0, controls);
}

ExperimentStarter* RigPanel::newStarter(const QString& name, const QString& label, const QString& holder)
{
    auto* starter = new ExperimentStarter(name, m_player);
    starter->setWords(label, holder);
    connect(starter, &ExperimentStarter::failed, m_banner, &Banner::showError);
    connect(starter, &ExperimentStarter::beginning, this, [this] {
        m_banner->clear();
        m_session.keepCalibrations();
    });
    return starter;
}

bool RigPanel::active() const
{
    return m_player->playing();
}

} // namespace gustbench
