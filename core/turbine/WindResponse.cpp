#include "core/turbine/WindResponse.h"

#include "core/turbine/LocalResponse.h"

#include <Eigen/Dense>

#include <algorithm>

namespace gustbench {
namespace {

constexpr std::size_t mostBlocks = 1 << 17;
/// Longer blocks would hide the response, so the rest of such a record is left out.
constexpr double longestBlockS = 1;
constexpr std::size_t mostFitted = 1 << 15;
constexpr std::size_t fewestFitted = 200;
constexpr std::size_t groupCount = 16;
/// The delays that are tried, in steps either way.
constexpr std::ptrdiff_t delayReach = 64;
constexpr int order = 4;

using Terms = Eigen::Matrix<double, order, 1>;
/// The curve's factors, then the logarithm of the rate, then the delay.
using Vector = Eigen::Matrix<double, order + 2, 1>;
using Matrix = Eigen::Matrix<double, order + 2, order + 2>;

/// The means of `length` neighbours, of those that are there.
std::vector<double> coarser(const std::vector<double>& values, std::size_t length, std::size_t most)
{
    std::vector<double> means(std::min(values.size() / length, most));
    for (std::size_t index = 0; index < means.size(); ++index) {
        double sum = 0;
        double count = 0;
        for (const double value : std::span(values).subspan(index * length, length)) {
            sum += std::isfinite(value) ? value : 0;
            count += std::isfinite(value) ? 1 : 0;
        }
        means[index] = count > 0.7 * real(length) ? sum / count : undefined;
    }
    return means;
}

/// To a mean of 0 and a variance of 1.
std::vector<double> standardised(std::vector<double> values)
{
    const Eigen::Map<Eigen::ArrayXd> all(values.data(), std::ssize(values));
    const auto count = static_cast<double>(all.isFinite().count());
    const double mean = all.isFinite().select(all, 0).sum() / count;
    const double deviation = std::sqrt(all.isFinite().select((all - mean).square(), 0).sum() / count);
    for (double& value : values)
        value = (value - mean) / deviation;
    return values;
}

/// Fits the steps of y and not y itself, which weighs the quick changes that tell a lag from a delay. All
/// times are in steps of the series.
class LagFit {
public:
    LagFit(std::vector<double> x, std::vector<double> y, double rate)
        : m_x(standardised(std::move(x))), m_y(standardised(std::move(y))), m_rate(rate)
    {
        findDelay();
        // The curve comes first, since without one the rate and the delay have no effect.
        sumUp();
        m_curve = total(m_normal).topLeftCorner<order, order>().ldlt().solve(total(m_gradient).head<order>());
        for (int round = 0; round < 20 && !m_settled && m_rate < 3; ++round) {
            sumUp();
            const Vector change = total(m_normal).ldlt().solve(total(m_gradient));
            const double size = std::max(std::abs(change[order]), std::abs(change[order + 1]) / 2);
            if (!std::isfinite(size))
                return;
            const double share = std::min(1.0, 0.5 / size) * (round < 8 ? 1 : 0.5);
            m_curve += share * change.head<order>();
            m_rate *= std::exp(share * change[order]);
            m_delay += share * change[order + 1];
            m_settled = size < 0.01;
        }
    }

    double rate() const { return m_rate; }

    /// `apart` is how many steps it takes the noise and the ripple on y to lose their memory.
    std::optional<WindResponse> result(double stepS, std::size_t apart) const
    {
        if (!m_settled || m_count < fewestFitted)
            return {};
        std::vector<double> delays;
        std::vector<double> gains;
        for (std::size_t group = 0; group < groupCount; ++group) {
            const Vector change =
                (total(m_normal) - m_normal[group]).ldlt().solve(total(m_gradient) - m_gradient[group]);
            delays.push_back((m_delay + change[order + 1]) * stepS);
            gains.push_back(m_curve[0] + change[0]);
        }
        // The best of many delays explains something of any y.
        if (!jackknife(m_curve[0], gains).significant(10 * delayReach))
            return {};

        const auto [rate, correlation] = localResponseOf(responseSteps(), apart);
        if (!(rate.band().low > 0) || !std::isfinite(correlation.value))
            return {};
        // What x does within a step is lost, which errs by about a fifth of the step's share of the
        // relaxation.
        WindResponse response{
            {rate.value / stepS, std::hypot(rate.error, square(rate.value) / 5) / stepS, rate.freedom},
            jackknife(m_delay * stepS, delays),
            correlation};
        response.delayS.error = std::hypot(response.delayS.error, stepS / 20);
        return response;
    }

private:
    template <typename Sum>
    static Sum total(const std::array<Sum, groupCount>& groups)
    {
        Sum sum = Sum::Zero();
        for (const Sum& group : groups)
            sum += group;
        return sum;
    }

