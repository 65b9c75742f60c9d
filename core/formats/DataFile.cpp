#include "core/formats/DataFile.h"

#include "core/base/Error.h"
#include "core/base/Files.h"

#include <QBuffer>
#include <QFileInfo>

namespace gustbench::formats {
namespace {

constexpr std::size_t fingerprintBytes = 4096;

std::unique_ptr<QFile> openForReading(const QString& absolutePath, const QString& shownPath)
{
    auto file = std::make_unique<QFile>(absolutePath);
    if (!file->open(QIODevice::ReadOnly))
        throw Error(Text::tr("%1: cannot read the file: %2").arg(shownPath, file->errorString()));
    return file;
}

} // namespace

HeldBytes HeldBytes::of(const QByteArray& content)
{
    const auto owner = std::make_shared<const QByteArray>(content);
    return {{owner->constData(), static_cast<std::size_t>(owner->size())}, owner};
}

void DataFile::Reader::read(std::size_t offset, std::span<char> bytes)
{
    const auto count = static_cast<qint64>(bytes.size());
    if (count > 0 &&
        (!m_device->seek(static_cast<qint64>(offset)) || m_device->read(bytes.data(), count) != count))
        throw Error(Text::tr("%1: cannot read the file at byte %2.").arg(m_path, QString::number(offset)));
}

QByteArray DataFile::Reader::readUpTo(std::size_t offset, std::size_t count)
{
    QByteArray bytes(static_cast<qsizetype>(offset < m_size ? std::min(count, m_size - offset) : 0), '\0');
    read(offset, {bytes.data(), static_cast<std::size_t>(bytes.size())});
    return bytes;
}

DataFile::DataFile(const QString& path) : m_path(path)
{
    requireFile(path);
    const QFileInfo info(path);
    if (!info.isFile())
        throw Error(Text::tr("%1: this is a pipe or a device. Save its data to a file first.").arg(path));
    m_absolutePath = info.absoluteFilePath();
    m_size = static_cast<std::size_t>(info.size());
    m_modified = info.fileTime(QFileDevice::FileModificationTime).toUTC();
    m_beginning = openForReading(m_absolutePath, path)->read(fingerprintBytes);
}

DataFile::DataFile(QString name, QByteArray content)
    : m_path(std::move(name)), m_content(std::move(content)), m_size(m_content.size())
{
}

DataFile::Reader DataFile::open() const
{
    Reader reader;
    reader.m_path = m_path;
    reader.m_size = m_size;
    if (m_absolutePath.isEmpty()) {
        auto buffer = std::make_unique<QBuffer>();
        buffer->setData(m_content);
        buffer->open(QIODevice::ReadOnly);
        reader.m_device = std::move(buffer);
        return reader;
    }
    auto file = openForReading(m_absolutePath, m_path);
    const auto size = static_cast<std::size_t>(file->size());
    // A logger may go on appending to a file that is open here.
    const bool intact =
        size > m_size ? file->read(m_beginning.size()) == m_beginning
                      : size == m_size && file->fileTime(QFileDevice::FileModificationTime) == m_modified;
    if (!intact)
        throw Error(Text::tr("%1: the file has changed since it was opened. Open it again.").arg(m_path));
    reader.m_device = std::move(file);
    return reader;
}

HeldBytes DataFile::whole() const
{
    if (m_absolutePath.isEmpty())
        return HeldBytes::of(m_content);
    const std::shared_ptr<QFile> file = openForReading(m_absolutePath, m_path);
    const qint64 size = file->size();
    if (const uchar* mapped = file->map(0, size))
        return {{reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size)}, file};
    return HeldBytes::of(open().readUpTo(0, m_size));
}

} // namespace gustbench::formats
