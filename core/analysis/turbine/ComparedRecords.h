#pragma once

#include "core/analysis/turbine/ModelInputs.h"

namespace gustbench {

/// The records of `compare`, each a configuration, all in the bins and lags of the first: the baseline.
class ComparedRecords {
public:
    /// Throws unless there are two records or more. Both arguments must outlive it.
    ComparedRecords(const AnalysisInput& input, const Settings& settings, Progress progress);

    std::size_t size() const { return m_names.size(); }
    /// Unique among the records.
    const QString& name(std::size_t index) const { return m_names[static_cast<qsizetype>(index)]; }
    const LangevinResult& langevin(std::size_t index) const { return *m_results[index]; }
    std::shared_ptr<const ModelResult> model(std::size_t index) const;
    /// A part of the progress that is left after the drift fields.
    Progress progressOf(std::size_t index) const;

    /// `curve` with the record's name and colour.
    Curve named(Curve curve, std::size_t index) const;

private:
    const AnalysisInput& m_input;
    const Settings& m_settings;
    Progress m_progress;
    QStringList m_names;
    std::vector<std::shared_ptr<const LangevinResult>> m_results;
};

Section compareCurves(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section compareSpectra(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section compareReactions(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section compareDrifts(const AnalysisInput& input, const Settings& settings, const Progress& progress);
Section compareMaps(StudyWind wind, const AnalysisInput& input, const Settings& settings,
                    const Progress& progress);

} // namespace gustbench
