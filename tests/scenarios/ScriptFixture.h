#pragma once

#include "core/base/Files.h"

#include <QObject>
#include <QTemporaryDir>

namespace gustbench::test {

/// A folder to work in, for tests that use the programs as a script does.
class ScriptFixture : public QObject {
protected:
    QString pathOf(const QString& name) const { return m_folder.filePath(name); }
    QString campaign() const { return pathOf("campaign"); }

    /// Writes `text`, with ' for ", and gives the file's path.
    QString file(const QString& name, const QString& text) const
    {
        writeWholeFile(pathOf(name), QString(text).replace(u'\'', u'"').toUtf8());
        return pathOf(name);
    }

private:
    QTemporaryDir m_folder;
};

} // namespace gustbench::test
