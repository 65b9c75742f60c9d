#include "core/analysis/design/SpectrumDrawing.h"

#include "core/base/Json.h"
#include "core/base/Text.h"

#include <algorithm>

namespace gustbench {

void offerDrawing(Figure& spectrum, const Design& design)
{
    const QJsonObject target = design.recipe.target();
    if (!design.recipe.kind().spectrumCanBeDrawn || spectrum.x.unit != "Hz")
        return;
    spectrum.curves.push_back({.x = numbersOf(target["frequency_hz"]),
                               .y = numbersOf(target["density"]),
                               .shape = Curve::Shape::Points,
                               .colour = 1});
    spectrum.pickXKey = "frequency_hz";
    spectrum.pickYKey = "density";
    spectrum.hint = Text::tr("Click to add or move a point, and on a point to remove it.");
}

QJsonObject withDrawnPoint(const QJsonObject& target, const QJsonObject& click)
{
    constexpr double nearDecades = 0.12;
    constexpr double hitDecades = 0.15;
    QJsonObject drawn = checkedTarget(target);
    std::vector<double> frequenciesHz = numbersOf(drawn["frequency_hz"]);
    std::vector<double> densities = numbersOf(drawn["density"]);
    const double frequencyHz = QString::number(click["frequency_hz"].toDouble(), 'g', 2).toDouble();
    const double density = QString::number(click["density"].toDouble(), 'g', 2).toDouble();
    if (frequencyHz <= 0 || density <= 0 || frequenciesHz.empty() || frequenciesHz.size() != densities.size())
        return target;

    const auto distance = [&](double otherHz) { return std::abs(std::log10(otherHz / frequencyHz)); };
    const auto nearest = std::ranges::min_element(frequenciesHz, {}, distance) - frequenciesHz.begin();
    bool removes = false;
    if (distance(frequenciesHz[nearest]) < nearDecades) {
        removes = frequenciesHz.size() > 2 && std::abs(std::log10(densities[nearest] / density)) < hitDecades;
        frequenciesHz.erase(frequenciesHz.begin() + nearest);
        densities.erase(densities.begin() + nearest);
    }
    if (!removes) {
        const auto place = std::ranges::lower_bound(frequenciesHz, frequencyHz) - frequenciesHz.begin();
        frequenciesHz.insert(frequenciesHz.begin() + place, frequencyHz);
        densities.insert(densities.begin() + place, density);
    }
    drawn["frequency_hz"] = jsonNumbers(frequenciesHz);
    drawn["density"] = jsonNumbers(densities);
    return drawn;
}

} // namespace gustbench
