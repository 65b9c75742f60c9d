// A tool of the build: it writes the man pages of gustbench-cli from the very texts of --help.

#include "app/cli/Help.h"
#include "core/base/Files.h"
#include "core/base/Version.h"

#include <QDir>

#include <cstdio>

namespace gustbench {
namespace {

/// One line of plain ASCII that roff prints as it stands.
QString escaped(const QString& text)
{
    QString line = "\\&";
    for (const char32_t letter : text.simplified().toUcs4()) {
        if (letter == u'\\')
            line += "\\e";
        else if (letter == u'-')
            line += "\\-";
        else if (letter == u'"')
            line += "\\(dq";
        else if (letter < 128)
            line += QChar(static_cast<char16_t>(letter));
        else
            line += QString::asprintf("\\[u%04X]", static_cast<unsigned>(letter));
    }
    return line;
}

void writePage(const QDir& folder, const QString& name, const Help& help, const QStringList& related)
{
    QStringList lines{QString(R"(.TH %1 1 %2 "Gustbench %3")")
                          .arg(name.toUpper(), GUSTBENCH_RELEASE_DATE, programVersion()),
                      ".nh",
                      ".ad l",
                      ".SH NAME",
                      QString(name).replace("-", "\\-") + " \\- " + escaped(help.summary).mid(2),
                      ".SH SYNOPSIS",
                      ".B " + escaped(help.usage)};
    for (const HelpList& list : help.lists) {
        lines << ".SH " + list.title.toUpper();
        for (const HelpEntry& entry : list.entries)
            lines << ".TP"
                  << ".B " + escaped(entry.term) << escaped(entry.description);
    }
    lines << ".SH EXAMPLE" << escaped(help.example) << ".SH SEE ALSO";
    for (const QString& page : related)
        lines << ".BR " + escaped(page) + " (1),";
    lines << "and the manual, which F1 shows in the window.\n";
    writeWholeFile(folder.filePath(name + ".1"), lines.join(u'\n').toUtf8());
}

void writePages(const QString& folder)
{
    createFolder(folder);
    const std::vector<Command> commands = allCommands();
    QStringList pages{"gustbench"};
    for (const Command& command : commands) {
        pages << "gustbench-cli-" + command.name;
        writePage(folder, pages.back(), helpFor(command), {"gustbench-cli"});
    }
    writePage(folder, "gustbench-cli", overviewOf(commands), pages);
}

} // namespace
} // namespace gustbench

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::fputs("Usage: write-man-pages FOLDER\n", stderr);
        return 2;
    }
    try {
        gustbench::writePages(QString::fromLocal8Bit(argv[1]));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
