#include "widgets/plots/Cursors.h"

#include "core/base/Error.h"
#include "core/figure/FigureView.h"

#include <QPainter>
#include <QStyle>

#include <algorithm>

namespace gustbench {
namespace {

DataPoint readingAt(const Figure& figure, double x)
{
    try {
        return pointNear(figure, x).value_or(DataPoint{.x = x});
    } catch (const Error&) {
        return {.x = x}; // the plot itself says why the file cannot be read
    }
}

} // namespace

QStringList cursorReadings(const Figure& figure, std::array<double, 2> cursors)
{
    const DataPoint a = readingAt(figure, cursors[0]);
    const DataPoint b = readingAt(figure, cursors[1]);
    // Late in a long record, neighbouring samples differ only in their last digits.
    const double closeness = std::log10(std::abs(a.x / (b.x - a.x)));
    const int digits = std::isfinite(closeness) ? std::clamp(static_cast<int>(closeness) + 4, 4, 11) : 4;
    const auto pair = [&](double x, double y, int xDigits) {
        return formatQuantity(x, figure.x.unit, xDigits) + ",  " + formatQuantity(y, figure.y.unit);
    };

    QStringList lines{"A  " + pair(a.x, a.y, digits), "B  " + pair(b.x, b.y, digits),
                      "Δ  " + pair(b.x - a.x, b.y - a.y, 4)};
    if (figure.x.logarithmic && figure.y.logarithmic)
        lines << Text::tr("Slope %1").arg(formatNumber(std::log(b.y / a.y) / std::log(b.x / a.x), 3));
    else if (figure.x.unit == "s" && !figure.x.logarithmic)
        lines << "1/Δ  " + formatQuantity(1 / std::abs(b.x - a.x), "Hz");
    if (!a.name.isEmpty() && figure.curves.size() + figure.traces.size() > 1)
        lines.prepend(a.name);
    return lines;
}

void paintCursors(QPainter& painter, const Figure& figure, std::array<double, 2> cursors,
                  const PlotFrame& frame, const PlotStyle& style)
{
    painter.save();
    painter.setClipRect(frame.area);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(style.smallFont());
    for (std::size_t index = 0; index < cursors.size(); ++index) {
        if (!frame.x.values.contains(cursors[index]))
            continue;
        const double x = std::floor(frame.x.pixelOf(cursors[index])) + 0.5;
        const QRectF grip(x - 7, frame.area.bottom() - 14, 14, 14);
        const DataPoint point = readingAt(figure, cursors[index]);
        painter.setPen(style.colours.text);
        painter.drawLine(QLineF(x, frame.area.top(), x, grip.top()));
        if (frame.y.values.contains(point.y))
            painter.drawEllipse(frame.pixelOf(point.x, point.y), 4, 4);
        painter.fillRect(grip, style.colours.text);
        painter.setPen(style.colours.surface);
        painter.drawText(grip, Qt::AlignCenter, index == 0 ? "A" : "B");
    }
    painter.restore();
    paintPlate(painter, cursorReadings(figure, cursors), Qt::AlignTop | Qt::AlignRight, frame, style);
}

QString pointerReading(const Figure& figure, const PlotFrame& frame, QPointF pixel)
{
    const auto reading = [](const Axis& axis, double value) {
        const std::size_t category = nearestCount(value);
        return category < axis.categories.size() ? axis.categories[category]
                                                 : formatQuantity(value, axis.unit, 10);
    };
    QStringList parts{reading(figure.x, frame.x.roundValueAt(pixel.x())),
                      reading(figure.y, frame.y.roundValueAt(pixel.y()))};
    if (const auto& map = figure.map) {
        const double column =
            std::floor((frame.x.valueAt(pixel.x()) - map->x.low) / map->x.width() * real(map->columns));
        const double row =
            std::floor((frame.y.valueAt(pixel.y()) - map->y.low) / map->y.width() * real(map->rows));
        const std::size_t cell = nearestCount(row) * map->columns + nearestCount(column);
        if (column >= 0 && column < real(map->columns) && row >= 0 && cell < map->values.size())
            parts << formatQuantity(map->values[cell], map->z.unit);
    }
    return parts.join(",  ");
}

void paintPlate(QPainter& painter, const QStringList& lines, Qt::Alignment corner, const PlotFrame& frame,
                const PlotStyle& style)
{
    const QString text = lines.join(u'\n');
    const QSize size = QFontMetrics(style.font).size(0, text) + QSize(10, 6);
    const QRect box = QStyle::alignedRect(Qt::LeftToRight, corner, size, frame.area.adjusted(3, 2, -2, -3));
    painter.setPen(style.colours.border);
    painter.setBrush(withAlpha(style.colours.surface, 0.9));
    painter.drawRect(box);
    painter.setFont(style.font);
    painter.setPen(style.colours.text);
    painter.drawText(box.adjusted(5, 3, 0, 0), Qt::TextDontClip, text);
}

} // namespace gustbench
