#include "core/formats/time/TimeGrid.h"

#include "core/formats/Limits.h"

#include <algorithm>
#include <numeric>

namespace gustbench::formats {
namespace {

/// Calls `visit(row, time)` for each row that has a time, until it returns false.
template <typename Visit>
void forEachTime(const Channel& times, const Progress& progress, Visit visit)
{
    constexpr std::size_t blockSize = 1 << 14;
    std::vector<double> buffer(std::min(blockSize, times.size()));
    for (std::size_t first = 0; first < times.size(); first += blockSize) {
        progress.checkCancelled();
        const std::span block(buffer.data(), std::min(blockSize, times.size() - first));
        times.read(first, block);
        for (std::size_t index = 0; index < block.size(); ++index)
            if (std::isfinite(block[index]) && !visit(first + index, block[index]))
                return;
    }
}

/// The mean of the steps near the lower quartile, which neither gaps nor rounding move.
double usualStep(const Channel& times)
{
    std::vector<double> steps;
    double previous = undefined;
    std::size_t previousRow = 0;
    forEachTime(times.slice(0, 1 << 16), {}, [&](std::size_t row, double time) {
        if (std::isfinite(time - previous))
            steps.push_back((time - previous) / real(row - previousRow));
        previous = time;
        previousRow = row;
        return true;
    });
    if (steps.empty())
        return undefined;
    const auto middle = steps.begin() + std::ssize(steps) / 4;
    std::ranges::nth_element(steps, middle);
    const double quartile = std::max(*middle, 0.0);
    std::erase_if(steps, [&](double step) { return step < 0.6 * quartile || step > 1.6 * quartile; });
    return std::accumulate(steps.begin(), steps.end(), 0.0) / real(steps.size());
}

/// The last digit of coarse times, which grows along a column of so many significant digits.
struct Resolution {
    std::size_t endRow = 0;
    double step = infinity;
    bool repeats = false;
};

struct Coarseness {
    std::vector<Resolution> blocks;
    std::size_t repeats = 0;
    std::size_t doubleSteps = 0;

    const Resolution& at(std::size_t row) const
    {
        return *std::ranges::upper_bound(blocks.begin(), blocks.end() - 1, row, {}, &Resolution::endRow);
    }
};

Coarseness coarsenessOf(const Channel& times, const Progress& progress)
{
    Coarseness result{.blocks = {{}}};
    double previous = undefined;
    double blockStart = undefined;
    std::size_t rows = 0;
    std::size_t rises = 0;
    forEachTime(times, progress, [&](std::size_t row, double time) {
        if (rows >= 256 && rises >= 8) {
            result.blocks.back().endRow = row;
            result.blocks.emplace_back();
            rows = rises = 0;
            blockStart = previous;
        }
        Resolution& block = result.blocks.back();
        const double step = time - std::exchange(previous, time);
        ++rows;
        if (step > 0) {
            ++rises;
            block.step = std::min(block.step, step);
            result.doubleSteps += std::abs(step / block.step - 2) < 0.01 ? 1 : 0;
        } else if (step == 0) {
            block.repeats = true;
            ++result.repeats;
        }
        return true;
    });
    std::vector<Resolution>& blocks = result.blocks;
    if (blocks.size() > 1 && rises == 0)
        blocks.back().step = blocks[blocks.size() - 2].step;
    if (blocks.back().repeats && std::floor(std::log10(previous)) > std::floor(std::log10(blockStart)))
        blocks.back().step *= 10;
    for (std::size_t index = 0; index + 1 < blocks.size(); ++index)
        blocks[index].step = std::max(blocks[index].step, blocks[index + 1].step);
    return result;
}

/// Rows without a gap between them, and the sums for a straight line through their times.
struct Run {
    std::size_t row = 0;
    double time = 0;
    double stepsBefore = 0; ///< rows since the last one that had a time
    double jump = 0;        ///< time since then
    double count = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
};

/// One explanation of the times: a step outside `normalSteps(row)` is a gap if longer, a misfit if shorter.
class GridFitter {
public:
    GridFitter(const Channel& times, double unitS, double guess, const Progress& progress)
        : m_times(times), m_unitS(unitS), m_guess(guess), m_progress(progress)
    {
    }

