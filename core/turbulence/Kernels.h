#pragma once

#include <array>
#include <complex>
#include <functional>
#include <span>

/// The inner loops, in vector code for whichever processor runs them.
namespace gustbench::kernels {

/// Sums over increments d.
struct PowerSums {
    std::array<double, 8> plain{};    ///< of dⁿ at [n]; [0] counts them
    std::array<double, 4> absolute{}; ///< of |d|, |d|³, |d|⁵ and |d|⁷
};

/// Whether some of the earlier samples of pairs may be missing. Those pairs are left out.
enum class Gaps { None, Possible };

/// Adds the orders 2 to 6 of later[i] - earlier[i]; with `allOrders`, everything that PowerSums holds.
void addIncrementPowers(std::span<const double> later, const double* earlier, bool allOrders, PowerSums& sums,
                        Gaps gaps = Gaps::None);

struct Deviations {
    std::array<double, 5> sums{}; ///< of (sample - centre)ⁿ at [n], from 1
    double minimum = 0;
    double maximum = 0;
};

Deviations deviationsFrom(double centre, std::span<const double> samples);
/// `samples` must not be empty.
double mean(std::span<const double> samples);
/// result[i] = (samples[i] - centre) * window[i]
void taper(std::span<const double> samples, double centre, const double* window, double* result);
/// Adds the squares of the real and imaginary parts to `squares`, which is twice as long.
void addSquares(std::span<const std::complex<double>> spectrum, double* squares);

/// result[i] = samples[i] - centre
void subtract(std::span<const double> samples, double centre, double* result);
/// Adds the cross spectrum of a block with itself and with the block before, which lies half a transform
/// earlier, to `products`. Then `previous` becomes `now`.
void addLaggedProducts(std::span<const std::complex<double>> now, std::complex<double>* previous,
                       std::complex<double>* products);

/// Counts later[i] - earlier[i] into bins that have 0 on their middle edge; the outermost take all
/// that lies beyond. Gives the number of differences whose size is above `threshold`.
std::size_t countDifferences(std::span<const double> later, const double* earlier, double binsPerUnit,
                             std::span<std::size_t> counts, double threshold);

/// For tests: calls `check` once with each instruction set that this processor has.
void withEachInstructionSet(const std::function<void(const char* name)>& check);

} // namespace gustbench::kernels
