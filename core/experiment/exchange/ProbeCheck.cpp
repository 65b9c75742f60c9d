#include "core/experiment/exchange/ProbeCheck.h"

#include "core/base/Text.h"
#include "core/formats/ChannelSummary.h"

namespace gustbench {
namespace {

bool isFlat(const ChannelSummary& summary)
{
    return summary.minimum == summary.maximum;
}

} // namespace

void requireAnySignal(const Channel& signal)
{
    const ChannelSummary summary = summarize(signal);
    if (std::isnan(summary.mean))
        throw Error(Text::tr("The probe is dead: “%1” has no valid sample.").arg(signal.name));
    if (isFlat(summary))
        throw Error(Text::tr("The probe is dead: “%1” stays at %2 throughout.")
                        .arg(signal.name, formatQuantity(summary.mean, signal.unit)));
    constexpr double impossibleMps = 200;
    const double extreme = -summary.minimum > summary.maximum ? summary.minimum : summary.maximum;
    if (signal.unit == "m/s" && std::abs(extreme) > impossibleMps)
        throw SettingError("missing",
                           Text::tr("“%1” reaches %2, which is no wind. If that number stands for a missing "
                                    "sample, say so (--missing); else check the column's unit.")
                               .arg(signal.name, formatQuantity(extreme, "m/s", 6)));
}

void requireAliveThroughout(const Channel& signal, const RunPlan& plan, const TableLayout& layout,
                            const ClockFit& clock)
{
    constexpr double stretchS = 2;
    constexpr double mostMissing = 0.2;
    const Range playedS{clock.recorded(layout.protocolS.low), clock.recorded(layout.protocolS.high)};
    const Channel played = signal.during(playedS);
    if (const double missing = real(summarize(played).missing) / real(played.size()); missing > mostMissing)
        throw Error(
            Text::tr("The probe was dead for too long: %1 of “%2” are missing or outside its calibration.")
                .arg(formatQuantity(100 * missing, "%", 2), signal.name));

    // A coarse recorder may show a steady wind as one value. Then it does so before the first mark too.
    const double markS = clock.recorded(layout.marks[0].startS);
    const bool showsTurbulence = !isFlat(summarize(signal.during({markS - stretchS, markS})));
    for (double fromS = playedS.low; fromS + stretchS <= playedS.high; fromS += stretchS / 2) {
        const ChannelSummary stretch = summarize(signal.during({fromS, fromS + stretchS}));
        const double sinceS = fromS - playedS.low;
        const double leastMps =
            plan.predictedWind.size() > 0
                ? summarize(plan.predictedWind.during({sinceS, sinceS + stretchS})).minimum
                : undefined;
        if ((showsTurbulence && layout.markFan > 0 && isFlat(stretch)) ||
            (leastMps > 1 && stretch.mean < 0.2 * leastMps))
            throw Error(Text::tr("The probe was dead at %1 of the recording: “%2” stays at %3 there.")
                            .arg(formatQuantity(std::round(fromS), "s", 6), signal.name,
                                 formatQuantity(stretch.mean, signal.unit, 3)));
    }
}

} // namespace gustbench
