#include "widgets/inspect/InspectBar.h"

#include "core/storage/Campaign.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QLineEdit>
#include <QToolButton>

namespace gustbench {

InspectBar::InspectBar(QWidget* progress, QWidget* parent)
    : QWidget(parent), m_row(new QHBoxLayout(this)), m_title(new ElidedLabel), m_hint(new ElidedLabel),
      m_filter(new QLineEdit), m_combination(new QButtonGroup(this))
{
    Theme::setRole(m_title, "heading");
    m_title->setMaximumWidth(280);
    m_filter->setObjectName("filter");
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setPlaceholderText(tr("Filter, such as: gust mean>6"));
    m_filter->addAction(Theme::icon("filter", &Colours::muted), QLineEdit::LeadingPosition);
    m_filter->setClearButtonEnabled(true);
    // It gives way where the progress of some work would else widen the window.
    m_filter->setMinimumWidth(4 * fontMetrics().height());
    m_filter->setMaximumWidth(17 * fontMetrics().height());

    m_row->setContentsMargins({});
    m_row->setSpacing(2);
    m_row->addWidget(m_title);
    m_row->addSpacing(10);
    m_row->addWidget(m_filter, 100);
    m_row->addSpacing(10);
    addChoice(Combination::Overlay, "overlay", tr("Overlay"),
              tr("Lay the selected runs over one another. Select several with Ctrl or Shift."));
    addChoice(Combination::Ratio, "ratio", tr("Ratio"),
              tr("Divide the selected runs by the one that was selected first."));
    addChoice(Combination::Pool, "pool", tr("Pool"),
              tr("Analyse the selected runs as segments of one record."));
    addChoice(
        Combination::Trend, "trend", tr("Trend"),
        tr("Plot any result against any column: for the selected runs, or else for all that are listed."));
    Theme::setRole(m_hint, "muted");
    m_hint->setContentsMargins(10, 0, 0, 0);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_row->addWidget(m_hint, 1);
    m_row->addWidget(progress, 1);

    connect(m_filter, &QLineEdit::textChanged, this, &InspectBar::filterChanged);
    connect(m_combination, &QButtonGroup::idClicked, this, &InspectBar::combinationChanged);
}

void InspectBar::addChoice(Combination combination, const QString& name, const QString& text,
                           const QString& help)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    button->setToolTip(plainToolTip(help));
    button->setCheckable(true);
    button->setChecked(combination == Combination::Overlay);
    m_combination->addButton(button, static_cast<int>(combination));
    m_row->addWidget(button);
}

void InspectBar::addButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(action, &QAction::changed, button, [=] { button->setVisible(action->isVisible()); });
    m_row->addWidget(button);
}

void InspectBar::setCampaign(const Campaign* campaign)
{
    m_title->setText(!campaign              ? tr("Files")
                     : campaign->writable() ? campaign->name()
                                            : tr("%1 (read-only)").arg(campaign->name()));
    m_title->setToolTip(
        campaign ? plainToolTip((campaign->folder() + u'\n' + campaign->readOnlyReason()).trimmed())
                 : QString());
}

void InspectBar::setHint(const QString& text)
{
    m_hint->setText(text);
}

void InspectBar::setRowCount(int rows)
{
    m_filter->setEnabled(rows > 0);
    for (QAbstractButton* button : m_combination->buttons())
        button->setEnabled(rows > 1);
}

Combination InspectBar::combination() const
{
    return static_cast<Combination>(m_combination->checkedId());
}

void InspectBar::setCombination(Combination combination)
{
    m_combination->button(static_cast<int>(combination))->setChecked(true);
}

void InspectBar::clearFilter()
{
    m_filter->clear();
}

void InspectBar::focusFilter()
{
    m_filter->setFocus(Qt::ShortcutFocusReason);
    m_filter->selectAll();
}

} // namespace gustbench
