#include "core/analysis/turbine/ComparedRecords.h"

#include "core/analysis/turbine/BinningInputs.h"
#include "core/analysis/turbine/TurbineAnalyses.h"
#include "core/base/Error.h"

#include <algorithm>

namespace gustbench {
namespace {

/// Runs `work` on one record, and has its errors say which.
template <typename Work>
auto namingRecord(const Record& record, Work work)
{
    try {
        return work();
    } catch (const SettingError&) {
        throw;
    } catch (const Error& error) {
        throw Error(error.message().english().contains(record.path) ? error.message()
                                                                    : record.path + ": " + error.message());
    }
}

} // namespace

ComparedRecords::ComparedRecords(const AnalysisInput& input, const Settings& settings, Progress progress)
    : m_input(input), m_settings(settings), m_progress(std::move(progress))
{
    const std::vector<Record>& records = input.records();
    if (records.size() < 2)
        throw Error(Text::tr("A comparison needs at least two records. The first is the baseline."));
    requireAlikeRecords(input, settings);
    const double share = 0.5 / real(records.size());
    for (std::size_t index = 0; index < records.size(); ++index) {
        const QString name = nameOf(records[index]);
        m_names << (std::ranges::count(records, name, nameOf) > 1
                        ? QString("%1 (%2)").arg(name, QString::number(index + 1))
                        : name);
        m_results.push_back(namingRecord(records[index], [&] {
            return langevinOf(input.only(index), settings,
                              m_progress.part(share * real(index), share * real(index + 1)),
                              index > 0 ? &langevin(0).options.drift : nullptr);
        }));
    }
}

std::shared_ptr<const ModelResult> ComparedRecords::model(std::size_t index) const
{
    return namingRecord(m_input.records()[index], [&] {
        return modelOf(m_input.only(index), m_settings, progressOf(index),
                       index > 0 ? &langevin(0).options.drift : nullptr);
    });
}

Progress ComparedRecords::progressOf(std::size_t index) const
{
    return m_progress.part(0.5 + 0.5 * real(index) / real(size()),
                           0.5 + 0.5 * real(index + 1) / real(size()));
}

Curve ComparedRecords::named(Curve curve, std::size_t index) const
{
    curve.name = name(index);
    curve.colour = static_cast<int>(index);
    return curve;
}

Analysis compareAnalysis()
{
    const auto maps = [](StudyWind wind, const Message& title) {
        return Method{keyOf(wind), title,
                      [wind](const AnalysisInput& input, const Settings& settings, const Progress& progress) {
                          return compareMaps(wind, input, settings, progress);
                      }};
    };
    return {.id = "compare",
            .title = Text::tr("Compare turbines"),
            .summary = Text::tr(
                "Turbine configurations against the first one, with significant differences marked."),
            .example = "baseline.h5 heavy.h5 detuned.h5",
            .records = Analysis::Records::Separate,
            .parameters = studyOptions() + driftOptions() + binningOptions(),
            .methods = {
                {.id = "curves", .title = Text::tr("Power curves"), .run = compareCurves, .essential = true},
                {.id = "reaction", .title = Text::tr("Reaction"), .run = compareReactions},
                {.id = "spectra", .title = Text::tr("Spectra"), .run = compareSpectra},
                {.id = "drift", .title = Text::tr("Drift"), .run = compareDrifts},
                maps(StudyWind::Sine, Text::tr("Sines")),
                maps(StudyWind::Gust, Text::tr("Gusts")),
                maps(StudyWind::Turbulence, Text::tr("Turbulence"))}};
}

} // namespace gustbench
