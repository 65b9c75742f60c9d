// A stand-in for the part of NI-DAQmx that Gustbench uses. Sample i of a task is (i % 1000) / 200 V.
// A device's name picks its trouble: Absent, and from half a second on Overrun, Unplugged, Silent or Garbled.
// Once an output has reached 1, it fails for good if it is Unplugged, and times out once if it is Slow.
// Dev6009 has outputs up to 5 V, and Dev4461 verifies no task without its timing.
// Every digital line is wired to the terminal /Dev1/PFI0.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <list>
#include <map>
#include <mutex>
#include <string>
#include <vector>

namespace {

using Clock = std::chrono::steady_clock;

struct Task {
    std::vector<std::string> channels;
    double rateHz = 0;
    Clock::time_point start;
    std::int64_t scans = 0;
    std::int64_t bufferScans = 0;
    std::string awaitedTerminal;
    bool started = false;
};

constexpr std::int32_t notSupported = -200077;

std::mutex mutex;
std::list<Task> tasks;
std::map<std::string, std::vector<double>> outputs;
std::vector<float> played;

std::int32_t addChannel(Task* task, const char* name, bool valid)
{
    task->channels.emplace_back(name);
    return task->channels.back().starts_with("Absent") ? -200220 : valid ? 0 : notSupported;
}

std::int32_t output(const Task* task, double value)
{
    const std::scoped_lock lock(mutex);
    const std::string& name = task->channels.at(0);
    std::vector<double>& values = outputs[name];
    const bool raised = !values.empty() && values.back() >= 1;
    if (raised && name.starts_with("Unplugged"))
        return -201003;
    values.push_back(value);
    if (raised && name.starts_with("Slow") &&
        std::ranges::count_if(values, [](double v) { return v >= 1; }) == 2)
        return -200474;
    for (Task& waiting : tasks)
        if (value > 0 && name.find("line") != std::string::npos && waiting.started &&
            waiting.awaitedTerminal == "/Dev1/PFI0") {
            waiting.awaitedTerminal.clear();
            waiting.start = Clock::now();
        }
    return 0;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

double standInOutput(const char* name, bool highest)
{
    const std::scoped_lock lock(mutex);
    return highest ? std::ranges::max(outputs.at(name)) : outputs.at(name).back();
}

/// From now on sample i of a task is volts[i % count].
void standInPlay(const float* volts, std::size_t count)
{
    const std::scoped_lock lock(mutex);
    played.assign(volts, volts + count);
}

std::int32_t DAQmxCreateTask(const char*, Task** task)
{
    const std::scoped_lock lock(mutex);
    *task = &tasks.emplace_back();
    return 0;
}

std::int32_t DAQmxClearTask(Task* task)
{
    const std::scoped_lock lock(mutex);
    tasks.remove_if([task](const Task& candidate) { return &candidate == task; });
    return 0;
}

std::int32_t DAQmxCreateAIVoltageChan(Task* task, const char* channel, const char*, std::int32_t terminals,
                                      double low, double high, std::int32_t units, const char* scale)
{
    return addChannel(task, channel, terminals == -1 && low == -10 && high == 10 && units == 10348 && !scale);
}

std::int32_t DAQmxCreateAOVoltageChan(Task* task, const char* channel, const char*, double low, double high,
                                      std::int32_t units, const char* scale)
{
    return addChannel(task, channel,
                      low < high && high <= (std::string(channel).starts_with("Dev6009") ? 5 : 10) &&
                          units == 10348 && !scale);
}

std::int32_t DAQmxCreateDOChan(Task* task, const char* lines, const char*, std::int32_t grouping)
{
    return addChannel(task, lines, grouping == 0 || grouping == 1);
}

std::int32_t DAQmxCfgSampClkTiming(Task* task, const char*, double rateHz, std::int32_t edge,
                                   std::int32_t mode, std::uint64_t buffer)
{
    task->rateHz = 1e6 / std::round(1e6 / rateHz);
    task->bufferScans = static_cast<std::int64_t>(buffer);
    return edge == 10280 && mode == 10123 && static_cast<double>(buffer) >= rateHz ? 0 : notSupported;
}

std::int32_t DAQmxCfgDigEdgeStartTrig(Task* task, const char* terminal, std::int32_t edge)
{
    const std::scoped_lock lock(mutex);
    task->awaitedTerminal = terminal;
    return edge == 10280 ? 0 : notSupported;
}

std::int32_t DAQmxTaskControl(Task* task, std::int32_t action)
{
    if (task->channels.at(0).starts_with("Dev4461") && task->rateHz == 0)
        return notSupported;
    return action == 2 || action == 3 ? 0 : notSupported;
}

std::int32_t DAQmxGetSampClkRate(Task* task, double* rateHz)
{
    *rateHz = task->rateHz;
    return 0;
}

std::int32_t DAQmxStartTask(Task* task)
{
    const std::scoped_lock lock(mutex);
    task->started = true;
    task->start = Clock::now();
    return 0;
}

std::int32_t DAQmxReadAnalogF64(Task* task, std::int32_t wanted, double, std::uint32_t interleaved,
                                double* volts, std::uint32_t size, std::int32_t* scansRead,
                                std::uint32_t* reserved)
{
    if (wanted != -1 || interleaved != 1 || reserved)
        return notSupported;
    const std::scoped_lock lock(mutex);
    *scansRead = 0;
    if (!task->awaitedTerminal.empty())
        return 0;
    const std::string& name = task->channels.at(0);
    const auto width = static_cast<std::int64_t>(task->channels.size());
    const double timeS = std::chrono::duration<double>(Clock::now() - task->start).count();
    const bool failing = !name.starts_with("Dev") && timeS > 0.5;
    const std::int64_t available = std::llround((failing ? 0.5 : timeS) * task->rateHz) - task->scans;
    if (available > task->bufferScans)
        return -200279;
    const std::int64_t scans = std::min(available, size / width);
    for (std::int64_t index = 0; index < scans * width; ++index) {
        const auto sample = static_cast<std::size_t>(task->scans * width + index);
        volts[index] =
            played.empty() ? static_cast<double>(sample % 1000) / 200 : played[sample % played.size()];
    }
    task->scans += scans;
    *scansRead =
        failing && scans == 0 && name.starts_with("Garbled") ? 1 << 30 : static_cast<std::int32_t>(scans);
    if (!failing || scans < available)
        return 0;
    return name.starts_with("Overrun") ? -200279 : name.starts_with("Unplugged") ? -201003 : -200284;
}

std::int32_t DAQmxWriteAnalogScalarF64(Task* task, std::uint32_t autoStart, double, double value,
                                       std::uint32_t*)
{
    return autoStart == 1 ? output(task, value) : notSupported;
}

std::int32_t DAQmxWriteDigitalLines(Task* task, std::int32_t samples, std::uint32_t autoStart, double,
                                    std::uint32_t, const std::uint8_t* levels, std::int32_t* written,
                                    std::uint32_t*)
{
    *written = samples;
    return samples == 1 && autoStart == 1 ? output(task, levels[0]) : notSupported;
}

std::int32_t DAQmxGetExtendedErrorInfo(char* text, std::uint32_t size)
{
    std::snprintf(text, size, "Told by\nthe stand-in.");
    return 0;
}
}
// NOLINTEND(readability-identifier-naming)
