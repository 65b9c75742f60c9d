#pragma once

#include <cstddef>
#include <functional>

namespace gustbench {

/// How many threads long computations use: GUSTBENCH_THREADS, or else one for each core.
std::size_t threadCount();
/// For tests and benchmarks. 0 brings the default back.
void setThreadCount(std::size_t count);

/// Calls `work` with each index below `count`, on up to threadCount() threads, the caller's among them.
/// Once a call has thrown no further one begins, and what the lowest index threw is thrown on.
void inParallel(std::size_t count, const std::function<void(std::size_t index)>& work);

} // namespace gustbench
