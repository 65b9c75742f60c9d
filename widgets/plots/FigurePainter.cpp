#include "widgets/plots/FigurePainter.h"

#include "core/base/Text.h"
#include "core/figure/FigureView.h"
#include "core/figure/Typesetting.h"
#include "widgets/plots/Annotations.h"
#include "widgets/plots/Lettering.h"
#include "widgets/plots/Markers.h"
#include "widgets/plots/Ticks.h"

#include <QPaintEngine>

// The header uses Qt's old keyword, which this project switches off.
#define foreach(declaration, container) for (declaration : container)
#include <qcustomplot.h>
#undef foreach

#include <algorithm>

namespace gustbench {
namespace {

using Shape = Curve::Shape;

class FixedTicker : public QCPAxisTicker {
public:
    explicit FixedTicker(Ticks ticks) : m_ticks(std::move(ticks)) {}

    void generate(const QCPRange& /*range*/, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& major, QVector<double>* minor, QVector<QString>* labels) override
    {
        major = m_ticks.major;
        if (minor)
            *minor = m_ticks.minor;
        if (labels)
            *labels = m_ticks.labels;
    }

private:
    Ticks m_ticks;
};

QVector<double> listOf(const std::vector<double>& values)
{
    return {values.begin(), values.end()};
}

Ticks categoryTicks(const Axis& axis, const QFontMetrics& metrics, bool horizontal, int length)
{
    const double room = length / axis.range->width();
    const std::size_t stride = nearestCount(std::ceil((horizontal ? 3 : 1) * metrics.height() / room));
    const int width = horizontal ? static_cast<int>(room * real(stride)) - 4 : 12 * metrics.height();
    Ticks ticks;
    for (std::size_t index = 0; index < axis.categories.size(); index += std::max<std::size_t>(stride, 1)) {
        if (!axis.range->contains(real(index)))
            continue;
        ticks.major << real(index);
        ticks.labels << metrics.elidedText(axis.categories[index], Qt::ElideMiddle, width);
    }
    return ticks;
}

Ticks numberTicks(const Axis& axis, const QFontMetrics& metrics, bool horizontal, int length)
{
    Ticks ticks =
        ticksFor(*axis.range, axis.logarithmic, length / ((horizontal ? 4.6 : 2.3) * metrics.height()));
    int widest = 0;
    for (const QString& label : std::as_const(ticks.labels))
        widest = std::max(widest, metrics.horizontalAdvance(withPowerOfTen(label)));
    if (horizontal && widest > 3 * metrics.height())
        ticks = ticksFor(*axis.range, axis.logarithmic, length / (1.6 * widest));
    std::ranges::transform(ticks.labels, ticks.labels.begin(), withPowerOfTen);
    return ticks;
}

/// QCustomPlot as a means of drawing axes and curves on any painter. It is never shown as a widget.
class Plot : public QCustomPlot {
public:
    Plot(const Figure& figure, const PlotStyle& style, const QRect& bounds) : m_figure(figure), m_style(style)
    {
        setViewport(QRect(QPoint(), bounds.bottomRight()));
        setPlottingHints(QCP::phFastPolylines);
        plotLayout()->setAutoMargins(QCP::msNone);
        const int barRoom = figure.map ? colourBarWidth(*figure.map, style) - 8 : 0;
        plotLayout()->setMargins({bounds.left(), bounds.top(), barRoom, 0});
        // The least left margin lines up plots that stand above one another.
        axisRect()->setMinimumMargins({5 * style.font.pixelSize() + 2, 7, 16, 4});
        axisRect()->setMinimumSize(10, 10);
        setUp(xAxis, figure.x, bounds.width() - 70 - barRoom);
        setUp(yAxis, figure.y, bounds.height() - 44);
        updateLayout();
    }

    PlotFrame frame() const
    {
        const auto scaleOf = [](const QCPAxis* axis) {
            const QCPRange range = axis->range();
            return Scale{{range.lower, range.upper},
                         axis->scaleType() == QCPAxis::stLogarithmic,
                         {axis->coordToPixel(range.lower), axis->coordToPixel(range.upper)}};
        };
        return {.area = axisRect()->rect(), .x = scaleOf(xAxis), .y = scaleOf(yAxis)};
    }

