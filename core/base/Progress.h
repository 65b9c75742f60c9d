#pragma once

#include "core/base/Message.h"

#include <memory>

namespace gustbench {

/// The link between long work and whoever waits for it. Copies share their state, across threads too.
class Progress {
public:
    Progress();

    /// For the work. All three throw Cancelled once cancel() has been called.
    void report(double fraction) const;
    void setStage(const Message& stage) const;
    void checkCancelled() const;
    /// A Progress whose 0 to 1 covers `from` to `to` of this one.
    Progress part(double from, double to) const;

    /// For the one who waits.
    void cancel() const;
    bool cancelled() const;
    double fraction() const;
    Message stage() const;

private:
    struct State;
    std::shared_ptr<State> m_state;
    double m_from = 0;
    double m_width = 1;
};

} // namespace gustbench
