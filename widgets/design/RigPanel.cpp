#include "widgets/design/RigPanel.h"

#include "core/base/Error.h"
#include "core/run/Tunnel.h"
#include "widgets/common/Arming.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/design/DesignSession.h"
#include "widgets/plots/FigureGrid.h"

#include <QBoxLayout>

namespace gustbench {

RigPanel::RigPanel(DesignSession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_task(new Task(this)), m_banner(new Banner),
      m_plots(new FigureGrid)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->setSpacing(6);
    layout->addWidget(m_banner);
    layout->addWidget(new TaskBar(m_task));
    layout->addWidget(m_plots, 1);

    connect(m_task, &Task::failed, m_banner, &Banner::showError);
    connect(m_task, &Task::busyChanged, this, [this](bool busy) {
        if (!busy && m_task->progress().cancelled() && m_banner->text().isEmpty())
            m_banner->showInfo(tr("Stopped on request."));
    });
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, &RigPanel::updateControls);
    connect(m_task, &Task::busyChanged, this, &RigPanel::updateControls);
}

void RigPanel::setControls(QLayout* controls)
{
    static_cast<QBoxLayout*>(layout())->insertLayout(0, controls);
}

bool RigPanel::active() const
{
    return m_task->busy();
}

bool RigPanel::mayStart() const
{
    return !Tunnel::instance().leased() && m_session.calibrations();
}

std::optional<Clearance> RigPanel::confirm(const QString& whatWillRun)
{
    m_banner->clear();
    if (!m_session.rig().anyReal())
        return Clearance();
    // What a real tunnel's time has gone into must have a place to be kept.
    if (!m_session.campaign() || !m_session.campaign()->writable()) {
        m_banner->showError(tr("Open a campaign that can be written to first."));
        return std::nullopt;
    }
    const std::optional<Clearance> clearance = confirmArming(m_session.rig(), whatWillRun, this);
    return m_session.calibrations() ? clearance : std::nullopt;
}

std::shared_ptr<Lease> RigPanel::leaseTunnel(const QString& holder, const Clearance& clearance)
{
    try {
        return Tunnel::instance().lease(holder, clearance);
    } catch (const Error& error) {
        m_banner->showError(error.message());
        return nullptr;
    }
}

} // namespace gustbench
