#include "core/devices/program/ChildProgram.h"

#include "core/base/Error.h"

namespace gustbench {

ChildProgram::ChildProgram(const QStringList& words, const QString& folder, double graceS) : m_process(graceS)
{
    if (const std::error_code failure = m_process.start(words, folder))
        throw Error(Text::tr("the program cannot be started. %1")
                        .arg(words.front() + ": " + qt_error_string(failure.value())));
}

void ChildProgram::send(const QByteArray& bytes)
{
    if (!m_process.send(bytes))
        failAsEnded();
}

QByteArray ChildProgram::receive(std::chrono::steady_clock::time_point deadline)
{
    const std::optional<QByteArray> bytes = m_process.receive(deadline);
    if (!bytes)
        failAsEnded();
    return *bytes;
}

void ChildProgram::failAsEnded()
{
    const QString lastLine = m_process.lastErrorLine();
    throw Error(lastLine.isEmpty() ? Text::tr("the program has ended.")
                                   : Text::tr("the program has ended. It last wrote: %1").arg(lastLine));
}

} // namespace gustbench
