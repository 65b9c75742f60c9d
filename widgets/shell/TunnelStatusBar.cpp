#include "widgets/shell/TunnelStatusBar.h"

#include "core/run/Tunnel.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/common/TunnelWatch.h"
#include "widgets/guide/OwnTunnelPage.h"
#include "widgets/run/RunStatusBar.h"
#include "widgets/run/StopInput.h"
#include "widgets/shell/Workspaces.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPushButton>
#include <QToolButton>

namespace gustbench {
namespace {

/// It is there only while a table waits, and leads to it.
QWidget* waitingTableLink(Workspaces& workspaces)
{
    auto* link = new QToolButton;
    link->setObjectName("waitingTableLink");
    Theme::setRole(link, "link");
    link->hide();
    const ExchangeSession* session = &workspaces.ownTunnel().session();
    QObject::connect(session, &ExchangeSession::stateChanged, link, [link, session] {
        const std::optional<StoredTable>& waiting = session->state().exchange.waiting;
        if (waiting)
            link->setText(TunnelStatusBar::tr("Table %1 waits for its recording").arg(waiting->number));
        link->setVisible(waiting.has_value());
    });
    QObject::connect(link, &QToolButton::clicked, &workspaces,
                     [&workspaces] { emit workspaces.showRequested(Workspace::OwnTunnel); });
    return link;
}

} // namespace

TunnelStatusBar::TunnelStatusBar(Workspaces& workspaces, QWidget* parent) : QStatusBar(parent)
{
    auto* rigName = new ElidedLabel;
    rigName->setMaximumWidth(22 * fontMetrics().height());
    auto* devices = new RunStatusBar;
    devices->setContentsMargins(12, 0, 0, 0);
    auto* stop =
        new QPushButton(tr("Stop (%1)").arg(QKeySequence(stopKey).toString(QKeySequence::NativeText)));
    stop->setObjectName("stopAll");
    stop->setToolTip(tr(
        "Runs the fan down, opens the grid and keeps the data. It does not replace a wired emergency stop."));
    stop->setMinimumWidth(std::max(120, stop->sizeHint().width() + 32));
    new StopInput(stop, stopKey);
    addPermanentWidget(rigName);
    addPermanentWidget(devices, 1);
    addPermanentWidget(waitingTableLink(workspaces));
    addPermanentWidget(stop);
    setSizeGripEnabled(false);
    setContentsMargins(6, 0, 8, 2);

    const auto showRig = [rigName, devices](const Rig& rig) {
        devices->setOffline(rig.offline().has_value());
        rigName->setText(
            rig.anySimulated() && rig.name() != Rig().name()
                ? (rig.anyReal() ? tr("%1 (partly simulated)") : tr("%1 (simulated)")).arg(rig.name())
                : rig.name());
    };
    // It is never disabled: a Stop that does nothing is harmless.
    const auto showInUse = [stop] {
        Theme::emphasise(stop, Tunnel::instance().leased() ? Theme::Emphasis::Danger : Theme::Emphasis::None,
                         "stop");
    };
    connect(stop, &QPushButton::clicked, this, [] { Tunnel::instance().stop(); });
    connect(&workspaces, &Workspaces::stateChanged, devices, &RunStatusBar::setState);
    connect(&workspaces, &Workspaces::rigChanged, this, showRig);
    connect(new TunnelWatch(this), &TunnelWatch::changed, this, showInUse);
    showRig(Rig());
    showInUse();
    QApplication::instance()->installEventFilter(this);
}

/// A shortcut would not reach through a dialog or an open menu, and Stop must.
bool TunnelStatusBar::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == stopKey) {
        Tunnel::instance().stop();
        return true;
    }
    return QStatusBar::eventFilter(watched, event);
}

} // namespace gustbench
