#include "core/turbulence/Kernels.h"

#include <algorithm>

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/turbulence/Kernels.cpp"
#include <hwy/foreach_target.h> // must precede highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gustbench::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Wide = hn::ScalableTag<double>;
using Single = hn::CappedTag<double, 1>;

template <typename Tag>
HWY_INLINE double total(Tag tag, hn::Vec<Tag> vector)
{
    return hn::GetLane(hn::SumOfLanes(tag, vector));
}

/// The part of `count` that fills whole vectors.
HWY_INLINE std::size_t wholeVectors(std::size_t count)
{
    return count - count % hn::Lanes(Wide());
}

template <bool allOrders, Gaps gaps, typename Tag>
HWY_INLINE void addPowers(Tag tag, const double* later, const double* earlier, std::size_t count,
                          PowerSums& sums)
{
    auto s1 = hn::Zero(tag), s2 = s1, s3 = s1, s4 = s1, s5 = s1, s6 = s1, s7 = s1;
    auto a1 = s1, a3 = s1, a5 = s1, a7 = s1;
    std::size_t pairs = gaps == Gaps::None ? count : 0;
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        auto d = hn::Sub(hn::LoadU(tag, later + i), hn::LoadU(tag, earlier + i));
        if constexpr (gaps == Gaps::Possible) {
            const auto whole = hn::IsFinite(d);
            d = hn::IfThenElseZero(whole, d);
            pairs += hn::CountTrue(tag, whole);
        }
        const auto d2 = hn::Mul(d, d);
        const auto d3 = hn::Mul(d2, d);
        s2 = hn::Add(s2, d2);
        s3 = hn::Add(s3, d3);
        s4 = hn::MulAdd(d2, d2, s4);
        s5 = hn::MulAdd(d2, d3, s5);
        s6 = hn::MulAdd(d3, d3, s6);
        if constexpr (allOrders) {
            const auto d4 = hn::Mul(d2, d2);
            const auto size3 = hn::Abs(d3);
            s1 = hn::Add(s1, d);
            s7 = hn::MulAdd(d4, d3, s7);
            a1 = hn::Add(a1, hn::Abs(d));
            a3 = hn::Add(a3, size3);
            a5 = hn::MulAdd(d2, size3, a5);
            a7 = hn::MulAdd(d4, size3, a7);
        }
    }
    sums.plain[0] += static_cast<double>(pairs);
    sums.plain[2] += total(tag, s2);
    sums.plain[3] += total(tag, s3);
    sums.plain[4] += total(tag, s4);
    sums.plain[5] += total(tag, s5);
    sums.plain[6] += total(tag, s6);
    if constexpr (allOrders) {
        sums.plain[1] += total(tag, s1);
        sums.plain[7] += total(tag, s7);
        sums.absolute[0] += total(tag, a1);
        sums.absolute[1] += total(tag, a3);
        sums.absolute[2] += total(tag, a5);
        sums.absolute[3] += total(tag, a7);
    }
}

template <bool allOrders, Gaps gaps>
HWY_INLINE void addPowersOfAll(const double* later, const double* earlier, std::size_t count, PowerSums& sums)
{
    const std::size_t whole = wholeVectors(count);
    addPowers<allOrders, gaps>(Wide(), later, earlier, whole, sums);
    if (whole < count)
        addPowers<allOrders, gaps>(Single(), later + whole, earlier + whole, count - whole, sums);
}

void incrementPowers(const double* later, const double* earlier, std::size_t count, bool allOrders,
                     PowerSums& sums, Gaps gaps)
{
    if (gaps == Gaps::Possible && allOrders)
        addPowersOfAll<true, Gaps::Possible>(later, earlier, count, sums);
    else if (gaps == Gaps::Possible)
        addPowersOfAll<false, Gaps::Possible>(later, earlier, count, sums);
    else if (allOrders)
        addPowersOfAll<true, Gaps::None>(later, earlier, count, sums);
    else
        addPowersOfAll<false, Gaps::None>(later, earlier, count, sums);
}

template <typename Tag>
HWY_INLINE void addDeviations(Tag tag, double centre, const double* samples, std::size_t count,
                              Deviations& result)
{
    auto s1 = hn::Zero(tag), s2 = s1, s3 = s1, s4 = s1;
    auto low = hn::Set(tag, result.minimum), high = hn::Set(tag, result.maximum);
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        const auto sample = hn::LoadU(tag, samples + i);
        const auto d = hn::Sub(sample, hn::Set(tag, centre));
        const auto d2 = hn::Mul(d, d);
        s1 = hn::Add(s1, d);
        s2 = hn::Add(s2, d2);
        s3 = hn::MulAdd(d2, d, s3);
        s4 = hn::MulAdd(d2, d2, s4);
        low = hn::Min(low, sample);
        high = hn::Max(high, sample);
    }
    result.sums[1] += total(tag, s1);
    result.sums[2] += total(tag, s2);
    result.sums[3] += total(tag, s3);
    result.sums[4] += total(tag, s4);
    result.minimum = hn::GetLane(hn::MinOfLanes(tag, low));
    result.maximum = hn::GetLane(hn::MaxOfLanes(tag, high));
}

