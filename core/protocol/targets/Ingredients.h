#pragma once

#include "core/protocol/targets/Target.h"

namespace gustbench {

// Settings and steps that several kinds of target share.

Parameter meanWindParameter();
Parameter fanParameter();
/// `smoothing_hz` and `bound_sigma`, which make a random signal one that shafts can follow.
Schema tamingParameters();

/// Smooths a signal of mean 0 and variance 1, bounds its tails, and scales it.
std::vector<double> tamed(const std::vector<double>& unitSignal, const Settings& settings,
                          const TargetRequest& request, double mean, double deviation);

/// The Ornstein-Uhlenbeck process of `time_s`, or white noise whose variance is 1 once it is smoothed.
std::vector<double> unitOrnsteinUhlenbeck(const Settings& settings, const TargetRequest& request,
                                          std::uint64_t stream = 0);
std::vector<double> unitWhiteNoise(const Settings& settings, const TargetRequest& request);

std::vector<double> sampled(const TargetRequest& request, const std::function<double(double)>& ofTime);

/// Refuses a frequency that the grid's steps cannot draw.
void requireResolved(const Settings& settings, const QString& key, double frequencyHz,
                     const TargetRequest& request);

} // namespace gustbench
