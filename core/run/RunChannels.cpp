#include "core/run/RunChannels.h"

#include "core/base/Text.h"
#include "core/experiment/HotWires.h"

namespace gustbench {

SampleIntake intakeFor(const Acquisition& acquisition, const std::vector<ChannelInfo>& furtherChannels,
                       const Campaign* campaign, RunDescription& run, std::vector<Event>& warnings)
{
    std::vector<ChannelInfo> channels = acquisition.channels();
    // A repeated run brings the calibrations of its first playing.
    for (const QString& kind : run.plan.calibrations.keys())
        if (kind.startsWith(hotWireKind({}, false)) || kind.startsWith(xWireKind({}, false)))
            run.plan.calibrations.remove(kind);
    const bool simulated = acquisition.simulated();
    const auto newest = [campaign](const QString& kind) {
        return campaign ? campaign->newestCalibration(kind) : std::nullopt;
    };
    std::vector<XWireCalibration> xWires;
    for (ChannelInfo& channel : channels) {
        if (channel.speedName.isEmpty())
            continue;
        channel.calibration = newest(hotWireKind(channel.name, simulated)).value_or(channel.calibration);
        if (const std::optional<QJsonObject> yaw = newest(xWireKind(channel.name, simulated))) {
            xWires.push_back(XWireCalibration::fromJson(*yaw));
            run.plan.calibrations[xWireKind(channel.name, false)] = *yaw;
        }
        if (channel.calibration.isEmpty())
            warnings.push_back(
                {0, "warning",
                 Text::tr("%1 has no calibration, so only its volts are recorded.").arg(channel.name)});
        else
            run.plan.calibrations[hotWireKind(channel.name, false)] = channel.calibration;
    }
    SampleIntake intake(channels, run.plan.protocol->durationS(), xWires, furtherChannels);
    run.channels = intake.channels();
    return intake;
}

} // namespace gustbench