void deviations(double centre, const double* samples, std::size_t count, Deviations& result)
{
    const std::size_t whole = wholeVectors(count);
    addDeviations(Wide(), centre, samples, whole, result);
    addDeviations(Single(), centre, samples + whole, count - whole, result);
}

double sumAbove(double centre, const double* samples, std::size_t count)
{
    const Wide tag;
    const std::size_t whole = wholeVectors(count);
    auto sums = hn::Zero(tag);
    for (std::size_t i = 0; i < whole; i += hn::Lanes(tag))
        sums = hn::Add(sums, hn::Sub(hn::LoadU(tag, samples + i), hn::Set(tag, centre)));
    double sum = total(tag, sums);
    for (std::size_t i = whole; i < count; ++i)
        sum += samples[i] - centre;
    return sum;
}

void tapered(const double* samples, std::size_t count, double centre, const double* window, double* result)
{
    const Wide tag;
    const std::size_t whole = wholeVectors(count);
    for (std::size_t i = 0; i < whole; i += hn::Lanes(tag))
        hn::StoreU(
            hn::Mul(hn::Sub(hn::LoadU(tag, samples + i), hn::Set(tag, centre)), hn::LoadU(tag, window + i)),
            tag, result + i);
    for (std::size_t i = whole; i < count; ++i)
        result[i] = (samples[i] - centre) * window[i];
}

void squaresAdded(const double* values, std::size_t count, double* squares)
{
    const Wide tag;
    const std::size_t whole = wholeVectors(count);
    for (std::size_t i = 0; i < whole; i += hn::Lanes(tag)) {
        const auto value = hn::LoadU(tag, values + i);
        hn::StoreU(hn::MulAdd(value, value, hn::LoadU(tag, squares + i)), tag, squares + i);
    }
    for (std::size_t i = whole; i < count; ++i)
        squares[i] += values[i] * values[i];
}

void subtracted(const double* samples, std::size_t count, double centre, double* result)
{
    const Wide tag;
    const std::size_t whole = wholeVectors(count);
    for (std::size_t i = 0; i < whole; i += hn::Lanes(tag))
        hn::StoreU(hn::Sub(hn::LoadU(tag, samples + i), hn::Set(tag, centre)), tag, result + i);
    for (std::size_t i = whole; i < count; ++i)
        result[i] = samples[i] - centre;
}

/// Real and imaginary parts alternate. A shift by half the transform alternates the bins' signs.
template <typename Tag>
HWY_INLINE void addProducts(Tag tag, const double* now, std::size_t first, std::size_t end, double* previous,
                            double* products)
{
    for (std::size_t bin = first; bin < end; bin += hn::Lanes(tag)) {
        const auto sign = hn::Set(tag, bin % 2 == 0 ? 1.0 : -1.0);
        const auto signs = hn::OddEven(hn::Neg(sign), sign);
        hn::Vec<Tag> re, im, earlierRe, earlierIm, sumRe, sumIm;
        hn::LoadInterleaved2(tag, now + 2 * bin, re, im);
        hn::LoadInterleaved2(tag, previous + 2 * bin, earlierRe, earlierIm);
        hn::LoadInterleaved2(tag, products + 2 * bin, sumRe, sumIm);
        const auto bothRe = hn::MulAdd(signs, earlierRe, re);
        const auto bothIm = hn::MulAdd(signs, earlierIm, im);
        hn::StoreInterleaved2(hn::MulAdd(bothRe, re, hn::MulAdd(bothIm, im, sumRe)),
                              hn::MulAdd(bothRe, im, hn::NegMulAdd(bothIm, re, sumIm)), tag,
                              products + 2 * bin);
        hn::StoreInterleaved2(re, im, tag, previous + 2 * bin);
    }
}

void laggedProducts(const double* now, std::size_t bins, double* previous, double* products)
{
    const std::size_t whole = wholeVectors(bins);
    addProducts(Wide(), now, 0, whole, previous, products);
    addProducts(Single(), now, whole, bins, previous, products);
}

struct Binning {
    double binsPerUnit;
    double binCount;
    double threshold;
};

