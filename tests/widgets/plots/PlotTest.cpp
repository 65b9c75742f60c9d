#include "core/base/Files.h"
#include "core/figure/Typesetting.h"
#include "tests/support/Test.h"
#include "tests/widgets/plots/PlotTesting.h"
#include "widgets/common/Theme.h"
#include "widgets/plots/FigureGrid.h"
#include "widgets/plots/PlotView.h"
#include "widgets/plots/SaveFigure.h"
#include "widgets/plots/Ticks.h"
#include "widgets/plots/WriteReport.h"

#include <QApplication>
#include <QJsonArray>
#include <QMenu>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QToolButton>
#include <QWheelEvent>
#include <QXmlStreamReader>

#include <algorithm>
#include <atomic>

using namespace gustbench;

namespace {

Figure powerLaw()
{
    Curve curve{.name = "<b>a</b> & %1"};
    for (int step = 0; step <= 40; ++step) {
        curve.x.push_back(std::pow(10, step / 10.0));
        curve.y.push_back(std::pow(curve.x.back(), -5.0 / 3));
    }
    return {.id = "psd",
            .title = "Spectrum <i>",
            .x = {"Frequency", "Hz", true},
            .y = {"PSD", "m²/s", true},
            .curves = {curve}};
}

/// 100 minutes at 20 kHz of a flat 5 with one sample of 9. It counts what is read.
class LongRecord : public SampleSource {
public:
    static constexpr std::size_t spike = 87'654'321;
    mutable std::atomic<std::size_t> samplesRead = 0;
    std::atomic<bool> damaged = false;

    std::size_t size() const override { return 120'000'000; }
    void read(std::size_t first, std::span<double> samples) const override
    {
        if (damaged)
            throw Error("the checksum is wrong");
        samplesRead += samples.size();
        std::ranges::fill(samples, 5);
        if (spike >= first && spike - first < samples.size())
            samples[spike - first] = 9;
    }
};

/// Whether the plot has a colour of the palette within two pixels of a point.
bool hasInk(PlotView& view, double x, double y, int colour = 0)
{
    const QImage image = view.grab().toImage();
    const QColor ink = Theme::colours().series(colour);
    for (int near = 0; near < 25; ++near) {
        const QColor found = image.pixelColor(view.pixelOf(x, y) + QPoint(near % 5 - 2, near / 5 - 2));
        if (std::abs(found.hue() - ink.hue()) < 8 && found.saturation() > ink.saturation() / 3)
            return true;
    }
    return false;
}

void turnWheel(PlotView& view, QPoint pixel, int notches)
{
    QWheelEvent event(pixel, view.mapToGlobal(pixel), {}, {0, 120 * notches}, {}, {}, Qt::NoScrollPhase,
                      false);
    QApplication::sendEvent(&view, &event);
}

} // namespace

class PlotTest : public QObject {
    Q_OBJECT

private slots:
    void ticksAreRoundAndReadable()
    {
        QCOMPARE(ticksFor({-0.25, 0.45}, false, 4).labels, (QStringList{"−0.2", "0.0", "0.2", "0.4"}));
        QCOMPARE(ticksFor({0.3, 9000}, true, 6).labels, (QStringList{"1", "10", "100", "1000"}));
        QCOMPARE(ticksFor({1.5, 30}, true, 6).labels, (QStringList{"2", "5", "10", "20"}));
        QCOMPARE(ticksFor({5999.9991, 6000.0012}, false, 3).labels, (QStringList{"6000.000", "6000.001"}));
    }

