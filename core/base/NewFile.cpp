#include "core/base/NewFile.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/platform/FileSystem.h"

#include <QDir>
#include <QFileInfo>
#include <QUuid>

#include <filesystem>

namespace gustbench {

NewFile::NewFile(const QString& path) : m_path(path)
{
    const QFileInfo old(path);
    if (old.exists() && !old.isFile())
        fail(old.isDir() ? Text::tr("this is a folder") : Text::tr("this is not an ordinary file"));
    if (old.exists() && !old.isWritable())
        fail(Text::tr("it is read-only"));
    m_target = old.exists() ? old.canonicalFilePath() : old.isSymLink() ? old.symLinkTarget() : path;
    m_draft.setFileName(
        QFileInfo(m_target).dir().filePath(".draft-" + QUuid::createUuid().toString(QUuid::Id128).left(12)));
    if (!m_draft.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered))
        fail(m_draft.errorString());
    if (old.exists())
        m_draft.setPermissions(old.permissions());
}

NewFile::~NewFile()
{
    if (!m_committed)
        m_draft.remove();
}

void NewFile::write(QByteArrayView bytes)
{
    constexpr qsizetype bufferBytes = 1 << 20;
    for (qsizetype first = 0; first < bytes.size(); first += bufferBytes) {
        m_buffer.append(bytes.sliced(first, std::min(bufferBytes, bytes.size() - first)));
        if (m_buffer.size() >= bufferBytes)
            flush();
    }
}

void NewFile::flush()
{
    // A write may take only a part, and tells the cause when it is asked for the rest.
    for (qsizetype done = 0; done < m_buffer.size();) {
        const qint64 written = m_draft.write(m_buffer.constData() + done, m_buffer.size() - done);
        if (written <= 0)
            fail(m_draft.errorString());
        done += written;
    }
    m_buffer.resize(0);
}

void NewFile::writeBy(const std::function<void(const QString&)>& writer)
{
    m_draft.close();
    try {
        writer(m_draft.fileName());
    } catch (const Error& error) {
        // Libraries seldom pass the system's cause on, so ask for it by writing a little more.
        constexpr qsizetype probeBytes = 1 << 16;
        if (m_draft.open(QIODevice::Append | QIODevice::Unbuffered)) {
            m_buffer.fill(0, probeBytes);
            flush();
        }
        throw Error(error.message().edited(
            [draft = m_draft.fileName(), path = m_path](QString text) { return text.replace(draft, path); }));
    }
    if (!m_draft.open(QIODevice::Append | QIODevice::ExistingOnly | QIODevice::Unbuffered))
        fail(m_draft.errorString());
}

void NewFile::commit()
{
    flush();
    if (const std::error_code failure = syncWhereSupported(m_draft))
        fail(qt_error_string(failure.value()));
    m_draft.close();
    if (m_draft.error() != QFile::NoError)
        fail(m_draft.errorString());
    std::error_code failure;
    std::filesystem::rename(m_draft.filesystemFileName(), QFileInfo(m_target).filesystemFilePath(), failure);
    if (failure)
        fail(QString::fromStdString(failure.message()));
    m_committed = true;
    syncFolderOf(m_target);
}

void NewFile::fail(const Message& cause) const
{
    throw Error(Text::tr("%1: cannot write the file: %2").arg(m_path, cause));
}

} // namespace gustbench
