#pragma once

#include <QJsonObject>

// A checksum inside a JSON object. It is of the values, so it holds however the text is laid out.

namespace gustbench {

inline constexpr QLatin1String checksumKey("checksum");

QJsonObject withChecksum(QJsonObject object);

/// True for an object without a checksum, as earlier versions wrote them.
bool checksumHolds(const QJsonObject& object);

/// Reads a JSON file, and gives it without its checksum. Throws if that is wrong.
QJsonObject readCheckedJsonFile(const QString& path);

} // namespace gustbench
