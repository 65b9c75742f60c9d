#include "core/run/RawSampling.h"

#include "core/base/Error.h"
#include "core/devices/DeviceList.h"

namespace gustbench {
namespace {

constexpr double foreverS = 1e9;

std::vector<ChannelInfo> prepareRaw(Acquisition& acquisition, const std::shared_ptr<const Protocol>& protocol,
                                    const Progress& progress)
{
    acquisition.ignoreTrigger(true);
    acquisition.prepare(protocol, progress);
    acquisition.ignoreTrigger(false);
    std::vector<ChannelInfo> channels = acquisition.channels();
    for (ChannelInfo& channel : channels)
        channel.calibration = {};
    return channels;
}

} // namespace

RawSampling::RawSampling(Acquisition& acquisition, const SafetyLimits& limits,
                         const std::shared_ptr<const Protocol>& protocol, const Progress& progress)
    : m_acquisition(acquisition), m_intake(prepareRaw(acquisition, protocol, progress), foreverS),
      m_safety(limits, {.plan = {.protocol = protocol}, .channels = m_intake.channels()})
{
    m_acquisition.start();
}

Batch RawSampling::read()
{
    Batch batch;
    try {
        batch = m_intake.take(m_acquisition.read(std::chrono::milliseconds(20)));
    } catch (const Error& error) {
        throw Error(labelOf(DeviceRole::Acquisition) + ": " + error.message());
    }
    if (const QString danger = m_safety.inspect(batch); !danger.isEmpty())
        throw Error(danger);
    return batch;
}

} // namespace gustbench
