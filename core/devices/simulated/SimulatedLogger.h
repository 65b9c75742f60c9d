#pragma once

#include "core/base/Settings.h"
#include "core/devices/Devices.h"

#include <mutex>

namespace gustbench {

/// The log that the simulated turbine's own controller keeps, at a rate of its own. Thread-safe.
class SimulatedLogger {
public:
    static Schema schema();

    /// `sensors` are the channels of the simulated tunnel.
    SimulatedLogger(const Settings& settings, const std::vector<ChannelInfo>& sensors);

    const std::vector<ChannelInfo>& channels() const { return m_channels; }
    void clear();
    /// Picks its samples from those of the tunnel.
    void log(const std::vector<SampleBlock>& sensorBlocks);
    std::vector<SampleBlock> take();

private:
    struct Pick {
        std::size_t sensor = 0;
        std::size_t stride = 1;
    };

    std::vector<ChannelInfo> m_channels;
    std::vector<Pick> m_picks; ///< for each channel
    std::mutex m_mutex;
    std::vector<SampleBlock> m_logged;
};

} // namespace gustbench
