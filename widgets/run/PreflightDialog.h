#pragma once

#include "core/run/Preflight.h"

#include <QDialog>

namespace gustbench {

/// The pre-flight list. It can be accepted only once every point is confirmed.
class PreflightDialog : public QDialog {
    Q_OBJECT

public:
    /// `what` says what is about to move.
    PreflightDialog(const Preflight& preflight, const QString& what, QWidget* parent);

    /// Calls `go` at once for a simulated rig, and for any other once the user has armed it.
    static void arm(const Rig& rig, const Campaign* campaign, const QString& what, QWidget* parent,
                    const std::function<void()>& go);
};

} // namespace gustbench
