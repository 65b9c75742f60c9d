#include "widgets/rig/ProgramQuestion.h"

#include "core/base/Text.h"
#include "core/devices/DeviceList.h"
#include "core/devices/program/ProgramDevices.h"

#include <QMessageBox>

namespace gustbench {

bool confirmPrograms(const Rig& rig, const std::vector<DeviceId>& devices, QWidget* parent)
{
    QStringList notices;
    for (const DeviceId& device : devices)
        if (const QString notice = programNotice(rig, device); !notice.isEmpty())
            notices << labelOf(device) + ": " + notice;
    if (notices.isEmpty())
        return true;
    notices << Text::tr("Gustbench asks for no motion, but cannot know what else a program does. Go on?");
    QMessageBox question(QMessageBox::Question, Text::tr("Start programs"), notices.join("\n\n"),
                         QMessageBox::Yes | QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::Cancel);
    return question.exec() == QMessageBox::Yes;
}

} // namespace gustbench
