#include "core/analysis/turbine/BinningInputs.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Error.h"

namespace gustbench {
namespace {

std::vector<PowerChannels> channelsOf(const AnalysisInput& input, const ChannelChoice& choice,
                                      const QString& densityColumn = {})
{
    std::vector<PowerChannels> records;
    for (const Record& record : input.records())
        records.push_back(
            {choice.forcingIn(record), choice.responseIn(record),
             densityColumn.isEmpty() ? std::nullopt : std::optional(record.channel(densityColumn))});
    return records;
}

struct BinningRequest {
    ChannelChoice channels;
    QString densityColumn;
    BinningOptions binning;

    bool operator==(const BinningRequest&) const = default;
};

BinnedPower binRecords(const AnalysisInput& input, const BinningRequest& request, const Progress& progress)
{
    const double averageS = request.binning.averageS;
    BinnedPower result =
        binnedPowerOf(channelsOf(input, request.channels, request.densityColumn), request.binning, progress);
    if (result.count == 0)
        throw Error(
            averageS > 0
                ? Text::tr("“%1” and “%2” share no whole stretch of %3 to average. Choose a shorter "
                           "averaging time.")
                      .arg(result.x.name, result.y.name, formatQuantity(averageS, "s"))
                : Text::tr("“%1” and “%2” have no valid pair of values.").arg(result.x.name, result.y.name));

    if (!request.densityColumn.isEmpty() && !Range{0.3, 3}.contains(result.meanDensityKgM3))
        throw SettingError("density_column",
                           Text::tr("“%1” averages %2, so it is no air density in kg/m³.")
                               .arg(request.densityColumn, formatNumber(result.meanDensityKgM3)));

    return result;
}

} // namespace

Parameter averageOption()
{
    return Parameter::number("average", Text::tr("Averaging time"), "s")
        .within(0)
        .explained(
            Text::tr("0 takes the samples as they are. Default: 12 s in a run; else 600 s, or 12 s in a "
                     "record under 100 minutes."));
}

Schema binningOptions()
{
    return {Parameter::number("bin", Text::tr("Bin width"))
                .positive()
                .byDefault(0.5)
                .explained(Text::tr("Bins are centred on its multiples.")),
            averageOption()};
}

double averagingTimeOf(const AnalysisInput& input, const Settings& settings)
{
    requireAlikeRecords(input, settings);
    const ChannelChoice choice = ChannelChoice::of(settings);
    for (const Record& record : input.records()) {
        if (choice.responseIn(record).rateHz > 0)
            continue;
        if (settings.number("average") > 0)
            throw Error(
                Text::tr("%1: the file gives no sample rate. Supply one with the import setting --rate.")
                    .arg(record.path));
        return 0;
    }
    const std::vector<PowerChannels> records = channelsOf(input, choice);
    if (settings.has("average"))
        return averagingInWholeSamplesS(records.front(), settings.number("average"));
    return input.records().front().isRun ? 12 : suggestAveragingS(records);
}

Curve binCurve(const BinnedPower& power)
{
    Curve points{.shape = Curve::Shape::Points};
    for (const CurveBin& bin : power.bins) {
        // Two values say next to nothing about their spread.
        addEstimate(points, bin.x, bin.count >= CurveBin::completeFrom ? bin.estimate() : Estimate{bin.y});
    }
    return points;
}

std::shared_ptr<const BinnedPower> binnedPowerOf(const AnalysisInput& input, const Settings& settings,
                                                 double averageS, const QString& densityColumn,
                                                 const DensityCorrection& correction,
                                                 const Progress& progress)
{
    return input.remembered(
        binRecords,
        {ChannelChoice::of(settings), densityColumn, {settings.number("bin"), averageS, correction}},
        progress);
}

} // namespace gustbench
