#include "core/analysis/turbulence/AnalysedSignal.h"
#include "core/base/Error.h"
#include "tests/core/turbulence/KnownSignals.h"
#include "tests/support/Test.h"

#include <QJsonArray>

using namespace gustbench;
using namespace gustbench::test;

namespace {

struct Gain {
    double factor = 1;
    std::optional<double> offset;

    bool operator==(const Gain&) const = default;
};

double amplified(const AnalysisInput& input, const Gain& gain, const Progress& progress)
{
    progress.checkCancelled();
    return real(input.series().size()) * gain.factor + gain.offset.value_or(0);
}

double attenuated(const AnalysisInput& input, const Gain& gain, const Progress& /*progress*/)
{
    return real(input.series().size()) / gain.factor;
}

template <typename Compute>
concept Rememberable = requires(AnalysisInput input, Compute compute)
{
    input.remembered(compute, Gain());
};

AnalysisInput tenSamples()
{
    return AnalysisInput({recordOf(whiteNoise(10, 1), 1)});
}

} // namespace

class AnalysisInputTest : public QObject {
    Q_OBJECT

private slots:
    void computesOnceForEachFunctionAndOptions()
    {
        const AnalysisInput input = tenSamples();
        const auto twice = input.remembered(amplified, {2});
        QCOMPARE(*twice, 20.0);
        QCOMPARE(*input.remembered(amplified, {3}), 30.0);
        QCOMPARE(*input.remembered(amplified, {2, 1}), 21.0);
        QCOMPARE(*input.remembered(attenuated, {2}), 5.0);
        QVERIFY(AnalysisInput(input).remembered(amplified, {2}) == twice);
        QCOMPARE(*AnalysisInput(input.records(), Range{0, 5}).remembered(amplified, {2}), 10.0);
    }

    void takesNoComputationThatCaptures()
    {
        const auto capturing = [hidden = 2.0](const AnalysisInput&, const Gain&, const Progress&) {
            return hidden;
        };
        QVERIFY(!Rememberable<decltype(capturing)>);
        QVERIFY(Rememberable<decltype(&amplified)>);
    }

    void keepsNeitherUndefinedOptionsNorCancelledWork()
    {
        const AnalysisInput input = tenSamples();
        const auto kept = input.remembered(amplified, {2});
        for (int round = 0; round < 100; ++round)
            QVERIFY(std::isnan(*input.remembered(amplified, {undefined})));
        QVERIFY(input.remembered(amplified, {2}) == kept);

        const Progress cancelled;
        cancelled.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, input.remembered(amplified, {4}, cancelled));
        QCOMPARE(*input.remembered(amplified, {4}), 40.0);
    }

    void forgetsWhatHasGoneUnusedLongest()
    {
        const AnalysisInput input = tenSamples();
        const auto used = input.remembered(amplified, {-1}), unused = input.remembered(amplified, {-2});
        for (std::size_t factor = 0; factor < 100; ++factor) {
            input.remembered(amplified, {real(factor)});
            QVERIFY(input.remembered(amplified, {-1}) == used);
        }
        QVERIFY(input.remembered(amplified, {-2}) != unused);
    }

    void aChangedSettingGivesWhatAFreshInputGives()
    {
        const std::vector records{
            recordOf(OrnsteinUhlenbeck(0.02, 1e-3, Random(1)).take(20000, 10, 1), 1000)};
        const Analysis analysis = analysisById("analyze");
        const AnalysisInput shared(records);
        for (const QJsonObject& values : std::vector<QJsonObject>{{},
                                                                  {{"low_pass", 100}},
                                                                  {{"segment", 256}},
                                                                  {{"lags", QJsonArray{5, 11}}},
                                                                  {{"gust_size", 1}},
                                                                  {{"speed", 3}}}) {
            const Settings settings(analysis.parameters, values);
            for (const Method& method : analysis.methods)
                QCOMPARE(runMethod(method, shared, settings).json,
                         runMethod(method, AnalysisInput(records), settings).json);
        }
        const Settings plain(analysis.parameters, {}), faster(analysis.parameters, {{"speed", 3}});
        QCOMPARE(&AnalysedSignal(shared, plain, {}).statistics(),
                 &AnalysedSignal(shared, faster, {}).statistics());
    }
};

REGISTER_TEST(AnalysisInputTest)
#include "AnalysisInputTest.moc"
