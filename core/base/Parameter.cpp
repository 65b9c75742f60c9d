#include "core/base/Parameter.h"

#include "core/base/Text.h"
#include "core/base/TypedNumbers.h"

#include <QJsonArray>
#include <QLocale>

#include <algorithm>

namespace gustbench {
namespace {

using Type = Parameter::Type;

Message shown(const QJsonValue& value)
{
    if (value.isDouble())
        return formatNumber(value.toDouble(), 10);
    if (value.isString())
        return Text::tr("“%1”").arg(value.toString());
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isNull())
        return "null";
    return value.isArray() ? Text::tr("a list") : Text::tr("an object");
}

Message objectionToNumber(const Parameter& parameter, const QJsonValue& value)
{
    if (!value.isDouble())
        return Text::tr("must be a number, not %1").arg(shown(value));
    const double number = value.toDouble();
    if (parameter.type == Type::Integer && (number != std::floor(number) || std::abs(number) > 0x1p53))
        return Text::tr("must be a whole number, not %1").arg(shown(value));
    if (!parameter.limits.contains(number) || (parameter.excludesLow && number == parameter.limits.low))
        return Text::tr("must be %1, not %2").arg(parameter.limitsText(), shown(value));
    return {};
}

Message objectionToNumbers(const Parameter& parameter, const QJsonValue& value)
{
    const QJsonArray list = value.toArray();
    if (parameter.type == Type::Interval && list.size() != 2)
        return Text::tr("must be two numbers, typed as A:B or stored as [A, B]");
    if (!value.isArray())
        return Text::tr("must be a list of numbers, not %1").arg(shown(value));
    for (const auto& item : list)
        if (Message objection = objectionToNumber(parameter, item); !objection.isEmpty())
            return objection;
    if (parameter.type == Type::Interval && list[0].toDouble() >= list[1].toDouble())
        return Text::tr("must go from a lower to a higher value, not from %1 to %2")
            .arg(shown(list[0]), shown(list[1]));
    return {};
}

QJsonValue parseNumber(const QString& text)
{
    const double number = parseTypedNumber(text);
    return std::isnan(number) ? QJsonValue(text.trimmed()) : QJsonValue(number);
}

QJsonArray parseNumbers(const QStringList& parts)
{
    QJsonArray list;
    for (const QString& part : parts)
        list.append(parseNumber(part));
    return list;
}

} // namespace

Parameter Parameter::of(Type type, const QString& key, const Message& label, const Message& unit)
{
    return {.type = type, .key = key, .label = label, .unit = unit};
}

Parameter Parameter::number(const QString& key, const Message& label, const QString& unit)
{
    return of(Type::Number, key, label, unit);
}

Parameter Parameter::integer(const QString& key, const Message& label, const Message& unit)
{
    return of(Type::Integer, key, label, unit);
}

Parameter Parameter::flag(const QString& key, const Message& label, bool fallback)
{
    return of(Type::Flag, key, label).byDefault(fallback);
}

Parameter Parameter::choice(const QString& key, const Message& label, std::vector<Choice> choices)
{
    Parameter parameter = of(Type::Choice, key, label).byDefault(choices.at(0).key);
    parameter.choices = std::move(choices);
    return parameter;
}

Parameter& Parameter::byDefault(const QJsonValue& value)
{
    fallback = value;
    return *this;
}

Parameter& Parameter::within(double low, double high)
{
    limits = {low, high};
    return *this;
}

Parameter& Parameter::positive(double high)
{
    excludesLow = true;
    return within(0, high);
}

Parameter& Parameter::explained(const Message& text)
{
    help = text;
    return *this;
}

Parameter& Parameter::needed()
{
    required = true;
    return *this;
}

Parameter& Parameter::folded()
{
    advanced = true;
    return *this;
}

Message Parameter::limitsText() const
{
    const Message high = formatQuantity(limits.high, unit, 10);
    if (std::isinf(limits.low))
        return std::isinf(limits.high) ? QString() : Text::tr("at most %1").arg(high);
    if (std::isinf(limits.high))
        return (excludesLow ? Text::tr("above %1") : Text::tr("at least %1"))
            .arg(formatQuantity(limits.low, unit, 10));
    return (excludesLow ? Text::tr("above %1 and at most %2") : Text::tr("from %1 to %2"))
        .arg(formatNumber(limits.low, 10), high);
}

Message Parameter::objectionTo(const QJsonValue& value) const
{
    if (value.isNull() || value.isUndefined())
        return required ? Text::tr("is needed") : QString();
    switch (type) {
    case Type::Number:
    case Type::Integer:
        return objectionToNumber(*this, value);
    case Type::Interval:
    case Type::Numbers:
        return objectionToNumbers(*this, value);
    case Type::Flag:
        return value.isBool() ? QString() : Text::tr("must be true or false, not %1").arg(shown(value));
    case Type::Choice: {
        QStringList keys;
        for (const Choice& option : choices)
            keys << option.key;
        return value.isString() && keys.contains(value.toString())
                   ? QString()
                   : Text::tr("must be one of %1, not %2").arg(keys.join(", "), shown(value));
    }
    case Type::Text:
    case Type::File:
    case Type::Column:
        return value.isString() ? QString() : Text::tr("must be text in quotes, not %1").arg(shown(value));
    case Type::Columns: {
        const QJsonArray list = value.toArray();
        const bool names = std::all_of(list.begin(), list.end(), [](auto item) { return item.isString(); });
        return value.isArray() && names ? QString() : Text::tr("must be a list of names in quotes");
    }
    case Type::Nested:
        break;
    }
    return value.isObject() || value.isArray()
               ? QString()
               : Text::tr("must be an object or a list, not %1").arg(shown(value));
}

QJsonValue Parameter::parse(const QString& text) const
{
    if (text.trimmed().isEmpty())
        return {};
    switch (type) {
    case Type::Number:
    case Type::Integer:
        return parseNumber(text);
    case Type::Interval:
        return parseNumbers(text.split(u':'));
    case Type::Numbers:
        return parseNumbers(splitTypedList(text));
    case Type::Flag:
        return text == "true" || text == "false" ? QJsonValue(text == "true") : QJsonValue(text);
    case Type::Columns: {
        QJsonArray names;
        for (const QString& name : text.split(u',', Qt::SkipEmptyParts))
            names.append(name.trimmed());
        return names;
    }
    default:
        return text;
    }
}

QString Parameter::format(const QJsonValue& value) const
{
    if (value.isDouble())
        return std::abs(value.toDouble()) < 0x1p53 && value.toDouble() == std::floor(value.toDouble())
                   ? QString::number(value.toInteger())
                   : QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest);
    if (value.isBool())
        return shown(value).translated();
    if (!value.isArray())
        return value.toString();
    QStringList items;
    for (const auto& item : value.toArray())
        items << format(item);
    return items.join(type == Type::Interval ? ":" : ", ");
}

Schema operator+(Schema first, const Schema& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace gustbench