    std::size_t groupOf(std::size_t index) const { return index * groupCount / m_y.size(); }

    static Terms termsOf(double x)
    {
        const double z = std::clamp(x, -5.0, 5.0);
        return {z, z * z - 1, z * (z * z - 3), z * z * (z * z - 6) + 3};
    }

    /// Linear between the steps.
    template <typename Value>
    Value delayed(const std::vector<Value>& values, std::size_t index, double delay, const Value& none) const
    {
        const double at = real(index) - delay;
        if (!(at >= 0 && at < real(values.size() - 1)))
            return none;
        const auto before = static_cast<std::size_t>(at);
        return values[before] + (at - real(before)) * (values[before + 1] - values[before]);
    }

    /// The steps of each term of x behind a lag; undefined until the start or a long gap is forgotten.
    std::vector<Terms> laggedSteps(double rate) const
    {
        const double kept = std::exp(-rate);
        const double ofNew = 1 - (1 - kept) / rate;
        std::vector<Terms> steps(m_x.size(), Terms::Constant(undefined));
        Terms state = Terms::Zero();
        Terms last = Terms::Zero();
        double unknown = 1;
        for (std::size_t index = 0; index < m_x.size(); ++index) {
            const bool valid = std::isfinite(m_x[index]);
            const Terms terms = valid ? termsOf(m_x[index]) : last;
            const Terms step = ofNew * terms + (1 - kept - ofNew) * last - (1 - kept) * state;
            state += step;
            last = terms;
            unknown = kept * unknown + (valid ? 0 : 1 - kept);
            if (valid && unknown < 0.2)
                steps[index] = step;
        }
        return steps;
    }

    /// Starts from the delay at which the steps of x and y are most alike.
    void findDelay()
    {
        const std::ptrdiff_t size = std::ssize(m_y) - 1;
        const auto stepsOf = [&](const std::vector<double>& values) {
            const Eigen::Map<const Eigen::ArrayXd> all(values.data(), size + 1);
            const Eigen::ArrayXd steps = all.tail(size) - all.head(size);
            return Eigen::VectorXd(steps.isFinite().select(steps, 0));
        };
        const Eigen::VectorXd x = stepsOf(m_x);
        const Eigen::VectorXd y = stepsOf(m_y);
        double best = 0;
        for (std::ptrdiff_t delay = -delayReach; delay <= delayReach; ++delay) {
            const std::ptrdiff_t shared = size - std::abs(delay);
            const double product =
                delay < 0 ? x.tail(shared).dot(y.head(shared)) : x.head(shared).dot(y.tail(shared));
            // Under a periodic wind, the shortest of equally good delays wins.
            if (const double score =
                    std::abs(product) / (1 + 0.3 * std::abs(static_cast<double>(delay)) / delayReach);
                score > best) {
                best = score;
                m_delay = static_cast<double>(delay - 1);
            }
        }
    }

