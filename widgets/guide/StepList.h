#pragma once

#include "core/experiment/exchange/GuidedPath.h"

#include <QWidget>

class QButtonGroup;

namespace gustbench {

/// The steps of the way, with those that are done ticked and the one on view marked.
class StepList : public QWidget {
    Q_OBJECT

public:
    explicit StepList(QWidget* parent = nullptr);

    /// With `choosable`, those up to `next` can be clicked.
    void showSteps(GuidedPath::Step next, std::optional<GuidedPath::Step> onView, bool choosable);

signals:
    void chosen(gustbench::GuidedPath::Step step);

private:
    QButtonGroup* m_buttons;
};

} // namespace gustbench
