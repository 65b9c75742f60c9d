#include "widgets/design/RecipeColumn.h"

#include "core/protocol/Recipe.h"
#include "core/run/design/TargetChange.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/design/BoundForm.h"
#include "widgets/design/GridEditor.h"
#include "widgets/design/RecipeActions.h"
#include "widgets/design/RecipeDocument.h"
#include "widgets/design/RecipeEditor.h"

#include <QBoxLayout>
#include <QTabWidget>
#include <QToolButton>

namespace gustbench {
namespace {

QLayout* barOf(const RecipeActions& actions)
{
    auto* open = new QToolButton;
    open->setObjectName("openRecipe");
    open->setText(RecipeColumn::tr("Recipes"));
    open->setIcon(Theme::icon("open"));
    open->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    open->setPopupMode(QToolButton::InstantPopup);
    open->setMenu(actions.openMenu());
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(0, 0, 6, 0);
    bar->setSpacing(2);
    bar->addWidget(open);
    bar->addStretch();
    for (QAction* action :
         {actions.undoAction(), actions.redoAction(), actions.saveAction(), actions.exportAction()}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        bar->addWidget(button);
    }

    return bar;
}

} // namespace

RecipeColumn::RecipeColumn(RecipeDocument& document, const RecipeActions& actions, GridEditor* gridEditor,
                           QWidget* parent)
    : QWidget(parent)
{
    auto* fanForm = new BoundForm(document);
    auto* fan = new QWidget;
    auto* fanLayout = new QVBoxLayout(fan);
    fanLayout->setContentsMargins(0, 4, 6, 0);
    fanLayout->addWidget(fanForm);
    fanLayout->addWidget(
        wrappedLabel(tr("Left to itself, the fan runs steadily, at a speed that lets the flaps "
                        "work in the middle of their range."),
                     "muted"));
    fanLayout->addStretch(1);
    fanForm->bind("fan", Recipe::fanSchema());

    auto* machines = new QTabWidget;
    machines->setObjectName("machineTabs");
    machines->setDocumentMode(true);
    machines->addTab(gridEditor, tr("Grid"));
    machines->addTab(fan, tr("Fan"));
    // The forms get their height first, and the map what is left.
    machines->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    machines->setMinimumHeight(270);
    const auto showFan = [&document, machines] {
        const QJsonObject& json = document.json();
        machines->setTabVisible(1, shownKindOf(json["target"].toObject()).family == TargetKind::Family::Wind);
    };
    connect(&document, &RecipeDocument::changed, this, showFan);
    showFan();

    setMinimumWidth(300);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(barOf(actions));
    layout->addWidget(new RecipeEditor(document));
    layout->addWidget(machines, 1);
}

} // namespace gustbench
