// Usage: WindowBenchmark list CAMPAIGN
//        WindowBenchmark trace RUN.h5
// Times the real window as it lists a campaign's runs, or draws and zooms a run's time trace.

#include "core/signal/Random.h"
#include "tests/benchmarks/TimedWindow.h"
#include "widgets/shell/Opener.h"

#include <QDir>
#include <QTableView>

#include <algorithm>
#include <cstdio>

using namespace gustbench;
using namespace gustbench::test;

namespace {

void timeList(MainWindow& window, const QString& folder)
{
    const qsizetype runs = QDir(folder + "/runs").entryList({"*.h5"}).size();
    QElapsedTimer timer;
    timer.start();
    window.opener().open({folder});
    waitUntil([&] {
        return std::ranges::any_of(window.findChildren<QTableView*>(), [&](const QTableView* table) {
            return table->isVisible() && table->model() && table->model()->rowCount() == runs;
        });
    });
    window.repaint();
    std::printf("Listing %lld runs: %.2f s (aim 1)\n", static_cast<long long>(runs), secondsOf(timer));
}

void timeZooms(PlotView& view)
{
    const Range wholeS = view.xRange();
    Random random(1);
    std::vector<double> timesMs;
    for (double widthS = wholeS.width(); widthS > 1e-3; widthS /= 1.2) {
        const double fromS = wholeS.low + random.uniform() * (wholeS.width() - widthS);
        QElapsedTimer timer;
        timer.start();
        view.zoomTo({fromS, fromS + widthS});
        view.repaint();
        timesMs.push_back(1000 * secondsOf(timer));
    }
    std::ranges::sort(timesMs);
    std::printf(
        "Redrawing it, %d pixels wide, at %zu zooms down to 1 ms: median %.1f ms, longest %.1f ms (aim 33)\n",
        view.width(), timesMs.size(), timesMs[timesMs.size() / 2], timesMs.back());
}

void timeTrace(MainWindow& window, const QString& path)
{
    QElapsedTimer timer;
    timer.start();
    window.opener().open({path});
    waitUntil([&] { return plotOf(window, "trace") && plotOf(window, "trace")->isDrawn(); });
    window.repaint();
    const double drawnS = secondsOf(timer);
    waitUntil([&] { return window.settled(); });
    PlotView& view = *plotOf(window, "trace");
    std::printf(
        "The whole trace of %g s is drawn after %.2f s (aim 0.5), the other three plots after %.1f s\n",
        view.xRange().width(), drawnS, secondsOf(timer));
    emit view.enlargeRequested();
    waitUntil([&] { return window.settled(); });
    timeZooms(view);
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QStringList words = QApplication::arguments().mid(1);
    if (words.size() != 2) {
        std::fputs("This program is started by speed.py.\n", stderr);
        return 2;
    }
    MainWindow window;
    showOnFullHd(window);
    (words[0] == "list" ? timeList : timeTrace)(window, words[1]);
}
