#pragma once

#include <QByteArray>
#include <QString>

namespace gustbench {

/// Throws an Error that says why, unless `path` is an existing file.
void requireFile(const QString& path);

QByteArray readWholeFile(const QString& path);

/// Replaces the file in one step, so that a failure or a crash leaves the old content.
void writeWholeFile(const QString& path, const QByteArray& content);

void createFolder(const QString& path);

} // namespace gustbench
