#include "core/analysis/Analysis.h"
#include "core/figure/FigureView.h"
#include "tests/support/Test.h"

#include <random>

using namespace gustbench;

namespace {

/// A correlated wind at two probes, and a power that follows it.
Record windAndPower(const QString& windUnit, const QString& powerUnit)
{
    std::mt19937_64 random(3);
    std::normal_distribution<double> normal;
    std::vector<double> wind{7};
    std::vector<double> second{7};
    std::vector<double> power{70};
    while (wind.size() < 15'000) {
        wind.push_back(wind.back() + 0.02 * (7 - wind.back()) + 0.15 * normal(random));
        second.push_back(wind.back() + 0.1 * normal(random));
        power.push_back(power.back() + 0.05 * (10 * wind.back() - power.back()) + normal(random));
    }
    return {.channels = {Channel::of("wind", windUnit, 100, wind), Channel::of("b", windUnit, 100, second),
                         Channel::of("power", powerUnit, 100, power)}};
}

/// By the ids of their figures.
std::map<QString, Axis> axesOf(const Analysis& analysis, const Record& record)
{
    const AnalysisInput input(
        std::vector<Record>(analysis.records == Analysis::Records::Separate ? 2 : 1, record));
    const Settings settings(analysis.parameters,
                            analysis.id == "events" ? QJsonObject{{"period", 2}} : QJsonObject());
    std::map<QString, Axis> axes;
    for (const Method& method : analysis.methods) {
        for (const Figure& figure : runMethod(method, input, settings).figures) {
            const QString id = analysis.id + u'/' + method.id + u'/' + figure.id;
            axes[id + "/x"] = figure.x;
            axes[id + "/y"] = figure.y;
            if (figure.map)
                axes[id + "/z"] = figure.map->z;
        }
    }
    return axes;
}

} // namespace

class AxisUnitsTest : public QObject {
    Q_OBJECT

private slots:
    void anAxisInAChannelsUnitSaysWhenThatIsUnknown()
    {
        QStringList silent;
        int compared = 0;
        for (const Analysis& analysis : allAnalyses()) {
            const std::map<QString, Axis> known = axesOf(analysis, windAndPower("m/s", "W"));
            for (const auto& [id, axis] : axesOf(analysis, windAndPower({}, {}))) {
                if (!known.contains(id) || known.at(id).unit == axis.unit)
                    continue;
                ++compared;
                if (!axis.unit.english().contains("unit"))
                    silent << id + ": " + axisLabel(axis);
            }
        }
        QVERIFY(compared > 50);
        QVERIFY2(silent.isEmpty(), qPrintable(silent.join(u'\n')));
    }
};

REGISTER_TEST(AxisUnitsTest)
#include "AxisUnitsTest.moc"
