#include "core/devices/ni/DaqmxTask.h"

#include "core/base/Error.h"
#include "core/devices/common/Diagnostics.h"

#include <QStringList>

#include <array>

namespace gustbench {

QFunctionPointer DaqmxTask::resolve(const char* name)
{
    // Not a key of the rig, because opening someone's rig file must never load their code.
    const QString chosen = qEnvironmentVariable("GUSTBENCH_NIDAQMX");
    const QStringList names = chosen.isEmpty()
                                  ? QStringList{"libnidaqmx.so", "libnidaqmx.so.1", "nicai_utf8", "nicaiu"}
                                  : QStringList(chosen);
    for (const QString& libraryName : names) {
        if (QLibrary library(libraryName); library.load()) {
            if (const QFunctionPointer function = library.resolve(QByteArray("DAQmx").append(name)))
                return function;
            throw Error(Text::tr("%1 has no function DAQmx%2.").arg(library.fileName(), name));
        }
    }
    throw Error(Text::tr("NI-DAQmx is not installed: %1 cannot be loaded.").arg(names.front()));
}

std::int32_t DaqmxTask::noted(const char* name, std::int32_t status)
{
    noteTraffic(WireKind::Daqmx, "NI-DAQmx", WireDirection::Received,
                name + (" gives " + QByteArray::number(status)));
    return status;
}

DaqmxTask::DaqmxTask()
{
    check(reinterpret_cast<std::int32_t (*)(const char*, void**)>(resolve("CreateTask"))("", &m_handle));
}

DaqmxTask::~DaqmxTask()
{
    try {
        attempt("ClearTask");
    } catch (const Error&) {
        // Without the function there is nothing to clear with.
    }
}

void DaqmxTask::check(std::int32_t status)
{
    if (status >= 0)
        return;
    std::array<char, 2048> text{};
    reinterpret_cast<std::int32_t (*)(char*, std::uint32_t)>(resolve("GetExtendedErrorInfo"))(
        text.data(), text.size() - 1);
    const bool overrun = status == -200279 || status == -200361 || status == -200010 || status == -200019;
    throw Error((overrun ? Text::tr("The acquisition buffer has overrun (NI-DAQmx error %1). %2")
                         : Text::tr("NI-DAQmx error %1. %2"))
                    .arg(QString::number(status), QString::fromUtf8(text.data()).simplified()));
}

} // namespace gustbench
