#pragma once

#include "core/base/Message.h"

#include <QByteArrayView>
#include <QFile>

#include <functional>

namespace gustbench {

/// The one way to write a whole file. It is made as a hidden draft beside its place, and replaces what is
/// there only once all of it is on the disk. Every failure throws an Error that names the file and the cause.
///
/// QSaveFile will not do: in Qt 6.4 its commit() succeeds although its last buffer met a full disk.
class NewFile {
public:
    explicit NewFile(const QString& path);
    /// Without commit(), the draft goes and the old file stays.
    ~NewFile();
    NewFile(const NewFile&) = delete;
    NewFile& operator=(const NewFile&) = delete;

    void write(QByteArrayView bytes);
    /// For a library that wants a path of its own to write to.
    void writeBy(const std::function<void(const QString& draftPath)>& writer);
    void commit();

private:
    void flush();
    [[noreturn]] void fail(const Message& cause) const;

    QString m_path;
    QString m_target; ///< where a link at m_path leads
    QFile m_draft;
    QByteArray m_buffer;
    bool m_committed = false;
};

} // namespace gustbench
