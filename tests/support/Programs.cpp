#include "tests/support/Programs.h"

#include "tests/support/Test.h"

#include <QCoreApplication>
#include <QJsonDocument>

namespace gustbench::test {

QJsonObject ProgramResult::json() const
{
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QString programPath(const QString& name)
{
    return QCoreApplication::applicationDirPath() + u'/' + name;
}

ProgramResult runProgram(const QString& program, const QStringList& arguments, const QString& folder)
{
    Process process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    const bool exited = process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

ProgramResult runCli(const QStringList& arguments)
{
    return runProgram(programPath("gustbench-cli"), arguments);
}

ProgramResult runPython(const QString& script, const QStringList& arguments)
{
    return runProgram("/usr/bin/python3", QStringList{"-B", sourcePath(script)} + arguments);
}

} // namespace gustbench::test
