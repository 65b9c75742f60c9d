#include "widgets/design/DampingHint.h"

#include "core/protocol/Damping.h"
#include "widgets/design/DesignSession.h"

#include <QPushButton>

namespace gustbench {

DampingHint::DampingHint(DesignSession& session, QWidget* parent) : Banner(parent)
{
    setObjectName("dampingHint");
    setClosable(false);
    auto* compensate = new QPushButton(tr("Compensate"));
    compensate->setObjectName("compensate");
    compensate->setToolTip(tr("Divide the wanted wind by the grid’s measured response. It needs no run."));
    auto* learn = new QPushButton(tr("Learn"));
    learn->setObjectName("learnNow");
    learn->setToolTip(tr("Run the protocol a few times, and correct it by what arrives."));
    addButton(compensate);
    addButton(learn);

    connect(compensate, &QPushButton::clicked, this, &DampingHint::compensationRequested);
    connect(learn, &QPushButton::clicked, this, &DampingHint::learningRequested);
    connect(&session, &DesignSession::failed, this, &Banner::clear);
    connect(&session, &DesignSession::calibrating, this, &Banner::clear);
    connect(&session, &DesignSession::previewChanged, this, [this, &session] {
        showInfo(dampingNotice(session.preview()->design, session.preview()->deliveredShare));
    });
}

} // namespace gustbench
