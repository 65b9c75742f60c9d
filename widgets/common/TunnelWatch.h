#pragma once

#include "widgets/common/Mailbox.h"

namespace gustbench {

/// Tells a widget, on its own thread, that the program's Tunnel has been leased or is free again.
class TunnelWatch : public QObject {
    Q_OBJECT

public:
    explicit TunnelWatch(QObject* parent);
    ~TunnelWatch() override;

signals:
    /// It comes from the event loop, so ask the tunnel how things stand by then.
    void changed();

private:
    Mailbox m_mailbox;
};

} // namespace gustbench