    void add(const Curve& curve, const CurveLook& look)
    {
        const std::vector<double> x = curve.shape == Shape::Bars ? addBars(curve, look) : curve.x;
        if (look.line.style() != Qt::NoPen)
            addLine(curve, look);
        if (look.pointSize == 0 && curve.shape != Shape::Bars)
            return;

        auto* points = new QCPCurve(xAxis, yAxis);
        points->setData(listOf(x), listOf(curve.y));
        points->setLineStyle(QCPCurve::lsNone);
        points->setPen(Qt::NoPen);
        if (!curve.low.empty())
            addErrorBars(curve, points, curve.shape == Shape::Bars ? m_style.colours.text : look.colour);
        const QColor fill =
            look.hollow ? m_style.colours.surface : withAlpha(look.colour, x.size() > 600 ? 0.5 : 1);
        if (look.pointSize > 0)
            points->setScatterStyle({QCPScatterStyle::ssCircle,
                                     look.hollow ? QPen(look.colour) : QPen(Qt::NoPen), QBrush(fill),
                                     look.pointSize});
    }

    void drawOn(QCPPainter& painter) { draw(&painter); }

    void drawAxesOn(QCPPainter& painter)
    {
        clearPlottables();
        xAxis->grid()->setVisible(false);
        yAxis->grid()->setVisible(false);
        draw(&painter);
    }

private:
    void setUp(QCPAxis* drawn, const Axis& axis, int length)
    {
        const Colours& colours = m_style.colours;
        const QFontMetrics metrics(m_style.font);
        const bool horizontal = drawn == xAxis;
        const bool named = !axis.categories.empty();
        length = std::max(length, 20);
        drawn->setScaleType(axis.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        drawn->setRange(axis.range->low, axis.range->high);
        drawn->setTicker(QSharedPointer<FixedTicker>::create(
            isBlank(m_figure) ? Ticks()
                              : (named ? categoryTicks : numberTicks)(axis, metrics, horizontal, length)));
        drawn->setNumberFormat("g"); // else the letter e in a label is taken for an exponent
        drawn->setLabel(metrics.elidedText(axisLabel(axis), Qt::ElideMiddle, length + 30));

        const QPen pen(m_style.onPaper ? colours.text : colours.tint(colours.muted, 0.7));
        drawn->setBasePen(pen);
        drawn->setTickPen(pen);
        drawn->setSubTickPen(pen);
        drawn->setTickLength(0, 4);
        drawn->setSubTickLength(0, 2);
        drawn->setTickLabelFont(m_style.font);
        drawn->setTickLabelColor(m_style.onPaper ? colours.text : colours.muted);
        drawn->setTickLabelPadding(horizontal ? 2 : 3);
        drawn->setLabelFont(m_style.font);
        drawn->setLabelColor(colours.text);
        drawn->setLabelPadding(horizontal ? 1 : 4);
        drawn->setPadding(horizontal ? 4 : 6);
        drawn->grid()->setPen(QPen(withAlpha(colours.text, 0.08)));
        drawn->grid()->setZeroLinePen(QPen(withAlpha(colours.text, 0.22)));
        drawn->grid()->setVisible(!named && !m_figure.map);
    }

    void addLine(const Curve& curve, const CurveLook& look)
    {
        if (std::ranges::is_sorted(curve.x)) {
            QCPGraph* graph = addGraph();
            graph->setData(listOf(curve.x), listOf(curve.y), true);
            graph->setAdaptiveSampling(false); // drawable() has done that, and kept the gaps
            graph->setPen(look.line);
        } else {
            auto* path = new QCPCurve(xAxis, yAxis);
            path->setData(listOf(curve.x), listOf(curve.y));
            path->setPen(look.line);
        }
    }

    /// Returns where the bars stand: those of several curves go side by side.
    std::vector<double> addBars(const Curve& curve, const CurveLook& look)
    {
        const auto series =
            static_cast<double>(std::ranges::count(m_figure.curves, Shape::Bars, &Curve::shape));
        const Scale scale = frame().x;
        double pitch =
            m_figure.x.categories.empty() ? 0.3 * scale.pixels.width() : scale.pixelOf(1) - scale.pixelOf(0);
        for (std::size_t index = 1; index < curve.x.size(); ++index)
            if (const double step =
                    std::abs(scale.pixelOf(curve.x[index]) - scale.pixelOf(curve.x[index - 1]));
                step > 0)
                pitch = std::min(pitch, step);
        const double width = std::min(0.8 * pitch / series, 70.0);
        const double shift = (m_barSeries++ - (series - 1) / 2) * width;

        auto* bars = new QCPBars(xAxis, yAxis);
        const double base = m_figure.y.logarithmic ? yAxis->range().lower : 0;
        std::vector<double> x;
        for (std::size_t index = 0; index < curve.x.size(); ++index) {
            x.push_back(scale.valueAt(scale.pixelOf(curve.x[index]) + shift));
            if (std::isfinite(curve.y[index]))
                bars->addData(x.back(), curve.y[index] - base);
        }
        bars->setBaseValue(base);
        bars->setWidthType(QCPBars::wtAbsolute);
        bars->setWidth(width);
        bars->setPen(Qt::NoPen);
        bars->setBrush(withAlpha(look.colour, look.hollow ? 0.4 : 0.8));
        return x;
    }

    void addErrorBars(const Curve& curve, QCPAbstractPlottable* points, const QColor& colour)
    {
        const QCPRange view = yAxis->range();
        QVector<double> below;
        QVector<double> above;
        for (std::size_t index = 0; index < curve.y.size(); ++index) {
            const double floor = m_figure.y.logarithmic ? view.lower / 2 : view.lower - view.size();
            below << curve.y[index] - std::max(curve.low[index], std::min(floor, curve.y[index]));
            above << std::min(curve.high[index], std::max(view.upper + view.size(), curve.y[index])) -
                         curve.y[index];
        }
        auto* bars = new QCPErrorBars(xAxis, yAxis);
        bars->setData(below, above);
        bars->setDataPlottable(points);
        bars->setSymbolGap(0);
        bars->setWhiskerWidth(curve.y.size() > 60 ? 0 : 5);
        bars->setPen(QPen(withAlpha(colour, 0.75)));
    }

    const Figure& m_figure;
    const PlotStyle& m_style;
    int m_barSeries = 0;
};

/// Qt writes no clipping into SVG, so what spills over the axes is painted out.
void maskOutside(QPainter& painter, const QRect& area, const QRect& bounds, const QColor& colour)
{
    for (const QRect& part : QRegion(bounds.adjusted(-1, -1, 1, 1)) - QRegion(area))
        painter.fillRect(part, colour);
}

void paintReason(QPainter& painter, const Figure& figure, const QRect& area, const PlotStyle& style)
{
    painter.setFont(style.font);
    painter.setPen(style.colours.muted);
    painter.drawText(area.adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     figure.emptyReason.isEmpty() ? Text::tr("There is nothing to draw.")
                                                  : figure.emptyReason);
}

} // namespace

FigurePainter::FigurePainter(QPaintDevice* device) : m_painter(std::make_unique<QCPPainter>(device))
{
    if (m_painter->isActive())
        m_painter->setMode(QCPPainter::pmVectorized,
                           m_painter->paintEngine()->type() != QPaintEngine::Raster);
}

FigurePainter::~FigurePainter() = default;

QPainter& FigurePainter::painter()
{
    return *m_painter;
}

PlotFrame FigurePainter::draw(const Figure& figure, const QRect& bounds, const PlotStyle& style)
{
    QCPPainter& painter = *m_painter;
    const Lettering lettering(figure, style, bounds);
    const std::vector<CurveLook> looks = looksOf(figure, style.colours);
    Plot plot(figure, style, lettering.rest());
    PlotFrame frame = plot.frame();
    frame.legend = lettering.legend();
    frame.caption = lettering.captionBox();

    painter.setMode(QCPPainter::pmNonCosmetic, style.onPaper);
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.save();
    painter.setClipRect(frame.area);
    if (figure.map)
        paintMap(painter, *figure.map, frame, style);
    if (!isBlank(figure))
        paintShades(painter, figure, frame, style);
    for (const Curve::Role role : {Curve::Role::Prediction, Curve::Role::Data, Curve::Role::Reference}) {
        for (std::size_t index = 0; index < looks.size(); ++index) {
            const Curve& curve = figure.curves[index];
            if (curve.role != role || curve.x.empty())
                continue;
            if (curve.shape == Shape::Line || curve.shape == Shape::Dashed)
                paintBand(painter, curve, looks[index].colour, frame);
            plot.add(curve, looks[index]);
        }
    }
    // Dense noise would bury a prediction, so a hairline of it shows through.
    for (std::size_t index = 0; index < looks.size(); ++index)
        if (looks[index].hairline)
            plot.add(
                {.x = figure.curves[index].x, .y = figure.curves[index].y},
                {.line = QPen(withAlpha(looks[index].colour, looks[index].line.widthF() > 1 ? 1 : 0.5), 1)});
    painter.restore();
    plot.drawOn(painter);
    if (painter.paintEngine()->type() == QPaintEngine::SVG) {
        maskOutside(painter, frame.area, bounds, style.colours.surface);
        plot.drawAxesOn(painter);
    }

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    lettering.paint(painter, looks);
    lettering.paintStamp(painter, frame.area);
    if (isBlank(figure)) {
        paintReason(painter, figure, frame.area, style);
    } else {
        paintMarkers(painter, figure, frame, style);
        if (figure.map)
            paintColourBar(painter, *figure.map, frame, style);
    }
    painter.restore();
    return frame;
}

} // namespace gustbench
