#include "app/cli/Arguments.h"
#include "app/cli/Console.h"
#include "core/base/Version.h"

#include <QApplication>
#include <QJsonDocument>

#include <algorithm>
#include <clocale>

namespace gustbench {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

ExitStatus present(const Output& output, bool json)
{
    for (const QString& warning : output.warnings)
        printAside(Text::tr("Warning: %1").arg(warning));
    print(json ? QString::fromUtf8(QJsonDocument(output.json).toJson(QJsonDocument::Compact)) + u'\n'
               : output.text);
    if (!output.failure.isEmpty())
        throw Error(output.failure);
    return Done;
}

ExitStatus dispatch(int& argc, char** argv)
{
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    const std::vector<Command> commands = allCommands();
    if (words.isEmpty()) {
        printAside(overviewText(commands));
        return WrongUsage;
    }
    const QString& name = words.front();
    if (name == "--help" || name == "-h" || name == "help" || name == "--version") {
        print(name == "--version" ? "Gustbench " + programVersion() + u'\n' : overviewText(commands));
        return Done;
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end())
        throw UsageError(Text::tr("There is no command “%1”.").arg(name));

    const Arguments arguments = parseArguments(*command, words.mid(1));
    if (arguments.help) {
        print(helpText(*command));
        return Done;
    }
    if (arguments.draws) {
        // Only drawing pays for loading the fonts, and it needs no display.
        application.reset();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        argc = 1;
        application = std::make_unique<QApplication>(argc, argv);
    }
    std::setlocale(LC_NUMERIC, "C");

    Output output;
    {
        const ProgressWatcher watcher(arguments.invocation.progress);
        output = command->run(arguments.invocation);
    }
    return present(output, arguments.json);
}

} // namespace
} // namespace gustbench

int main(int argc, char** argv)
{
    using namespace gustbench;
    const QString program = "gustbench-cli: ";
    try {
        return dispatch(argc, argv);
    } catch (const UsageError& error) {
        printAside(program + error.message() + u' ' + Text::tr("See --help."));
        return WrongUsage;
    } catch (const Cancelled&) {
        printAside(program + Text::tr("Interrupted."));
    } catch (const std::bad_alloc&) {
        printAside(program + Text::tr("There is not enough memory."));
    } catch (const std::exception& error) {
        printAside(program + QString::fromUtf8(error.what()));
    }
    return Failed;
}
