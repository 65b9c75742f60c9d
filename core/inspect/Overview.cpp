#include "core/inspect/Overview.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/base/Error.h"
#include "core/figure/ChannelAxis.h"
#include "core/inspect/ChannelTable.h"
#include "core/inspect/Provenance.h"
#include "core/storage/RunProvenance.h"
#include "core/turbine/ChannelPair.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace gustbench {
namespace {

constexpr std::size_t mostChannels = 36;

LangevinCurve curveOfRun(const AnalysisInput& input, const QString& windChannel, const Progress& progress)
{
    return langevinCurveOf(input.records().front(), progress, windChannel);
}

Figure powerCurveFigure(const AnalysisInput& input, const Progress& progress)
{
    Figure figure = langevinCurveFigure({});
    try {
        if (input.records().size() > 1)
            throw Error(Text::tr("The analysis “%1” pools the runs’ power curves.")
                            .arg(analysisById("langevin").title));
        const Record& run = input.records().front();
        const QString wind = RunProvenance::of(run).windChannel;
        if (!run.find(wind) || !run.find("power"))
            throw Error(Text::tr("A power curve needs the channels “%1” and “power”.").arg(wind));
        figure = langevinCurveFigure(*input.remembered(curveOfRun, wind, progress));
    } catch (const Error& error) {
        figure.emptyReason = error.message();
    }
    return figure;
}

Section plotsSection(const Method& statistics, const AnalysisInput& input, const Settings& settings,
                     const Progress& progress)
{
    const bool isRun = input.records().at(0).isRun;
    Section section = runMethod(statistics, input, settings, progress.part(0, isRun ? 0.7 : 1));
    if (!section.failure.isEmpty()) {
        // The samples can be looked at even when they have no statistics.
        section.figures = {overviewTrace(input.records(), settings.text("column"))};
        section.warnings << std::exchange(section.failure, {});
    }
    if (isRun) {
        Axis& traced = section.figures.at(0).y;
        if (const Message named = channelAxis(traced.quantity.english(), {}).quantity;
            named != traced.quantity)
            traced.quantity = named;
        section.figures.resize(std::min<std::size_t>(section.figures.size(), 3));
        section.figures.push_back(powerCurveFigure(input, progress.part(0.7, 1)));
    }
    return section;
}

Section channelsSection(const AnalysisInput& input, const Settings& /*settings*/,
                        const Progress& /*progress*/)
{
    Section section;
    const std::vector<Channel>& channels = input.records().at(0).channels;
    for (const Channel& channel : std::span(channels).first(std::min(channels.size(), mostChannels))) {
        Figure figure = overviewTrace(input.records(), channel.name);
        figure.id = "channel_" + channel.name;
        figure.title = channel.name;
        section.figures.push_back(std::move(figure));
    }
    if (channels.size() > mostChannels)
        section.warnings << Text::tr(
                                "These are the first %1 of %2 channels. Choose any other in the first tab.")
                                .arg(mostChannels)
                                .arg(channels.size());
    return section;
}

Section channelTableSection(const AnalysisInput& input, const Settings& /*settings*/,
                            const Progress& progress)
{
    Section section;
    const double share = 1 / real(input.records().size());
    for (const Record& record : input.records()) {
        const double done = share * real(section.tables.size());
        Section one = channelTableOf(record, progress.part(done, done + share));
        section.tables.push_back(std::move(one.tables.front()));
        section.tables.back().title = record.title;
        if (input.records().size() == 1)
            section.json = one.json;
    }
    return section;
}

Section provenanceSection(const AnalysisInput& input, const Settings& /*settings*/,
                          const Progress& /*progress*/)
{
    Section section;
    for (const Record& record : input.records())
        for (Table& table : provenanceTables(record))
            section.tables.push_back(std::move(table));
    return section;
}

} // namespace

Figure overviewTrace(const std::vector<Record>& records, const QString& column)
{
    const Channel& first = records.at(0).channel(column);
    const bool timed = first.rateHz > 0;
    Figure figure{.id = "trace",
                  .title = Text::tr("Time trace"),
                  .x = timed ? Axis{Text::tr("Time"), "s"} : Axis{Text::tr("Sample")},
                  .y = axisOf({first.name, first.unit})};
    double start = first.startS;
    for (const Record& record : records) {
        Channel segment = record.channel(column);
        segment.startS = start;
        start += segment.rateHz > 0 ? segment.durationS() : real(segment.size());
        figure.traces.push_back({.channel = segment, .colour = 0});
    }
    return figure;
}

Analysis overviewAnalysis()
{
    const Analysis turbulence = analysisById("analyze");
    Schema parameters = turbulence.parameters;
    for (Parameter& parameter : parameters)
        parameter.advanced = parameter.key != u"column";
    return {.id = "overview",
            .title = Text::tr("Overview"),
            .summary = Text::tr("The record at a glance, all its channels, and where it comes from."),
            .parameters = parameters,
            .methods = {
                {"plots", Text::tr("At a glance"), std::bind_front(plotsSection, turbulence.methods.front())},
                {"channels", Text::tr("All channels"), channelsSection},
                {"channel_table", Text::tr("Channel table"), channelTableSection},
                {"provenance", Text::tr("Provenance"), provenanceSection}}};
}

} // namespace gustbench
