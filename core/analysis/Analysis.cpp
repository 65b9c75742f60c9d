#include "core/analysis/Analysis.h"

#include "core/base/Error.h"

namespace gustbench {

Section runMethod(const Method& method, const AnalysisInput& input, const Settings& settings,
                  const Progress& progress)
{
    Section section;
    try {
        progress.setStage(method.title);
        section = method.run(input, settings, progress);
    } catch (const SettingError& error) {
        section.failure = error.message();
        section.failureKey = error.key();
        section.failureObjection = error.objection();
    } catch (const Error& error) {
        section.failure = error.message();
    }
    section.id = method.id;
    section.title = method.title;
    return section;
}

std::vector<Analysis> allAnalyses()
{
    std::vector<Analysis> all;
    for (const auto& family : {turbulenceAnalyses(), turbineAnalyses(), designAnalyses()})
        all.insert(all.end(), family.begin(), family.end());
    return all;
}

Analysis analysisById(const QString& id)
{
    for (const Analysis& analysis : allAnalyses())
        if (analysis.id == id)
            return analysis;
    throw Error(Text::tr("There is no analysis “%1”.").arg(id));
}

} // namespace gustbench
