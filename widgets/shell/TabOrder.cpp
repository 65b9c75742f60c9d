#include "widgets/shell/TabOrder.h"

#include <QLayout>
#include <QScrollArea>

#include <algorithm>

namespace gustbench {
namespace {

void addWidgetsOf(const QLayout* layout, QList<QWidget*>& widgets)
{
    for (int index = 0; layout && index < layout->count(); ++index) {
        QLayoutItem* item = layout->itemAt(index);
        if (item->widget())
            widgets << item->widget();
        addWidgetsOf(item->layout(), widgets);
    }
}

/// Those of the layout, and then the others from the top left.
QList<QWidget*> childrenInOrder(const QWidget& parent)
{
    QList<QWidget*> laidOut;
    if (!parent.isWindow())
        addWidgetsOf(parent.layout(), laidOut);
    QList<QWidget*> others = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    others.removeIf([&](QWidget* child) { return child->isWindow() || laidOut.contains(child); });
    std::ranges::stable_sort(others, {},
                             [](const QWidget* child) { return std::pair(child->y(), child->x()); });
    return laidOut + others;
}

void addControlsOf(const QWidget& parent, QList<QWidget*>& controls)
{
    for (QWidget* child : childrenInOrder(parent)) {
        if (!child->isVisible() || !child->isEnabled())
            continue;
        if ((child->focusPolicy() & Qt::TabFocus) != 0 && !child->focusProxy() &&
            !qobject_cast<QScrollArea*>(child))
            controls << child;
        addControlsOf(*child, controls);
    }
}

} // namespace

QList<QWidget*> tabOrderOf(QWidget& window)
{
    QList<QWidget*> controls;
    addControlsOf(window, controls);
    return controls;
}

} // namespace gustbench
