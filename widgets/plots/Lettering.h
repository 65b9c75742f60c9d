#pragma once

#include "widgets/plots/PlotFrame.h"
#include "widgets/plots/PlotStyle.h"

class QPainter;

namespace gustbench {

/// What the window writes under a plot.
QString captionWithHint(const Figure& figure);

/// The title and legend above a plot and the caption below it, where they cover no data.
class Lettering {
public:
    Lettering(const Figure& figure, const PlotStyle& style, const QRect& bounds);

    /// What is left for the plot and its axes.
    QRect rest() const { return m_rest; }
    const std::vector<LegendEntry>& legend() const { return m_legend; }
    QRect captionBox() const { return m_caption; }
    void paint(QPainter& painter, const std::vector<CurveLook>& looks) const;

    /// At the right of the x axis's label, under the plot's `area`.
    void paintStamp(QPainter& painter, const QRect& area) const;

private:
    int placeLegend(const QRect& inner);
    void paintEntry(QPainter& painter, const LegendEntry& entry, const CurveLook& look) const;

    const Figure& m_figure;
    const PlotStyle& m_style;
    QRect m_title;
    QRect m_caption;
    QRect m_rest;
    QString m_captionText;
    std::vector<LegendEntry> m_legend;
    QRect m_overflow;
    int m_leftOut = 0;
    bool m_captionWraps = false;
};

} // namespace gustbench
