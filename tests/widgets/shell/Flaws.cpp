#include "tests/widgets/shell/Flaws.h"

#include "core/figure/FigureView.h"
#include "widgets/common/Labels.h"
#include "widgets/plots/PlotView.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSlider>
#include <QTabBar>
#include <QTextEdit>

#include <algorithm>

namespace gustbench::test {
namespace {

template <typename Widget>
QList<Widget*> visibleIn(const QWidget& window)
{
    QList<Widget*> widgets = window.findChildren<Widget*>();
    widgets.removeIf([&](const Widget* each) { return !each->isVisible() || each->window() != &window; });
    return widgets;
}

template <typename... Kinds>
bool isOneOf(const QObject* object)
{
    return (... || (qobject_cast<const Kinds*>(object) != nullptr));
}

QString describe(const QWidget* widget)
{
    QString path = widget->metaObject()->className() + (u' ' + widget->objectName());
    for (const QWidget* above = widget->parentWidget(); above; above = above->parentWidget())
        if (const QString name = above->metaObject()->className(); name.startsWith("gustbench"))
            return path + " in " + name;
    return path;
}

bool fits(const QLabel& label)
{
    if (dynamic_cast<const ElidedLabel*>(&label) || label.text().isEmpty())
        return true;
    if (!label.wordWrap())
        return label.width() >= label.minimumSizeHint().width();
    // A path may be of any length.
    static const QRegularExpression breaks(R"([\s\-/\x{ad}])");
    const auto tooWide = [&](const QString& word) {
        return label.fontMetrics().horizontalAdvance(word) > label.contentsRect().width();
    };
    return label.height() >= label.heightForWidth(label.width()) &&
           std::ranges::none_of(label.text().split(breaks), tooWide);
}

} // namespace

QStringList namelessControls(const QWidget& window)
{
    const QList<QLabel*> labels = window.findChildren<QLabel*>();
    QStringList flaws;
    for (const QWidget* widget : visibleIn<QWidget>(window)) {
        const bool control = isOneOf<QAbstractButton, QAbstractItemView, QAbstractSpinBox, QComboBox,
                                     QLineEdit, QSlider, QTextEdit, PlotView>(widget) &&
                             !widget->testAttribute(Qt::WA_TransparentForMouseEvents);
        const bool partOfOne = isOneOf<QHeaderView>(widget) ||
                               isOneOf<QAbstractSpinBox, QComboBox, QLineEdit, QTabBar>(widget->parent());
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const bool named = !widget->accessibleName().isEmpty() || (button && !button->text().isEmpty()) ||
                           std::ranges::count(labels, widget, &QLabel::buddy) > 0;
        if (control && !partOfOne && !named)
            flaws << "no accessible name: " + describe(widget);
    }
    return flaws;
}

QStringList clippedTexts(const QWidget& window)
{
    QStringList flaws;
    const auto check = [&](const QWidget* widget, const QString& text, bool fitting) {
        bool inside = true;
        for (const QWidget* part = widget; inside && !part->isWindow(); part = part->parentWidget())
            inside = widget->mapTo(part->parentWidget(), widget->rect().topRight()).x() <
                     part->parentWidget()->width();
        if (!text.isEmpty() && !(fitting && inside))
            flaws << QString("clipped: “%1”, %2").arg(text.left(60), describe(widget));
    };
    for (const QLabel* label : visibleIn<QLabel>(window))
        check(label, label->text(), fits(*label));
    for (const QAbstractButton* button : visibleIn<QAbstractButton>(window))
        if (!isOneOf<QLineEdit>(button->parent()))
            check(button, button->text(), button->width() >= button->sizeHint().width());
    for (const QTabBar* tabs : visibleIn<QTabBar>(window))
        check(tabs, tabs->tabText(tabs->count() - 1), tabs->width() >= tabs->sizeHint().width());
    return flaws;
}

QStringList muteOrBlankPlots(const QWidget& window)
{
    QStringList flaws;
    for (const PlotView* plot : visibleIn<PlotView>(window)) {
        const Figure& figure = plot->figure();
        if (isBlank(figure) ? figure.emptyReason.isEmpty()
                            : (figure.x.quantity.isEmpty() && figure.x.categories.empty()) ||
                                  (figure.y.quantity.isEmpty() && figure.y.categories.empty()))
            flaws << "empty without a reason, or with a nameless axis: " + figure.id;
    }
    return flaws;
}

QStringList axesWithoutUnit(const QWidget& window)
{
    static const QRegularExpression pureNumber(
        R"(^[^a-z]+$|/|λ²|s²|ΔS|coefficient|coherence|correlation|count|departure|factor|number|order|over |)"
        R"(probability|PDF|ratio|reduced|round|set point|share|statistic|trajectories|^D\d$|^R\(|^Ri$)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList flaws;
    for (const PlotView* plot : visibleIn<PlotView>(window))
        for (const Axis& axis : {plot->figure().x, plot->figure().y})
            if (!isBlank(plot->figure()) && axis.unit.isEmpty() && axis.categories.empty() &&
                !axis.quantity.english().contains(pureNumber))
                flaws << QString("no unit: “%1” in %2").arg(axis.quantity, plot->figure().id);
    return flaws;
}

} // namespace gustbench::test
