#pragma once

#include <QString>

#include <system_error>

class QFile;

namespace gustbench {

/// Returns once the system has put the open file's contents on the disk. Qt's own buffer must be flushed.
std::error_code syncContents(const QFile& file);
/// The same, with the file's permissions and times. A file system that cannot sync at all is no failure.
std::error_code syncWhereSupported(const QFile& file);
/// Makes the creation or renaming of the file survive a power cut, where the file system can.
void syncFolderOf(const QString& path);

/// The canonical path that an open file has now; empty if it has been deleted.
QString currentPathOf(const QFile& file);
/// One spelling for each serial port, however it is named or linked to.
QString canonicalSerialPort(const QString& name);

} // namespace gustbench
