#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

#include <array>

class QAbstractButton;

namespace gustbench {

struct Colours {
    QColor window;  ///< behind forms and bars
    QColor surface; ///< behind plots, tables and fields
    QColor border;
    QColor gridLine;
    QColor text;
    QColor muted; ///< secondary text
    QColor accent;
    QColor good;
    QColor warning;
    QColor danger;
    std::array<QColor, 8> palette; ///< after Okabe and Ito, for all kinds of colour vision

    /// The palette repeats.
    QColor series(int index) const { return palette[static_cast<std::size_t>(index) % palette.size()]; }
    /// `colour`, thinned with the surface to `strength` (0 to 1).
    QColor tint(const QColor& colour, double strength) const;
};

/// The application's look. A widget that paints itself asks for colours() each time it paints.
class Theme : public QObject {
    Q_OBJECT

public:
    enum class Mode { Light, Dark };
    enum class Emphasis { None, Primary, Danger };

    static void apply(Mode mode);
    static Mode mode();
    /// What the desktop used before the first apply().
    static Mode systemMode();
    static const Colours& colours() { return colours(mode()); }
    static const Colours& colours(Mode mode);
    /// The sender of changed().
    static Theme* instance();

    /// resources/icons/NAME.svg in one of the theme's colours. It follows the theme.
    static QIcon icon(const QString& name, QColor Colours::*colour = &Colours::text);
    static QIcon programIcon();
    /// Fills a push or tool button with colour. `iconName` gives it an icon that shows on the fill.
    static void emphasise(QAbstractButton* button, Emphasis emphasis, const QString& iconName = {});
    /// Styles a label as `heading`, `title`, `muted`, `note`, `good`, `warning` or `error`, or a QFrame as
    /// `card`.
    static void setRole(QWidget* widget, const QString& role);

signals:
    void changed();
};

} // namespace gustbench
