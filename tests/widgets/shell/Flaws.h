#pragma once

#include <QStringList>

class QWidget;

/// What a careful eye would find wrong in the visible part of a window, one line for each flaw.
namespace gustbench::test {

/// Controls that a screen reader could not name.
QStringList namelessControls(const QWidget& window);
/// Labels, buttons and tabs that are smaller than their text, or reach out of their parent.
QStringList clippedTexts(const QWidget& window);
/// Plots that are empty without a reason, or have an axis without a quantity.
QStringList muteOrBlankPlots(const QWidget& window);
/// Axes without a unit, unless their English name is that of a pure number.
QStringList axesWithoutUnit(const QWidget& window);

} // namespace gustbench::test
