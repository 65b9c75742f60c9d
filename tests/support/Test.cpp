#include "tests/support/Test.h"

#include <QDir>

#include <cmath>

namespace gustbench::test {

TestClasses& testClasses()
{
    static TestClasses classes;
    return classes;
}

bool near(double actual, double expected, double tolerance, const char* expression, const char* file,
          int line)
{
    const QString detail =
        QString::asprintf("%.12g is not within %.3g of %.12g", actual, tolerance, expected);
    return QTest::qVerify(std::abs(actual - expected) <= tolerance, expression, qPrintable(detail), file,
                          line);
}

bool contains(const QString& text, const QString& part, const char* file, int line)
{
    const QString detail = QString("“%1” lacks “%2”").arg(text, part);
    return QTest::qVerify(text.contains(part), "contains", qPrintable(detail), file, line);
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

QString sourcePath(const QString& relativePath)
{
    return QDir(GUSTBENCH_SOURCE_DIR).filePath(relativePath);
}

QString publicData(const QString& relativePath)
{
    const QString folder = qEnvironmentVariable("GUSTBENCH_DATA");
    return !folder.isEmpty() && QDir(folder).exists(relativePath) ? QDir(folder).filePath(relativePath)
                                                                  : QString();
}

} // namespace gustbench::test
