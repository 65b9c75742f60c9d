#include "widgets/plots/Annotations.h"

#include "core/figure/FigureView.h"
#include "core/figure/Typesetting.h"
#include "widgets/plots/Ticks.h"

#include <QPainter>

#include <algorithm>

namespace gustbench {
namespace {

constexpr int barGap = 10;
constexpr int barWidth = 10;

QRectF boxOf(const Shade& shade, const PlotFrame& frame)
{
    return {QPointF(frame.x.pixelNear(shade.x.low), frame.area.top()),
            QPointF(frame.x.pixelNear(shade.x.high), frame.area.bottom())};
}

/// Colours of rising lightness; or blue through grey to orange about a neutral value.
class MapColours {
public:
    explicit MapColours(const ColourMap& map) : m_scale{zRangeOf(map), map.z.logarithmic, {0, 1}}
    {
        if (map.neutral)
            m_neutral = std::clamp(m_scale.pixelOf(*map.neutral), 0.0, 1.0);
    }

    const Scale& scale() const { return m_scale; }

    QColor at(double fraction) const
    {
        static constexpr std::array<QRgb, 7> rising{0x440154, 0x443a83, 0x31688e, 0x21908d,
                                                    0x35b779, 0x8fd744, 0xfde725};
        static constexpr std::array<QRgb, 7> diverging{0x14508c, 0x3f8cc4, 0x9cc7e3, 0xededea,
                                                       0xf5bd8c, 0xdf7733, 0x9e3d05};
        if (m_neutral)
            fraction = 0.5 + (fraction - *m_neutral) / (2 * std::max(*m_neutral, 1 - *m_neutral));
        const double place = std::clamp(fraction, 0.0, 1.0) * 5.999;
        const auto index = static_cast<std::size_t>(place);
        const auto& stops = m_neutral ? diverging : rising;
        return Colours{.surface = stops[index]}.tint(stops[index + 1], place - real(index));
    }

private:
    Scale m_scale;
    std::optional<double> m_neutral;
};

Ticks barTicks(const ColourMap& map)
{
    Ticks ticks = ticksFor(zRangeOf(map), map.z.logarithmic, 5);
    std::ranges::transform(ticks.labels, ticks.labels.begin(), withPowerOfTen);
    return ticks;
}

} // namespace

void paintShades(QPainter& painter, const Figure& figure, const PlotFrame& frame, const PlotStyle& style)
{
    for (const Shade& shade : figure.shades) {
        if (!(shade.x.width() >= 0))
            continue;
        const QRectF box = boxOf(shade, frame);
        const bool draggable = !shade.settingKey.isEmpty();
        painter.fillRect(box, withAlpha(draggable ? style.colours.accent : style.colours.muted, 0.1));
        for (const double edge : {shade.x.low, shade.x.high}) {
            if (!draggable || style.onPaper || !frame.x.values.contains(edge))
                continue;
            const double x = frame.x.pixelOf(edge);
            painter.fillRect(QRectF(x - 0.5, box.top(), 1, box.height()),
                             withAlpha(style.colours.accent, 0.5));
            painter.fillRect(QRectF(x - 2, box.bottom() - 16, 4, 16), style.colours.accent);
        }
    }
}

void paintBand(QPainter& painter, const Curve& curve, const QColor& colour, const PlotFrame& frame)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, curve.low.size() < 300);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colour, 0.2));
    QPolygonF upper;
    QPolygonF lower;
    for (std::size_t index = 0; index <= curve.low.size(); ++index) {
        if (index < curve.low.size() && !std::isnan(curve.low[index]) && !std::isnan(curve.high[index])) {
            const double x = frame.x.pixelNear(curve.x[index], 1e5);
            upper << QPointF(x, frame.y.pixelNear(curve.high[index], 1e5));
            lower << QPointF(x, frame.y.pixelNear(curve.low[index], 1e5));
            continue;
        }
        std::reverse(lower.begin(), lower.end());
        if (upper.size() > 1)
            painter.drawPolygon(upper + lower);
        upper.clear();
        lower.clear();
    }
    painter.restore();
}

int colourBarWidth(const ColourMap& map, const PlotStyle& style)
{
    const QFontMetrics metrics(style.font);
    int widest = 0;
    for (const QString& label : barTicks(map).labels)
        widest = std::max(widest, metrics.horizontalAdvance(label));
    return barGap + barWidth + 4 + widest + 3 + metrics.height();
}

void paintMap(QPainter& painter, const ColourMap& map, const PlotFrame& frame, const PlotStyle& style)
{
    const MapColours colours(map);
    const auto edge = [](const Scale& scale, Range range, std::size_t index, std::size_t count) {
        return qRound(scale.pixelNear(range.low + range.width() * real(index) / real(count)));
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(withAlpha(map.neutral ? QColor(Qt::black) : style.colours.surface, 0.4));
    for (std::size_t cell = 0; cell < std::min(map.values.size(), map.columns * map.rows); ++cell) {
        const std::size_t row = cell / map.columns;
        const std::size_t column = cell % map.columns;
        const QRect box(
            QPoint(edge(frame.x, map.x, column, map.columns), edge(frame.y, map.y, row + 1, map.rows)),
            QPoint(edge(frame.x, map.x, column + 1, map.columns) - 1,
                   edge(frame.y, map.y, row, map.rows) - 1));
        const double fraction = colours.scale().pixelOf(map.values[cell]);
        if (!box.isValid() || !std::isfinite(fraction))
            continue;
        painter.fillRect(box, colours.at(fraction));
        if (cell >= map.hatched.size() || !map.hatched[cell])
            continue;
        // Lines of constant x + y, which meet those of the next cell. A pattern brush would not survive in
        // SVG.
        constexpr int pitch = 6;
        for (int sum = (box.left() + box.top() + pitch - 1) / pitch * pitch;
             sum <= box.right() + box.bottom(); sum += pitch) {
            const int from = std::max(box.left(), sum - box.bottom());
            const int to = std::min(box.right(), sum - box.top());
            painter.drawLine(from, sum - from, to, sum - to);
        }
    }
    painter.restore();
}

void paintColourBar(QPainter& painter, const ColourMap& map, const PlotFrame& frame, const PlotStyle& style)
{
    const MapColours colours(map);
    const QRectF bar(frame.area.right() + barGap, frame.area.top(), barWidth, frame.area.height());
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 24; ++stop)
        gradient.setColorAt(stop / 24.0, colours.at(stop / 24.0));
    painter.fillRect(bar, gradient);

    painter.setFont(style.font);
    painter.setPen(style.colours.muted);
    const Ticks ticks = barTicks(map);
    for (qsizetype index = 0; index < ticks.major.size(); ++index) {
        const double y = bar.bottom() - colours.scale().pixelOf(ticks.major[index]) * bar.height();
        painter.drawLine(QLineF(bar.right(), y, bar.right() + 2, y));
        painter.drawText(QRectF(bar.right() + 4, y - 10, 1, 20), Qt::AlignVCenter | Qt::TextDontClip,
                         ticks.labels[index]);
    }

    const QFontMetrics metrics(style.font);
    const int length = frame.area.height() + 40;
    painter.save();
    painter.translate(frame.area.right() + colourBarWidth(map, style) - metrics.height(), bar.center().y());
    painter.rotate(-90);
    painter.setPen(style.colours.text);
    painter.drawText(QRect(-length / 2, 0, length, metrics.height()), Qt::AlignCenter | Qt::TextDontClip,
                     metrics.elidedText(axisLabel(map.z), Qt::ElideMiddle, length));
    painter.restore();
}

} // namespace gustbench
