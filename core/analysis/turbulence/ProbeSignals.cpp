#include "core/analysis/turbulence/ProbeSignals.h"

#include "core/base/Error.h"
#include "core/signal/Units.h"

namespace gustbench {
namespace {

struct CrossRequest {
    SignalSource first;
    SignalSource second;
    std::size_t welchLength = 0;

    bool operator==(const CrossRequest&) const = default;
};

CrossSpectrum crossSpectrumIn(const AnalysisInput& input, const CrossRequest& request,
                              const Progress& progress)
{
    return crossSpectrumOf(request.first.seriesIn(input), request.second.seriesIn(input), request.welchLength,
                           progress);
}

} // namespace

QStringList columnsOf(const AnalysisInput& input, const Settings& settings)
{
    QStringList columns = settings.texts("columns");
    if (columns.isEmpty()) {
        const double rateHz = input.series().rateHz;
        QStringList others;
        for (const Channel& channel : input.records().front().channels)
            if (channel.rateHz == rateHz)
                (!channel.unit.isEmpty() && mayBeSpeed(channel.unit) ? columns : others) << channel.name;
        columns = columns.size() >= 2             ? columns.mid(0, 3)
                  : input.records().front().isRun ? columns
                                                  : (columns + others).mid(0, 2);
    }
    if (columns.size() < 2)
        throw Error(Text::tr(
            "This needs two channels of one sample rate. Choose them in the settings, or with --columns."));
    return columns;
}

std::vector<AnalysedSignal> signalsOf(const AnalysisInput& input, const Settings& settings,
                                      const Progress& progress, qsizetype most)
{
    const QStringList columns = columnsOf(input, settings).mid(0, most);
    std::vector<AnalysedSignal> probes;
    for (const QString& column : columns) {
        const double share = 0.8 / real(columns.size()), done = share * real(probes.size());
        probes.emplace_back(input, settings, progress.part(done, done + share), column);
        probes.back().requireSpectrum();
        probes.back().statistics(); // while its part of the progress is shown
    }
    return probes;
}

std::shared_ptr<const CrossSpectrum> crossOf(const AnalysisInput& input, const AnalysedSignal& first,
                                             const AnalysedSignal& second, const Progress& progress)
{
    const Series &a = first.series(), &b = second.series();
    if (std::abs(a.rateHz / b.rateHz - 1) > 1e-9)
        throw Error(Text::tr("“%1” is sampled at %2 and “%3” at %4; they need the same rate.")
                        .arg(a.name, formatQuantity(a.rateHz, "Hz"), b.name, formatQuantity(b.rateHz, "Hz")));
    requireSameStart(a, b);
    // Filling each channel's gaps by itself would lower their coherence.
    const std::size_t welchLength =
        std::min(first.basics().unfilledWelchLength, second.basics().unfilledWelchLength);
    auto cross =
        input.remembered(crossSpectrumIn, {first.options().source, second.options().source, welchLength},
                         progress.part(0.8, 1));
    if (cross->coherence.empty())
        throw Error(Text::tr("“%1” and “%2” share no unbroken stretch as long as the Welch length.")
                        .arg(a.name, b.name));
    return cross;
}

void requireOneUnit(const std::vector<AnalysedSignal>& probes)
{
    for (const AnalysedSignal& probe : probes)
        if (!sameUnit(probe.unit(), probes.front().unit()))
            throw Error(Text::tr("“%1” and “%2” have different units, so they cannot be compared.")
                            .arg(probes.front().series().name, probe.series().name));
}

} // namespace gustbench
