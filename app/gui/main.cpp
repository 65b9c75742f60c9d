#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Language.h"
#include "core/base/Text.h"
#include "core/base/Version.h"
#include "core/platform/Interrupt.h"
#include "widgets/common/Banner.h"
#include "widgets/shell/MainWindow.h"
#include "widgets/shell/Opener.h"
#include "widgets/shell/Preferences.h"
#include "widgets/shell/SettingsFile.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QProcess>
#include <QTimer>

#include <algorithm>
#include <cstdio>

namespace gustbench {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };
const QStringList workspaceNames{"design", "run", "inspect", "rig"};

int fail(ExitStatus status, const QString& message)
{
    std::fprintf(stderr, "gustbench: %s\n", qUtf8Printable(message));
    return status;
}

/// Help and screenshots need no display.
void doWithoutDisplay(int argc, char** argv)
{
    const QByteArrayList words(argv + 1, argv + argc);
    const bool needsNone = std::ranges::any_of(words, [](const QByteArray& word) {
        return word.startsWith("--screenshot") || word == "--help" || word == "-h" || word == "--version" ||
               word == "-v";
    });
    if (needsNone && qEnvironmentVariableIsEmpty("DISPLAY") &&
        qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
}

/// Qt's remarks on a missing desktop say nothing to the user of a screenshot.
void keepQuietAboutTheDesktop()
{
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.contains("XDG_RUNTIME_DIR") && !text.startsWith("This plugin does not support"))
                usual(type, context, text);
        });
}

/// The first error that the window shows about what it was asked to open.
QString shownError(const MainWindow& window)
{
    for (const Banner* banner : window.findChildren<Banner*>())
        if (banner->isVisible() && banner->kind() == Banner::Kind::Error &&
            banner->objectName() != "verdictBanner")
            return banner->text();
    return {};
}

void screenshotWhenSettled(MainWindow& window, const QString& path)
{
    // One piece of work often starts the next, so the window must stay settled for a moment.
    constexpr int calmTicks = 5;
    auto* timer = new QTimer(&window);
    QObject::connect(timer, &QTimer::timeout, &window, [&window, timer, path, calm = 0]() mutable {
        calm = window.settled() ? calm + 1 : 0;
        if (calm < calmTicks)
            return;
        timer->stop();
        QString error = shownError(window);
        try {
            QBuffer picture;
            if (!window.grab().save(&picture, qPrintable(QFileInfo(path).suffix())))
                throw Error(Text::tr("%1: cannot write the picture.").arg(path));
            writeWholeFile(path, picture.data());
        } catch (const Error& failure) {
            error = failure.message();
        }
        QApplication::exit(error.isEmpty() ? Done : fail(Failed, error));
    });
    timer->start(30);
}

/// Without a `workspace`, the paths decide.
int showWindow(const QStringList& paths, qsizetype workspace, const QString& screenshot, bool& restart)
{
    Theme::apply(preferences::theme());
    MainWindow window;
    window.show();
    if (paths.isEmpty() && screenshot.isEmpty())
        window.resume();
    else
        window.opener().open(paths);
    if (workspace >= 0)
        window.showWorkspace(static_cast<Workspace>(workspace));
    if (!screenshot.isEmpty())
        screenshotWhenSettled(window, screenshot);

    catchInterrupts();
    QTimer interrupts;
    QObject::connect(&interrupts, &QTimer::timeout, &window, [&] {
        if (interruptRequested()) {
            interrupts.stop();
            window.shutDown();
        }
    });
    interrupts.start(20);
    QObject::connect(&window, &MainWindow::closed, [] { QApplication::exit(Done); });
    const int status = QApplication::exec();
    restart = window.wantsRestart();
    return status;
}

int run(int argc, char** argv)
{
    doWithoutDisplay(argc, argv);
    keepQuietAboutTheDesktop();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Gustbench");
    QApplication::setApplicationName("Gustbench");
    QApplication::setApplicationVersion(programVersion());
    useCheckedSettingsFile();
    installLanguage(startingLanguage());

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Design, run and inspect experiments with active grids."));
    const QCommandLineOption help = parser.addHelpOption();
    const QCommandLineOption version = parser.addVersionOption();
    const QCommandLineOption workspace("workspace", Text::tr("The workspace to show."),
                                       workspaceNames.join(u'|'));
    const QCommandLineOption screenshot(
        "screenshot", Text::tr("Save the window once its plots are drawn, and exit."), "FILE.png");
    parser.addOptions({workspace, screenshot});
    parser.addPositionalArgument("PATH", Text::tr("A campaign, a recipe, or run and data files."),
                                 "[FILE...|CAMPAIGN]");
    if (!parser.parse(QApplication::arguments()))
        return fail(WrongUsage, parser.errorText());
    if (parser.isSet(help))
        parser.showHelp();
    if (parser.isSet(version))
        parser.showVersion();
    if (parser.isSet(workspace) && !workspaceNames.contains(parser.value(workspace)))
        return fail(WrongUsage, Text::tr("--workspace must be one of %1, not “%2”.")
                                    .arg(workspaceNames.join(", "), parser.value(workspace)));

    bool restart = false;
    const int status =
        showWindow(parser.positionalArguments(), workspaceNames.indexOf(parser.value(workspace)),
                   parser.value(screenshot), restart);
    // The window has gone, and with it the locks on the campaign and the draft.
    if (restart)
        QProcess::startDetached(QApplication::applicationFilePath(), {});
    return status;
}

} // namespace
} // namespace gustbench

int main(int argc, char** argv)
{
    return gustbench::run(argc, argv);
}
