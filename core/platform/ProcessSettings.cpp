#include "core/platform/ProcessSettings.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <clocale>

namespace gustbench {

void allowManyOpenFiles()
{
    constexpr rlim_t wanted = 65536;
    if (rlimit files{};
        getrlimit(RLIMIT_NOFILE, &files) == 0 && files.rlim_cur < std::min(files.rlim_max, wanted)) {
        files.rlim_cur = std::min(files.rlim_max, wanted);
        setrlimit(RLIMIT_NOFILE, &files);
    }
}

void preferLargePages(std::span<std::byte> memory)
{
    madvise(memory.data(), memory.size(), MADV_HUGEPAGE);
}

void translateSystemMessages(bool translate)
{
    std::setlocale(LC_MESSAGES, translate ? "" : "C");
}

} // namespace gustbench
