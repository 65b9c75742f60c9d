#include "core/signal/Fits.h"

#include <Eigen/QR>

#include <algorithm>

namespace gustbench {
namespace {

double weightOf(std::span<const double> weights, std::size_t index, double x, double y)
{
    const double weight = weights.empty() ? 1 : weights[index];
    return std::isfinite(x + y + weight) && weight > 0 ? weight : 0;
}

} // namespace

double Polynomial::operator()(double x) const
{
    const double scaled = (x - centre) / scale;
    double sum = coefficients.empty() ? undefined : 0;
    for (std::size_t power = coefficients.size(); power-- > 0;)
        sum = sum * scaled + coefficients[power];
    return sum;
}

double Polynomial::slopeAt(double x) const
{
    const double scaled = (x - centre) / scale;
    double sum = coefficients.empty() ? undefined : 0;
    for (std::size_t power = coefficients.size(); power-- > 1;)
        sum = sum * scaled + real(power) * coefficients[power];
    return sum / scale;
}

Line fitLine(std::span<const double> x, std::span<const double> y, std::span<const double> weights)
{
    double count = 0, total = 0, meanX = 0, meanY = 0, xx = 0, xy = 0, yy = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double weight = weightOf(weights, i, x[i], y[i]);
        if (weight == 0)
            continue;
        ++count;
        total += weight;
        const double dx = x[i] - meanX;
        const double dy = y[i] - meanY;
        meanX += dx * (weight / total);
        meanY += dy * (weight / total);
        xx += weight * dx * (x[i] - meanX);
        xy += weight * dx * (y[i] - meanY);
        yy += weight * dy * (y[i] - meanY);
    }
    if (xx <= 0)
        return {};
    const double slope = xy / xx;
    const double scatter = std::max(yy - slope * xy, 0.0);
    return {slope, meanY - slope * meanX, count > 2 ? std::sqrt(scatter / (count - 2) / xx) : undefined};
}

Polynomial fitPolynomial(std::span<const double> x, std::span<const double> y, int order,
                         std::span<const double> weights)
{
    Range extent{infinity, -infinity};
    for (std::size_t i = 0; i < x.size(); ++i)
        if (weightOf(weights, i, x[i], y[i]) > 0)
            extent = {std::min(extent.low, x[i]), std::max(extent.high, x[i])};
    Polynomial polynomial{.centre = extent.centre(), .scale = extent.width() > 0 ? extent.width() / 2 : 1};

    std::vector<std::vector<double>> powers(order + 1, std::vector<double>(x.size(), 1.0));
    for (int power = 1; power <= order; ++power)
        for (std::size_t i = 0; i < x.size(); ++i)
            powers[power][i] = powers[power - 1][i] * (x[i] - polynomial.centre) / polynomial.scale;
    polynomial.coefficients = fitLinearModel(powers, y, weights);
    return polynomial;
}

std::vector<double> fitLinearModel(std::span<const std::vector<double>> basis, std::span<const double> y,
                                   std::span<const double> weights)
{
    const auto columns = std::ssize(basis);
    Eigen::MatrixXd design = Eigen::MatrixXd::Zero(std::ssize(y), columns);
    Eigen::VectorXd target = Eigen::VectorXd::Zero(std::ssize(y));
    for (Eigen::Index row = 0; row < target.size(); ++row) {
        double rowSum = 0;
        for (const std::vector<double>& function : basis)
            rowSum += function[row];
        const double factor = std::sqrt(weightOf(weights, row, rowSum, y[row]));
        if (factor == 0)
            continue;
        target[row] = factor * y[row];
        for (Eigen::Index column = 0; column < columns; ++column)
            design(row, column) = factor * basis[column][row];
    }
    if (columns == 0 || target.size() < columns)
        return {};
    const Eigen::ColPivHouseholderQR<Eigen::MatrixXd> decomposition(design);
    if (decomposition.rank() < columns)
        return {};
    const Eigen::VectorXd solution = decomposition.solve(target);
    return {solution.begin(), solution.end()};
}

} // namespace gustbench
