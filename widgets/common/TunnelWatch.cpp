#include "widgets/common/TunnelWatch.h"

#include "core/run/Tunnel.h"

namespace gustbench {

TunnelWatch::TunnelWatch(QObject* parent) : QObject(parent)
{
    Tunnel::instance().addObserver(this, [this] { m_mailbox.post([this] { emit changed(); }); });
}

TunnelWatch::~TunnelWatch()
{
    Tunnel::instance().removeObserver(this);
}

} // namespace gustbench
