#pragma once

#include "core/analysis/Analysis.h"
#include "core/inspect/Report.h"
#include "core/inspect/RunList.h"

#include <QCache>

#include <mutex>

namespace gustbench {

/// What becomes of several records.
enum class Combination { Overlay, Ratio, Pool, Trend };

/// All that a view of Inspect depends on.
struct Inquiry {
    std::vector<Subject> subjects; ///< the first is the baseline
    Analysis analysis;
    std::size_t method = 0;
    QJsonObject settings;
    std::optional<Range> timeS;
    Combination combination = Combination::Overlay;
    QJsonObject trend; ///< values for Answer::trendSchema
};

struct Answer {
    Section section;
    QStringList channels; ///< of the first record
    Schema trendSchema;   ///< for a trend: the choices of `trend_y`, `trend_x` and `trend_group`
};

/// `time_range`, which every analysis has.
Parameter timeRangeParameter();

/// Answers inquiries, and remembers results by everything that they depend on. Any thread may use it.
class Inspection {
public:
    /// More curves than this cannot be told apart.
    static constexpr std::size_t mostOverlaid = 16;

    /// What the records or settings cause becomes the section's `failure`.
    Answer answer(const Inquiry& inquiry, const Progress& progress = {});
    /// What can be shown before anything is computed: the overview's trace. It has no figure otherwise.
    Section preview(const Inquiry& inquiry);

    /// With `wholeAnalysis`, every method that needs no request as well as the inquiry's own.
    ReportChapter chapter(const Inquiry& inquiry, bool wholeAnalysis, const Progress& progress = {});

    /// Lets go of all results, and of the files that they hold open.
    void forget();

private:
    using Subjects = std::span<const Subject>;

    AnalysisInput inputOf(Subjects subjects, std::optional<Range> timeS);
    Section compute(Subjects subjects, const Inquiry& inquiry, const Progress& progress);
    Section compare(const Inquiry& inquiry, const Progress& progress);
    Answer trend(const Inquiry& inquiry, const Progress& progress);
    std::vector<Finding> findingsOf(const Subject& subject, const Inquiry& inquiry, const Progress& progress);
    void showWholeTrace(Section& section, Subjects subjects, const Inquiry& inquiry);

    template <typename Value, typename Make>
    Value cached(QCache<QString, Value>& cache, const QString& key, Make make);

    std::mutex m_mutex;
    QCache<QString, AnalysisInput> m_inputs{2 * mostOverlaid + 8};
    QCache<QString, Section> m_sections{150};
    QCache<QString, std::vector<Finding>> m_findings{20000}; ///< small, so that trends outlast the sections
};

} // namespace gustbench
