#include "widgets/inspect/Verification.h"

#include "core/storage/RunFile.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Task.h"

#include <QFileInfo>

namespace gustbench {

Verification::Verification(Banner& banner, QObject* parent)
    : QObject(parent), m_banner(banner), m_task(new Task(this))
{
    connect(m_task, &Task::failed, &banner, &Banner::showError);
}

void Verification::start(const std::vector<Subject>& subjects)
{
    QStringList paths;
    for (const Subject& subject : subjects)
        if (subject.isRun())
            paths << subject.path();
    m_banner.clear();
    const auto check = [paths](const Progress& progress) {
        QStringList damage; // one line for each damaged run
        const double share = 1 / real(paths.size());
        for (double done = 0; const QString& path : paths) {
            progress.setStage(tr("Verifying %1").arg(QFileInfo(path).fileName()));
            if (const QStringList found = verifyRunFile(path, progress.part(done, done + share));
                !found.isEmpty())
                damage << found.front();
            done += share;
        }
        return damage;
    };
    m_task->start(check, [this, count = paths.size()](const QStringList& damage) {
        constexpr qsizetype mostLines = 6;
        if (damage.isEmpty()) {
            m_banner.showInfo(tr("Runs checked: %1. Every sample matches its checksum.").arg(count));
            return;
        }
        QStringList lines{tr("Runs checked: %1. Damaged: %2.").arg(count).arg(damage.size())};
        lines << damage.mid(0, mostLines);
        if (damage.size() > mostLines)
            lines << tr("To see the others, select fewer runs and verify those.");
        m_banner.showError(lines.join(u'\n'));
    });
}

} // namespace gustbench
