#include "widgets/shell/SideRail.h"

#include "widgets/common/Theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

namespace gustbench {
namespace {

class RailButton : public QToolButton {
public:
    explicit RailButton(QAction* action)
    {
        setDefaultAction(action);
        setObjectName(action->objectName() + "Button");
        setAttribute(Qt::WA_Hover);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override
    {
        return {std::max(64, fontMetrics().horizontalAdvance(defaultAction()->iconText()) + 16),
                42 + fontMetrics().height()};
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Colours& colours = Theme::colours();
        QPainter painter(this);
        if (isChecked() || underMouse() || hasFocus())
            painter.fillRect(rect(), colours.tint(colours.accent, isChecked() ? 0.14 : 0.07));
        if (isChecked())
            painter.fillRect(0, 0, 3, height(), colours.accent);
        const auto colour = isChecked() ? &Colours::accent : &Colours::muted;
        Theme::icon(defaultAction()->objectName(), colour).paint(&painter, (width() - 24) / 2, 8, 24, 24);
        painter.setPen(isChecked() ? colours.text : colours.muted);
        painter.drawText(rect().adjusted(0, 35, 0, 0), Qt::AlignHCenter | Qt::AlignTop,
                         defaultAction()->iconText());
    }
};

} // namespace

SideRail::SideRail(const QList<QAction*>& top, const QList<QAction*>& bottom, QWidget* parent)
    : QWidget(parent)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 1, 0);
    layout->setSpacing(0);
    for (QAction* action : top)
        layout->addWidget(new RailButton(action));
    layout->addStretch();
    for (QAction* action : bottom)
        layout->addWidget(new RailButton(action));
}

void SideRail::setOffered(const QAction* action, bool offered)
{
    for (QToolButton* button : findChildren<QToolButton*>())
        if (button->defaultAction() == action)
            button->setVisible(offered);
}

void SideRail::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::colours().surface);
    painter.fillRect(width() - 1, 0, 1, height(), Theme::colours().border);
}

} // namespace gustbench
