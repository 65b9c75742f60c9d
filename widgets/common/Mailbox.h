#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace gustbench {

/// Takes calls from any thread and makes them, in order, on its own. Those that wait when it goes are
/// dropped. Unlike a queued call of Qt's, the handover is visible to ThreadSanitizer.
class Mailbox : public QObject {
    Q_OBJECT

public:
    Mailbox();

    void post(std::function<void()> call);

signals:
    void posted(QPrivateSignal);

private:
    void deliverOne();

    std::mutex m_mutex;
    std::deque<std::function<void()>> m_calls;
};

} // namespace gustbench
