#include "core/turbine/DrivenModel.h"

#include "core/turbine/WindowMeans.h"

#include <algorithm>

namespace gustbench {
namespace {

/// How many samples make one step: about fifty steps a relaxation time, and at most two million in all.
std::size_t strideOf(const Channel& channel, const DriftModel& model)
{
    return std::max(nearestCount(channel.rateHz * model.relaxationS() / 50), channel.size() / 2'000'000 + 1);
}

DrivingWind emptyDrive(const Channel& clock, std::size_t stride)
{
    return {clock.startS + real(stride - 1) / 2 / clock.rateHz, real(stride) / clock.rateHz};
}

/// Blanks the steps without wind, and gives their share. The model holds the last wind there, which is no
/// prediction.
double blankWithoutWind(DrivingWind& drive, ModelResponse& response)
{
    double missing = 0;
    for (std::size_t index = 0; index < drive.wind.size(); ++index) {
        if (std::isfinite(drive.wind[index]))
            continue;
        ++missing;
        response.y[index] = undefined;
        response.outside[index] = false;
        if (!drive.measured.empty())
            drive.measured[index] = undefined;
    }
    return missing / real(drive.wind.size());
}

ModelAgreement agreementOf(std::span<const double> measured, std::span<const double> modelled)
{
    std::vector<double> differences(measured.size());
    std::ranges::transform(measured, modelled, differences.begin(), std::minus());
    const Moments moments = momentsOf(measured);
    const double rms = momentsOf(differences).rms();
    return {moments, rms, 1 - square(rms / moments.deviation)};
}

} // namespace

DrivingWind DrivingWind::of(Pairing pairing, const DriftModel& model, const Progress& progress)
{
    pairing.segments.resize(1);
    pairing.segments.front().condition.reset();
    const Channel& response = pairing.segments.front().y;
    const std::size_t stride = strideOf(response, model);
    DrivingWind drive = emptyDrive(response, stride);
    std::size_t seen = 0;
    const auto push = [&](std::span<const double> x, std::span<const double> y) {
        for (std::size_t index = 0; index < x.size(); ++index) {
            if (seen++ % stride == 0) {
                drive.wind.push_back(0);
                drive.measured.push_back(0);
            }
            drive.wind.back() += x[index] / real(stride);
            drive.measured.back() += y[index] / real(stride);
        }
    };
    forEachPair(
        pairing, push, [] {}, progress);
    drive.wind.resize(seen / stride);
    drive.measured.resize(seen / stride);
    return drive;
}

std::optional<DrivingWind> DrivingWind::of(const Channel& wind, const DriftModel& model,
                                           const Progress& progress)
{
    if (wind.durationS() / model.longestStepS() > 5e7)
        return {};
    DrivingWind drive = emptyDrive(wind, strideOf(wind, model));
    forEachWindow(
        {wind}, drive.stepS, [&](std::span<const double> means) { drive.wind.push_back(means[0]); },
        progress);
    return drive;
}

std::optional<DrivenResponse> driveModel(const DriftModel& model, DrivingWind drive,
                                         std::optional<std::uint64_t> noiseSeed)
{
    const auto known = std::ranges::find_if(drive.wind, [](double value) { return std::isfinite(value); });
    if (known == drive.wind.end())
        return {};
    const bool measuredStart = !drive.measured.empty() && std::isfinite(drive.measured.front());
    const double startY = measuredStart ? drive.measured.front() : model.steadyState(*known);
    Random noise(noiseSeed.value_or(0));
    DrivenResponse result{.response =
                              respond(model, drive.wind, drive.stepS, startY, noiseSeed ? &noise : nullptr)};
    result.missingShare = blankWithoutWind(drive, result.response);
    result.outsideShare = result.response.outsideShare() / (1 - result.missingShare);
    result.moments = momentsOf(result.response.y);
    if (!drive.measured.empty())
        result.agreement = agreementOf(drive.measured, result.response.y);
    result.drive = std::move(drive);
    return result;
}

} // namespace gustbench
