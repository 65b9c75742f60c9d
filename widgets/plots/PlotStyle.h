#pragma once

#include "core/figure/Figure.h"
#include "widgets/common/Theme.h"

#include <QFont>
#include <QPen>

namespace gustbench {

struct PlotStyle {
    Colours colours;
    QFont font;
    bool onPaper = false; ///< the whole legend and caption, however long
    int buttonRoom = 0;   ///< kept free at the right of the title

    static PlotStyle screen();
    /// Black on white, whatever the theme.
    static PlotStyle paper(int fontPixels = 12);

    QFont boldFont() const;
    QFont smallFont() const;
};

/// How one curve is drawn, in the plot and in its legend.
struct CurveLook {
    QColor colour;
    QPen line = Qt::NoPen;
    double pointSize = 0;
    bool hollow = false;
    bool hairline = false; ///< drawn once more, thinly, over the data
};

/// One for each curve. Measurements get the first free colours.
std::vector<CurveLook> looksOf(const Figure& figure, const Colours& colours);

QColor withAlpha(QColor colour, double alpha);

} // namespace gustbench
