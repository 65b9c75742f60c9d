#include "core/base/JsonChecksum.h"

#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/base/Text.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QtEndian>

#include <cmath>

namespace gustbench {
namespace {

void appendNumber(QByteArray& bytes, char kind, double value)
{
    // Adding 0 turns -0, which JSON's text may not keep, into 0.
    const double stored = qToLittleEndian(value + 0.0);
    bytes.append(kind).append(reinterpret_cast<const char*>(&stored), sizeof stored);
}

/// Each value is a letter for its kind and a double: itself, or how many bytes or members follow.
void append(QByteArray& bytes, const QJsonValue& value)
{
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        QStringList keys = object.keys();
        keys.sort();
        appendNumber(bytes, 'o', static_cast<double>(keys.size()));
        for (const QString& key : keys) {
            append(bytes, key);
            append(bytes, object[key]);
        }
    } else if (value.isArray()) {
        const QJsonArray array = value.toArray();
        appendNumber(bytes, 'a', static_cast<double>(array.size()));
        for (const QJsonValue item : array)
            append(bytes, item);
    } else if (value.isString()) {
        const QByteArray text = value.toString().toUtf8();
        appendNumber(bytes, 's', static_cast<double>(text.size()));
        bytes += text;
    } else if (value.isDouble() && std::isfinite(value.toDouble())) {
        appendNumber(bytes, 'n', value.toDouble());
    } else {
        appendNumber(bytes, value.isBool() ? 'b' : '0', value.toBool() ? 1 : 0);
    }
}

QString checksumOf(QJsonObject object)
{
    object.remove(checksumKey);
    QByteArray bytes;
    append(bytes, object);
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).left(8).toHex();
}

} // namespace

QJsonObject withChecksum(QJsonObject object)
{
    const QString checksum = checksumOf(object);
    object[checksumKey] = checksum;
    return object;
}

bool checksumHolds(const QJsonObject& object)
{
    return !object.contains(checksumKey) || object[checksumKey] == checksumOf(object);
}

QJsonObject readCheckedJsonFile(const QString& path)
{
    QJsonObject object = readJsonFile(path);
    if (!checksumHolds(object))
        throw Error(Text::tr("%1: the file is damaged or was changed: its checksum is wrong. If you have "
                             "changed it on purpose, remove its key “checksum”.")
                        .arg(path));
    object.remove(checksumKey);
    return object;
}

} // namespace gustbench
