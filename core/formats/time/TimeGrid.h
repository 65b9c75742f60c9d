#pragma once

#include "core/base/Progress.h"
#include "core/signal/Channel.h"

#include <optional>

namespace gustbench::formats {

/// From `row` of a file on, the rows fill the samples from `sample` on, up to the next stretch.
struct Stretch {
    std::size_t row = 0;
    std::size_t sample = 0;
};

/// How the rows of a file lie on an even grid of times.
struct TimeGrid {
    double rateHz = undefined;
    double startS = 0;
    std::vector<Stretch> stretches; ///< a gap lies before each but the first
    double worstDeviationS = 0;     ///< of a time from its place on the grid
    bool coarse = false;            ///< the times have too few digits to tell single steps

    std::size_t missingSamples() const { return stretches.back().sample - stretches.back().row; }
};

struct TimeFit {
    std::optional<TimeGrid> grid;
    std::size_t troubleRow = 0; ///< without a grid: where the times first depart from one
    bool goesBack = false;      ///< at that row the time stands still or falls
    double usualStepS = undefined;
};

/// `times` count units of `unitS` seconds; they may be rounded, jitter, jump, and be missing in places.
/// `expectedRateHz` decides between rounding and regular gaps where both would explain them.
TimeFit fitTimeGrid(const Channel& times, double unitS, double expectedRateHz = undefined,
                    const Progress& progress = {});

/// The rate with the fewest digits, in itself or in its step, that lies within the error of 1 / `stepS`.
double roundestRate(double stepS, double relativeError);

} // namespace gustbench::formats