    template <typename NormalSteps>
    TimeFit fit(NormalSteps normalSteps, const Coarseness* coarseness = nullptr)
    {
        TimeFit result{.usualStepS = m_guess * m_unitS};
        m_runs.clear();
        bool fits = true;
        double previous = 0;
        std::size_t previousRow = 0;
        Run run;
        forEachTime(m_times, m_progress, [&](std::size_t row, double time) {
            const double rows = real(row - previousRow);
            const double step = time - previous - (rows - 1) * m_guess;
            const Range normal = normalSteps(row);
            if (run.count > 0 && !(step >= normal.low)) {
                result.troubleRow = row;
                result.goesBack = time <= previous;
                return fits = false;
            }
            if (run.count == 0 || step > normal.high) {
                if (run.count > 0)
                    m_runs.push_back(run);
                run = {.row = row, .time = time, .stepsBefore = rows, .jump = time - previous};
            }
            const double x = real(row - run.row);
            const double y = time - run.time - m_guess * x;
            run.count += 1, run.x += x, run.y += y, run.xx += x * x, run.xy += x * y, run.yy += y * y;
            previous = time;
            previousRow = row;
            return true;
        });
        m_runs.push_back(run);
        if (fits && fitStep())
            result.grid = placeRuns(coarseness != nullptr, result.troubleRow);
        if (result.grid && m_scatter > 1e-3 * m_step && !checkDeviations(result, coarseness))
            result.grid.reset();
        return result;
    }

private:
    /// One slope for all runs, each with its own offset.
    bool fitStep()
    {
        double xx = 0, xy = 0, yy = 0, count = 0;
        m_longest = 0;
        for (const Run& run : m_runs) {
            xx += run.xx - run.x * run.x / run.count;
            xy += run.xy - run.x * run.y / run.count;
            yy += run.yy - run.y * run.y / run.count;
            count += run.count;
            m_longest = std::max(m_longest, run.count - 1);
        }
        const double step = m_guess + xy / xx;
        if (!(step > 0) || !std::isfinite(step + yy))
            return false;
        m_scatter = std::sqrt(std::max(yy - xy * xy / xx, 0.0) / count);
        const double rounding = 4e-16 * std::abs(m_runs.back().time);
        m_rateHz = roundestRate(step * m_unitS, (2 * m_scatter + rounding) / (m_longest * step) + 1e-9);
        m_step = 1 / (m_rateHz * m_unitS);
        return std::isnormal(m_rateHz) && std::isnormal(m_step);
    }

    /// The time of the run's first row on its straight line.
    double startOf(const Run& run) const
    {
        return run.time + (run.y - (m_step - m_guess) * run.x) / run.count;
    }

    std::optional<TimeGrid> placeRuns(bool coarse, std::size_t& troubleRow) const
    {
        TimeGrid grid{.rateHz = m_rateHz,
                      .startS = (m_runs.front().time - real(m_runs.front().row) * m_step) * m_unitS,
                      .stretches = {{}},
                      .coarse = coarse};
        std::size_t offGrid = 0;
        double missing = 0;
        for (std::size_t index = 1; index < m_runs.size(); ++index) {
            const Run& before = m_runs[index - 1];
            const Run& run = m_runs[index];
            const double lost = coarse
                                    ? (startOf(run) - startOf(before)) / m_step - real(run.row - before.row)
                                    : run.jump / m_step - run.stepsBefore;
            missing += std::max(std::round(lost), 1.0);
            offGrid += !coarse && std::abs(lost - std::round(lost)) > 0.05 + 6 * m_scatter / m_step ? 1 : 0;
            if (offGrid > m_times.size() / 20 || !(missing <= real(limits::addedSamples))) {
                troubleRow = run.row;
                return {};
            }
            grid.stretches.push_back({run.row, run.row + nearestCount(missing)});
        }
        return grid;
    }

