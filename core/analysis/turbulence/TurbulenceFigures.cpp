#include "core/analysis/turbulence/TurbulenceFigures.h"

#include "core/base/Json.h"
#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {
namespace {

void addCurves(Figure& figure, Curve measured, const QJsonValue& prediction, const char* xKey,
               const char* yKey)
{
    const Curve predicted{.name = Text::tr("Predicted"),
                          .x = numbersOf(prediction[xKey]),
                          .y = numbersOf(prediction[yKey]),
                          .role = Curve::Role::Prediction};
    if (std::ranges::any_of(measured.y, [](double value) { return std::isfinite(value); })) {
        measured.name = Text::tr("Measured");
        figure.curves.push_back(std::move(measured));
    }
    if (!predicted.x.empty() && predicted.x.size() == predicted.y.size())
        figure.curves.push_back(predicted);
}

} // namespace

Message unitToThe(const QString& unit, const QString& exponent)
{
    if (unit.isEmpty())
        return Text::tr("unit") + exponent;
    return (std::ranges::all_of(unit, [](QChar letter) { return letter.isLetter(); }) ? unit
                                                                                      : u'(' + unit + u')') +
           exponent;
}

Message densityUnit(const QString& unit)
{
    return unitToThe(unit, "²") + "/Hz";
}

Figure spectrumFigure(const Spectrum& spectrum, const QString& unit, const QJsonObject& prediction)
{
    Figure figure{.id = "psd",
                  .title = Text::tr("Power spectral density"),
                  .x = {Text::tr("Frequency"), "Hz", true},
                  .y = {Text::tr("PSD"), densityUnit(unit), true},
                  .caption =
                      Text::tr("Welch’s method, one-sided, Hann window, half overlap; logarithmic bins."),
                  .emptyReason = spectrum.empty() ? Text::tr("There are too few samples for a spectrum.")
                                                  : Text::tr("The signal is constant.")};
    Spectrum binned = logBinned(spectrum);
    std::ranges::replace(binned.density, 0.0, undefined);
    addCurves(figure, {.x = binned.frequencyHz, .y = binned.density}, prediction["psd"], "frequency_hz",
              "density");
    return figure;
}

Figure shapeFactorFigure(const Increments& increments, const QJsonObject& prediction)
{
    Figure figure{.id = "shape_factor",
                  .title = Text::tr("Shape factor"),
                  .x = {Text::tr("Lag τ"), "s", true},
                  .y = {Text::tr("Shape factor λ²")},
                  .markers = {{.vertical = false, .position = 0, .label = Text::tr("Gaussian")}},
                  .caption = Text::tr("λ² = ¼ ln(S₄ / 3S₂²) of the increments u(t + τ) − u(t)."),
                  .emptyReason = Text::tr("There are no changing samples for a shape factor.")};
    addCurves(figure,
              {.x = increments.lagsS(), .y = increments.shapeFactor(), .shape = Curve::Shape::LineAndPoints},
              prediction["increments"], "lag_s", "shape_factor");
    return figure;
}

} // namespace gustbench
