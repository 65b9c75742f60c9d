#include "core/protocol/WindDesign.h"

#include "core/base/Error.h"
#include "core/protocol/FanPlan.h"
#include "core/protocol/GridPattern.h"
#include "core/signal/Shaping.h"

#include <QCryptographicHash>

#include <algorithm>

namespace gustbench {
namespace {

/// Turns drives into protocols, for one wanted wind.
class WindDesigner {
public:
    WindDesigner(const Design& blank, const std::vector<double>& wantedMps, const Protocol& empty)
        : m_blank(blank), m_context(blank.context), m_statics(*blank.context.statics), m_periodMps(wantedMps),
          m_wantedMps(repeated(wantedMps, blank.recipe.repetitions())), m_meanMps(meanOf(wantedMps)),
          m_empty(empty), m_pattern(blank.recipe.grid(), blank.context.tunnel.grid),
          m_steadyFan(blank.recipe.fan().speed)
    {
        if (const auto splitHz = blank.recipe.fan().splitHz)
            m_modulation = modulatedFanFor(m_wantedMps, *splitHz, m_context);
    }

    Design quasiSteady() const { return realise(m_periodMps, fanFor(m_periodMps)); }

    Design learned(const LearnedDrive& learned) const
    {
        std::vector<double> driveMps = learned.driveMps;
        if (learned.rateHz != m_empty.rateHz || driveMps.size() != m_periodMps.size())
            LearnedDrive::refuse("rate_hz", Text::tr("is not this grid's update rate of %1. Learn again")
                                                .arg(formatQuantity(m_empty.rateHz, "Hz")));
        const double fan = learned.fan.value_or(fanFor(driveMps));
        Design design = realise(std::move(driveMps), fan);
        if (learned.wantedOutlineMps &&
            !std::ranges::equal(*learned.wantedOutlineMps, outlineOf(m_periodMps),
                                [](double then, double now) { return std::abs(then - now) < 1e-4; }))
            LearnedDrive::refuse("wanted_outline_mps",
                                 Text::tr("is not the wind that the target gives now. Remove “learned”, as "
                                          "choosing a compensation in the window does, and learn again"));
        if (learned.calibration != fingerprintOf(m_statics))
            design.warnings << Text::tr(
                "This recipe was learned with another calibration, so its angles differ from "
                "those of then. Repeat that run for the very same angles.");
        return design;
    }

    /// The widest band that the shafts allow.
    Design compensated() const
    {
        constexpr double narrowestK = 0.04;
        constexpr int halvings = 4;
        const double askedK = std::min(m_blank.recipe.compensationLimitK(), m_context.dynamics->trustedK());
        if (std::optional<Design> full = compensatedUpTo(askedK))
            return std::move(*full);
        Design best = quasiSteady();
        Range limitsK{narrowestK, askedK};
        for (int halving = 0; halving < halvings && best.feasible(); ++halving) {
            const double limitK = std::sqrt(limitsK.low * limitsK.high);
            std::optional<Design> trial = compensatedUpTo(limitK);
            (trial ? limitsK.low : limitsK.high) = limitK;
            if (trial)
                best = std::move(*trial);
        }
        if (best.feasible())
            best.warnings
                << (std::isnan(best.compensatedK)
                        ? Text::tr(
                              "The shafts' limits leave no room for compensation; the wind will be damped.")
                        : Text::tr(
                              "The shafts' limits allow full compensation only up to k = %1 (%2). Faster "
                              "changes stay damped; a weaker target leaves more room.")
                              .arg(formatNumber(best.compensatedK, 2),
                                   formatQuantity(best.compensatedK / reducedFrequency(1), "Hz", 2)));
        return best;
    }

private:
    double reducedFrequency(double frequencyHz) const
    {
        return m_context.tunnel.grid.reducedFrequency(frequencyHz, m_meanMps);
    }
    double fanFor(std::span<const double> driveMps) const
    {
        return m_steadyFan ? *m_steadyFan : steadyFanFor(driveMps, m_context);
    }

    std::optional<Design> compensatedUpTo(double limitK) const
    {
        constexpr double mostBent = 0.05; // of the drive's RMS
        const std::vector<double> idealMps = filteredBy(
            m_periodMps, m_empty.rateHz,
            [&](double frequencyHz) {
                return compensationAt(*m_context.dynamics, reducedFrequency(frequencyHz), limitK);
            },
            m_blank.recipe.repetitions() > 1 ? Ends::Periodic : Ends::Mirrored);
        const double fan = fanFor(idealMps);
        std::vector<double> driveMps =
            m_modulation ? idealMps : withinReach(idealMps, m_periodMps, fan, m_statics);
        std::vector<double> lostMps(driveMps.size());
        std::ranges::transform(idealMps, driveMps, lostMps.begin(), std::minus());
        const double bent = rmsAbout(lostMps, 0) / (rmsAbout(idealMps, m_meanMps) + 1e-9);
        if (bent > mostBent)
            return {};
        Design design = realise(std::move(driveMps), fan);
        design.compensatedK = limitK;
        if (bent > mostBent / 10)
            design.warnings
                << Text::tr(
                       "The compensation's highest peaks are rounded off to stay within the flaps' reach, "
                       "by %1 of its RMS.")
                       .arg(formatQuantity(100 * bent, "%", 2));
        return design.feasible() ? std::optional(std::move(design)) : std::nullopt;
    }

