#pragma once

#include "widgets/common/Mailbox.h"

#include <memory>

class QAbstractButton;

namespace gustbench {

/// Lets the Stop button and its key reach the devices while the GUI thread is blocked, and the button while a
/// dialog is modal. Qt delivers input only between two pieces of work, so a thread of its own listens on a
/// second connection to the X server. It then has the button clicked. Without X11 it does nothing.
class StopInput : public QObject {
    Q_OBJECT

public:
    /// It belongs to the button. `key` is a function key.
    StopInput(QAbstractButton* button, Qt::Key key);
    ~StopInput() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Listener;

    void coverButton();

    QAbstractButton* m_button;
    Mailbox m_mailbox;
    std::unique_ptr<Listener> m_listener;
};

} // namespace gustbench
