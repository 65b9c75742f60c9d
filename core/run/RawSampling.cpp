#include "core/run/RawSampling.h"

#include "core/base/Error.h"
#include "core/devices/DeviceList.h"

namespace gustbench {
namespace {

constexpr double foreverS = 1e9;

AcquisitionGroup prepareRaw(const Devices& devices, const std::shared_ptr<const Protocol>& protocol,
                            const Progress& progress)
{
    for (const DeviceId& id : acquisitionsOf(devices)) {
        Acquisition& acquisition = *acquisitionOf(devices, id);
        progress.checkCancelled();
        try {
            acquisition.ignoreTrigger(true);
            acquisition.prepare(protocol, progress);
            acquisition.ignoreTrigger(false);
        } catch (const Error& error) {
            throw Error(labelOf(id) + ": " + error.message());
        }
    }
    return {devices, foreverS};
}

std::vector<ChannelInfo> withoutCalibrations(std::vector<ChannelInfo> channels)
{
    for (ChannelInfo& channel : channels)
        channel.calibration = {};
    return channels;
}

} // namespace

RawSampling::RawSampling(const Devices& devices, Supervisor& supervisor, const SafetyLimits& limits,
                         const std::shared_ptr<const Protocol>& protocol, const Progress& progress)
    : m_supervisor(supervisor), m_progress(progress), m_group(prepareRaw(devices, protocol, progress)),
      m_intake(withoutCalibrations(m_group.mainChannels()), foreverS, {}, m_group.furtherChannels()),
      m_safety(limits, {.plan = {.protocol = protocol}, .channels = m_intake.channels()})
{
    m_group.start(progress);
    m_intake.expectFrom(m_group.firstSamples());
}

Batch RawSampling::read()
{
    AcquisitionGroup::Reading reading = m_group.read(m_progress);
    if (!reading.failure.isEmpty())
        throw Error(reading.failure);
    m_supervisor.heard(reading.heard);
    Batch batch = m_intake.take(std::move(reading.blocks));
    if (const Message danger = m_safety.inspect(batch); !danger.isEmpty())
        throw Error(danger);
    return batch;
}

} // namespace gustbench
