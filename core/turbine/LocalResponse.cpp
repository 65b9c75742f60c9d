#include "core/turbine/LocalResponse.h"

#include <Eigen/Dense>

#include <algorithm>
#include <optional>
#include <vector>

namespace gustbench {
namespace {

constexpr std::size_t groupCount = 16;
constexpr std::size_t mostRanges = 8;
/// A range counts when the foreseen change accounts for as much of y as this many of its steps hold.
constexpr double leastEvidence = 30;

/// Of 1, x, x², y, the foreseen change and the change.
using Values = Eigen::Matrix<double, 6, 1>;
using Products = Eigen::Matrix<double, 6, 6>;

Values valuesOf(const ResponseStep& step)
{
    return {1, step.x, square(step.x), step.y, step.foreseen, step.change};
}

struct RangeFit {
    double rate = undefined;
    double evidence = 0;
    Values misfit; ///< the factors that give what the fit leaves of a change

    explicit RangeFit(const Products& sums)
    {
        const Eigen::Matrix3d byX = sums.topLeftCorner<3, 3>().ldlt().solve(sums.topRightCorner<3, 3>());
        const Eigen::Matrix3d rest = sums.bottomRightCorner<3, 3>() - sums.bottomLeftCorner<3, 3>() * byX;
        rate = -rest(1, 2) / rest(1, 0);
        evidence = sums(0, 0) * square(rest(1, 0)) / (rest(0, 0) * rest(1, 1));
        misfit << -byX.col(2) - rate * byX.col(0), rate, 0, 1;
    }
};

/// Products of values some steps apart leave out the turbine's own noise, which is no fault of the probe.
Estimate correlationOf(std::span<const ResponseStep> steps, const std::vector<double>& missed,
                       std::size_t apart)
{
    std::vector<Products> groups(groupCount, Products::Zero());
    Products all = Products::Zero();
    for (std::size_t index = apart; index < steps.size(); ++index) {
        const Values values{
            1, steps[index].steady, steps[index - apart].steady, missed[index], missed[index - apart], 0};
        if (std::isfinite(values.sum()))
            groups[index * groupCount / steps.size()] += values * values.transpose();
    }
    for (const Products& group : groups)
        all += group;
    const auto of = [](const Products& sum) {
        const double shared = sum(1, 2) - sum(0, 1) * sum(0, 2) / sum(0, 0);
        const double own = sum(3, 4) - sum(0, 3) * sum(0, 4) / sum(0, 0);
        return std::sqrt(shared / (shared + std::max(own, 0.0)));
    };
    std::vector<double> replicates(groupCount);
    std::ranges::transform(groups, replicates.begin(),
                           [&](const Products& group) { return of(all - group); });
    return jackknife(of(all), replicates);
}

/// Empty where over a quarter of the ranges lack evidence, unless there is only one.
std::optional<LocalResponse> inRanges(std::span<const ResponseStep> steps, const std::vector<double>& sortedX,
                                      std::size_t ranges, std::size_t apart)
{
    const auto rangeOf = [&](const ResponseStep& step) {
        std::size_t range = 0;
        while (range + 1 < ranges && step.x >= sortedX[(range + 1) * sortedX.size() / ranges])
            ++range;
        return range;
    };
    std::vector<Products> groups(ranges * groupCount, Products::Zero());
    for (std::size_t index = 0; index < steps.size(); ++index)
        if (const Values values = valuesOf(steps[index]); std::isfinite(values.sum()))
            groups[rangeOf(steps[index]) * groupCount + index * groupCount / steps.size()] +=
                values * values.transpose();

    std::vector<RangeFit> fits;
    double rate = 0;
    double counted = 0;
    std::vector<double> replicates(groupCount);
    for (std::size_t range = 0; range < ranges; ++range) {
        const auto own = std::span(groups).subspan(range * groupCount, groupCount);
        Products all = Products::Zero();
        for (const Products& group : own)
            all += group;
        fits.emplace_back(all);
        if (ranges > 1 && !(fits.back().evidence > leastEvidence * real(ranges)))
            continue;
        rate += fits.back().rate;
        counted += 1;
        for (std::size_t group = 0; group < groupCount; ++group)
            replicates[group] += RangeFit(all - own[group]).rate;
    }
    if (counted < 0.75 * real(ranges))
        return {};
    rate /= counted;
    for (double& replicate : replicates)
        replicate /= counted;

    // Over the rate, a misfit is the part of the steady y that x has missed.
    std::vector<double> missed(steps.size());
    std::ranges::transform(steps, missed.begin(), [&](const ResponseStep& step) {
        const RangeFit& fit = fits[rangeOf(step)];
        return fit.misfit.dot(valuesOf(step)) / std::max(fit.rate, rate);
    });
    return LocalResponse{jackknife(rate, replicates), correlationOf(steps, missed, apart)};
}

} // namespace

LocalResponse localResponseOf(std::span<const ResponseStep> steps, std::size_t apart)
{
    std::vector<double> sortedX;
    for (const ResponseStep& step : steps)
        if (std::isfinite(valuesOf(step).sum()))
            sortedX.push_back(step.x);
    std::ranges::sort(sortedX);
    for (std::size_t ranges = mostRanges; ranges > 0 && !sortedX.empty(); ranges /= 2)
        if (const auto response = inRanges(steps, sortedX, ranges, apart))
            return *response;
    return {};
}

} // namespace gustbench
