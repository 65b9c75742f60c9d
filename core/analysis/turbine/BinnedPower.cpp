#include "core/analysis/turbine/BinnedPower.h"

#include "core/analysis/turbine/LangevinFigure.h"
#include "core/analysis/turbine/TurbineInputs.h"
#include "core/base/Error.h"

namespace gustbench {
namespace {

std::vector<Channel> channelsOf(const Record& record, const Settings& settings,
                                const QString& densityColumn = {})
{
    std::vector<Channel> channels{forcingOf(record, settings), responseOf(record, settings)};
    if (!densityColumn.isEmpty())
        channels.push_back(record.channel(densityColumn));
    return channels;
}

std::size_t windowsIn(const AnalysisInput& input, const Settings& settings, double averageS)
{
    std::size_t windows = 0;
    for (const Record& record : input.records())
        windows += windowCount(channelsOf(record, settings), averageS);
    return windows;
}

BinnedPower binRecords(const AnalysisInput& input, const Settings& settings, double averageS,
                       const DensityCorrection& correction, const Progress& progress)
{
    const std::vector<Channel> first = channelsOf(input.records().front(), settings);
    BinnedPower result{
        {first[0].name, first[0].unit}, {first[1].name, first[1].unit}, settings.number("bin"), averageS};
    BinAccumulator bins(result.binWidth, windowsIn(input, settings, averageS));
    const bool corrects = !correction.column.isEmpty() || correction.density > 0;
    double densities = 0;
    const auto take = [&](std::span<const double> means) {
        double wind = means[0];
        double power = means[1];
        const double density = means.size() > 2 ? means[2] : correction.density;
        if (const double ratio = density > 0 ? density / correction.reference : undefined; corrects)
            correction.stallRegulated ? power /= ratio : wind *= std::cbrt(ratio);
        if (bins.add(wind, power)) {
            result.means.add(wind, power);
            densities += density;
            ++result.count;
        }
    };
    const double share = 1 / real(input.records().size());
    double done = 0;
    for (const Record& record : input.records()) {
        forEachWindow(channelsOf(record, settings, correction.column), averageS, take,
                      progress.part(done, done + share));
        done += share;
    }
    if (result.count == 0)
        throw Error(
            averageS > 0
                ? Text::tr("“%1” and “%2” share no whole stretch of %3 to average. Choose a shorter "
                           "averaging time.")
                      .arg(result.x.name, result.y.name, formatQuantity(averageS, "s"))
                : Text::tr("“%1” and “%2” have no valid pair of values.").arg(result.x.name, result.y.name));
    result.meanDensity = densities / real(result.count);
    if (!correction.column.isEmpty() && !Range{0.3, 3}.contains(result.meanDensity))
        throw SettingError("density_column", Text::tr("“%1” averages %2, so it is no air density in kg/m³.")
                                                 .arg(correction.column, formatNumber(result.meanDensity)));
    result.bins = bins.result();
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
    for (const Record& record : input.records()) {
        if (responseOf(record, settings).rateHz > 0)
            continue;
        if (settings.number("average") > 0)
            throw Error(
                Text::tr("%1: the file gives no sample rate. Supply one with the import setting --rate.")
                    .arg(record.path));
        return 0;
    }
    const Record& first = input.records().front();
    const auto inWholeSteps = [&](double averageS) {
        // A rate from a rounded time column must not turn 600 s into 599.99 s.
        const double lengthS = windowLengthS(channelsOf(first, settings), averageS);
        return averageS > 0 && std::abs(lengthS / averageS - 1) > 1e-3 ? lengthS : averageS;
    };
    if (settings.has("average"))
        return inWholeSteps(settings.number("average"));
    if (first.isRun)
        return 12;
    for (const double averageS : {600, 12})
        if (windowsIn(input, settings, averageS) >= 10)
            return inWholeSteps(averageS);
    return 0;
}

Curve BinnedPower::curve() const
{
    Curve points{.shape = Curve::Shape::Points};
    for (const CurveBin& bin : bins) {
        // Two values say next to nothing about their spread.
        addEstimate(points, bin.x, bin.count >= CurveBin::completeFrom ? bin.estimate() : Estimate{bin.y});
    }
    return points;
}

std::shared_ptr<const BinnedPower> binnedPowerOf(const AnalysisInput& input, const Settings& settings,
                                                 double averageS, const DensityCorrection& correction,
                                                 const Progress& progress)
{
    QStringList key{"binned", settings.texts("x").join(u'\t'), settings.text("y"), correction.column};
    for (const double number : {settings.number("bin"), averageS, correction.density, correction.reference,
                                correction.stallRegulated ? 1.0 : 0.0})
        key << QString::number(number, 'g', 17);
    return input.remembered(key.join(u'\n'),
                            [&] { return binRecords(input, settings, averageS, correction, progress); });
}

} // namespace gustbench
