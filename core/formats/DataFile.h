#pragma once

#include <QDateTime>
#include <QIODevice>

#include <memory>
#include <span>
#include <string_view>

namespace gustbench::formats {

/// Bytes that stay valid for as long as a copy of this lives.
struct HeldBytes {
    std::string_view view;
    std::shared_ptr<const void> owner;

    static HeldBytes of(const QByteArray& content);
};

/// A file to read from. It is held open only while it is read, so any number of records can be open.
class DataFile {
public:
    /// An open file, for one thread.
    class Reader {
    public:
        /// Throws unless all of `bytes` can be filled.
        void read(std::size_t offset, std::span<char> bytes);
        /// Shorter at the end of the file, so `count` may be a header's unchecked claim.
        QByteArray readUpTo(std::size_t offset, std::size_t count);

    private:
        friend class DataFile;
        QString m_path;
        std::size_t m_size = 0;
        std::unique_ptr<QIODevice> m_device;
    };

    explicit DataFile(const QString& path);
    /// A file that exists only in memory.
    DataFile(QString name, QByteArray content);

    const QString& path() const { return m_path; }
    std::size_t size() const { return m_size; }
    /// Throws if the file was replaced or cut since it was first seen.
    Reader open() const;
    /// All of it, mapped where the system can.
    HeldBytes whole() const;

private:
    QString m_path;
    QString m_absolutePath; ///< empty for a file in memory
    QByteArray m_content;
    std::size_t m_size = 0;
    QDateTime m_modified;
    QByteArray m_beginning;
};

} // namespace gustbench::formats
