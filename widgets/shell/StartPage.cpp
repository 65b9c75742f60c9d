#include "widgets/shell/StartPage.h"

#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QAction>
#include <QFileInfo>
#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

namespace gustbench {

StartPage::StartPage(const QList<QAction*>& actions, const QStringList& recentPaths, QWidget* parent)
    : QWidget(parent)
{
    constexpr int mostRecent = 5;
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(16);
    grid->setVerticalSpacing(10);
    auto* logo = new QLabel;
    logo->setPixmap(Theme::programIcon().pixmap(64, 64));
    grid->addWidget(logo, 0, 0, 2, 1, Qt::AlignRight);
    grid->addWidget(plainLabel("Gustbench", "title"), 0, 1, Qt::AlignBottom);
    grid->addWidget(plainLabel(tr("Design, run and inspect experiments with active grids."), "muted"), 1, 1,
                    Qt::AlignTop);
    grid->setRowMinimumHeight(2, 16);

    for (QAction* action : actions) {
        auto* button = new QPushButton(action->icon(), action->iconText());
        button->setObjectName(action->objectName() + "Button");
        button->setMinimumSize(230, 36);
        if (action == actions.front())
            Theme::emphasise(button, Theme::Emphasis::Primary, "play");
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        const int row = grid->rowCount();
        grid->addWidget(button, row, 0);
        grid->addWidget(plainLabel(action->whatsThis(), "muted"), row, 1);
    }

    if (!recentPaths.isEmpty()) {
        grid->setRowMinimumHeight(grid->rowCount(), 8);
        grid->addWidget(plainLabel(tr("Recent"), "heading"), grid->rowCount(), 0, Qt::AlignRight);
    }
    int row = grid->rowCount() - 1;
    for (const QString& path : recentPaths.mid(0, mostRecent)) {
        auto* button = new QToolButton;
        button->setText(withoutMnemonics(fontMetrics().elidedText(path, Qt::ElideLeft, 420)));
        button->setIcon(Theme::icon(QFileInfo(path).isDir() ? "folder" : "file"));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, [this, path] { emit openRequested(path); });
        grid->addWidget(button, row++, 1, Qt::AlignLeft);
    }

    auto* layout = new QGridLayout(this);
    layout->addLayout(grid, 1, 1);
    for (const int margin : {0, 2}) {
        layout->setColumnStretch(margin, 1);
        layout->setRowStretch(margin, 2 + margin / 2);
    }
}

} // namespace gustbench
