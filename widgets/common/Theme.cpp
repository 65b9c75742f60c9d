#include "widgets/common/Theme.h"

#include "widgets/common/StyleSheet.h"

#include <QAbstractButton>
#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QStyle>
#include <QSvgRenderer>

#include <functional>

namespace gustbench {
namespace {

Theme::Mode currentMode = Theme::Mode::Light;

class SvgIcon : public QIconEngine {
public:
    /// An invalid colour keeps those of the file.
    using Tint = std::function<QColor(QIcon::Mode)>;

    SvgIcon(const QString& name, Tint tint) : m_path(":/icons/" + name + ".svg"), m_tint(std::move(tint)) {}

    QIconEngine* clone() const override { return new SvgIcon(*this); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        const int side = std::min(rect.width(), rect.height());
        const QRect target = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {side, side}, rect);
        painter->drawPixmap(target,
                            pixmap(target.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const int side = std::min(size.width(), size.height());
        const QColor tint = m_tint(mode);
        const QString key = m_path + tint.name(QColor::HexArgb) + QString::number(side);
        QPixmap picture;
        if (side <= 0 || QPixmapCache::find(key, &picture))
            return picture;
        picture = QPixmap(side, side);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(m_path).render(&painter);
        if (tint.isValid()) {
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(picture.rect(), tint);
        }
        painter.end();
        QPixmapCache::insert(key, picture);
        return picture;
    }

private:
    QString m_path;
    Tint m_tint;
};

QColor disabledText(const Colours& colours)
{
    return colours.tint(colours.muted, 0.6);
}

QPalette paletteOf(const Colours& colours)
{
    QPalette palette(colours.window, colours.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, colours.text);
        palette.setColor(QPalette::Disabled, role, disabledText(colours));
    }
    for (const auto role : {QPalette::Base, QPalette::Button, QPalette::ToolTipBase})
        palette.setColor(role, colours.surface);
    palette.setColor(QPalette::AlternateBase, colours.tint(colours.text, 0.03));
    palette.setColor(QPalette::PlaceholderText, colours.muted);
    palette.setColor(QPalette::Mid, colours.border);
    palette.setColor(QPalette::Highlight, colours.accent);
    palette.setColor(QPalette::HighlightedText, colours.surface);
    palette.setColor(QPalette::Link, colours.accent);
    palette.setColor(QPalette::LinkVisited, colours.accent);
    return palette;
}

} // namespace

QColor Colours::tint(const QColor& colour, double strength) const
{
    const auto mix = [strength](int from, int to) { return qRound(from + (to - from) * strength); };
    return {mix(surface.red(), colour.red()), mix(surface.green(), colour.green()),
            mix(surface.blue(), colour.blue())};
}

void Theme::apply(Mode mode)
{
    systemMode(); // remembers the desktop's palette before ours replaces it
    currentMode = mode;
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle("Fusion");
    QApplication::setPalette(paletteOf(colours()));
    qApp->setStyleSheet(styleSheetOf(colours()));
    emit instance()->changed();
}

Theme::Mode Theme::mode()
{
    return currentMode;
}

Theme::Mode Theme::systemMode()
{
    static const bool dark = QApplication::palette().color(QPalette::Window).lightness() < 128;
    return dark ? Mode::Dark : Mode::Light;
}

const Colours& Theme::colours(Mode mode)
{
    static const Colours light{
        .window = 0xf3f4f6,
        .surface = 0xffffff,
        .border = 0xd3d7de,
        .gridLine = 0xeaecf0,
        .text = 0x1e252e,
        .muted = 0x626c79,
        .accent = 0x0b69a8,
        .good = 0x0a7d5c,
        .warning = 0x9c6200,
        .danger = 0xc2362b,
        .palette = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x5d4a9c, 0x8c8420}};
    static const Colours dark{
        .window = 0x20242b,
        .surface = 0x171a1f,
        .border = 0x39404a,
        .gridLine = 0x272c34,
        .text = 0xdfe3e9,
        .muted = 0x97a1ae,
        .accent = 0x56aee9,
        .good = 0x3cc49a,
        .warning = 0xe8b04a,
        .danger = 0xf2766b,
        .palette = {0x56b4e9, 0xf0843c, 0x2fc79b, 0xdd8fbb, 0xf0c93e, 0x4f83e0, 0xa896e8, 0xb9c46a}};
    return mode == Mode::Dark ? dark : light;
}

Theme* Theme::instance()
{
    static Theme theme;
    return &theme;
}

QIcon Theme::icon(const QString& name, QColor Colours::*colour)
{
    return QIcon(new SvgIcon(name, [colour](QIcon::Mode state) {
        return state == QIcon::Disabled ? disabledText(colours()) : colours().*colour;
    }));
}

QIcon Theme::programIcon()
{
    QIcon drawn(new SvgIcon("gustbench", [](QIcon::Mode) { return QColor(); }));
    QIcon sized; // window systems ask for a list of sizes
    for (const int side : {16, 32, 48, 64, 128, 256})
        sized.addPixmap(drawn.pixmap(side));
    return sized;
}

void Theme::emphasise(QAbstractButton* button, Emphasis emphasis, const QString& iconName)
{
    setRole(button, emphasis == Emphasis::Primary ? "primary" : emphasis == Emphasis::Danger ? "danger" : "");
    if (!iconName.isEmpty())
        button->setIcon(icon(iconName, emphasis == Emphasis::None ? &Colours::text : &Colours::surface));
}

void Theme::setRole(QWidget* widget, const QString& role)
{
    if (widget->property("role").toString() == role)
        return;
    widget->setProperty("role", role);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

} // namespace gustbench