    bool checkDeviations(TimeFit& result, const Coarseness* coarseness) const
    {
        // A clock that wanders slowly does little harm; a change of rate does.
        const double allowed = std::max(0.75, 0.002 * m_longest) * m_step;
        auto run = m_runs.begin();
        double start = startOf(*run);
        double worstShare = 0;
        forEachTime(m_times, m_progress, [&](std::size_t row, double time) {
            if (run + 1 != m_runs.end() && row >= (run + 1)->row)
                start = startOf(*++run);
            const double deviation = std::abs(time - start - real(row - run->row) * m_step);
            result.grid->worstDeviationS = std::max(result.grid->worstDeviationS, deviation * m_unitS);
            const Resolution* digit = coarseness ? &coarseness->at(row) : nullptr;
            const double share = deviation / (digit ? (digit->repeats ? 0.8 : 0.65) * digit->step : allowed);
            if (share > worstShare) {
                worstShare = share;
                result.troubleRow = row;
            }
            return true;
        });
        return worstShare <= 1;
    }

    const Channel& m_times;
    double m_unitS;
    double m_guess;
    const Progress& m_progress;
    std::vector<Run> m_runs;
    double m_step = 0;
    double m_rateHz = 0;
    double m_scatter = 0;
    double m_longest = 0;
};

/// Rounding makes repeated or double steps often and in a strict rhythm. A few of them are faults or gaps.
bool rhythmSuggestsRounding(const Coarseness& coarseness, std::size_t rows)
{
    const double exponent = std::log10(coarseness.blocks.front().step);
    return coarseness.repeats >= 6 || (coarseness.doubleSteps >= std::max<std::size_t>(6, rows / 50) &&
                                       std::abs(exponent - std::round(exponent)) < 1e-3);
}

double roundedTo(double value, int digits)
{
    return QString::number(value, 'e', digits - 1).toDouble();
}

} // namespace

TimeFit fitTimeGrid(const Channel& times, double unitS, double expectedRateHz, const Progress& progress)
{
    const double step = usualStep(times);
    GridFitter fitter(times, unitS, std::isfinite(step) ? step : 0, progress);
    const double tiny = std::numeric_limits<double>::min();
    const TimeFit plain = fitter.fit([&](std::size_t) {
        return Range{std::max(0.55 * step, tiny), 1.5 * step};
    });
    if (plain.grid &&
        (plain.grid->stretches.size() == 1 || std::abs(plain.grid->rateHz / expectedRateHz - 1) < 1e-3))
        return plain;

    if (const Coarseness coarseness = coarsenessOf(times, progress);
        rhythmSuggestsRounding(coarseness, times.size())) {
        const auto normalSteps = [&](std::size_t row) {
            const Resolution& digit = coarseness.at(row);
            return Range{0, (digit.repeats ? 1.5 : 2.5) * digit.step};
        };
        if (const TimeFit rounded = fitter.fit(normalSteps, &coarseness); rounded.grid)
            return rounded;
    }
    // A computer's clock stamps one sample late, and so the next one early.
    if (!plain.grid && times.size() >= 50)
        if (const TimeFit late = fitter.fit([&](std::size_t) {
                return Range{tiny, 2.5 * step};
            });
            late.grid && late.grid->worstDeviationS * late.grid->rateHz < 0.9)
            return late;
    return plain;
}

double roundestRate(double stepS, double relativeError)
{
    const double rateHz = 1 / stepS;
    const double tolerance = std::min(relativeError, 0.02);
    // Rates are more often round than steps are, so they may have one digit more.
    for (int digits = 1; digits <= 12; ++digits)
        for (const double candidate :
             {roundedTo(rateHz, digits), roundedTo(rateHz, digits + 1), 1 / roundedTo(stepS, digits)})
            if (std::abs(candidate / rateHz - 1) <= tolerance)
                return candidate;
    return rateHz;
}

} // namespace gustbench::formats
