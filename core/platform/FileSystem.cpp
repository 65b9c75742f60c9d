#include "core/platform/FileSystem.h"

#include <QFile>
#include <QFileInfo>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

namespace gustbench {

std::error_code syncContents(const QFile& file)
{
    return {fdatasync(file.handle()) == 0 ? 0 : errno, std::generic_category()};
}

std::error_code syncWhereSupported(const QFile& file)
{
    const bool done = fsync(file.handle()) == 0 || errno == EINVAL || errno == ENOTSUP;
    return {done ? 0 : errno, std::generic_category()};
}

void syncFolderOf(const QString& path)
{
    const QByteArray folder = QFile::encodeName(QFileInfo(path).absolutePath());
    if (const int handle = ::open(folder.constData(), O_RDONLY | O_CLOEXEC); handle >= 0) {
        fsync(handle);
        ::close(handle);
    }
}

QString currentPathOf(const QFile& file)
{
    struct stat opened {};
    if (fstat(file.handle(), &opened) != 0)
        return QFileInfo(file).canonicalFilePath();
    if (opened.st_nlink == 0)
        return {};
    for (const QString& name : {file.fileName(), QString("/proc/self/fd/%1").arg(file.handle())}) {
        QString path = QFileInfo(name).canonicalFilePath();
        struct stat named {};
        if (stat(QFile::encodeName(path).constData(), &named) == 0 && named.st_ino == opened.st_ino)
            return path;
    }
    // Some network file systems number their files anew at each look.
    return QFileInfo(file).canonicalFilePath();
}

QString canonicalSerialPort(const QString& name)
{
    const QString path = name.contains(u'/') ? name : "/dev/" + name;
    return QFileInfo::exists(path) ? QFileInfo(path).canonicalFilePath() : path;
}

} // namespace gustbench
