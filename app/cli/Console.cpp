#include "app/cli/Console.h"

#include "core/base/Error.h"
#include "core/platform/Interrupt.h"
#include "core/run/Tunnel.h"

#include <condition_variable>
#include <cstdio>
#include <mutex>

namespace gustbench {
namespace {

bool write(std::FILE* stream, const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

void watch(const std::stop_token& stop, const Progress& progress)
{
    const bool terminal = standardErrorIsTerminal();
    const QString clearLine = "\r\033[K";
    std::mutex mutex;
    std::condition_variable_any wakeUp;
    std::unique_lock lock(mutex);
    QStringList said;
    for (int tick = 1; !stop.stop_requested(); ++tick) {
        wakeUp.wait_for(lock, stop, std::chrono::milliseconds(10), [] { return false; });
        if (interruptRequested())
            progress.cancel();
        const QStringList pendingStops = Tunnel::instance().pendingStops();
        for (const QString& message : pendingStops)
            if (!said.contains(message))
                printAside((terminal ? clearLine : QString()) + message);
        said = pendingStops;
        if (terminal && tick % 25 == 0)
            write(stderr,
                  QString("%1%2 % %3")
                      .arg(clearLine, QString::number(100 * progress.fraction(), 'f', 0), progress.stage()));
    }
    if (terminal)
        write(stderr, clearLine);
}

} // namespace

void print(const QString& text)
{
    if (!write(stdout, text))
        throw Error(Text::tr("Cannot write to standard output."));
}

void printAside(const QString& line)
{
    write(stderr, line + u'\n');
}

void hushQt()
{
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.contains("XDG_RUNTIME_DIR"))
            printAside(message);
    });
}

ProgressWatcher::ProgressWatcher(const Progress& progress)
{
    catchInterrupts();
    m_thread = std::jthread(watch, progress);
}

} // namespace gustbench
