#include "widgets/run/NotesPanel.h"

#include "widgets/run/RunBar.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>

namespace gustbench {

NotesPanel::NotesPanel(QWidget* parent) : QWidget(parent), m_note(new QLineEdit), m_notes(new QListWidget)
{
    m_note->setObjectName("note");
    m_note->setAccessibleName(tr("Operator's note"));
    m_note->setToolTip(tr("Each note is stored in the run file with its time."));
    m_notes->setObjectName("notes");
    m_notes->setAccessibleName(tr("Notes of this run"));
    m_notes->setWordWrap(true);
    m_notes->setSelectionMode(QAbstractItemView::NoSelection);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(m_note);
    layout->addWidget(m_notes);
    connect(m_note, &QLineEdit::returnPressed, this, &NotesPanel::addNote);
}

void NotesPanel::setRun(std::shared_ptr<RunMonitor> monitor)
{
    m_monitor = std::move(monitor);
    m_notes->clear();
}

void NotesPanel::setRunning(bool running)
{
    m_note->setEnabled(running);
    m_note->setPlaceholderText(running ? tr("Type a note, then Enter") : tr("Notes are taken during a run"));
}

void NotesPanel::addNote()
{
    const QString text = m_note->text().trimmed();
    if (text.isEmpty() || !m_monitor || !m_monitor->addNote(text))
        return;
    m_notes->addItem(clockText(m_monitor->state().timeS) + "  " + text);
    m_notes->scrollToBottom();
    m_note->clear();
}

} // namespace gustbench
