#include "tests/support/Programs.h"

#include "tests/support/Test.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

#if defined(__SANITIZE_THREAD__) && defined(__GLIBC__)
#include <cstdarg>

extern "C" int __clone(int (*start)(void*), void* stack, int flags, void* argument, ...);

/// QProcess starts a child that shares our memory until its exec. ThreadSanitizer's own clone() would mark
/// that memory as forked, and end the test at its next thread.
extern "C" int clone(int (*start)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    std::va_list rest;
    va_start(rest, argument);
    int* const processDescriptor = va_arg(rest, int*);
    va_end(rest);
    return __clone(start, stack, flags, argument, processDescriptor, nullptr, nullptr);
}
#endif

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
    QProcess process;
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
