#include "core/base/JsonPath.h"

#include <QJsonArray>
#include <QStringList>

namespace gustbench {
namespace {

/// An index keeps its closing bracket.
QStringList stepsOf(QString path)
{
    return path.replace(u'[', u'.').split(u'.', Qt::SkipEmptyParts);
}

QJsonValue replaced(const QJsonValue& parent, const QStringList& steps, const QJsonValue& value)
{
    if (steps.isEmpty())
        return value;
    const bool removes = steps.size() == 1 && (value.isNull() || value.isUndefined());
    if (steps.front().endsWith(u']')) {
        QJsonArray list = parent.toArray();
        const int index = steps.front().chopped(1).toInt();
        const QJsonValue item = replaced(parent[index], steps.mid(1), value);
        if (index < list.size())
            list.removeAt(index);
        if (!removes)
            list.insert(std::min<qsizetype>(index, list.size()), item);
        return list;
    }
    QJsonObject object = parent.toObject();
    object.insert(steps.front(), removes ? QJsonValue(QJsonValue::Undefined)
                                         : replaced(parent[steps.front()], steps.mid(1), value));
    return object;
}

} // namespace

QJsonValue valueAt(const QJsonObject& document, const QString& path)
{
    QJsonValue value = document;
    for (const QString& step : stepsOf(path))
        value = step.endsWith(u']') ? value[step.chopped(1).toInt()] : value[step];
    return value;
}

QJsonObject withValueAt(const QJsonObject& document, const QString& path, const QJsonValue& value)
{
    return replaced(document, stepsOf(path), value).toObject();
}

} // namespace gustbench
