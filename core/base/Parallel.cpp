#include "core/base/Parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace gustbench {
namespace {

std::atomic<std::size_t> chosenCount = 0;

} // namespace

std::size_t threadCount()
{
    static const int byDefault = [] {
        const int asked = qEnvironmentVariableIntValue("GUSTBENCH_THREADS");
        return std::clamp(asked > 0 ? asked : QThread::idealThreadCount(), 1, 256);
    }();
    const std::size_t chosen = chosenCount;
    return chosen > 0 ? chosen : static_cast<std::size_t>(byDefault);
}

void setThreadCount(std::size_t count)
{
    chosenCount = count;
}

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work)
{
    std::vector<std::exception_ptr> errors(count);
    std::atomic<std::size_t> next = 0;
    const auto takeWork = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            try {
                work(index);
            } catch (...) {
                errors[index] = std::current_exception();
                next = count;
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        try {
            while (helpers.size() + 1 < std::min(count, threadCount()))
                helpers.emplace_back(takeWork);
        } catch (const std::system_error&) {
            // The system has no more threads to give; those that there are do it all.
        }
        takeWork();
    }
    for (const std::exception_ptr& error : errors)
        if (error)
            std::rethrow_exception(error);
}

} // namespace gustbench
