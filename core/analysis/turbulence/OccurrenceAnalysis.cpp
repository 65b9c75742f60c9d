#include "core/analysis/Reporting.h"
#include "core/analysis/turbulence/MastSettings.h"
#include "core/analysis/turbulence/Methods.h"
#include "core/analysis/turbulence/SignalSource.h"
#include "core/atmosphere/Occurrence.h"
#include "core/atmosphere/WindBlocks.h"
#include "core/base/Error.h"
#include "core/base/Json.h"
#include "core/signal/Banded.h"

namespace gustbench {
namespace {

using Tallies = std::array<Tally, 3>; // in the order of allStabilities

Tallies typedTallies(const Settings& settings)
{
    const std::vector<double> events = settings.numbers("events"), totals = settings.numbers("totals");
    const Message objection = Text::tr("must be three whole numbers: unstable, neutral and stable");
    for (const auto& [key, values] : {std::pair("events", events), {"totals", totals}})
        if (values.size() != 3 ||
            std::ranges::any_of(values, [](double value) { return value != std::floor(value); }))
            settings.refuse(key, objection);
    Tallies tallies;
    for (std::size_t i = 0; i < tallies.size(); ++i) {
        if (events[i] > totals[i])
            settings.refuse("events", Text::tr("must not exceed the numbers of records"));
        tallies[i] = {nearestCount(events[i]), nearestCount(totals[i])};
    }
    return tallies;
}

double richardsonOf(const AnalysisInput& input, const Settings& settings, std::size_t index)
{
    if (settings.has("richardson"))
        return settings.numbers("richardson")[index];
    const auto levels = mastLevelsOf(input.records()[index], settings);
    return richardsonOfMeans(levels[0], levels[1]);
}

struct Verdict {
    double richardson = undefined;
    double largest = undefined; ///< s²
    Message problem;
};

Verdict verdictOn(const AnalysisInput& input, const Settings& settings, std::size_t index,
                  const Progress& progress)
{
    Verdict verdict;
    try {
        verdict.richardson = richardsonOf(input, settings, index);
        const AnalysisInput alone({input.records()[index]});
        verdict.largest = largestShapeParameter(SignalSource::of(alone, settings).seriesIn(alone), progress);
        if (std::isnan(verdict.largest + verdict.richardson))
            verdict.problem = Text::tr("%1: the record is too short, constant, or has no Richardson number.")
                                  .arg(input.records()[index].path);
    } catch (const Error& error) {
        verdict.problem = error.message();
    }
    return verdict;
}

Tallies tallyRecords(Section& section, const AnalysisInput& input, const Settings& settings,
                     const Progress& progress)
{
    const std::vector<Record>& records = input.records();
    if (records.empty())
        throw Error(Text::tr("Give the records of a campaign, or their counts (--events and --totals)."));
    if (settings.has("richardson") && settings.numbers("richardson").size() != records.size())
        settings.refuse("richardson",
                        Text::tr("must hold one number for each of the %1 records").arg(records.size()));

    Tallies tallies;
    Table table{.title = Text::tr("Records"),
                .header = {Text::tr("Record"), "Ri", Text::tr("State", "of the atmosphere"), "max s²",
                           Text::tr("High")}};
    Curve points{.name = Text::tr("Records"), .shape = Curve::Shape::Points};
    QJsonArray json;
    Messages problems;
    for (std::size_t i = 0; i < records.size(); ++i) {
        const Verdict verdict =
            verdictOn(input, settings, i,
                      progress.part(real(i) / real(records.size()), real(i + 1) / real(records.size())));
        if (!verdict.problem.isEmpty()) {
            problems << verdict.problem;
            section.warnings << Text::tr("A record is left out. %1").arg(verdict.problem);
            continue;
        }
        const Stability state = *stabilityOf(verdict.richardson);
        const bool high = verdict.largest >= settings.number("threshold");
        tallies[static_cast<std::size_t>(state)].records += 1;
        tallies[static_cast<std::size_t>(state)].events += high;
        points.x.push_back(verdict.richardson);
        points.y.push_back(verdict.largest);
        table.rows.push_back({records[i].title, formatNumber(verdict.richardson, 3), labelOf(state),
                              formatNumber(verdict.largest, 3), high ? Text::tr("yes") : Text::tr("no")});
        json.append(QJsonObject{{"path", records[i].path},
                                {"richardson", jsonNumber(verdict.richardson)},
                                {"state", keyOf(state)},
                                {"max_s2", verdict.largest},
                                {"high", high}});
    }
    if (json.isEmpty())
        throw Error(settings.has("richardson")
                        ? problems.front()
                        : Text::tr("%1 Or give a Richardson number for each record.").arg(problems.front()));
    section.tables.push_back(table);
    section.json["records"] = json;
    section.figures.push_back({.id = "shape_by_richardson",
                               .title = Text::tr("Largest shape parameter of each record"),
                               .x = {Text::tr("Richardson number")},
                               .y = {"max s²"},
                               .curves = {points},
                               .shades = {{{-0.02, 0.02}, labelOf(Stability::Neutral)}},
                               .markers = {{false, settings.number("threshold"), Text::tr("High")}}});
    return tallies;
}

void addShares(Section& section, const Tallies& tallies)
{
    Table table{.title = Text::tr("High shape factors by state"),
                .header = {Text::tr("State", "of the atmosphere"), Text::tr("Events"), Text::tr("Records"),
                           Text::tr("Share (%) and 95 % band")}};
    Axis states{Text::tr("State", "of the atmosphere")};
    Curve bars{.shape = Curve::Shape::Bars};
    QJsonObject json;
    const auto add = [&](const QString& key, const Message& label, const Tally& tally) {
        table.rows.push_back({label, QString::number(tally.events), QString::number(tally.records),
                              bandText(100 * tally.share(), scaled(tally.band(), 100), 3)});
        json[key] = QJsonObject{{"events", real(tally.events)},
                                {"records", real(tally.records)},
                                {"share", jsonNumber(tally.share())},
                                {"band", jsonRange(tally.band())}};
        bars.x.push_back(real(states.categories.size()));
        bars.y.push_back(100 * tally.share());
        bars.low.push_back(100 * tally.band().low);
        bars.high.push_back(100 * tally.band().high);
        states.categories.push_back(label);
    };
    for (const Stability state : allStabilities)
        add(keyOf(state), labelOf(state), tallies[static_cast<std::size_t>(state)]);
    add("all", Text::tr("All"), tallies[0] + tallies[1] + tallies[2]);
    section.json["occurrence"] = json;
    section.tables.insert(section.tables.begin(), table);
    section.figures.insert(
        section.figures.begin(),
        {.id = "occurrence",
         .title = table.title,
         .x = states,
         .y = {Text::tr("Share of the records"), "%", false,
               Range{0, 1.08 * std::fmax(momentsOf(bars.high).extent.high, 1)}},
         .curves = {bars},
         .caption = Text::tr("Exact 95 % bars. The records must be independent of one another.")});
}

void addTests(Section& section, const Tallies& tallies, const Settings& settings)
{
    const Tally stable = tallies[2], others = tallies[0] + tallies[1];
    const StableAirTest test = StableAirTest::of(stable, others);
    const Message lacking = Text::tr("This needs both stable and other records.");
    report(section,
           {.key = "binomial_p",
            .label = Text::tr("So few events in stable air by chance, p"),
            .value = test.binomialProbability,
            .note = Text::tr("Binomial, taking the share of the other states, %1, as exact.")
                        .arg(percentText(others.share()))},
           lacking);
    report(section,
           {.key = "fisher_p",
            .label = Text::tr("The same by Fisher’s exact test, p"),
            .value = test.fisherProbability,
            .note = Text::tr("One-sided; it allows for the uncertainty of that share.")},
           lacking);
    for (const int percent : {5, 1})
        report(section,
               {.key = QString("records_needed_%1_percent").arg(percent),
                .label = Text::tr("Stable records needed for p below %1 %").arg(percent),
                .value = recordsNeeded(others.share(), percent / 100.0),
                .note = Text::tr("If none of them shows an event.")},
               Text::tr("The other states show no event."));

    const auto null = settings.optionalNumber("null_probability");
    if (!null || others.records == 0)
        return;
    const ShareTest share = ShareTest::of(others, *null,
                                          settings.has("reject_from")
                                              ? std::optional(nearestCount(settings.number("reject_from")))
                                              : std::nullopt);
    report(section, {.key = "reject_from",
                     .label = Text::tr("Events that reject a share of %1").arg(percentText(*null)),
                     .value = real(share.rejectFrom),
                     .note = Text::tr("Among the %1 unstable and neutral records.").arg(others.records)});
    report(section, {.key = "type_1_error",
                     .label = Text::tr("Error of the first kind"),
                     .value = share.firstKindError,
                     .note = Text::tr("The probability of rejecting that share although it is true.")});
    report(section, {.key = "type_2_error",
                     .label = Text::tr("Error of the second kind"),
                     .value = share.secondKindError,
                     .note = Text::tr("The probability of keeping it although the observed share is true.")});
}

Section occurrenceSection(const AnalysisInput& input, const Settings& settings, const Progress& progress)
{
    if (settings.has("reject_from") && !settings.has("null_probability"))
        settings.refuse("reject_from", Text::tr("needs a share to test against"));
    Section section;
    const bool typed = settings.has("events") || settings.has("totals");
    const Tallies tallies = typed ? typedTallies(settings) : tallyRecords(section, input, settings, progress);
    addShares(section, tallies);
    addTests(section, tallies, settings);
    return typed ? withRecordsUnused(section, input) : section;
}

} // namespace

Analysis occurrenceAnalysis()
{
    using Type = Parameter::Type;
    const auto counts = [](const QString& key, const Message& label) {
        return Parameter::of(Type::Numbers, key, label)
            .within(0, 1e6)
            .explained(Text::tr("Unstable, neutral, stable; instead of files."));
    };
    Schema mast = mastParameters();
    mast.front().folded();
    return {
        .id = "occurrence",
        .title = Text::tr("Occurrence"),
        .summary =
            Text::tr("How often high shape factors occur in each state of stability, with exact tests."),
        .example = "a.csv b.csv c.csv --column p --richardson -0.12,0.01,0.28",
        .records = Analysis::Records::Tallied,
        .parameters =
            signalParameters() +
            Schema{Parameter::of(Type::Numbers, "richardson", Text::tr("Richardson number of each record"))
                       .explained(
                           Text::tr("Default: from the means of the record’s own channels at two heights.")),
                   Parameter::number("threshold", Text::tr("High from max s² of"))
                       .positive()
                       .byDefault(highShapeParameter),
                   counts("events", Text::tr("Counts of events")),
                   counts("totals", Text::tr("Counts of records")),
                   Parameter::number("null_probability",
                                     Text::tr("Share to test the unstable and neutral records against"))
                       .positive(1)
                       .folded(),
                   Parameter::integer("reject_from", Text::tr("Events that reject it"))
                       .within(1, 1e7)
                       .explained(Text::tr("Default: the fewest that are significant at 5 %."))
                       .folded()} +
            mast,
        .methods = {{"occurrence", Text::tr("Occurrence"), occurrenceSection}}};
}

} // namespace gustbench