    Design realise(std::vector<double> driveMps, double steadyFan) const
    {
        constexpr double fadeS = 0.5; // the shafts start from rest, so a correction must too
        const std::size_t steps = m_wantedMps.size();
        const double rateHz = m_empty.rateHz;
        Design design = m_blank;
        Protocol protocol = m_empty;
        protocol.fan = m_modulation ? m_modulation->setPoints : std::vector(steps, steadyFan);
        const std::vector<double> fanSpeeds = fanSpeedsFrom(protocol.fan, m_context);

        BreachFinder reach(Breach::Kind::Wind, rateHz);
        Range reachableMps = m_statics.reachableMps(steadyFan);
        design.anglesDeg.resize(steps);
        for (std::size_t step = 0; step < steps; ++step) {
            const double fade = ease(real(std::min(step, steps - 1 - step)) / rateHz / fadeS);
            const double windMps =
                m_wantedMps[step] + fade * (driveMps[step % driveMps.size()] - m_wantedMps[step]);
            if (m_modulation)
                reachableMps = m_statics.reachableMps(fanSpeeds[step]);
            reach.check(step, windMps, reachableMps);
            design.anglesDeg[step] = m_statics.angleFor(windMps, fanSpeeds[step]);
        }
        m_pattern.drive(protocol, design.anglesDeg);

        design.heldBlockage = m_pattern.blockage();
        reach.addTo(design.breaches);
        for (const Breach& breach : checkLimits(protocol, m_context.tunnel, design.heldBlockage))
            design.breaches.push_back(breach);
        if (m_modulation && m_modulation->heldBack)
            design.warnings << Text::tr(
                "At times the fan is at a limit, and the grid makes up the difference.");
        design.protocol = std::make_shared<const Protocol>(std::move(protocol));
        design.wantedMps = m_wantedMps;
        design.driveMps = std::move(driveMps);
        return design;
    }

    const Design m_blank;
    const DesignContext& m_context;
    const StaticResponse& m_statics;
    const std::vector<double>& m_periodMps;
    const std::vector<double> m_wantedMps;
    const double m_meanMps;
    const Protocol& m_empty;
    const GridPattern m_pattern;
    const std::optional<double> m_steadyFan;
    std::optional<FanPlan> m_modulation;
};

} // namespace

Complex compensationAt(const DynamicResponse& dynamics, double k, double limitK)
{
    const double share = taper(k, limitK);
    return share > 0 ? std::exp(-share * dynamics.logarithmAt(k)) : 1;
}

std::vector<double> withinReach(std::vector<double> driveMps, std::span<const double> wantedMps, double fan,
                                const StaticResponse& statics)
{
    const Range reach = statics.reachableMps(fan);
    const Range comfortable = comfortableDeg(statics);
    const auto [least, most] = std::ranges::minmax(wantedMps);
    const Range untouched{std::min(statics.windMps(comfortable.high, fan), least),
                          std::max(statics.windMps(comfortable.low, fan), most)};
    const Range bounds{std::min(reach.low, untouched.low), std::max(reach.high, untouched.high)};
    for (double& windMps : driveMps)
        windMps = softlyBounded(windMps, untouched, bounds);
    return driveMps;
}

std::vector<double> outlineOf(std::span<const double> windMps)
{
    constexpr std::size_t count = 16;
    std::vector<double> outline{meanOf(windMps)};
    for (std::size_t index = 0; index < count; ++index)
        outline.push_back(windMps[index * windMps.size() / count]);
    return outline;
}

QString fingerprintOf(const StaticResponse& statics)
{
    QByteArray text;
    for (const Sweep& sweep : statics.sweeps())
        for (const double coefficient : sweep.fit.coefficients)
            text += QByteArray::number(coefficient, 'g', 17);
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256).left(8).toHex();
}

void designWind(Design& design, const std::vector<double>& wantedMps, const Protocol& empty)
{
    if (!design.context.statics)
        throw Error(Text::tr("A wind target needs the grid's static calibration."));
    if (!(meanOf(wantedMps) >= 0.1))
        throw SettingError("target.mean",
                           Text::tr("The target's mean is %1; the grid needs a wind of at least 0.1 m/s.")
                               .arg(formatQuantity(meanOf(wantedMps), "m/s")));
    const std::optional<LearnedDrive>& learned = design.recipe.learned();
    if (design.recipe.compensated() && !learned && !design.context.dynamics)
        throw Error(Text::tr("Compensation needs the grid's dynamic calibration."));
    const WindDesigner designer(design, wantedMps, empty);
    Design result = learned                       ? designer.learned(*learned)
                    : design.recipe.compensated() ? designer.compensated()
                                                  : designer.quasiSteady();
    design = std::move(result);
}

} // namespace gustbench
