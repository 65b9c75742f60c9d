#include "core/base/Files.h"
#include "core/figure/Export.h"
#include "core/figure/FigureView.h"
#include "tests/support/Programs.h"
#include "tests/support/Test.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

#include <algorithm>
#include <random>

using namespace gustbench;

namespace {

Range extremesOf(std::span<const double> values)
{
    Range range{undefined, undefined};
    for (const double value : values)
        if (std::isfinite(value))
            range = {std::fmin(range.low, value), std::fmax(range.high, value)};
    return range;
}

} // namespace

class FigureTest : public QObject {
    Q_OBJECT

private slots:
    void envelopeAgreesWithAPlainSearch()
    {
        std::mt19937 random(1);
        std::normal_distribution<double> normal;
        std::vector<double> samples(300'001);
        for (double& sample : samples)
            sample = random() % 50 == 0 ? (random() % 2 == 0 ? undefined : infinity) : normal(random);
        MinMaxPyramid pyramid(Channel::of("u", "m/s", 1, samples));
        pyramid.build();

        for (int trial = 0; trial < 120; ++trial) {
            const std::size_t columns = 1 + random() % (trial % 2 == 0 ? 8 : 900);
            const std::size_t first = random() % (samples.size() - 20'000);
            const std::size_t count = trial % 3 == 0 ? samples.size() - first : 10'000 + random() % 10'000;
            const std::vector<Range> parts = pyramid.envelope(first, count, columns);
            const auto within = [&](std::size_t from, std::size_t to) {
                return extremesOf(std::span(samples).subspan(from, std::min(to, samples.size()) - from));
            };
            // No extreme is lost, and none comes from further off than one column.
            const std::size_t width = count / columns + 1;
            Range all{infinity, -infinity};
            for (std::size_t column = 0; column < columns; ++column) {
                const std::size_t from = first + count * column / columns;
                const Range nearby = within(from - std::min(from, width), from + 2 * width);
                QVERIFY(parts[column].low >= nearby.low && parts[column].high <= nearby.high);
                all = {std::min(all.low, parts[column].low), std::max(all.high, parts[column].high)};
            }
            QVERIFY(all.low <= within(first, first + count).low &&
                    all.high >= within(first, first + count).high);
        }
    }

    void traceKeepsASpikeAndAGapWhereTheyAre()
    {
        std::vector<double> samples(1'000'000, 5.0);
        samples[654'321] = 9;
        std::fill_n(samples.begin() + 100'000, 20'000, undefined);
        Figure figure{.traces = {{"u", Channel::of("u", "m/s", 1000, samples)}}};
        figure.traces[0].channel.startS = 10;

        const Curve whole = drawable(figure, 500).curves.at(0);
        QVERIFY(whole.x.size() <= 1000);
        const auto spike = std::ranges::find(whole.y, 9.0);
        QVERIFY(spike != whole.y.end());
        CHECK_NEAR(whole.x[spike - whole.y.begin()], 664.321, 3);
        for (std::size_t index = 0; index < whole.x.size(); ++index)
            if (std::abs(whole.x[index] - 120) < 6 || std::abs(whole.x[index] - 120) > 14)
                QCOMPARE(std::isnan(whole.y[index]), std::abs(whole.x[index] - 120) < 6);

        figure.x.range = Range{664.3, 664.4};
        const Curve close = drawable(figure, 500).curves.at(0);
        CHECK_NEAR(close.x.at(std::ranges::find(close.y, 9.0) - close.y.begin()), 664.321, 1e-9);
    }

    void logarithmicAxesDropWhatTheyCannotShow()
    {
        const Figure figure{.x = {.logarithmic = true},
                            .y = {.logarithmic = true},
                            .curves = {{.x = {0, 2e-4, 1, 2, 3, 50}, .y = {7, 1e-3, 0, infinity, 4, 10}},
                                       {.x = {1e-9, 1e9}, .y = {1e9, 1e-9}, .role = Curve::Role::Reference}}};
        const Figure drawn = drawable(figure, 100);
        CHECK_NEAR(drawn.x.range->low, 2e-4, 1e-12);
        CHECK_NEAR(drawn.x.range->high, 50, 1e-6);
        QVERIFY(drawn.y.range->contains(1e-3) && drawn.y.range->contains(10));
        QVERIFY(drawn.y.range->low > 1e-4 && drawn.y.range->high < 100);
        QCOMPARE(drawn.curves[0].x, (std::vector<double>{2e-4, 1, 2, 3, 50}));
        QVERIFY(std::isnan(drawn.curves[0].y[1]) && std::isnan(drawn.curves[0].y[2]));
    }

    void constantAndEmptyFiguresGetARange()
    {
        for (const Figure& figure :
             {Figure{}, Figure{.curves = {{.x = {3}, .y = {0}}}},
              Figure{.y = {.logarithmic = true}, .curves = {{.x = {1, 2}, .y = {5, 5}}}}}) {
            const Figure drawn = drawable(figure, 100);
            QVERIFY(drawn.x.range->width() > 0 && drawn.y.range->width() > 0);
        }
    }

    void exportedNumbersReadBackExactlyInPython()
    {
        const QTemporaryDir folder;
        const std::vector<double> values{0.1 + 0.2, undefined, -1e-300};
        const Figure figure{
            .x = {"Time", "s", false, Range{1, 2}},
            .y = {"Speed", "m²/s²"},
            .curves =
                {{.name = "=A1, \"x\"", .x = {1, 2, 3}, .y = values, .low = {0, 1, 2}, .high = {4, 5, 6}}},
            .traces = {{"hot/wire", Channel::of("u", "m²/s²", 4, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})}}};
        writeFigureCsv(figure, folder.filePath("a.csv"));
        writeFigureHdf5(figure, folder.filePath("a.h5"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(),
                 2);

        const auto result = test::runPython("tests/core/figure/read_export.py",
                                            {folder.filePath("a.csv"), folder.filePath("a.h5")});
        QVERIFY2(result.exitStatus == 0, qPrintable(result.errors));
        const QJsonArray expected{
            QJsonArray{1, 1.25, 1.5, 1.75},   QJsonArray{4, 5, 6, 7}, QJsonArray{1, 2, 3},
            QJsonArray{values[0], values[2]}, QJsonArray{0, 1, 2},    QJsonArray{4, 5, 6}};
        const QJsonObject json = result.json();
        QCOMPARE(json["csv"].toArray(), expected);
        QCOMPARE(json["hdf5"].toArray(), expected);
        QCOMPARE(json["header"][1].toString(), QString("hot/wire: Speed (m²/s²)"));
        QCOMPARE(json["header"][2].toString(), QString("'=A1, \"x\": Time (s)"));
        QCOMPARE(json["names"].toArray(), (QJsonArray{"hot/wire", "=A1, \"x\""}));
    }

    void cancelledOrFailedExportLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const Figure figure{.curves = {{.x = {1}, .y = {2}}}};
        const Progress cancelled;
        cancelled.cancel();
        for (const auto write : {writeFigureCsv, writeFigureHdf5}) {
            writeWholeFile(folder.filePath("old"), "kept");
            QVERIFY_THROWS_EXCEPTION(Cancelled, write(figure, folder.filePath("old"), cancelled));
            QCOMPARE(readWholeFile(folder.filePath("old")), QByteArray("kept"));
            CHECK_ERROR(write(figure, folder.filePath("absent/a"), {}), "absent/a: cannot write");
            CHECK_ERROR(write({}, folder.filePath("old"), {}), "no numbers");
        }
    }

    void textIsNoFormulaButNumbersStayNumbers()
    {
        QCOMPARE(tabSeparated({.rows = {{"=1+1", " @x", "-5/3", "-1.5e-3", "a\tb"}}}),
                 QString("'=1+1\t' @x\t'-5/3\t-1.5e-3\t\"a\tb\"\n"));
        QCOMPARE(fileNameFor("../Böe: 5 m/s"), QString("Böe-5-m-s"));
    }

    void categoriesAreExportedAsTheyAreShown()
    {
        const QTemporaryDir folder;
        const auto rowsFor = [&](const std::vector<Message>& categories) {
            writeFigureCsv({.x = {.quantity = "x", .categories = categories},
                            .y = {"y"},
                            .curves = {{.x = {0, 1}, .y = {7, 8}}}},
                           folder.filePath("a.csv"));
            return QString::fromUtf8(readWholeFile(folder.filePath("a.csv"))).section(u'\n', 1);
        };
        QCOMPARE(rowsFor({"0.2", "12.5"}), "0.2,7\n12.5,8\n");
        QCOMPARE(rowsFor({"1.1", "1.10"}), "1.1,7\n1.10,8\n");
        QCOMPARE(rowsFor({"left, low", "=1"}), "\"left, low\",7\n'=1,8\n");
    }
};

REGISTER_TEST(FigureTest)
#include "FigureTest.moc"
