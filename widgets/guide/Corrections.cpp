#include "widgets/guide/Corrections.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/Theme.h"
#include "widgets/guide/ExchangeSession.h"

#include <QBoxLayout>
#include <QMessageBox>
#include <QPushButton>

namespace gustbench {

Corrections::Corrections(ExchangeSession& session, QWidget* parent) : QWidget(parent), m_session(session)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(6);
    m_undo = add("undoStep", "undo", tr("Undo the last step"),
                 tr("The last recording is taken back, and its table waits again. Its run stays in the "
                    "campaign. A table that was written after it is withdrawn."),
                 &ExchangeSession::undo);
    m_redo = add("redoStep", "repeat", tr("Redo the last step"),
                 tr("The last recording is taken back, and that step is written as a new table, to be played "
                    "and recorded anew. A table that was written after it is withdrawn."),
                 &ExchangeSession::redo);
    m_abandon =
        add("abandon", "close", tr("Abandon"),
            tr("The experiment is given up, and its table no longer waits. The runs, calibrations and "
               "recipes that it has stored stay in the campaign."),
            &ExchangeSession::abandon);
    connect(&session, &ExchangeSession::stateChanged, this, &Corrections::updateButtons);
    connect(session.task(), &Task::busyChanged, this, &Corrections::updateButtons);
    updateButtons();
}

QPushButton* Corrections::add(const QString& name, const QString& icon, const QString& label,
                              const QString& consequence, void (ExchangeSession::*act)())
{
    auto* button = new QPushButton(Theme::icon(icon), label + u'…');
    button->setObjectName(name);
    button->setToolTip(plainToolTip(consequence));
    button->setStyleSheet("text-align: left");
    layout()->addWidget(button);
    connect(button, &QPushButton::clicked, this, [this, label, consequence, act] {
        auto* box = new QMessageBox(QMessageBox::Question, label, consequence, QMessageBox::Cancel, this);
        box->setAttribute(Qt::WA_DeleteOnClose);
        QPushButton* yes = box->addButton(label, QMessageBox::AcceptRole);
        yes->setObjectName("confirm");
        box->setDefaultButton(QMessageBox::Cancel);
        connect(yes, &QPushButton::clicked, &m_session, act);
        box->open();
    });
    return button;
}

void Corrections::updateButtons()
{
    const ExchangeSession::State& state = m_session.state();
    const bool damaged = !state.damage.isEmpty();
    const bool open = damaged || state.exchange.waiting;
    const bool usable = m_session.campaign() && m_session.campaign()->writable() && !m_session.changing();
    // The damage may be that the table after a recording cannot be written.
    m_undo->setEnabled(usable && (damaged || state.exchange.accepted));
    m_redo->setEnabled(usable && state.exchange.accepted);
    m_abandon->setEnabled(usable && open);
    for (QPushButton* button : {m_undo, m_redo, m_abandon})
        button->setVisible(open || state.exchange.accepted);
}

} // namespace gustbench