template <typename Tag>
HWY_INLINE std::size_t findBins(Tag tag, const double* later, const double* earlier, std::size_t count,
                                Binning binning, std::int32_t* bins)
{
    const hn::Rebind<std::int32_t, Tag> binTag;
    std::size_t beyond = 0;
    for (std::size_t i = 0; i < count; i += hn::Lanes(tag)) {
        const auto d = hn::Sub(hn::LoadU(tag, later + i), hn::LoadU(tag, earlier + i));
        // Not fused, so that a difference near an edge falls into the same bin on every processor.
        const auto place =
            hn::Add(hn::Mul(d, hn::Set(tag, binning.binsPerUnit)), hn::Set(tag, binning.binCount / 2));
        const auto above = hn::IfThenElseZero(hn::Gt(place, hn::Zero(tag)), place);
        hn::StoreU(hn::DemoteTo(binTag, hn::Min(above, hn::Set(tag, binning.binCount - 1))), binTag,
                   bins + i);
        beyond += hn::CountTrue(tag, hn::Gt(hn::Abs(d), hn::Set(tag, binning.threshold)));
    }
    return beyond;
}

std::size_t differenceBins(const double* later, const double* earlier, std::size_t count, double binsPerUnit,
                           double binCount, double threshold, std::int32_t* bins)
{
    const Binning binning{binsPerUnit, binCount, threshold};
    const std::size_t whole = wholeVectors(count);
    return findBins(Wide(), later, earlier, whole, binning, bins) +
           findBins(Single(), later + whole, earlier + whole, count - whole, binning, bins + whole);
}

} // namespace gustbench::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gustbench::kernels {

HWY_EXPORT(incrementPowers);
HWY_EXPORT(deviations);
HWY_EXPORT(sumAbove);
HWY_EXPORT(tapered);
HWY_EXPORT(squaresAdded);
HWY_EXPORT(subtracted);
HWY_EXPORT(laggedProducts);
HWY_EXPORT(differenceBins);

void addIncrementPowers(std::span<const double> later, const double* earlier, bool allOrders, PowerSums& sums,
                        Gaps gaps)
{
    HWY_DYNAMIC_DISPATCH(incrementPowers)(later.data(), earlier, later.size(), allOrders, sums, gaps);
}

Deviations deviationsFrom(double centre, std::span<const double> samples)
{
    Deviations result{.minimum = samples.front(), .maximum = samples.front()};
    HWY_DYNAMIC_DISPATCH(deviations)(centre, samples.data(), samples.size(), result);
    return result;
}

double mean(std::span<const double> samples)
{
    // Summing differences keeps the digits of a small signal on a large mean, and a constant exact.
    const double sum = HWY_DYNAMIC_DISPATCH(sumAbove)(samples.front(), samples.data(), samples.size());
    return samples.front() + sum / static_cast<double>(samples.size());
}

void taper(std::span<const double> samples, double centre, const double* window, double* result)
{
    HWY_DYNAMIC_DISPATCH(tapered)(samples.data(), samples.size(), centre, window, result);
}

void addSquares(std::span<const std::complex<double>> spectrum, double* squares)
{
    HWY_DYNAMIC_DISPATCH(squaresAdded)
    (reinterpret_cast<const double*>(spectrum.data()), 2 * spectrum.size(), squares);
}

void subtract(std::span<const double> samples, double centre, double* result)
{
    HWY_DYNAMIC_DISPATCH(subtracted)(samples.data(), samples.size(), centre, result);
}

void addLaggedProducts(std::span<const std::complex<double>> now, std::complex<double>* previous,
                       std::complex<double>* products)
{
    HWY_DYNAMIC_DISPATCH(laggedProducts)
    (reinterpret_cast<const double*>(now.data()), now.size(), reinterpret_cast<double*>(previous),
     reinterpret_cast<double*>(products));
}

std::size_t countDifferences(std::span<const double> later, const double* earlier, double binsPerUnit,
                             std::span<std::size_t> counts, double threshold)
{
    std::array<std::int32_t, 2048> bins; // NOLINT(cppcoreguidelines-pro-type-member-init)
    std::size_t beyond = 0;
    for (std::size_t first = 0; first < later.size(); first += bins.size()) {
        const std::size_t count = std::min(bins.size(), later.size() - first);
        beyond +=
            HWY_DYNAMIC_DISPATCH(differenceBins)(&later[first], earlier + first, count, binsPerUnit,
                                                 static_cast<double>(counts.size()), threshold, bins.data());
        // Neighbours mostly share a bin, and each would wait for the count of the one before.
        constexpr std::size_t ways = 8;
        const std::size_t stride = count / ways;
        for (std::size_t i = 0; i < stride; ++i)
#pragma GCC unroll 8
            for (std::size_t way = 0; way < ways; ++way)
                ++counts[bins[way * stride + i]];
        for (std::size_t i = ways * stride; i < count; ++i)
            ++counts[bins[i]];
    }
    return beyond;
}

void withEachInstructionSet(const std::function<void(const char* name)>& check)
{
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        hwy::SetSupportedTargetsForTest(target);
        check(hwy::TargetName(target));
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace gustbench::kernels
#endif