    /// The normal equations of one step of Gauss and Newton.
    void sumUp()
    {
        constexpr double nudge = 0.01;
        const std::vector<Terms> steps = laggedSteps(m_rate);
        const std::vector<Terms> quicker = laggedSteps(m_rate * std::exp(nudge));
        const Terms none = Terms::Constant(undefined);
        m_normal.fill(Matrix::Zero());
        m_gradient.fill(Vector::Zero());
        m_count = 0;
        for (std::size_t index = 1; index < m_y.size(); ++index) {
            const Terms terms = delayed(steps, index, m_delay, none);
            Vector effects;
            effects << terms, m_curve.dot(delayed(quicker, index, m_delay, none) - terms) / nudge,
                m_curve.dot(delayed(steps, index, m_delay + 0.5, none) -
                            delayed(steps, index, m_delay - 0.5, none));
            const double misfit = m_y[index] - m_y[index - 1] - m_curve.dot(terms);
            if (std::isfinite(misfit + effects.sum())) {
                m_normal[groupOf(index)] += effects * effects.transpose();
                m_gradient[groupOf(index)] += misfit * effects;
                ++m_count;
            }
        }
    }

    std::vector<ResponseStep> responseSteps() const
    {
        const std::vector<Terms> lagged = laggedSteps(m_rate);
        const Terms none = Terms::Constant(undefined);
        std::vector<ResponseStep> steps(m_y.size());
        for (std::size_t index = 1; index < m_y.size(); ++index) {
            const double x =
                (delayed(m_x, index, m_delay, undefined) + delayed(m_x, index, m_delay + 1, undefined)) / 2;
            steps[index] = {.x = x,
                            .y = (m_y[index] + m_y[index - 1]) / 2,
                            .change = m_y[index] - m_y[index - 1],
                            .foreseen = m_curve.dot(delayed(lagged, index, m_delay, none)),
                            .steady = m_curve.dot(termsOf(x))};
        }
        return steps;
    }

    std::vector<double> m_x;
    std::vector<double> m_y;
    double m_rate;
    double m_delay = 0;
    Terms m_curve = Terms::Zero();
    std::array<Matrix, groupCount> m_normal;
    std::array<Vector, groupCount> m_gradient;
    std::size_t m_count = 0;
    bool m_settled = false;
};

} // namespace

void WindResponseAccumulator::push(std::span<const double> x, std::span<const double> y)
{
    for (std::size_t index = 0; index < y.size() && m_y.size() < mostBlocks; ++index) {
        if (std::abs(x[index]) + std::abs(y[index]) < 1e30) {
            m_sumX += x[index];
            m_sumY += y[index];
            m_valid += 1;
        }
        if (++m_open < m_blockLength)
            continue;
        const double count = m_valid > 0.7 * real(m_blockLength) ? m_valid : undefined;
        m_x.push_back(m_sumX / count);
        m_y.push_back(m_sumY / count);
        m_sumX = m_sumY = m_valid = 0;
        m_open = 0;
        if (m_y.size() == mostBlocks && 2 * real(m_blockLength) <= longestBlockS * m_rateHz) {
            m_x = coarser(m_x, 2, mostBlocks);
            m_y = coarser(m_y, 2, mostBlocks);
            m_blockLength *= 2;
        }
    }
}

std::optional<WindResponse> WindResponseAccumulator::result(double relaxationS, double turnS) const
{
    constexpr double stepsInRelaxation = 5;
    const double blockS = real(m_blockLength) / m_rateHz;
    if (m_y.size() < 2 * fewestFitted)
        return {};
    const auto lengthFor = [&](double timeS) {
        return std::clamp<std::size_t>(nearestCount(timeS / stepsInRelaxation / blockS), 1,
                                       m_y.size() / (2 * fewestFitted));
    };
    // Each round takes its step from the relaxation time of the one before.
    std::size_t length = lengthFor(std::fmin(relaxationS, 60));
    std::optional<WindResponse> response;
    for (int round = 0; round < 4; ++round) {
        const double stepS = real(length) * blockS;
        const LagFit fit(coarser(m_x, length, mostFitted), coarser(m_y, length, mostFitted),
                         1 / stepsInRelaxation);
        // A finer step may lose sight of a long delay.
        if (const auto found = fit.result(stepS, 2 + nearestCount(turnS / stepS)))
            response = found;
        const std::size_t finer = lengthFor(stepS / fit.rate());
        if (3 * finer > 2 * length)
            break;
        length = finer;
    }
    return response;
}

} // namespace gustbench
