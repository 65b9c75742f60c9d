#pragma once

#include <QJsonObject>
#include <QStringList>

namespace gustbench {

// A path names a place in a document, as in `target.parts[0].duration_s`. An empty one is the document.

QJsonValue valueAt(const QJsonObject& document, const QString& path);

/// Creates the objects on the way. A null value removes the key or the item; an index at the end appends.
QJsonObject withValueAt(const QJsonObject& document, const QString& path, const QJsonValue& value);

} // namespace gustbench
