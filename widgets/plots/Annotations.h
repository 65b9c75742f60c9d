#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

class QPainter;

namespace gustbench {

// What lies under and over the curves of a drawable figure.

void paintShades(QPainter& painter, const Figure& figure, const PlotFrame& frame, const PlotStyle& style);
/// The error band of a line.
void paintBand(QPainter& painter, const Curve& curve, const QColor& colour, const PlotFrame& frame);

/// The width that the colour bar needs at the right of the plot.
int colourBarWidth(const ColourMap& map, const PlotStyle& style);
void paintMap(QPainter& painter, const ColourMap& map, const PlotFrame& frame, const PlotStyle& style);
void paintColourBar(QPainter& painter, const ColourMap& map, const PlotFrame& frame, const PlotStyle& style);

} // namespace gustbench
