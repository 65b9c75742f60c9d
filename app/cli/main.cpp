#include "app/cli/Arguments.h"
#include "app/cli/Console.h"
#include "app/cli/Help.h"
#include "core/base/Language.h"
#include "core/base/Version.h"

#include <QApplication>
#include <QJsonArray>
#include <QJsonDocument>

#include <memory>

namespace gustbench {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

ExitStatus present(Output output, bool json)
{
    for (const Message& warning : output.warnings)
        printAside(Text::tr("Warning: %1").arg(warning));
    if (!output.json.contains("warnings"))
        output.json["warnings"] = QJsonArray::fromStringList(output.warnings);
    print(json ? QString::fromUtf8(QJsonDocument(output.json).toJson(QJsonDocument::Compact)) + u'\n'
               : output.text);
    if (!output.failure.isEmpty())
        throw Error(output.failure);
    return Done;
}

/// `helpCall` is kept at the call that explains the words read so far.
ExitStatus dispatch(int& argc, char** argv, QString& helpCall)
{
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    QStringList words = QCoreApplication::arguments().mid(1);
    // Scripts read what commands print, so the desktop's language does not count.
    const QString language =
        words.contains("--json") ? "en" : qEnvironmentVariable("GUSTBENCH_LANGUAGE", "en");
    installLanguage(language);
    const std::vector<Command> commands = allCommands();
    if (words.isEmpty()) {
        printAside(plainText(overviewOf(commands)).trimmed());
        return WrongUsage;
    }
    if (words.front() == "--version") {
        print("Gustbench " + programVersion() + u'\n');
        return Done;
    }
    if (QStringList{"help", "--help", "-h"}.contains(words.front())) {
        if (words.size() == 1) {
            print(plainText(overviewOf(commands)));
            return Done;
        }
        words = QStringList{words[1], "--help"};
    }
    const Command& command = commandNamed(words.front(), commands);
    helpCall = "gustbench-cli " + command.name + " --help";
    const Arguments arguments = parseArguments(command, words.mid(1));
    if (arguments.help) {
        print(plainText(helpFor(command)));
        return Done;
    }
    if (arguments.draws) {
        // Only drawing pays for loading the fonts, and it needs no display.
        application.reset();
        qputenv("QT_QPA_PLATFORM", "offscreen");
        argc = 1;
        application = std::make_unique<QApplication>(argc, argv);
        installLanguage(language);
    }

    Output output;
    {
        const ProgressWatcher watcher(arguments.invocation.progress);
        output = command.run(arguments.invocation);
    }
    return present(std::move(output), arguments.json);
}

} // namespace
} // namespace gustbench

int main(int argc, char** argv)
{
    using namespace gustbench;
    const QString program = "gustbench-cli: ";
    QString helpCall = "gustbench-cli --help";
    hushQt();
    try {
        return dispatch(argc, argv, helpCall);
    } catch (const UsageError& error) {
        printAside(program + error.message() + u'\n' + Text::tr("See “%1”.").arg(helpCall));
        return WrongUsage;
    } catch (const Cancelled&) {
        printAside(program + Text::tr("Interrupted."));
    } catch (const std::bad_alloc&) {
        printAside(program + Text::tr("There is not enough memory."));
    } catch (const std::exception& error) {
        printAside(program + messageOf(error));
    }
    return Failed;
}
