#pragma once

#include <QLibrary>

#include <cstdint>

namespace gustbench {

/// A task of NI-DAQmx, whose library is loaded when the first one is made. Every failure throws.
class DaqmxTask {
public:
    DaqmxTask();
    ~DaqmxTask();
    DaqmxTask(const DaqmxTask&) = delete;
    DaqmxTask& operator=(const DaqmxTask&) = delete;

    /// Calls DAQmx`name` on this task. The arguments' types must be exactly those of NI's declaration.
    template <typename... Arguments>
    void call(const char* name, Arguments... arguments) const
    {
        check(attempt(name, arguments...));
    }

    /// The same, but it gives the status for check().
    template <typename... Arguments>
    std::int32_t attempt(const char* name, Arguments... arguments) const
    {
        return noted(name, reinterpret_cast<std::int32_t (*)(void*, Arguments...)>(resolve(name))(
                               m_handle, arguments...));
    }

    static void check(std::int32_t status);

private:
    static QFunctionPointer resolve(const char* name);
    /// Logs the call, and gives its status back.
    static std::int32_t noted(const char* name, std::int32_t status);

    void* m_handle = nullptr;
};

} // namespace gustbench
