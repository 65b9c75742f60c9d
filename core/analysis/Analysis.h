#pragma once

#include "core/analysis/AnalysisInput.h"
#include "core/analysis/Section.h"
#include "core/base/Settings.h"

namespace gustbench {

/// Makes one Section. It throws an Error when it cannot work on the record.
struct Method {
    QString id;
    Message title;
    std::function<Section(const AnalysisInput&, const Settings&, const Progress&)> run;
    bool essential = false; ///< its failure makes the command fail
    bool onRequest = false; ///< slow: the command runs it only when asked by --sections
};

/// Methods that share their settings. Each analysis is a command, a page of Inspect and a report.
struct Analysis {
    enum class Records {
        Pooled,   ///< several records are segments of one
        Separate, ///< it compares them itself; the first is the baseline
        Optional, ///< it can work from its settings alone
        None,     ///< it always does
        Tallied,  ///< it counts them itself, or takes the counts from its settings
    };

    QString id; ///< the command's name
    Message title;
    Message summary;
    QString example; ///< the command's arguments
    Records records = Records::Pooled;
    Schema parameters;
    std::vector<Method> methods;

    bool needsRecords() const { return records == Records::Pooled || records == Records::Separate; }
    bool combinesRecordsItself() const { return records == Records::Separate || records == Records::Tallied; }
};

/// Runs one method. An Error becomes the section's `failure`, so that the other methods still finish.
Section runMethod(const Method& method, const AnalysisInput& input, const Settings& settings,
                  const Progress& progress = {});

std::vector<Analysis> allAnalyses();
/// Throws when there is none of that id.
Analysis analysisById(const QString& id);

std::vector<Analysis> turbulenceAnalyses();
std::vector<Analysis> turbineAnalyses();
std::vector<Analysis> designAnalyses();

} // namespace gustbench
