#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

#include <memory>

class QCPPainter;
class QPaintDevice;
class QPainter;

namespace gustbench {

/// Draws figures on the screen, in pictures and in reports alike. Only for the GUI thread.
class FigurePainter {
public:
    explicit FigurePainter(QPaintDevice* device);
    ~FigurePainter();

    QPainter& painter();
    /// `figure` comes from drawable().
    PlotFrame draw(const Figure& figure, const QRect& bounds, const PlotStyle& style);

private:
    std::unique_ptr<QCPPainter> m_painter;
};

} // namespace gustbench
