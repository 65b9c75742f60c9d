#include "core/base/Settings.h"

#include "core/base/Error.h"
#include "core/base/Json.h"

namespace gustbench {

Settings::Settings(const Schema& schema, const QJsonObject& values, QString path) : m_path(std::move(path))
{
    QStringList known;
    for (const Parameter& parameter : schema)
        known << parameter.key;
    for (const QString& key : values.keys())
        if (!known.contains(key))
            throw SettingError(
                pathOf(key),
                Text::tr("Unknown key “%1”. The keys here are: %2.").arg(pathOf(key), known.join(", ")));

    for (const Parameter& parameter : schema) {
        const QJsonValue given = values[parameter.key];
        if (const Message objection = parameter.objectionTo(given); !objection.isEmpty())
            refuse(parameter.key, objection);
        m_values[parameter.key] = given.isNull() || given.isUndefined() ? parameter.fallback : given;
    }
}

bool Settings::has(const QString& key) const
{
    return !value(key).isNull();
}

QJsonValue Settings::value(const QString& key) const
{
    // A misspelt key must not pass for a zero.
    if (!m_values.contains(key))
        throw std::logic_error("no setting " + pathOf(key).toStdString());
    return m_values[key];
}

double Settings::number(const QString& key) const
{
    return value(key).toDouble(undefined);
}

std::optional<double> Settings::optionalNumber(const QString& key) const
{
    return has(key) ? std::optional(number(key)) : std::nullopt;
}

std::int64_t Settings::integer(const QString& key) const
{
    return value(key).toInteger();
}

bool Settings::flag(const QString& key) const
{
    return value(key).toBool();
}

QString Settings::text(const QString& key) const
{
    return value(key).toString();
}

QStringList Settings::texts(const QString& key) const
{
    QStringList result;
    for (const auto& item : value(key).toArray())
        result << item.toString();
    return result;
}

std::optional<Range> Settings::interval(const QString& key) const
{
    const std::vector<double> ends = numbers(key);
    return ends.size() == 2 ? std::optional(Range{ends[0], ends[1]}) : std::nullopt;
}

std::vector<double> Settings::numbers(const QString& key) const
{
    return numbersOf(value(key));
}

QJsonObject Settings::object(const QString& key) const
{
    if (has(key) && !value(key).isObject())
        refuse(key, Text::tr("must be an object in braces"));
    return value(key).toObject();
}

QJsonArray Settings::list(const QString& key) const
{
    if (has(key) && !value(key).isArray())
        refuse(key, Text::tr("must be a list in square brackets"));
    return value(key).toArray();
}

QString Settings::pathOf(const QString& key) const
{
    return m_path.isEmpty() ? key : m_path + u'.' + key;
}

void Settings::refuse(const QString& key, const Message& objection) const
{
    throw SettingError(pathOf(key), Text::tr("“%1” %2.").arg(pathOf(key), objection), objection);
}

QJsonObject Settings::toJson() const
{
    QJsonObject result;
    for (const QString& key : m_values.keys())
        if (has(key))
            result[key] = m_values[key];
    return result;
}

} // namespace gustbench
