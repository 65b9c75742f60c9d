#include "core/storage/TableForm.h"

#include "core/base/Text.h"

#include <algorithm>
#include <map>

namespace gustbench {
namespace {

std::vector<std::size_t> shaftsIn(const Settings& settings, const QString& key)
{
    std::vector<std::size_t> shafts;
    for (const double number : settings.numbers(key)) {
        if (number != std::round(number))
            settings.refuse(key, Text::tr("must be a whole number, not %1").arg(formatNumber(number, 10)));
        shafts.push_back(nearestCount(number) - 1);
    }
    return shafts;
}

bool isPermutation(std::vector<std::size_t> shafts)
{
    std::ranges::sort(shafts);
    return shafts.empty() ||
           (shafts.back() == shafts.size() - 1 && std::ranges::adjacent_find(shafts) == shafts.end());
}

Message fileSentence(const TableForm& form)
{
    if (form.format == TableForm::Format::Hdf5)
        return Text::tr("Each is a dataset of an HDF5 file.");
    if (form.format == TableForm::Format::Mat)
        return Text::tr("Each is a variable of a MATLAB file.");
    const std::map<char, Message> delimiters{{',', Text::tr("commas")},
                                             {';', Text::tr("semicolons")},
                                             {'\t', Text::tr("tabs")},
                                             {' ', Text::tr("spaces")}};
    return (form.hasHeader ? Text::tr("They are separated by %1, with %2 and one header line.")
                           : Text::tr("They are separated by %1, with %2 and no header line."))
        .arg(delimiters.at(form.delimiter),
             form.decimalMark == '.' ? Text::tr("a decimal point") : Text::tr("a decimal comma"));
}

} // namespace

Schema TableForm::schema()
{
    using Type = Parameter::Type;
    return {
        Parameter::choice("format", Text::tr("Format of the tables"),
                          {{"csv", Text::tr("Text (CSV)")}, {"hdf5", "HDF5"}, {"mat", "MATLAB"}}),
        Parameter::choice("delimiter", Text::tr("Delimiter"),
                          {{"comma", Text::tr("Comma")},
                           {"semicolon", Text::tr("Semicolon")},
                           {"tab", Text::tr("Tab")},
                           {"space", Text::tr("Space")}}),
        Parameter::choice("decimal", Text::tr("Decimal mark"),
                          {{"point", Text::tr("Point")}, {"comma", Text::tr("Comma")}}),
        Parameter::flag("header", Text::tr("With a header line"), true),
        Parameter::flag("with_time", Text::tr("With a column for the time"), true),
        Parameter::flag("with_fan", Text::tr("With a column for the fan"), true)
            .explained(Text::tr("Without it, you set the fan by hand.")),
        Parameter::flag("with_trigger", Text::tr("With a column for a trigger"), true)
            .explained(Text::tr("For a digital output of the controller, recorded beside the wind.")),
        Parameter::number("counts_per_turn", Text::tr("Counts in a turn of a shaft"))
            .within(100, 1e8)
            .explained(Text::tr("Angles are then whole counts. Without it they are degrees."))
            .folded(),
        Parameter::of(Type::Numbers, "shaft_order", Text::tr("Order of the shafts"))
            .within(1, 800)
            .explained(Text::tr("For each column of angles in turn, the number of the shaft that it moves."))
            .folded(),
        Parameter::of(Type::Numbers, "reversed_shafts", Text::tr("Reversed shafts"))
            .within(1, 800)
            .explained(Text::tr("The numbers of those whose drives count the other way."))
            .folded()};
}

TableForm TableForm::from(const Settings& settings)
{
    const std::map<QString, Format> formats{
        {"csv", Format::Csv}, {"hdf5", Format::Hdf5}, {"mat", Format::Mat}};
    const std::map<QString, char> marks{
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"space", ' '}, {"point", '.'}};
    TableForm form{.format = formats.at(settings.text("format")),
                   .delimiter = marks.at(settings.text("delimiter")),
                   .decimalMark = marks.at(settings.text("decimal")),
                   .hasHeader = settings.flag("header"),
                   .shaftOrder = shaftsIn(settings, "shaft_order"),
                   .reversedShafts = shaftsIn(settings, "reversed_shafts"),
                   .countsPerTurn = settings.optionalNumber("counts_per_turn"),
                   .hasTime = settings.flag("with_time"),
                   .hasFan = settings.flag("with_fan"),
                   .hasTrigger = settings.flag("with_trigger")};
    if (form.format == Format::Csv && form.delimiter == form.decimalMark)
        settings.refuse("decimal", Text::tr("cannot be a comma while commas separate the columns"));
    if (!isPermutation(form.shaftOrder))
        settings.refuse("shaft_order", Text::tr("must name every shaft once"));
    return form;
}

QString TableForm::suffix() const
{
    return format == Format::Csv ? ".csv" : format == Format::Hdf5 ? ".h5" : ".mat";
}

Message TableForm::description(std::size_t shafts) const
{
    Messages columns;
    if (hasTime)
        columns << Text::tr("the time in seconds (time_s)");
    const Message names = shafts == 1 ? "shaft_1" : Text::tr("shaft_1 to shaft_%1").arg(shafts);
    columns << (countsPerTurn ? Text::tr("the angles in counts, %1 to a turn (%2)")
                                    .arg(formatNumber(*countsPerTurn, 10), names)
                              : Text::tr("the angles in degrees (%1)").arg(names));
    if (hasFan)
        columns << Text::tr("the fan's speed from 0 to 1 (fan)");
    if (hasTrigger)
        columns << Text::tr("a trigger of 0 or 1 (trigger)");
    Messages sentences{Text::tr("The columns are: %1.").arg(columns.join("; ")), fileSentence(*this)};
    if (!shaftOrder.empty() || !reversedShafts.empty())
        sentences << Text::tr("The order and the signs of the angles are already your controller's.");
    return sentences.join(u' ');
}

} // namespace gustbench
