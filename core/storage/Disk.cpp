#include "core/storage/Disk.h"

#include "core/base/Error.h"
#include "core/platform/FileSystem.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <filesystem>

namespace gustbench {

void syncFile(QFile& file)
{
    if (!file.flush())
        throw Error(Text::tr("%1: cannot write the file: %2").arg(file.fileName(), qt_error_string()));
    if (const std::error_code failure = syncContents(file))
        throw Error(
            Text::tr("%1: cannot write the file: %2").arg(file.fileName(), qt_error_string(failure.value())));
}

void syncFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
        throw Error(Text::tr("%1: cannot write the file: %2").arg(path, file.errorString()));
    syncFile(file);
}

void renameWithoutReplacing(const QString& from, const QString& to)
{
    QFile file(from);
    if (!file.rename(to))
        throw Error(Text::tr("%1: cannot write the file: %2").arg(to, file.errorString()));
    syncFolderOf(to);
}

std::optional<double> freeDiskBytes(const QString& folder)
{
    std::error_code failure;
    const auto space = std::filesystem::space(QFileInfo(folder).filesystemAbsoluteFilePath(), failure);
    if (failure || space.capacity == 0)
        return {};
    return static_cast<double>(space.available);
}

Message formatBytes(double bytes)
{
    if (bytes >= 999.5e6)
        return formatQuantity(bytes / 1e9, "GB", 3);
    return bytes >= 999.5e3 ? formatQuantity(bytes / 1e6, "MB", 3) : formatQuantity(bytes / 1e3, "kB", 3);
}

QString fileNamePart(const QString& text)
{
    static const QRegularExpression others(R"((?:[^\p{L}\p{N}.]|(?<!\d)\.|\.(?!\d))+)");
    // File systems allow 255 bytes, and a letter may take four.
    constexpr qsizetype longest = 48;
    const QString words = text.normalized(QString::NormalizationForm_C).replace(others, " ").trimmed();
    const QList<uint> letters = words.toUcs4().mid(0, longest);
    const std::u32string kept(letters.begin(), letters.end());
    const QString part = QString::fromStdU32String(kept).trimmed().replace(u' ', u'-');
    return part.isEmpty() ? "unnamed" : part;
}

QString firstFreeName(const QString& stem, const QString& suffix,
                      const std::function<bool(const QString&)>& taken)
{
    QString path = stem + suffix;
    for (int copy = 2; taken ? taken(path) : QFile::exists(path); ++copy)
        path = stem + u'-' + QString::number(copy) + suffix;
    return path;
}

} // namespace gustbench
