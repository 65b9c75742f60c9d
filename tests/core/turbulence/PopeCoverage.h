#pragma once

#include "core/base/Json.h"
#include "core/signal/Banded.h"
#include "core/signal/Fits.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/core/turbulence/PopeSpectrum.h"

#include <numeric>

// How often each band of `analyze` holds the truth, on records with Pope's spectrum.

namespace gustbench::test {

struct Coverage {
    double given = 0;
    double missed = 0; ///< a band without a known truth counts as a miss

    double share() const { return 1 - missed / given; }
    void count(const std::optional<Range>& band, double truth)
    {
        if (band && std::isfinite(band->width())) {
            ++given;
            missed += !band->contains(truth);
        }
    }
};

inline std::optional<Range> rangeIn(const QJsonValue& json)
{
    const std::vector<double> ends = numbersOf(json);
    return ends.size() == 2 ? std::optional(Range{ends[0], ends[1]}) : std::nullopt;
}

/// The single numbers that have bands, by their keys; an estimator's is "quantity.name".
inline std::map<QString, BandedValue> bandedResultsOf(const Analysed& result)
{
    std::map<QString, BandedValue> all;
    for (const Section& section : result.sections)
        for (const Finding& finding : section.findings)
            if (finding.band)
                all[finding.key] = {finding.value, finding.band};
    for (const QString quantity : {"integral_length", "taylor_length", "dissipation"}) {
        const QJsonObject estimators = result[quantity + "_estimators"].toObject();
        for (const QString& name : estimators.keys())
            if (const auto band = rangeIn(estimators[name]["band"]))
                all[quantity + u'.' + name] = {estimators[name]["value"].toDouble(), band};
    }
    return all;
}

/// Records of one length behind one filter, and what is true of them.
class PopeStudy {
public:
    explicit PopeStudy(std::size_t count, const PowerGain& gain = {})
        : m_count(real(count)), m_amplitudes(PopeSpectrum::amplitudes(count, gain))
    {
        std::vector<Complex> powers;
        powers.reserve(m_amplitudes.size());
        for (const double size : m_amplitudes)
            powers.emplace_back(square(size) / m_count);
        m_covariances = samplesOf(powers, count);
    }

    std::map<QString, Coverage> coverage;
    double filterWarnings = 0;

    /// Counts the bands of the small scales, whose truth is the flow's own whatever the filter.
    Analysed addSmallScales(std::uint64_t seed, const QStringList& sections = {"scales"})
    {
        Analysed result("analyze", {recordOf(Pope::drawn(m_amplitudes, seed), Pope::rateHz)}, {}, sections);
        filterWarnings += result.warnings.contains("filter");
        for (const auto& [key, estimate] : bandedResultsOf(result))
            if (const double truth = smallScaleTruth(key); std::isfinite(truth))
                coverage[key].count(estimate.band, truth);
        return result;
    }

    /// Counts every band.
    void addAll(std::uint64_t seed)
    {
        const Analysed result = addSmallScales(seed, {});
        for (const auto& [key, estimate] : bandedResultsOf(result))
            if (std::isnan(smallScaleTruth(key)))
                coverage[key].count(estimate.band, truthOf(key, result));
        coverage["spectral_slope against -5/3"].count(result.finding("spectral_slope").band, -5.0 / 3);
        countCurves(result);
    }

private:
    using Pope = PopeSpectrum;

    static double smallScaleTruth(const QString& key)
    {
        if (key.startsWith("dissipation"))
            return Pope::dissipation;
        if (key.startsWith("reynolds_taylor"))
            return Pope::reynoldsTaylor();
        if (key.startsWith("taylor_length"))
            return Pope::taylorLengthM() * (key.endsWith("longitudinal") ? std::numbers::sqrt2 : 1);
        return key == "kolmogorov_length_m" ? Pope::kolmogorovLengthM() : undefined;
    }

    double s2(double lagS) const
    {
        return 2 * (m_covariances[0] - m_covariances.at(nearestCount(lagS * Pope::rateHz)));
    }
    double density(double frequencyHz) const
    {
        return square(sampleAt(m_amplitudes, frequencyHz * m_count / Pope::rateHz)) * 2 /
               (Pope::rateHz * m_count);
    }

