#include "widgets/guide/StepList.h"

#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QPushButton>

namespace gustbench {

StepList::StepList(QWidget* parent) : QWidget(parent), m_buttons(new QButtonGroup(this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    m_buttons->setExclusive(false);
    const QStringList titles{tr("Campaign folder"), tr("Data sheet"), tr("Wind to learn"),
                             tr("Calibration"),     tr("Learning"),   tr("Result")};
    for (int index = 0; const QString& title : titles) {
        auto* button = new QPushButton(QString(" %1. %2").arg(index + 1).arg(title));
        button->setObjectName(QString("step%1").arg(index + 1));
        button->setCheckable(true);
        Theme::setRole(button, "step");
        m_buttons->addButton(button, index++);
        layout->addWidget(button);
    }
    connect(m_buttons, &QButtonGroup::idClicked, this,
            [this](int index) { emit chosen(static_cast<GuidedPath::Step>(index)); });
}

void StepList::showSteps(GuidedPath::Step next, std::optional<GuidedPath::Step> onView, bool choosable)
{
    setToolTip(choosable ? QString() : tr("To go back to an earlier step, abandon the experiment first."));
    QPixmap blank(16, 16);
    blank.fill(Qt::transparent);
    for (QAbstractButton* button : m_buttons->buttons()) {
        const auto step = static_cast<GuidedPath::Step>(m_buttons->id(button));
        button->setChecked(step == onView);
        button->setEnabled(step == onView || (choosable && step <= next));
        button->setIcon(step == next  ? Theme::icon("right", &Colours::accent)
                        : step < next ? Theme::icon("check", &Colours::good)
                                      : QIcon(blank));
    }
}

} // namespace gustbench
