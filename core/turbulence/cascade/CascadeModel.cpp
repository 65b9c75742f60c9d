#include "core/turbulence/cascade/CascadeModel.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Fits.h"
#include "core/signal/Interpolation.h"

#include <algorithm>

namespace gustbench {

ScaleLaw ScaleLaw::fit(std::span<const double> x, std::span<const double> y, std::span<const double> weights)
{
    ScaleLaw best{undefined, 1, undefined};
    double lowestCost = infinity;
    // Too few points cannot tell an exponent; a straight line must do.
    const std::vector<double> exponents = x.size() < 5 ? std::vector{1.0} : linearSpace(-2, 2, 200);
    for (const double exponent : exponents) {
        std::vector<double> powers(x.size());
        std::ranges::transform(x, powers.begin(), [=](double value) { return std::pow(value, exponent); });
        const Line line = fitLine(powers, y, weights);
        double cost = 0;
        for (std::size_t i = 0; i < x.size(); ++i)
            cost += weights[i] * square(line(powers[i]) - y[i]);
        if (cost < lowestCost) {
            lowestCost = cost;
            best = {line.slope, exponent, line.intercept};
        }
    }
    return best;
}

CascadeCoefficients CascadeModel::at(double scaleS) const
{
    const double x = scaleS / largeScaleS;
    return {laws[0](x), laws[1](x), laws[2](x), laws[3](x)};
}

bool CascadeModel::usable() const
{
    // Each law is monotonic, so the ends decide.
    return at(largeScaleS).usable() && at(smallScaleS).usable();
}

QJsonObject CascadeModel::toJson() const
{
    QJsonObject json{{"format", 1},
                     {"mean", mean},
                     {"std", deviation},
                     {"unit", unit},
                     {"large_scale_s", largeScaleS},
                     {"small_scale_s", smallScaleS},
                     {"large_scale_variance", largeScaleVariance},
                     {"large_scale_shape_factor", largeScaleShapeFactor}};
    for (std::size_t i = 0; i < laws.size(); ++i)
        json[cascadeKeys[i]] = QJsonObject{
            {"a", jsonNumber(laws[i].a)}, {"b", jsonNumber(laws[i].b)}, {"c", jsonNumber(laws[i].c)}};
    if (markovStepS)
        json["markov_step_s"] = *markovStepS;
    return json;
}

CascadeModel CascadeModel::fromJson(const QJsonObject& document)
{
    const QJsonObject json = document["model"].toObject(document);
    requireFormat(json, 1);
    const auto number = [](const QJsonValue& value, const QString& key,
                           Range limits = {-infinity, infinity}) {
        if (!value.isDouble() || !limits.contains(value.toDouble()))
            throw Error(Text::tr("The cascade model’s “%1” is missing or out of range.").arg(key));
        return value.toDouble();
    };
    const auto within = [&](const char* key, Range limits) { return number(json[key], key, limits); };
    CascadeModel model{.mean = number(json["mean"], "mean"),
                       .deviation = within("std", {1e-300, infinity}),
                       .largeScaleS = within("large_scale_s", {1e-12, infinity}),
                       .largeScaleVariance = within("large_scale_variance", {1e-12, 10}),
                       .largeScaleShapeFactor = within("large_scale_shape_factor", {-1, 5})};
    model.unit = json["unit"].toString();
    model.smallScaleS = within("small_scale_s", {model.largeScaleS * 1e-8, model.largeScaleS});
    if (json.contains("markov_step_s"))
        model.markovStepS = within("markov_step_s", {model.smallScaleS / 100, model.smallScaleS});
    for (std::size_t i = 0; i < model.laws.size(); ++i) {
        const auto part = [&](const char* name) {
            return number(json[cascadeKeys[i]][name], QString(cascadeKeys[i]) + u'.' + name);
        };
        model.laws[i] = {part("a"), part("b"), part("c")};
    }
    if (!model.usable())
        throw Error(Text::tr("The cascade model’s “alpha” must be above zero at every scale."));
    return model;
}

} // namespace gustbench