    /// The exponent of the true function over the positions that were fitted.
    static double exponentOf(const std::function<double(double)>& function, const QJsonValue& positions,
                             const QJsonValue& fitted)
    {
        const Range range = rangeIn(fitted).value_or(Range());
        std::vector<double> x, y;
        for (const double position : numbersOf(positions)) {
            if (range.contains(position)) {
                x.push_back(std::log(position));
                y.push_back(std::log(function(position)));
            }
        }
        return fitLine(x, y).slope;
    }

    double truthOf(const QString& key, const Analysed& result) const
    {
        const double sigma = std::sqrt(Pope::variance()), lengthM = Pope::integralLengthM();
        const double zeta2 = exponentOf([this](double lagS) { return s2(lagS); },
                                        result["increments"]["lag_s"], result["mu_range_s"]);
        const auto oneOverE = std::ranges::find_if(
            m_covariances, [&](double value) { return value < m_covariances[0] / std::numbers::e; });
        const std::map<QString, double> truths{
            {"mean", Pope::speed},
            {"std", sigma},
            {"turbulence_intensity_percent", 100 * sigma / Pope::speed},
            {"skewness", 0},
            {"flatness", 3},
            {"mu", 0},
            {"mu_sixth_order", 0},
            {"zeta2", zeta2},
            {"zeta3", 1.5 * zeta2},
            {"spectral_slope", exponentOf([this](double f) { return density(f); },
                                          result["binned_psd"]["frequency_hz"], result["slope_range_hz"])},
            {"integral_time_s", lengthM / Pope::speed},
            {"integral_length_m", lengthM},
            {"integral_length.first_zero", lengthM},
            {"integral_length.spectrum", lengthM},
            {"integral_length.integral_to_one_over_e", std::accumulate(m_covariances.begin(), oneOverE, 0.0) /
                                                           m_covariances[0] * Pope::speed / Pope::rateHz},
            {"reynolds_integral", sigma * lengthM / Pope::viscosity},
            {"reynolds_mean", Pope::speed * lengthM / Pope::viscosity}};
        return truths.contains(key) ? truths.at(key) : undefined;
    }

    void countCurves(const Analysed& result)
    {
        const auto count = [&](const QString& name, const QJsonValue& json, const QString& positions,
                               const QString& prefix, const std::function<double(double)>& truthAt) {
            const std::vector<double> x = numbersOf(json[positions]), low = numbersOf(json[prefix + "low"]),
                                      high = numbersOf(json[prefix + "high"]);
            for (std::size_t i = 0; i < x.size(); ++i)
                if (high[i] - low[i] > 1e-9 * std::abs(high[i])) // ζ₃ / ζ₃ is exact
                    coverage[name].count(Range{low[i], high[i]}, truthAt(x[i]));
        };
        count("binned_psd", result["binned_psd"], "frequency_hz", "",
              [this](double f) { return density(f); });
        count("shape_factor", result["increments"], "lag_s", "shape_factor_", [](double) { return 0; });
        count("ess", result["ess"], "order", "", [](double order) { return order / 3; });
        for (int order = 1; order <= 7; ++order)
            count(QString("s%1").arg(order), result["absolute_increments"], "lag_s",
                  QString("s%1_").arg(order), [&](double lagS) {
                      return std::pow(2 * s2(lagS), order / 2.0) * std::tgamma((order + 1) / 2.0) /
                             std::sqrt(pi);
                  });
        for (const QJsonValue gusts : result["gusts"].toArray())
            coverage["gusts"].count(
                rangeIn(gusts["band"]),
                std::erfc(gusts["size"].toDouble() / std::sqrt(2 * s2(gusts["lag_s"].toDouble()))));
        for (const Section& section : result.sections)
            for (const Figure& figure : section.figures)
                for (std::size_t i = 0; figure.id == "increment_skewness" && i < figure.curves[0].low.size();
                     ++i)
                    coverage[figure.id].count(Range{figure.curves[0].low[i], figure.curves[0].high[i]}, 0);
    }

    double m_count;
    std::vector<double> m_amplitudes;
    std::vector<double> m_covariances;
};

/// Filters of several kinds and orders with this cut-off, by their names.
inline std::map<QString, PowerGain> filtersAt(double cutoffHz)
{
    return {{"Butterworth 1", butterworth(1, cutoffHz)},
            {"Butterworth 2", butterworth(2, cutoffHz)},
            {"Butterworth 8", butterworth(8, cutoffHz)},
            {"Bessel 4", bessel(cutoffHz)},
            {"Chebyshev 5", chebyshev(cutoffHz)}};
}

} // namespace gustbench::test
