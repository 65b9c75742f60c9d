#pragma once

#include "core/base/Progress.h"
#include "core/signal/Channel.h"

namespace gustbench {

/// How many whole windows of `averageS` the channels share. With 0, a window is a sample of the slowest one.
/// Channels without a rate are taken row by row.
std::size_t windowCount(const std::vector<Channel>& channels, double averageS);

/// The length that such windows really have: whole samples of the slowest channel.
double windowLengthS(const std::vector<Channel>& channels, double averageS);

/// Hands over the means of the channels in each window. One that lacks over a tenth of its samples is
/// undefined.
void forEachWindow(const std::vector<Channel>& channels, double averageS,
                   const std::function<void(std::span<const double> means)>& take,
                   const Progress& progress = {});

/// An even selection of at most a few thousand points from any number, for a scatter plot.
struct Scatter {
    std::vector<double> x;
    std::vector<double> y;
    std::size_t offered = 0;
    std::size_t stride = 1;

    void add(double atX, double atY);
};

} // namespace gustbench
