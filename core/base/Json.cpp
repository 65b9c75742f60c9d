#include "core/base/Json.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Numbers.h"

#include <QJsonDocument>
#include <QStringDecoder>

namespace gustbench {

QJsonObject parseJsonObject(const QByteArray& content, const QString& origin)
{
    QStringDecoder decoder(QStringConverter::encodingForData(content).value_or(QStringConverter::Utf8));
    const QByteArray utf8 = QString(decoder(content)).toUtf8();
    if (decoder.hasError())
        throw Error(Text::tr("%1: this is not Unicode text. Save it as UTF-8.").arg(origin));
    if (utf8.trimmed().isEmpty())
        throw Error(Text::tr("%1: the file is empty.").arg(origin));

    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError) {
        const QString before = QString::fromUtf8(utf8.left(std::max(error.offset - 1, 0)));
        throw Error(Text::tr("%1, line %2, column %3: this is not valid JSON (%4).")
                        .arg(origin, QString::number(before.count(u'\n') + 1),
                             QString::number(before.size() - before.lastIndexOf(u'\n')),
                             error.errorString()));
    }
    if (!document.isObject())
        throw Error(Text::tr("%1: expected a JSON object in braces, not a list.").arg(origin));
    return document.object();
}

QJsonObject readJsonFile(const QString& path)
{
    return parseJsonObject(readWholeFile(path), path);
}

void writeJsonFile(const QString& path, const QJsonObject& object)
{
    writeWholeFile(path, jsonText(object));
}

QByteArray jsonText(const QJsonObject& object)
{
    return QJsonDocument(object).toJson();
}

void requireFormat(const QJsonObject& document, int newest)
{
    const int format = document.contains("format") ? document["format"].toInt() : 1;
    if (format < 1)
        throw SettingError("format", Text::tr("“format” must be a whole number from 1."));
    if (format > newest)
        throw SettingError("format",
                           Text::tr("Format %1 needs a newer Gustbench; this one reads up to format %2.")
                               .arg(format)
                               .arg(newest));
}

QJsonValue jsonNumber(double value)
{
    return std::isfinite(value) ? QJsonValue(value) : QJsonValue();
}

QJsonArray jsonNumbers(std::span<const double> values)
{
    QJsonArray array;
    for (const double value : values)
        array.append(jsonNumber(value));
    return array;
}

std::vector<double> numbersOf(const QJsonValue& array)
{
    std::vector<double> values;
    for (const auto& value : array.toArray())
        values.push_back(value.toDouble(undefined));
    return values;
}

} // namespace gustbench
