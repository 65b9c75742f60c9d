#include "widgets/plots/Markers.h"

#include "widgets/plots/InkMap.h"

#include <QPainter>

#include <algorithm>

namespace gustbench {
namespace {

/// Both ends, and then the places between them from the first on.
std::vector<double> placesFrom(double first, double last)
{
    constexpr int parts = 12;
    std::vector<double> places{first, last};
    for (int part = 1; part < parts; ++part)
        places.push_back(first + (last - first) * part / parts);
    return places;
}

std::optional<QLineF> lineOf(const Marker& marker, const PlotFrame& frame)
{
    const Scale& scale = marker.vertical ? frame.x : frame.y;
    if (!scale.values.contains(marker.position))
        return {};
    const QRectF area = frame.area;
    const double at = std::floor(scale.pixelOf(marker.position)) + 0.5;
    return marker.vertical ? QLineF(at, area.top(), at, area.bottom())
                           : QLineF(area.left(), at, area.right(), at);
}

class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const InkMap& ink, const QRect& area, const PlotStyle& style, bool overMap)
        : m_painter(painter), m_ink(ink), m_area(area.adjusted(2, 1, -2, -1)), m_style(style),
          m_overMap(overMap)
    {
        painter.setFont(style.smallFont());
    }

    void labelStretch(Range pixels, const QString& text)
    {
        // A label that is wider than its stretch would seem to name the next one, too.
        const bool folded = sizeOf(text).width() > pixels.width() && text.contains(u' ');
        const QString lines = folded ? inTwoLines(text) : text;
        const QSizeF size = sizeOf(lines);
        std::vector<QPointF> corners;
        const double spare = pixels.width() - size.width();
        for (const double y : heightsFor(size))
            for (const double share : {0.5, 0.0, 1.0})
                corners.emplace_back(pixels.low + spare * share, y);
        place(corners, lines);
    }

    void labelLine(const QLineF& line, const QString& text)
    {
        constexpr double gap = 4;
        const QSizeF size = sizeOf(text);
        std::vector<QPointF> corners;
        if (line.dx() == 0) {
            for (const double y : heightsFor(size))
                for (const double x : {line.x1() + gap, line.x1() - gap - size.width()})
                    corners.emplace_back(x, y);
        } else {
            for (const double x : placesFrom(m_area.right() - size.width(), m_area.left()))
                for (const double y : {line.y1() - gap - size.height(), line.y1() + gap})
                    corners.emplace_back(x, y);
        }
        place(corners, text);
    }

private:
    static QString inTwoLines(QString text)
    {
        const qsizetype middle = text.size() / 2;
        const qsizetype before = text.lastIndexOf(u' ', middle);
        const qsizetype after = text.indexOf(u' ', middle);
        text[before < 0 || (after >= 0 && after - middle < middle - before) ? after : before] = u'\n';
        return text;
    }

    QSizeF sizeOf(const QString& text) const
    {
        return QFontMetrics(m_style.smallFont()).size(0, text) + QSize(4, 0);
    }

    std::vector<double> heightsFor(QSizeF size) const
    {
        return placesFrom(m_area.top(), m_area.bottom() - size.height());
    }

    /// At the first of `corners` with the least ink, and not at all where other labels leave no room.
    void place(const std::vector<QPointF>& corners, const QString& text)
    {
        const QSizeF size = sizeOf(text);
        QRectF best;
        int leastInk = std::numeric_limits<int>::max();
        for (const QPointF& corner : corners) {
            const QRectF box({std::max(std::min(corner.x(), m_area.right() - size.width()), m_area.left()),
                              std::max(std::min(corner.y(), m_area.bottom() - size.height()), m_area.top())},
                             size);
            if (std::ranges::any_of(m_taken, [&](const QRectF& other) { return other.intersects(box); }))
                continue;
            if (const int ink = m_ink.inkUnder(box); ink < leastInk) {
                best = box;
                leastInk = ink;
            }
        }
        if (best.isEmpty())
            return;
        m_taken.push_back(best);
        if (leastInk > 0 || m_overMap)
            m_painter.fillRect(best, withAlpha(m_style.colours.surface, 0.7));
        m_painter.setPen(m_style.onPaper ? m_style.colours.text : m_style.colours.muted);
        m_painter.drawText(best, Qt::AlignCenter | Qt::TextDontClip, text);
    }

    QPainter& m_painter;
    const InkMap& m_ink;
    QRectF m_area;
    const PlotStyle& m_style;
    bool m_overMap;
    std::vector<QRectF> m_taken;
};

} // namespace

void paintMarkers(QPainter& painter, const Figure& figure, const PlotFrame& frame, const PlotStyle& style)
{
    if (figure.markers.empty() && figure.shades.empty())
        return;
    InkMap ink(figure, frame);
    painter.setPen(QPen(withAlpha(style.colours.muted, 0.8), 1, Qt::DotLine));
    for (const Marker& marker : figure.markers) {
        if (const auto line = lineOf(marker, frame)) {
            painter.drawLine(*line);
            ink.addLine(line->p1(), line->p2());
        }
    }

    // The handles of a shade that can be dragged stand at the foot of its edges.
    for (const Shade& shade : figure.shades)
        for (const double edge : {shade.x.low, shade.x.high})
            if (const QPointF foot(frame.x.pixelOf(edge), frame.area.bottom());
                !shade.settingKey.isEmpty() && !style.onPaper)
                ink.addLine(foot, foot - QPointF(0, 16));
    // In a narrow plot the stamp stands in this corner.
    const QSize stamp = QFontMetrics(style.smallFont()).size(0, figure.stamp);
    const QPoint stampEnd = frame.area.bottomRight() - QPoint(0, stamp.height() / 2);
    if (!figure.stamp.isEmpty())
        ink.addLine(stampEnd - QPoint(stamp.width() + 6, 0), stampEnd);

    LabelPlacer placer(painter, ink, frame.area, style, figure.map.has_value());
    for (const Shade& shade : figure.shades)
        if (const Range pixels{frame.x.pixelNear(shade.x.low), frame.x.pixelNear(shade.x.high)};
            pixels.width() > 0 && !shade.label.isEmpty())
            placer.labelStretch(pixels, shade.label);
    for (const Marker& marker : figure.markers)
        if (const auto line = lineOf(marker, frame); line && !marker.label.isEmpty())
            placer.labelLine(*line, marker.label);
}

} // namespace gustbench
