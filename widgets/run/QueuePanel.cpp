#include "widgets/run/QueuePanel.h"

#include "core/base/Error.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/run/SweepDialog.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace gustbench {
namespace {

using State = QueuedRun::State;

enum ItemRole { IdRole = Qt::UserRole, FileRole };

} // namespace

QueuePanel::QueuePanel(QWidget* parent)
    : QWidget(parent), m_list(new QTreeWidget), m_failure(wrappedLabel({}, "error")),
      m_estimate(wrappedLabel({}, "muted")), m_start(new QPushButton(tr("Run all"))),
      m_add(iconButton("add", tr("Add the design, or a sweep of it…"))),
      m_remove(iconButton("remove", tr("Remove the selected runs"))), m_up(iconButton("up", tr("Move up"))),
      m_down(iconButton("down", tr("Move down"))),
      m_retry(iconButton("repeat", tr("Let failed runs wait again"))),
      m_tidy(iconButton("check", tr("Clear the runs that are done")))
{
    m_list->setObjectName("queue");
    m_list->setIconSize({12, 12});
    m_list->setAccessibleName(tr("Queue"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setTextElideMode(Qt::ElideLeft);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_add->setObjectName("queue_add");
    m_start->setObjectName("queue_start");
    m_start->setToolTip(
        tr("Checks all runs that wait, and then plays them in turn. A fault or Stop halts the queue."));
    m_retry->setObjectName("queue_retry");
    m_failure->setObjectName("queue_failure");
    m_estimate->setObjectName("queue_estimate");
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    for (QToolButton* button : {m_add, m_remove, m_up, m_down, m_retry, m_tidy})
        buttons->addWidget(button);
    buttons->addStretch();
    buttons->addWidget(m_start);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addLayout(buttons);
    layout->addWidget(m_list, 1);
    layout->addWidget(m_failure);
    layout->addWidget(m_estimate);

    const auto onClick = [this](QToolButton* button, const std::function<void(RunQueue&)>& edit) {
        connect(button, &QToolButton::clicked, this, [this, edit] { change(edit); });
    };
    onClick(m_remove, [this](RunQueue& queue) {
        queue.remove([selected = m_list->selectedItems()](const QueuedRun& entry) {
            return std::ranges::any_of(
                selected, [&](const QTreeWidgetItem* item) { return item->data(0, IdRole) == entry.id; });
        });
    });
    onClick(m_up, [this](RunQueue& queue) { queue.move(currentId(), -1); });
    onClick(m_down, [this](RunQueue& queue) { queue.move(currentId(), 1); });
    onClick(m_retry, &RunQueue::retryFailed);
    onClick(m_tidy, [](RunQueue& queue) {
        queue.remove([](const QueuedRun& entry) { return entry.state == State::Done; });
    });
    connect(m_add, &QToolButton::clicked, this, &QueuePanel::addSweep);
    connect(m_start, &QPushButton::clicked, this, &QueuePanel::startRequested);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &QueuePanel::updateButtons);
    connect(m_list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
        if (const QString file = item->data(0, FileRole).toString(); !file.isEmpty())
            emit inspectRequested(m_queue->campaign().folder() + "/runs/" + file);
    });
    refresh();
}

void QueuePanel::setCampaign(const std::shared_ptr<Campaign>& campaign)
{
    m_queue.reset();
    try {
        m_queue = campaign ? std::make_shared<RunQueue>(campaign) : nullptr;
        if (m_queue && !m_queue->warning().isEmpty())
            emit failed(m_queue->warning());
    } catch (const Error& error) {
        emit failed(tr("The campaign's queue cannot be read. %1").arg(error.message()));
    }
    refresh();
}

void QueuePanel::setRig(const Rig& rig)
{
    m_rig = rig;
    refresh();
}

void QueuePanel::setRecipe(const QJsonObject& recipe)
{
    m_recipe = recipe;
    updateButtons();
}

void QueuePanel::setBusy(bool busy)
{
    m_busy = busy;
    updateButtons();
}

void QueuePanel::refresh()
{
    const qint64 current = currentId();
    m_list->clear();
    m_failure->clear();
    for (const QueuedRun& entry : m_queue ? m_queue->entries() : std::vector<QueuedRun>()) {
        auto* item = new QTreeWidgetItem(m_list, {entry.label, labelOf(entry.state)});
        item->setData(0, IdRole, entry.id);
        item->setData(0, FileRole, entry.runFile);
        QStringList facts{entry.label, entry.reason,
                          entry.runFile.isEmpty() ? QString()
                                                  : tr("A double click opens %1.").arg(entry.runFile)};
        facts.removeAll(QString());
        for (const int column : {0, 1})
            item->setToolTip(column, plainToolTip(facts.join(u'\n')));
        if (entry.state == State::Failed) {
            item->setIcon(1, Theme::icon("error", &Colours::danger));
            m_failure->setText(entry.reason);
        } else if (entry.state != State::Waiting) {
            item->setIcon(1, entry.state == State::Done ? Theme::icon("check", &Colours::good)
                                                        : Theme::icon("play", &Colours::accent));
        }
        if (entry.id == current)
            m_list->setCurrentItem(item);
        if (entry.state == State::Running)
            m_list->scrollToItem(item);
    }
    m_failure->setHidden(m_failure->text().isEmpty());
    const QueueEstimate estimate = m_queue ? m_queue->estimate(m_rig) : QueueEstimate();
    m_estimate->setText(m_rig.offline()
                            ? tr("A queue needs devices to play it. On this rig, write one table at a time.")
                        : estimate.runs > 0 ? estimate.text().translated()
                                            : tr("Nothing waits. Add the design, or a sweep of it, with +."));
    updateButtons();
    emit waitingChanged(static_cast<int>(estimate.runs));
}

QString QueuePanel::haltText() const
{
    const std::vector<QueuedRun> entries = m_queue ? m_queue->entries() : std::vector<QueuedRun>();
    const auto waiting = std::ranges::count(entries, State::Waiting, &QueuedRun::state);
    if (waiting > 0)
        return tr("The queue has halted. Still waiting: %1. “Run all” goes on with them.").arg(waiting);
    return std::ranges::count(entries, State::Failed, &QueuedRun::state) > 0
               ? tr("Nothing waits in the queue, but some of its runs have failed.")
               : QString();
}

void QueuePanel::updateButtons()
{
    const bool writable = m_queue && m_queue->campaign().writable();
    const std::vector<QueuedRun> entries = writable ? m_queue->entries() : std::vector<QueuedRun>();
    const auto any = [&](State state) { return std::ranges::count(entries, state, &QueuedRun::state) > 0; };
    m_add->setEnabled(writable && !m_recipe.isEmpty());
    for (QToolButton* button : {m_remove, m_up, m_down})
        button->setEnabled(writable && !m_list->selectedItems().isEmpty());
    m_retry->setEnabled(any(State::Failed));
    m_tidy->setEnabled(any(State::Done));
    m_start->setEnabled(any(State::Waiting) && !m_busy && !m_rig.offline());
}

qint64 QueuePanel::currentId() const
{
    return m_list->currentItem() ? m_list->currentItem()->data(0, IdRole).toLongLong() : 0;
}

void QueuePanel::change(const std::function<void(RunQueue&)>& edit)
{
    try {
        if (m_queue)
            edit(*m_queue);
    } catch (const Error& error) {
        emit failed(error.message());
    }
    refresh();
}

void QueuePanel::addSweep()
{
    auto* dialog = new SweepDialog(m_recipe, m_rig, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog] { change([&](RunQueue& queue) { queue.add(dialog->runs()); }); });
    dialog->open();
}

} // namespace gustbench
