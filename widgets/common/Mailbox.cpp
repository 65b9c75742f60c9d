#include "widgets/common/Mailbox.h"

namespace gustbench {

Mailbox::Mailbox()
{
    connect(this, &Mailbox::posted, this, &Mailbox::deliverOne, Qt::QueuedConnection);
}

void Mailbox::post(std::function<void()> call)
{
    const std::scoped_lock lock(m_mutex);
    m_calls.push_back(std::move(call));
    emit posted({});
}

void Mailbox::deliverOne()
{
    std::unique_lock lock(m_mutex);
    const std::function<void()> call = std::move(m_calls.front());
    m_calls.pop_front();
    lock.unlock();
    call();
}

} // namespace gustbench
