#include "core/signal/Units.h"

#include "core/base/Error.h"

#include <QHash>
#include <QRegularExpression>

#include <array>

namespace gustbench {
namespace {

/// The powers of metre, newton, second, volt, radian, kelvin, kilogram, ampere and var.
using Powers = std::array<int, 9>;

struct Unit {
    Powers powers{};
    double factor = 1; ///< to the product of those units
    double offset = 0; ///< for a temperature
};

constexpr Powers metre{1}, newton{0, 1}, second{0, 0, 1}, volt{0, 0, 0, 1}, radian{0, 0, 0, 0, 1},
    kelvin{0, 0, 0, 0, 0, 1}, kilogram{0, 0, 0, 0, 0, 0, 1}, ampere{0, 0, 0, 0, 0, 0, 0, 1},
    reactive{0, 0, 0, 0, 0, 0, 0, 0, 1}, perSecond{0, 0, -1}, metrePerSecond{1, 0, -1}, newtonMetre{1, 1},
    watt{1, 1, -1}, pascal{-2, 1}, radianPerSecond{0, 0, -1, 0, 1};
constexpr double turnRad = 2 * pi;
constexpr double freezingK = 273.15;

/// Most are in lower case, and found in any case. Those in which the case decides are found first.
const QHash<QString, Unit>& symbols()
{
    static const QHash<QString, Unit> table = [] {
        QHash<QString, Unit> all;
        const auto add = [&](const char* spellings, Powers powers, double factor = 1, double offset = 0) {
            for (const QString& spelling : QString::fromUtf8(spellings).split(u' '))
                all.insert(spelling, {powers, factor, offset});
        };
        add("m meter meters metre metres", metre);
        add("km kilometer kilometers kilometre kilometres", metre, 1e3);
        add("cm centimeter centimeters centimetre centimetres", metre, 1e-2);
        add("mm millimeter millimeters millimetre millimetres", metre, 1e-3);
        add("ft foot feet", metre, 0.3048);
        add("mi mile miles", metre, 1609.344);
        add("s sec secs second seconds sek sekunde sekunden seg с 秒", second);
        add("ms msec millis millisecond milliseconds millisekunden мс", second, 1e-3);
        add("us µs μs usec micros microsecond microseconds", second, 1e-6);
        add("ns nsec nanosecond nanoseconds", second, 1e-9);
        add("min mins minute minutes minuten", second, 60);
        add("h hr hrs hour hours stunde stunden", second, 3600);
        add("d day days tage", second, 86400);
        add("hz hertz", perSecond);
        add("mps", metrePerSecond);
        add("kph kmh kmph", metrePerSecond, 1 / 3.6);
        add("mph", metrePerSecond, 0.44704);
        add("fps", metrePerSecond, 0.3048);
        add("kn kt kts knot knots knoten", metrePerSecond, 1852.0 / 3600);
        add("n newton newtons", newton);
        add("mN", newton, 1e-3);
        add("kN kilonewton kilonewtons", newton, 1e3);
        add("MN", newton, 1e6);
        add("lbf", newton, 4.4482216152605);
        add("nm newtonmeter newtonmetre", newtonMetre);
        add("mNm", newtonMetre, 1e-3);
        add("ncm", newtonMetre, 1e-2);
        add("knm", newtonMetre, 1e3);
        add("MNm", newtonMetre, 1e6);
        add("wh", newtonMetre, 3600);
        add("kwh", newtonMetre, 3.6e6);
        add("MWh", newtonMetre, 3.6e9);
        add("w watt watts", watt);
        add("mW milliwatt milliwatts", watt, 1e-3);
        add("kw kilowatt kilowatts", watt, 1e3);
        add("MW megawatt megawatts", watt, 1e6);
        add("var va", reactive);
        add("kvar kva", reactive, 1e3);
        add("mvar mva", reactive, 1e6);
        add("v volt volts vdc", volt);
        add("mv millivolt millivolts", volt, 1e-3);
        add("µv μv uv", volt, 1e-6);
        add("kv", volt, 1e3);
        add("a amp amps ampere", ampere);
        add("ma", ampere, 1e-3);
        add("kg", kilogram);
        add("rad radian radians", radian);
        add("° º deg degs degree degrees grad", radian, pi / 180);
        add("r u rev revs revolution revolutions tr", radian, turnRad);
        add("rpm upm", radianPerSecond, turnRad / 60);
        add("rps", radianPerSecond, turnRad);
        add("pa pascal", pascal);
        add("hpa mbar mb millibar", pascal, 100);
        add("kpa", pascal, 1e3);
        add("bar", pascal, 1e5);
        add("mmhg torr", pascal, 133.322);
        add("psi", pascal, 6894.757);
        add("k °k kelvin degk", kelvin);
        add("c °c ºc ℃ degc degreec degreesc celsius degcelsius degreecelsius degreescelsius gradc", kelvin,
            1, freezingK);
        add("f °f ºf ℉ degf degreef degreesf fahrenheit degreesfahrenheit", kelvin, 1 / 1.8,
            freezingK - 32 / 1.8);
        add("% percent pct", {}, 0.01);
        add("1", {});
        return all;
    }();
    return table;
}

std::optional<Unit> symbolNamed(const QString& name)
{
    for (const QString& spelling : {name, name.toLower()})
        if (const auto found = symbols().constFind(spelling); found != symbols().cend())
            return *found;
    return {};
}

/// With plain digits and signs for exponents, `/` for "per", and spaces between the factors.
QString plainly(QString unit)
{
    static const QRegularExpression per(R"([\s_](per|pro)[\s_])", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression raised(R"(\s*(\^|\*\*)\s*|[(){}])");
    static const QRegularExpression times(R"([*·⋅×._]|-(?=\p{L}))");
    for (const auto& [fancy, plain] :
         {std::pair{u'⁻', u'-'}, {u'−', u'-'}, {u'¹', u'1'}, {u'²', u'2'}, {u'³', u'3'}})
        unit.replace(fancy, plain);
    return unit.replace(per, "/").remove(raised).replace(times, " ").simplified();
}

std::optional<Unit> parsed(const QString& spelling)
{
    constexpr qsizetype longest = 60;
    if (spelling.size() > longest)
        return {};
    QString text = plainly(spelling);
    if (const auto whole = symbolNamed(QString(text).remove(u' '));
        whole && (whole->powers == kelvin || !text.contains(u' ')))
        return whole;
    // Nobody means "per millisecond" by these.
    if (text.compare(u"ms-1", Qt::CaseInsensitive) == 0 || text.compare(u"kmh-1", Qt::CaseInsensitive) == 0)
        text.insert(text.size() - 3, u' ');

    static const QRegularExpression factor(R"(^(1|[^\d-]+)(-?\d)?$)");
    Unit product;
    for (int sign = 1; const QString& side : text.split(u'/')) {
        for (const QString& word : side.simplified().split(u' ')) {
            const QRegularExpressionMatch match = factor.match(word);
            const std::optional<Unit> symbol = symbolNamed(match.captured(1));
            if (!symbol)
                return {};
            const int exponent = sign * (match.capturedLength(2) > 0 ? match.captured(2).toInt() : 1);
            for (std::size_t base = 0; base < product.powers.size(); ++base)
                product.powers[base] += exponent * symbol->powers[base];
            product.factor *= std::pow(symbol->factor, exponent);
        }
        sign = -1;
    }
    return product;
}

} // namespace

QString standardUnitOf(Dimension dimension)
{
    constexpr std::array units{"m/s", "W", "rpm", "N m", "V", "°", "°C", "Pa", "s", "1"};
    return QString::fromUtf8(units.at(static_cast<std::size_t>(dimension)));
}

std::optional<UnitConversion> conversionOf(const QString& unit, Dimension dimension)
{
    std::optional<Unit> from = parsed(unit);
    const Unit to = *parsed(standardUnitOf(dimension));
    // What a shaft does "per second" is turns.
    if (from && dimension == Dimension::Rotation && from->powers == perSecond)
        from = Unit{radianPerSecond, from->factor * turnRad};
    if (!from || from->powers != to.powers)
        return {};
    const double factor = from->factor / to.factor;
    return UnitConversion{std::abs(factor - 1) < 1e-12 ? 1 : factor, (from->offset - to.offset) / to.factor};
}

bool isKnownUnit(const QString& unit)
{
    return parsed(unit).has_value();
}

bool sameUnit(const QString& first, const QString& second)
{
    if (first == second)
        return true;
    const std::optional<Unit> one = parsed(first), other = parsed(second);
    return one && other && one->powers == other->powers &&
           std::abs(one->factor / other->factor - 1) < 1e-12 && one->offset == other->offset;
}

QString unitOf(const Channel& channel, Dimension dimension)
{
    if (!channel.unit.isEmpty())
        return channel.unit;
    static const QRegularExpression between(R"([\s_(\[]+)");
    const QStringList words = channel.name.split(between);
    for (qsizetype first = std::max<qsizetype>(words.size() - 3, 1); first < words.size(); ++first) {
        // A name has no room for the slash of `m/s`. A single letter may as well be an index.
        for (const QChar joint : {u' ', u'/'})
            if (QString unit = words.mid(first).join(joint);
                conversionOf(unit, dimension) && (unit.size() > 1 || unit == standardUnitOf(dimension)))
                return unit;
    }
    return {};
}

Channel inStandardUnit(const Channel& channel, Dimension dimension)
{
    const QString unit = unitOf(channel, dimension);
    if (unit.isEmpty())
        return channel;
    const std::optional<UnitConversion> conversion = conversionOf(unit, dimension);
    if (!conversion)
        throw Error(Text::tr("“%1” is in %2, which cannot be converted to %3.")
                        .arg(channel.name, unit, standardUnitOf(dimension)));
    Channel same = channel;
    same.unit = standardUnitOf(dimension);
    if (*conversion == UnitConversion())
        return same;
    return channel.converted(same.unit, [by = *conversion](std::span<double> block) {
        for (double& sample : block)
            sample = sample * by.factor + by.offset;
    });
}

bool mayBeSpeed(const QString& unit)
{
    return mpsPer(unit) == 1;
}

std::optional<double> mpsPer(const QString& unit)
{
    if (unit.trimmed().isEmpty())
        return 1;
    const std::optional<UnitConversion> conversion = conversionOf(unit, Dimension::Speed);
    return conversion ? std::optional(conversion->factor) : std::nullopt;
}

} // namespace gustbench
