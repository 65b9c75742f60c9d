#include "core/calibration/HotWireCalibration.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Settings.h"

namespace gustbench {

HotWireCalibration HotWireCalibration::fromJson(const QJsonObject& json)
{
    requireFormat(json, 1);
    const bool king = json["kind"] == "king";
    const Schema common{
        Parameter::integer("format", Text::tr("Format")).byDefault(1),
        Parameter::choice("kind", Text::tr("Kind"),
                          {{"polynomial", Text::tr("Polynomial")}, {"king", Text::tr("King's law")}})};
    const Schema own =
        king
            ? Schema{Parameter::number("a", "a", "V²").needed(),
                     Parameter::number("b", "b").positive().needed(),
                     Parameter::number("n", "n").positive().byDefault(0.45)}
            : Schema{
                  Parameter::of(Parameter::Type::Numbers, "coefficients", Text::tr("Coefficients")).needed()};
    const Settings settings(common + own, json);

    HotWireCalibration calibration;
    calibration.m_json = settings.toJson();
    if (king) {
        calibration.m_kingA = settings.number("a");
        calibration.m_kingB = settings.number("b");
        calibration.m_kingExponent = settings.number("n");
    } else {
        calibration.m_polynomial.coefficients = settings.numbers("coefficients");
        if (calibration.m_polynomial.coefficients.empty())
            settings.refuse("coefficients", Text::tr("must hold at least one number"));
    }
    return calibration;
}

HotWireCalibration HotWireCalibration::load(const QString& path)
{
    const QJsonObject json = readJsonFile(path);
    try {
        return fromJson(json);
    } catch (const Error& error) {
        throw Error(path + ": " + error.message());
    }
}

double HotWireCalibration::speedMps(double volts) const
{
    if (m_kingB == 0)
        return m_polynomial(volts);
    const double cooling = (volts * volts - m_kingA) / m_kingB;
    return cooling < 0 ? undefined : std::pow(cooling, 1 / m_kingExponent);
}

void HotWireCalibration::convert(std::span<double> volts) const
{
    for (double& sample : volts)
        sample = speedMps(sample);
}

Channel HotWireCalibration::applyTo(const Channel& volts) const
{
    return volts.converted("m/s", [*this](std::span<double> block) { convert(block); });
}

} // namespace gustbench