    void drawsEachShapeWhereItBelongs()
    {
        PlotView view;
        view.resize(500, 320);
        view.setFigure(
            {.curves = {{.x = {0, 10}, .y = {0, 10}},
                        {.x = {2}, .y = {8}, .low = {6}, .high = {9}, .shape = Curve::Shape::Points},
                        {.x = {8, 9}, .y = {3, 2}, .shape = Curve::Shape::Bars}}});
        QVERIFY(hasInk(view, 5, 5) && !hasInk(view, 5, 7));
        QVERIFY(hasInk(view, 2, 8, 1) && hasInk(view, 2, 6.5, 1) && !hasInk(view, 2, 5, 1));
        QVERIFY(hasInk(view, 8, 1.5, 2) && !hasInk(view, 8, 4, 2));

        // Row 0 is at the bottom.
        view.setFigure({.id = "map",
                        .map = ColourMap{.x = {0, 2},
                                         .y = {0, 2},
                                         .columns = 2,
                                         .rows = 2,
                                         .values = {-1, undefined, 0, 1},
                                         .neutral = 0}});
        const QImage image = view.grab().toImage();
        const auto at = [&](double x, double y) { return image.pixelColor(view.pixelOf(x, y)); };
        QVERIFY(at(0.5, 0.5).blue() > 2 * at(0.5, 0.5).red() && at(1.5, 1.5).red() > 2 * at(1.5, 1.5).blue());
        QCOMPARE(at(1.5, 0.5), Theme::colours().surface);
    }

    void zoomPanAndResetSurviveNewData()
    {
        PlotView view;
        view.resize(500, 320);
        view.setFigure(powerLaw());
        turnWheel(view, view.pixelOf(100, 1e-3), 3);
        const Range zoomed = view.xRange();
        CHECK_NEAR(std::log10(zoomed.high / zoomed.low), 4 * 0.512, 1e-6);
        CHECK_NEAR(std::sqrt(zoomed.low * zoomed.high), 100, 1.5);
        view.setFigure(powerLaw());
        QCOMPARE(view.xRange(), zoomed);

        test::drag(&view, view.pixelOf(100, 1e-3), view.pixelOf(50, 1e-3));
        CHECK_NEAR(view.xRange().low / zoomed.low, 2, 0.04);
        QTest::mouseDClick(&view, Qt::LeftButton, {}, view.rect().center());
        CHECK_NEAR(view.xRange().high, 1e4, 1e-3);
        test::drag(&view, view.pixelOf(10, 0.1), view.pixelOf(1000, 1e-4), Qt::ControlModifier);
        CHECK_NEAR(view.xRange().low, 10, 0.3);
        CHECK_NEAR(view.yRange().high, 0.1, 0.01);

        for (const int notches : {40, -40})
            for (int turn = 0; turn < 30; ++turn)
                turnWheel(view, view.rect().center(), notches);
        QVERIFY(view.xRange().low > 0 && std::isfinite(view.xRange().high) && view.yRange().width() > 0);
    }

    void cursorsSlopesAndLegend()
    {
        PlotView view;
        view.resize(500, 320);
        view.setFigure(powerLaw());
        QTest::keyClick(&view, Qt::Key_C);
        test::drag(&view, view.pixelOf(100, 1e-3), view.pixelOf(1000, 1e-3));
        CHECK_CONTAINS(view.cursorText(), "Δ  990 Hz");
        CHECK_CONTAINS(view.cursorText(), "Slope -1.67");

        QMenu menu;
        view.fillMenu(menu, view.pixelOf(100, 1e-2));
        for (QAction* action : menu.findChildren<QAction*>())
            if (action->text() == u"−5/3")
                action->trigger();
        const Curve slope = view.shownFigure().curves.at(1);
        CHECK_NEAR(std::log(slope.y[1] / slope.y[0]) / std::log(slope.x[1] / slope.x[0]), -5.0 / 3, 1e-9);

        Figure untitled = powerLaw();
        untitled.title.clear();
        view.setFigure(untitled);
        QTest::mouseClick(&view, Qt::LeftButton, {}, {16, 12});
        QVERIFY(view.shownFigure().curves[0].x.empty() && !view.figure().curves[0].x.empty());
    }

