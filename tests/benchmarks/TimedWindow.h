#pragma once

#include "widgets/common/Theme.h"
#include "widgets/plots/PlotView.h"
#include "widgets/shell/MainWindow.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QEventLoop>
#include <QTimer>

#include <functional>

namespace gustbench::test {

inline double secondsOf(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

/// Runs the event loop, and asks every 2 ms.
inline void waitUntil(const std::function<bool()>& condition)
{
    QEventLoop loop;
    QTimer timer;
    timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&timer, &QTimer::timeout, [&] {
        if (condition())
            loop.quit();
    });
    timer.start(2);
    loop.exec();
}

inline void showOnFullHd(MainWindow& window)
{
    Theme::apply(Theme::Mode::Light);
    window.resize(1920, 1080);
    window.show();
    QElapsedTimer timer;
    timer.start();
    waitUntil([&] { return window.settled() && secondsOf(timer) > 0.5; });
}

/// The plot of that figure, if it is in view.
inline PlotView* plotOf(const QWidget& window, const QString& figureId)
{
    for (PlotView* view : window.findChildren<PlotView*>())
        if (view->isVisible() && view->figure().id == figureId)
            return view;
    return nullptr;
}

/// Calls `painted` each time that the widget is about to be painted.
class PaintWatcher : public QObject {
public:
    PaintWatcher(QWidget* widget, std::function<void()> painted) : m_painted(std::move(painted))
    {
        widget->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::Paint)
            m_painted();
        return false;
    }

    std::function<void()> m_painted;
};

} // namespace gustbench::test
