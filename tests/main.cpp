#include "core/base/Language.h"
#include "tests/support/Test.h"
#include "widgets/shell/SettingsFile.h"

#include <QApplication>
#include <QTemporaryDir>

#include <cstdio>

/// Usage: gustbench-tests CLASS [Qt Test arguments]
int main(int argc, char** argv)
{
    const auto& classes = gustbench::test::testClasses();
    const auto found = classes.find(argc > 1 ? argv[1] : "");
    if (found == classes.end()) {
        std::puts("Name one test class:");
        for (const auto& [name, create] : classes)
            std::printf("  %s\n", name.c_str());
        return 2;
    }

    // Tests never touch the user's settings, and show windows only where a platform is named.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("GUSTBENCH_TEST_PLATFORM", "offscreen").toUtf8());
    // The programs that tests start speak English too, whatever the developer's desktop does.
    qputenv("LC_ALL", "C.UTF-8");
    for (const char* variable : {"LANGUAGE", "GUSTBENCH_LANGUAGE"})
        qunsetenv(variable);

    const QApplication application(argc, argv);
    gustbench::installLanguage("en");
    QApplication::setOrganizationName("Gustbench");
    QApplication::setApplicationName("Gustbench");
    gustbench::useCheckedSettingsFile();
    return QTest::qExec(found->second().get(), argc - 1, argv + 1);
}
