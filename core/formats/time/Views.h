#pragma once

#include "core/formats/time/TimeGrid.h"

namespace gustbench::formats {

using SampleReader = std::function<void(std::size_t first, std::span<double> samples)>;
std::shared_ptr<const SampleSource> sourceOf(std::size_t size, SampleReader reader);

/// One part after the other, with the name, unit and rate of the first.
Channel joined(std::vector<Channel> parts);
Channel reversed(const Channel& channel);
/// Spreads the rows of `channels` over the stretches, with missing samples between them.
void insertGaps(std::span<Channel> channels, const std::vector<Stretch>& stretches);

/// Resamples `channels`, whose rows lie at the rising `timesS`, along straight lines.
/// A step longer than `longestStepS` stays a gap.
void interpolateEvenly(std::span<Channel> channels, std::vector<double> timesS, double rateHz,
                       double longestStepS = infinity);

} // namespace gustbench::formats
