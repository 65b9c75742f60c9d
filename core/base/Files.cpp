#include "core/base/Files.h"

#include "core/base/Error.h"
#include "core/base/NewFile.h"

#include <QDir>

namespace gustbench {

void requireFile(const QString& path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(Text::tr("%1: there is no such file.").arg(path));
    if (info.isDir())
        throw Error(Text::tr("%1: this is a folder, not a file.").arg(path));
}

QByteArray readWholeFile(const QString& path)
{
    requireFile(path);
    QFile file(path);
    QByteArray content = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (file.error() != QFile::NoError)
        throw Error(Text::tr("%1: cannot read the file: %2").arg(path, file.errorString()));
    return content;
}

void writeWholeFile(const QString& path, const QByteArray& content)
{
    NewFile file(path);
    file.write(content);
    file.commit();
}

void createFolder(const QString& path)
{
    if (!QDir().mkpath(path))
        throw Error(Text::tr("%1: cannot create the folder.").arg(path));
}

} // namespace gustbench
