#pragma once

#include "core/base/Progress.h"
#include "widgets/common/Mailbox.h"

#include <functional>
#include <memory>
#include <thread>

namespace gustbench {

/// Work off the GUI thread, one piece at a time. A new request cancels the older one, whose result is
/// dropped.
class Task : public QObject {
    Q_OBJECT

public:
    explicit Task(QObject* parent = nullptr) : QObject(parent) {}
    /// Cancels the work and waits for it; nothing is delivered afterwards.
    ~Task() override;

    /// Calls `work(const Progress&)` on another thread, then `done(result)` on this one; `done()` if there is
    /// no result. The work should capture by value; what it holds, such as a lease, goes on this thread
    /// just before the delivery. What it throws, and an Error of `done`, arrive as failed().
    template <typename Work, typename Done>
    void start(Work work, Done done)
    {
        enqueue([toDo = std::make_shared<Work>(std::move(work)),
                 then = std::make_shared<Done>(std::move(done))](const Progress& progress) -> Delivery {
            using Result = std::invoke_result_t<Work&, const Progress&>;
            if constexpr (std::is_void_v<Result>) {
                (*toDo)(progress);
                return [then] { (*then)(); };
            } else {
                auto result = std::make_shared<Result>((*toDo)(progress));
                return [then, result] { (*then)(std::move(*result)); };
            }
        });
    }

    /// For the work: has `call` made on this thread, before the result and even after cancel().
    void post(std::function<void()> call) { m_mailbox.post(std::move(call)); }

    void cancel();
    /// From start() until the delivery, or until cancelled work has ended.
    bool busy() const { return m_busy; }
    const Progress& progress() const { return m_progress; }

signals:
    void busyChanged(bool busy);
    /// `settingKey` is that of a SettingError, else empty.
    void failed(const QString& message, const QString& settingKey);
    /// cancel() has stopped work; a newer request does not count.
    void cancelled();

private:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery(const Progress&)>;

    void enqueue(Job job);
    void launch();
    Delivery attempt(const Job& job, const Progress& progress);
    void finish();
    void setBusy(bool busy);

    Mailbox m_mailbox;
    std::thread m_thread;
    Progress m_progress;
    Job m_running;
    Job m_waiting;
    Delivery m_delivery; ///< written by the thread, read once it is joined
    bool m_busy = false;
};

} // namespace gustbench
