#pragma once

#include <QList>

class QWidget;

namespace gustbench {

/// The controls of a window that Tab can reach now, in the order in which they are laid out. Qt's own order
/// is that of their making, which puts a form that has been rebuilt behind everything else.
QList<QWidget*> tabOrderOf(QWidget& window);

} // namespace gustbench
