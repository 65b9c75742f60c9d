#include "widgets/shell/StartPage.h"

#include "core/base/Error.h"
#include "core/experiment/exchange/GuidedPath.h"
#include "core/storage/Campaign.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/shell/Preferences.h"

#include <QAction>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

namespace gustbench {
namespace {

QWidget* addHeading(QGridLayout& grid, const QString& text)
{
    QLabel* heading = plainLabel(text, "heading");
    heading->setContentsMargins(0, 12, 0, 0);
    grid.addWidget(heading, grid.rowCount(), 0, 1, 2);
    return heading;
}

QPushButton* addRow(QGridLayout& grid, QAction* action)
{
    auto* button = new QPushButton(action->icon(), action->iconText());
    button->setObjectName(action->objectName() + "Button");
    button->setAccessibleDescription(action->whatsThis());
    button->setStyleSheet("text-align: left; padding: 7px 14px");
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    const int row = grid.rowCount();
    grid.addWidget(button, row, 0);
    grid.addWidget(plainLabel(action->whatsThis(), "muted"), row, 1);
    return button;
}

} // namespace

StartPage::StartPage(QAction* primary, const QList<QAction*>& trials, const QList<QAction*>& work,
                     QWidget* parent)
    : QWidget(parent), m_waiting(new Banner), m_recent(new QVBoxLayout)
{
    auto* logo = new QLabel;
    logo->setPixmap(Theme::programIcon().pixmap(56, 56));
    auto* head = new QGridLayout;
    head->setHorizontalSpacing(12);
    head->setVerticalSpacing(2);
    head->addWidget(logo, 0, 0, 2, 1);
    head->addWidget(plainLabel("Gustbench", "title"), 0, 1, Qt::AlignBottom);
    head->addWidget(plainLabel(tr("Design, run and inspect experiments with active grids."), "muted"), 1, 1,
                    Qt::AlignTop);
    head->setColumnStretch(1, 1);

    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(6);
    grid->addLayout(head, 0, 0, 1, 2);
    addHeading(*grid, tr("In your lab"));
    Theme::emphasise(addRow(*grid, primary), Theme::Emphasis::Primary, "table");
    auto* goOn = new QPushButton(tr("Go on"));
    goOn->setObjectName("goToWaitingTable");
    connect(goOn, &QPushButton::clicked, this, [this] { emit openRequested(m_waitingCampaign); });
    m_waiting->setObjectName("waitingTable");
    m_waiting->setClosable(false);
    m_waiting->addButton(goOn);
    grid->addWidget(m_waiting, grid->rowCount(), 0, 1, 2);
    addHeading(*grid, tr("Without hardware"));
    for (QAction* action : trials)
        addRow(*grid, action);
    addHeading(*grid, tr("Your own work"));
    for (QAction* action : work)
        addRow(*grid, action);
    m_recentHeading = addHeading(*grid, tr("Recent"));
    m_recent->setSpacing(0);
    grid->addLayout(m_recent, grid->rowCount(), 0, 1, 2);

    auto* layout = new QGridLayout(this);
    layout->addLayout(grid, 1, 1);
    for (const int margin : {0, 2}) {
        layout->setColumnStretch(margin, 1);
        layout->setRowStretch(margin, 2 + margin / 2);
    }
}

void StartPage::showEvent(QShowEvent* event)
{
    showWaitingTable();
    const int mostRecent = m_waiting->isHidden() ? 4 : 3; // what a small screen has room for
    qDeleteAll(findChildren<QToolButton*>("recent"));
    const QStringList paths = preferences::recentPaths().mid(0, mostRecent);
    m_recentHeading->setVisible(!paths.isEmpty());
    for (const QString& path : paths) {
        auto* button = new QToolButton;
        button->setObjectName("recent");
        button->setText(withoutMnemonics(fontMetrics().elidedText(path, Qt::ElideLeft, 560)));
        button->setIcon(Theme::icon(QFileInfo(path).isDir() ? "folder" : "file"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, path] { emit openRequested(path); });
        m_recent->addWidget(button, 0, Qt::AlignLeft);
    }
    QWidget::showEvent(event);
}

/// Not on another thread, whose hold on the campaign's lock would leave the user with a read-only one.
void StartPage::showWaitingTable()
{
    m_waiting->clear();
    m_waitingCampaign.clear();
    QStringList folders = preferences::recentPaths();
    folders.removeIf([](const QString& path) { return !Campaign::isCampaign(path); });
    // Trying something out meanwhile must not hide it.
    for (const QString& folder : folders.mid(0, 3)) {
        try {
            if (const std::shared_ptr<Campaign> campaign = Campaign::open(folder);
                hasOpenExchange(*campaign)) {
                m_waitingCampaign = folder;
                m_waiting->showInfo(tr("In “%1”, a table waits for its recording.").arg(campaign->name()));
                return;
            }
        } catch (const Error&) {
            continue; // opening the campaign says what is wrong with it
        }
    }
}

} // namespace gustbench
