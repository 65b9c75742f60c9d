#include "core/calibration/HotWireCalibration.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/JsonChecksum.h"
#include "core/base/Settings.h"
#include "core/signal/Interpolation.h"

namespace gustbench {
namespace {

using Type = Parameter::Type;

constexpr double knotsPerS = 10;

Schema schemaOf(bool king)
{
    const Schema common{
        Parameter::integer("format", Text::tr("Format")).byDefault(1),
        Parameter::choice("kind", Text::tr("Kind"),
                          {{"polynomial", Text::tr("Polynomial")}, {"king", Text::tr("King's law")}}),
        Parameter::of(Type::Interval, "range_mps", Text::tr("Calibrated speeds"), "m/s"),
        Parameter::number("temperature_c", Text::tr("Air temperature"), "°C").within(-100, 500),
        Parameter::number("overheat_k", Text::tr("Overheat"), "K").positive(),
        Parameter::of(Type::Text, "temperature_channel", Text::tr("Temperature channel")),
        Parameter::of(Type::Text, "source", Text::tr("Source")),
        Parameter::of(Type::Nested, "points", Text::tr("Points"))};
    if (!king)
        return common +
               Schema{Parameter::of(Type::Numbers, "coefficients", Text::tr("Coefficients")).needed()};
    return common + Schema{Parameter::number("a", "a", "V²").needed(),
                           Parameter::number("b", "b").positive().needed(),
                           Parameter::number("n", "n").positive().byDefault(0.45)};
}

class CorrectedSpeed : public SampleSource {
public:
    CorrectedSpeed(HotWireCalibration calibration, Channel volts, const Channel& temperature)
        : m_calibration(std::move(calibration)), m_volts(std::move(volts)), m_air(temperature.rateHz),
          m_offsetS(m_volts.startS - temperature.startS)
    {
        constexpr std::size_t blockSize = 65536;
        for (std::size_t index = 0; index < temperature.size();)
            for (const double valueC : temperature.slice(index, blockSize).readAll())
                m_air.push(index++, valueC);
    }

    std::size_t size() const override { return m_volts.size(); }
    void read(std::size_t first, std::span<double> samples) const override
    {
        m_volts.read(first, samples);
        for (double& sample : samples)
            sample = m_calibration.speedMps(
                m_calibration.corrected(sample, m_air.at(m_offsetS + real(first++) / m_volts.rateHz)));
    }

private:
    HotWireCalibration m_calibration;
    Channel m_volts;
    AirTemperature m_air;
    double m_offsetS;
};

} // namespace

HotWireCalibration HotWireCalibration::fromJson(const QJsonObject& json)
{
    requireFormat(json, 1);
    if (json["kind"] == "x-wire")
        throw SettingError("kind", Text::tr("This is an X-wire's yaw calibration, and not a single wire's."));
    const bool king = json["kind"] == "king";
    const Settings settings(schemaOf(king), json);
    if (settings.has("overheat_k") && !settings.has("temperature_c"))
        settings.refuse("temperature_c", Text::tr("is needed with “overheat_k”"));

    HotWireCalibration calibration;
    calibration.m_json = settings.toJson();
    calibration.m_rangeMps = settings.interval("range_mps").value_or(calibration.m_rangeMps);
    calibration.m_temperatureC = settings.number("temperature_c");
    calibration.m_overheatK = settings.number("overheat_k");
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
    const QJsonObject json = readCheckedJsonFile(path);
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

QString HotWireCalibration::temperatureChannel() const
{
    return std::isnan(m_overheatK) ? QString() : m_json["temperature_channel"].toString("temperature");
}

double HotWireCalibration::corrected(double volts, double airC) const
{
    if (std::isnan(m_overheatK) || std::isnan(airC))
        return volts;
    return volts * std::sqrt(m_overheatK / (m_overheatK - (airC - m_temperatureC)));
}

Channel HotWireCalibration::applyTo(const Channel& volts) const
{
    return volts.converted("m/s", [*this](std::span<double> block) { convert(block); });
}

Channel HotWireCalibration::applyTo(const Channel& volts, const Record& record) const
{
    if (temperatureChannel().isEmpty())
        return applyTo(volts);
    const Channel* temperature = record.find(temperatureChannel());
    if (!temperature || !(temperature->rateHz > 0))
        throw Error(
            Text::tr("%1: the calibration corrects for temperature, but there is no channel “%2”. Without "
                     "its key “overheat_k” it corrects nothing.")
                .arg(record.path, temperatureChannel()));
    Channel speed = volts;
    speed.unit = "m/s";
    speed.source = std::make_shared<CorrectedSpeed>(*this, volts, *temperature);
    return speed;
}

void AirTemperature::push(std::size_t index, double valueC)
{
    constexpr double smoothingS = 2;
    if (!std::isfinite(valueC))
        return;
    m_count = std::min(m_count + 1, std::max(smoothingS * m_rateHz, 1.0));
    m_smoothedC += (valueC - m_smoothedC) / m_count;
    while (real(m_knotsC.size()) <= real(index) / m_rateHz * knotsPerS)
        m_knotsC.push_back(m_smoothedC);
}

double AirTemperature::at(double timeS) const
{
    return m_knotsC.empty() ? undefined : sampleAt(m_knotsC, timeS * knotsPerS - 2);
}

} // namespace gustbench
