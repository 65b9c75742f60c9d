#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

class QPainter;

namespace gustbench {

/// The markers' lines, and the labels of markers and shades, each where it covers least of the curves.
void paintMarkers(QPainter& painter, const Figure& figure, const PlotFrame& frame, const PlotStyle& style);

} // namespace gustbench
