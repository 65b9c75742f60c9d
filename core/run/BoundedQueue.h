#pragma once

#include <chrono>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <optional>

namespace gustbench {

/// Hands items from one thread to another. It drops nothing itself: when it is full, the producer decides
/// whether to wait, to skip or to end.
template <typename Item>
class BoundedQueue {
public:
    explicit BoundedQueue(double capacity) : m_capacity(capacity) {}

    void push(Item item, double weight)
    {
        const std::scoped_lock lock(m_mutex);
        m_items.emplace_back(std::move(item), weight);
        m_weight += weight;
        m_changed.notify_all();
    }

    /// Empty after the timeout, and at once when the queue is finished.
    std::optional<Item> pop(std::chrono::milliseconds timeout)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, timeout, [this] { return m_closed || !m_items.empty(); });
        if (m_items.empty())
            return {};
        auto [item, weight] = std::move(m_items.front());
        m_items.pop_front();
        m_weight = m_items.empty() ? 0 : m_weight - weight;
        m_changed.notify_all();
        return std::move(item);
    }

    bool waitForRoom(std::chrono::milliseconds timeout)
    {
        std::unique_lock lock(m_mutex);
        return m_changed.wait_for(lock, timeout, [this] { return m_weight < m_capacity; });
    }

    /// 1 or more when it is full.
    double fill() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_weight / m_capacity;
    }

    /// Nothing more will come.
    void close()
    {
        const std::scoped_lock lock(m_mutex);
        m_closed = true;
        m_changed.notify_all();
    }

    bool finished() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_closed && m_items.empty();
    }

private:
    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    std::deque<std::pair<Item, double>> m_items;
    double m_capacity;
    double m_weight = 0;
    bool m_closed = false;
};

} // namespace gustbench
