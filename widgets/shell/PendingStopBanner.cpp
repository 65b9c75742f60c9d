#include "widgets/shell/PendingStopBanner.h"

#include "core/run/Tunnel.h"

#include <QPushButton>
#include <QTimer>

namespace gustbench {

PendingStopBanner::PendingStopBanner(QWidget* parent) : Banner(parent)
{
    setObjectName("pendingStop");
    setClosable(false);
    auto* giveUp = new QPushButton(tr("Give up the stop"));
    giveUp->setObjectName("giveUpStop");
    giveUp->setToolTip(
        tr("Ends the tries. The device may still be running, so use the wired emergency stop."));
    addButton(giveUp);
    connect(giveUp, &QPushButton::clicked, this, [] { Tunnel::instance().giveUpStops(); });

    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (const QString pending = Tunnel::instance().pendingStops().join(u'\n'); pending != text())
            showError(pending);
    });
    timer->start(200);
    Tunnel::instance().setAttended(true);
}

PendingStopBanner::~PendingStopBanner()
{
    Tunnel::instance().setAttended(false);
}

} // namespace gustbench
