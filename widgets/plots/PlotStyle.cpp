#include "widgets/plots/PlotStyle.h"

#include <QApplication>
#include <QFontInfo>

#include <algorithm>
#include <set>

namespace gustbench {
namespace {

using Role = Curve::Role;
using Shape = Curve::Shape;

/// A wide pen turns noise into a blot, and is slow to draw.
bool isNoisy(const Curve& curve, const Axis& axis)
{
    if (curve.y.size() < 200 || !axis.range)
        return false;
    const auto place = [&](double value) { return axis.logarithmic ? std::log(value) : value; };
    double travel = 0;
    for (std::size_t index = 1; index < curve.y.size(); ++index)
        if (const double step = place(curve.y[index]) - place(curve.y[index - 1]); std::isfinite(step))
            travel += std::abs(step);
    return travel > 24 * (place(axis.range->high) - place(axis.range->low));
}

CurveLook lookOf(const Curve& curve, const QColor& colour, bool noisy, const Colours& colours)
{
    CurveLook look{.colour = colour, .hollow = curve.role != Role::Data};
    const bool predicted = curve.role == Role::Prediction;
    if (curve.shape == Shape::Points || curve.shape == Shape::LineAndPoints)
        look.pointSize = curve.x.size() > 600 ? 2.4
                         : curve.x.size() > 60 || curve.shape != Shape::Points
                             ? 4.4
                             : 6; // A cloud of background points must not hide what is drawn through it.
    if (curve.shape == Shape::Points && curve.role == Role::Reference && curve.x.size() > 600) {
        look.colour = colours.tint(colour, 0.5);
        look.hollow = false;
    }
    if (curve.shape == Shape::Points || curve.shape == Shape::Bars)
        return look;

    const bool broad = predicted && curve.shape == Shape::Line && !noisy;
    const double width = noisy ? 1 : broad ? 3 : curve.role == Role::Reference ? 1.1 : 1.6;
    look.line =
        QPen(predicted ? colours.tint(colour, broad ? 0.6 : 0.8) : colour, width,
             curve.shape == Shape::Dashed ? Qt::DashLine : Qt::SolidLine, Qt::SquareCap, Qt::RoundJoin);
    return look;
}

} // namespace

PlotStyle PlotStyle::screen()
{
    QFont font = QApplication::font();
    font.setPixelSize(std::max(QFontInfo(font).pixelSize() - 1, 9));
    return {.colours = Theme::colours(), .font = font};
}

PlotStyle PlotStyle::paper(int fontPixels)
{
    QFont font = QApplication::font();
    font.setPixelSize(fontPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    return {.colours = Theme::colours(Theme::Mode::Light), .font = font, .onPaper = true};
}

QFont PlotStyle::boldFont() const
{
    QFont bold = font;
    bold.setWeight(QFont::DemiBold);
    return bold;
}

QFont PlotStyle::smallFont() const
{
    QFont smaller = font;
    smaller.setPixelSize(font.pixelSize() - 1);
    return smaller;
}

std::vector<CurveLook> looksOf(const Figure& figure, const Colours& colours)
{
    static const std::array<QList<qreal>, 4> dashes{{{5, 4}, {1, 3}, {8, 3, 1, 3}, {12, 4}}};
    std::set<int> taken;
    for (const Curve& curve : figure.curves)
        taken.insert(curve.colour);
    int nextColour = 0;
    std::size_t references = 0;
    int noisyLines = 0;

    std::vector<CurveLook> looks(figure.curves.size());
    for (const Role role : {Role::Data, Role::Prediction, Role::Reference}) {
        for (std::size_t index = 0; index < looks.size(); ++index) {
            const Curve& curve = figure.curves[index];
            if (curve.role != role)
                continue;
            // Over a map, no colour of the palette is sure to show.
            const bool neutral = curve.colour < 0 && (role == Role::Reference || (figure.map && index == 0));
            while (taken.contains(nextColour))
                ++nextColour;
            const QColor colour = !neutral ? colours.series(curve.colour < 0 ? nextColour++ : curve.colour)
                                           : colours.tint(colours.text, role == Role::Reference ? 0.75 : 1);
            const bool noisy = isNoisy(curve, figure.y);
            CurveLook& look = looks[index] = lookOf(curve, colour, noisy, colours);
            if (role == Role::Reference && neutral && look.line.style() != Qt::NoPen) {
                // An unnamed one continues the last.
                references += curve.name.isEmpty() ? 0 : 1;
                look.line.setDashPattern(dashes[(std::max<std::size_t>(references, 1) - 1) % dashes.size()]);
            }
            if (role == Role::Reference && noisy &&
                look.line.style() != Qt::NoPen) // dashes would only speckle it
                look.line = QPen(withAlpha(colour, 0.5), 1);
            look.hairline = role == Role::Prediction && curve.shape == Shape::Line && noisyLines > 0;
            if (noisy && role == Role::Data && noisyLines++ > 0)
                look.line.setColor(withAlpha(colour, 0.6));
        }
    }
    return looks;
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlphaF(static_cast<float>(alpha));
    return colour;
}

} // namespace gustbench
