#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace gustbench {

/// Scrolling through a form must not change a setting.
class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace gustbench
