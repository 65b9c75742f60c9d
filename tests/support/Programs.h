#pragma once

#include <QJsonObject>
#include <QStringList>

namespace gustbench::test {

struct ProgramResult {
    int exitStatus = -1; ///< -1 when it crashed or did not start
    QString output;
    QString errors;

    /// Empty unless the output is exactly one JSON object.
    QJsonObject json() const;
};

/// The path of one of our programs.
QString programPath(const QString& name);

ProgramResult runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});
ProgramResult runCli(const QStringList& arguments);
/// Runs a script of the source tree in Debian's Python, which has NumPy, SciPy and h5py.
ProgramResult runPython(const QString& script, const QStringList& arguments);

} // namespace gustbench::test
