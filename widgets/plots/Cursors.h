#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

#include <QStringList>

#include <array>

class QPainter;

namespace gustbench {

/// What two cursors read on the figure's first curve, and their difference; a line each.
QStringList cursorReadings(const Figure& figure, std::array<double, 2> cursors);
void paintCursors(QPainter& painter, const Figure& figure, std::array<double, 2> cursors,
                  const PlotFrame& frame, const PlotStyle& style);

/// The values under the pointer.
QString pointerReading(const Figure& figure, const PlotFrame& frame, QPointF pixel);
/// Lines of text on a plate in a corner of the plot.
void paintPlate(QPainter& painter, const QStringList& lines, Qt::Alignment corner, const PlotFrame& frame,
                const PlotStyle& style);

} // namespace gustbench
