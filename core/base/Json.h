#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include <span>
#include <vector>

namespace gustbench {

/// Errors name `origin`, the line and the column. A byte-order mark, UTF-16 included, is honoured.
QJsonObject parseJsonObject(const QByteArray& content, const QString& origin);
QJsonObject readJsonFile(const QString& path);
void writeJsonFile(const QString& path, const QJsonObject& object);
QByteArray jsonText(const QJsonObject& object);

/// Refuses a document whose `format` is newer than `newest`. A document without one is of format 1.
void requireFormat(const QJsonObject& document, int newest);

/// Undefined numbers become null, and back.
QJsonValue jsonNumber(double value);
QJsonArray jsonNumbers(std::span<const double> values);
std::vector<double> numbersOf(const QJsonValue& array);

} // namespace gustbench
