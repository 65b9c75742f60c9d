#include "widgets/plots/Lettering.h"

#include "core/figure/FigureView.h"

#include <QPainter>

namespace gustbench {
namespace {

constexpr int swatchWidth = 16;
constexpr int swatchGap = 5;
constexpr int entryGap = 12;

void drawElided(QPainter& painter, const QRect& box, const QString& text,
                Qt::TextElideMode mode = Qt::ElideRight)
{
    painter.drawText(box, Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
                     QFontMetrics(painter.font()).elidedText(text, mode, box.width() + 2));
}

/// As many as fit, since half a number would mislead. At least the first.
QString wholeSentences(QString text, const QFontMetrics& metrics, int width)
{
    while (metrics.horizontalAdvance(text) > width) {
        const qsizetype end = text.left(text.size() - 3).lastIndexOf(". ");
        if (end < 0)
            break;
        text = text.left(end + 1) + " …";
    }
    return text;
}

} // namespace

QString captionWithHint(const Figure& figure)
{
    return QString(figure.caption + u' ' + figure.hint).trimmed();
}

Lettering::Lettering(const Figure& figure, const PlotStyle& style, const QRect& bounds)
    : m_figure(figure), m_style(style), m_rest(bounds),
      m_captionText(style.onPaper ? figure.caption.translated() : captionWithHint(figure))
{
    const QRect inner = bounds.adjusted(8, 5, -8, -4);
    const QFontMetrics bold(style.boldFont());
    const int titleWidth = std::min(bold.horizontalAdvance(figure.title), inner.width() - style.buttonRoom);
    m_title = QRect(inner.left(), inner.top(), titleWidth, bold.height() + 3);
    m_rest.setTop(placeLegend(inner));

    if (m_captionText.isEmpty())
        return;
    const QFontMetrics metrics(style.smallFont());
    const int height =
        metrics.boundingRect({0, 0, inner.width() - 4, 0}, Qt::TextWordWrap, m_captionText).height();
    m_captionWraps = style.onPaper || height <= bounds.height() / 8;
    m_caption = inner;
    m_caption.setTop(inner.bottom() - (m_captionWraps ? height : metrics.height()));
    m_rest.setBottom(m_caption.top());
}

/// Returns the lower edge of title and legend.
int Lettering::placeLegend(const QRect& inner)
{
    const QFontMetrics metrics(m_style.font);
    int totalWidth = 0;
    std::vector<LegendEntry> entries;
    QStringList names;
    for (std::size_t index = 0; index < m_figure.curves.size(); ++index) {
        const Curve& curve = m_figure.curves[index];
        if (curve.legendName().isEmpty() || names.contains(curve.legendName()) ||
            (m_style.onPaper && curve.x.empty()))
            continue;
        names << curve.legendName();
        const int width =
            std::min(swatchWidth + swatchGap + metrics.horizontalAdvance(curve.legendName()), inner.width());
        entries.push_back({QRect(0, 0, width, m_title.height()), index, curve.legendName()});
        totalWidth += width + entryGap;
    }

    const bool titleRow = !m_figure.title.isEmpty() || m_style.buttonRoom > 0;
    const int besideTitle = m_title.isEmpty() ? inner.left() : m_title.right() + 16;
    QPoint next(besideTitle, inner.top());
    if (besideTitle + totalWidth - entryGap > inner.right() - m_style.buttonRoom)
        next = {inner.left(), titleRow ? m_title.bottom() : inner.top()};
    const int lastTop =
        inner.top() + std::max(inner.height() / (m_style.onPaper ? 2 : 5), 2 * metrics.height());
    for (LegendEntry& entry : entries) {
        const bool lastRow = next.y() + metrics.height() > lastTop;
        const int reserve = lastRow && &entry != &entries.back() ? metrics.horizontalAdvance("+ 000") : 0;
        if (next.x() > inner.left() && next.x() + entry.box.width() > inner.right() + 1 - reserve) {
            if (lastRow) {
                m_leftOut = static_cast<int>(entries.size() - m_legend.size());
                m_overflow = QRect(next, QPoint(inner.right(), next.y() + m_title.height() - 1));
                break;
            }
            next = {inner.left(), next.y() + metrics.height() + 1};
        }
        entry.box.moveTopLeft(next);
        next.rx() += entry.box.width() + entryGap;
        m_legend.push_back(entry);
    }
    return !m_legend.empty() ? m_legend.back().box.bottom() : titleRow ? m_title.bottom() : inner.top();
}

void Lettering::paint(QPainter& painter, const std::vector<CurveLook>& looks) const
{
    painter.setFont(m_style.boldFont());
    painter.setPen(m_style.colours.text);
    drawElided(painter, m_title, m_figure.title);

    painter.setFont(m_style.font);
    for (const LegendEntry& entry : m_legend)
        paintEntry(painter, entry, looks[entry.curve]);
    painter.setPen(m_style.colours.muted);
    if (m_leftOut > 0)
        drawElided(painter, m_overflow, QString("+ %1").arg(m_leftOut));

    painter.setFont(m_style.smallFont());
    if (m_captionWraps)
        painter.drawText(m_caption, Qt::TextWordWrap | Qt::TextDontClip, m_captionText);
    else
        drawElided(painter, m_caption,
                   wholeSentences(m_captionText, QFontMetrics(painter.font()), m_caption.width()));
}

void Lettering::paintStamp(QPainter& painter, const QRect& area) const
{
    const QFontMetrics metrics(m_style.smallFont());
    const int labelEnd =
        area.center().x() + QFontMetrics(m_style.font).horizontalAdvance(axisLabel(m_figure.x)) / 2;
    QRect box(QPoint(labelEnd + 8, m_rest.bottom() - 4 - metrics.height()),
              m_rest.bottomRight() - QPoint(8, 4));
    painter.setFont(m_style.smallFont());
    painter.setPen(m_style.colours.muted);
    if (metrics.horizontalAdvance(m_figure.stamp) > box.width())
        box.moveBottomRight(area.bottomRight() - QPoint(2, 2));
    painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, m_figure.stamp);
}

void Lettering::paintEntry(QPainter& painter, const LegendEntry& entry, const CurveLook& look) const
{
    const Curve& curve = m_figure.curves[entry.curve];
    const QPointF centre(entry.box.left() + swatchWidth / 2.0, QRectF(entry.box).center().y());
    painter.save();
    painter.setOpacity(curve.x.empty() ? 0.35 : 1);
    if (curve.shape == Curve::Shape::Bars)
        painter.fillRect(QRectF(centre - QPointF(5, 4), QSizeF(10, 8)), look.colour);
    if (look.line.style() != Qt::NoPen) {
        QPen pen = look.line;
        pen.setWidthF(std::max(pen.widthF(), curve.role == Curve::Role::Reference ? 1.0 : 2.0));
        pen.setCapStyle(Qt::FlatCap);
        painter.setPen(pen);
        painter.drawLine(centre - QPointF(swatchWidth / 2.0, 0), centre + QPointF(swatchWidth / 2.0, 0));
    }
    if (look.pointSize > 0) {
        painter.setPen(look.colour);
        painter.setBrush(look.hollow ? m_style.colours.surface : look.colour);
        painter.drawEllipse(centre, 2.6, 2.6);
    }
    painter.setPen(m_style.colours.text);
    drawElided(painter, entry.box.adjusted(swatchWidth + swatchGap, 0, 0, 0), curve.legendName(),
               Qt::ElideMiddle);
    painter.restore();
}

} // namespace gustbench