    void shadesAndPicksWriteSettings()
    {
        Figure figure = powerLaw();
        figure.shades = {{{10, 100}, "Fit", "fit_range"}};
        figure.pickXKey = "at_x";
        FigureGrid grid;
        grid.resize(900, 320);
        grid.setFigures({figure, {.id = "other"}});
        grid.show();
        const QSignalSpy edits(&grid, &FigureGrid::settingsEdited);
        PlotView* view = grid.view("psd");
        test::drag(view, view->pixelOf(100, 1e-3), view->pixelOf(500, 1e-3));
        QTest::mouseClick(view, Qt::LeftButton, {}, view->pixelOf(3, 1e-3));
        QCOMPARE(edits.size(), 2);
        const QJsonArray range = edits[0][0].toJsonObject().value("fit_range").toArray();
        QCOMPARE(range[0].toDouble(), 10.0);
        CHECK_NEAR(range[1].toDouble(), 500, 15);
        CHECK_NEAR(edits[1][0].toJsonObject().value("at_x").toDouble(), 3, 0.1);

        view->findChild<QToolButton*>("enlarge")->click();
        QVERIFY(view->width() == 900 && !grid.view("other")->isVisible());
    }

    void hundredMinutesKeepTheirSpikeAtEveryZoom()
    {
        const auto source = std::make_shared<LongRecord>();
        const Figure figure{.x = {"Time", "s"}, .traces = {{"u", {.rateHz = 20000, .source = source}}}};
        PlotView view;
        view.resize(900, 300);
        view.setFigure(figure);
        QVERIFY(!view.isDrawn());
        QTRY_VERIFY_WITH_TIMEOUT(view.isDrawn(), 120'000);
        QCOMPARE(source->samplesRead.load(), source->size());

        view.setFigure({});
        view.setFigure(figure);
        const double spikeS = real(LongRecord::spike) / 20000;
        for (double widthS = 6000; widthS > 1e-3; widthS /= 5) {
            source->samplesRead = 0;
            view.zoomTo({spikeS - 0.7 * widthS, spikeS + 0.3 * widthS});
            QVERIFY(view.isDrawn() && view.yRange().contains(9));
            QVERIFY2(hasInk(view, spikeS, 8.95), qPrintable(QString::number(widthS)));
            QVERIFY(source->samplesRead < 128UL * 900);
        }

        source->damaged = true;
        view.zoomTo({1, 2});
        view.setCursorsVisible(true);
        QVERIFY(!hasInk(view, view.xRange().centre(), view.yRange().centre()));
    }

    void picturesKeepTextAsText()
    {
        const QTemporaryDir folder;
        for (const char* name : {"a.pdf", "a.svg", "a.PNG"})
            saveFigure(powerLaw(), folder.filePath(name));
        QCOMPARE(QImage(folder.filePath("a.PNG")).size(), paperFigureSize * 4);
        QString svgText;
        QXmlStreamReader svg(readWholeFile(folder.filePath("a.svg")));
        while (!svg.atEnd())
            svgText += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        QVERIFY(!svg.hasError());
        for (const QString& text : {svgText, test::textOfPdf(folder.filePath("a.pdf"))})
            for (const char* part : {"Spectrum <i>", "<b>a</b> & %1", "Frequency (Hz)"})
                CHECK_CONTAINS(text, part);
        CHECK_ERROR(saveFigure(powerLaw(), folder.filePath("a.bmp")), "must end in");
        CHECK_ERROR(saveFigure(powerLaw(), folder.filePath("absent/a.pdf")), "cannot write");
    }

    void zoomedSvgShowsNothingOutsideItsAxes()
    {
        const QTemporaryDir folder;
        saveFigure({.x = {.range = Range{4, 6}},
                    .y = {.range = Range{0, 2}},
                    .curves = {{.x = {0, 10}, .y = {1, 1}}}},
                   folder.filePath("a.svg"));
        const QImage image = QImage(folder.filePath("a.svg")).scaled(paperFigureSize);
        const auto coloured = [&](int x) {
            for (int y = 0; y < image.height(); ++y)
                if (image.pixelColor(x, y).blue() > image.pixelColor(x, y).red() + 80)
                    return true;
            return false;
        };
        QVERIFY(coloured(image.width() / 2));
        QVERIFY(!coloured(20) && !coloured(image.width() - 5));
    }

    void picturesAreTypesetForAJournal()
    {
        Figure figure = powerLaw();
        figure.y.unit = "(m/s)²/Hz";
        figure.x = {.range = Range{-3e6, 3e6}};
        figure.y.range = Range{1e-13, 1e-9};
        figure.curves = {{.x = {0, 1e6}, .y = {1e-12, 1e-10}}};
        const QTemporaryDir folder;
        saveFigure(figure, folder.filePath("plot.pdf"));
        const QString text = test::textOfPdf(folder.filePath("plot.pdf")).remove(u' ');
        for (const QString expected : {"10⁻¹²", "−2·10⁶", "(m²/s²/Hz)"})
            CHECK_CONTAINS(text, expected.normalized(QString::NormalizationForm_KC));
        QCOMPARE(withPowerOfTen("2.5e-12"), "2.5·10⁻¹²");
    }

    void labelsKeepClearOfTheCurves()
    {
        // The curve runs through every label's first choice: along the top, then just above zero.
        Figure figure{.y = {.range = Range{-1, 10}},
                      .curves = {{.x = {0, 6, 6.5, 10}, .y = {9.6, 9.6, 0.45, 0.45}}},
                      .shades = {{{0, 3}}},
                      .markers = {{.position = 4}, {.vertical = false, .position = 0}}};
        const QImage bare = figureImage(figure);
        figure.shades[0].label = "damped";
        figure.markers[0].label = "limit";
        figure.markers[1].label = "Gaussian";
        const QImage labelled = figureImage(figure);

        const QRgb ink = Theme::colours(Theme::Mode::Light).series(0).rgb();
        int inked = 0;
        int covered = 0;
        for (int y = 0; y < bare.height(); ++y) {
            for (int x = 0; x < bare.width(); ++x) {
                inked += bare.pixel(x, y) == ink ? 1 : 0;
                covered += bare.pixel(x, y) == ink && labelled.pixel(x, y) != ink ? 1 : 0;
            }
        }
        QVERIFY(inked > 1000);
        QCOMPARE(covered, 0);
        const QTemporaryDir folder;
        saveFigure(figure, folder.filePath("labels.pdf"));
        for (const char* label : {"damped", "limit", "Gaussian"})
            CHECK_CONTAINS(test::textOfPdf(folder.filePath("labels.pdf")), label);
    }

    void reportHoldsResultsSettingsAndProvenance()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("report.pdf");
        Record record{.path = "probe.dat",
                      .title = "<h1>Probe</h1>",
                      .provenance = {{"recipe", QJsonObject{{"seed", 4711}}}}};
        Table longTable{"Bins", {"Bin"}};
        for (int row = 0; row < 150; ++row)
            longTable.rows.push_back({QString("row%1.").arg(row)});
        const ReportPart part{
            "Turbulence",
            {Parameter::number("cut", "Cut-off", "Hz"), Parameter::number("n", "Order").byDefault(6)},
            {{"cut", 1250}},
            {{.title = "Spectra",
              .findings =
                  {{.key = "mean", .label = "Mean", .value = 5.25, .unit = "m/s", .band = Range{5, 5.5}}},
              .figures = {powerLaw()},
              .tables = {longTable}},
             {.title = "Scales", .failure = "The record is constant."}}};
        writeReport(path, {record}, {part});
        const QString text = test::textOfPdf(path);
        for (const char* expected : {"<h1>Probe</h1>", "Cut-off 1250 Hz", "Order 6", "Mean 5.25 5 5.5 m/s",
                                     "Frequency (Hz)", "The record is constant.", "seed 4711"})
            CHECK_CONTAINS(text, expected);
        for (const Messages& row : longTable.rows)
            QCOMPARE(text.count(row[0]), 1);
        QVERIFY(!text.contains("SIMULATED"));

        record.simulated = true;
        writeReport(path, {record}, {part});
        const QString marked = test::textOfPdf(path);
        QVERIFY(marked.count("Page ") > 2);
        QCOMPARE(marked.count("SIMULATED"), marked.count("Page "));
        CHECK_ERROR(writeReport(folder.filePath("absent/report.pdf"), {record}, {part}), "cannot write");
    }
};

REGISTER_TEST(PlotTest)
#include "PlotTest.moc"
