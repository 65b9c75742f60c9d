#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/base/Text.h"

namespace gustbench {
namespace {

Schema analyzeParameters()
{
    using Type = Parameter::Type;
    const auto fitRange = [](const QString& key, const Message& label, const QString& unit) {
        return Parameter::of(Type::Interval, key, label, unit)
            .within(0)
            .explained(Text::tr("Default: automatic. In the window, drag the edges of its shading."));
    };
    return signalParameters() +
           Schema{
               fitRange("slope_range", Text::tr("Fit range of the spectrum"), "Hz"),
               fitRange("mu_range", Text::tr("Fit range of the increments"), "s"),
               fitRange("taylor_range", Text::tr("Fit range of the Taylor length"), "s").folded(),
               Parameter::integer("segment", Text::tr("Welch length"), Text::tr("samples"))
                   .within(2, 1 << 26)
                   .explained(Text::tr("Default: a power of two that suits the rate and the length."))
                   .folded(),
               Parameter::of(Type::Numbers, "lags", Text::tr("Lags"), Text::tr("samples"))
                   .within(1)
                   .explained(Text::tr("Default: eight a decade, up to a tenth of the record."))
                   .folded(),
               speedParameter().folded(),
               viscosityParameter(),
               Parameter::number("anti_alias", Text::tr("Anti-alias filter"), "Hz")
                   .positive()
                   .explained(Text::tr("The cut-off of a filter that the signal passed before it was "
                                       "sampled. Default: that of a run’s rig, or an edge in the spectrum."))
                   .folded(),
               Parameter::number("flap_length", Text::tr("Length for the reduced frequency"), "m")
                   .positive()
                   .explained(Text::tr("Default: the flap diagonal of a run’s grid."))
                   .folded(),
               Parameter::number("gust_size", Text::tr("Gust threshold"))
                   .positive()
                   .explained(Text::tr("In the signal’s unit. Default: four standard deviations of the "
                                       "increments at each lag."))
                   .folded()};
}

Analysis analyzeAnalysis()
{
    return {.id = "analyze",
            .title = Text::tr("Turbulence"),
            .summary = Text::tr("Moments, spectra, increments and scales of one channel, with error bands."),
            .example = "run.h5 --mu-range 0.002:0.2 --report run.pdf",
            .parameters = analyzeParameters(),
            .methods = {{"overview", Text::tr("Overview"), overviewSection, true},
                        {"checks", Text::tr("Checks"), checksSection},
                        {"spectra", Text::tr("Spectra"), spectraSection},
                        {"structure", Text::tr("Structure functions"), structureSection},
                        {"gusts", Text::tr("PDFs and gusts"), gustsSection},
                        {"scales", Text::tr("Scales"), scalesSection}}};
}

} // namespace

std::vector<Analysis> turbulenceAnalyses()
{
    return {analyzeAnalysis(),   probesAnalysis(),     cascadeAnalysis(),   atmosphereAnalysis(),
            stabilityAnalysis(), occurrenceAnalysis(), similarityAnalysis()};
}

} // namespace gustbench
