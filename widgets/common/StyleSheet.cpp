#include "widgets/common/StyleSheet.h"

#include "widgets/common/Theme.h"

#include <QApplication>
#include <QFontInfo>

namespace gustbench {
namespace {

constexpr auto sheet = R"(
QToolTip { color: {text}; background: {surface}; border: 1px solid {border}; padding: 4px; }
QLabel[role="title"] { font-size: {titleSize}; font-weight: 600; }
QLabel[role="heading"] { font-weight: 600; }
QLabel[role="muted"] { color: {muted}; }
QLabel[role="note"] { color: {muted}; font-size: {noteSize}; }
QLabel[role="good"] { color: {good}; }
QLabel[role="warning"] { color: {warning}; }
QLabel[role="error"] { color: {danger}; }
QFrame[role="card"] { background: {surface}; border: 1px solid {border}; border-radius: 4px; }
QFrame[role="infoBanner"] { background: {selected}; border-radius: 4px; }
QFrame[role="warningBanner"] { background: {warningTint}; border-radius: 4px; }
QFrame[role="errorBanner"] { background: {dangerTint}; border-radius: 4px; }

QPushButton { background: {surface}; border: 1px solid {border}; border-radius: 4px; padding: 4px 12px;
              min-height: 16px; outline: none; }
QToolButton { background: transparent; border: 1px solid transparent; border-radius: 4px; padding: 3px; }
QPushButton:hover, QToolButton:hover { background: {hover}; }
QPushButton:focus, QToolButton:focus { border-color: {accent}; }
QPushButton:pressed, QPushButton:checked, QToolButton:pressed, QToolButton:checked { background: {selected}; }
QPushButton::menu-indicator { image: url(:/icons/sheet-arrow.svg); width: 10px; height: 10px;
                              subcontrol-position: center right; right: 3px; }
QToolButton::menu-indicator { image: none; }
QToolButton[role="fold"] { color: {muted}; padding: 1px 0; background: transparent; }
QToolButton[role="link"] { color: {accent}; padding: 0; background: transparent; }
QToolButton[role="link"]:disabled { color: {faint}; }
QPushButton[role="step"] { background: transparent; border-color: transparent; text-align: left; padding: 6px 8px; }
QPushButton[role="step"]:hover { background: {hover}; }
QPushButton[role="step"]:checked { background: {selected}; font-weight: 600; }
QPushButton[role="step"]:disabled { background: transparent; border-color: transparent; color: {muted}; }
QPushButton[role="drop"] { background: {selected}; border: 2px dashed {accent}; border-radius: 6px;
                           padding: 32px 12px; font-weight: 600; }
QPushButton[role="drop"]:hover, QPushButton[role="drop"]:focus { border-style: solid; }
QPushButton[role="drop"]:disabled { background: {window}; border-color: {border}; }
QAbstractButton[role="primary"] { background: {accent}; border-color: {accent}; color: {surface}; font-weight: 600; }
QAbstractButton[role="danger"] { background: {danger}; border-color: {danger}; color: {surface}; font-weight: 600; }
QAbstractButton[role="primary"]:hover { background: {accentHover}; }
QAbstractButton[role="danger"]:hover { background: {dangerHover}; }
QAbstractButton[role="primary"]:focus, QAbstractButton[role="danger"]:focus { border-color: {text}; }
QPushButton:disabled, QAbstractButton[role="primary"]:disabled, QAbstractButton[role="danger"]:disabled {
    background: {window}; border-color: {border}; color: {faint}; }

QLineEdit, QComboBox { background: {surface}; border: 1px solid {border}; border-radius: 3px; padding: 2px 4px;
                       min-height: 17px; }
QComboBox { padding-left: 6px; combobox-popup: 0; }
QLineEdit:focus, QComboBox:focus { border-color: {accent}; }
QLineEdit:disabled, QComboBox:disabled { background: {window}; }
QLineEdit[role="error"], QComboBox[role="error"] { border-color: {danger}; }
QComboBox QLineEdit, QAbstractSpinBox QLineEdit { border: none; padding: 0; min-height: 0; }
QLineEdit QToolButton { padding: 0; border: none; }
QComboBox::drop-down { border: none; width: 18px; }
QComboBox::down-arrow { image: url(:/icons/sheet-arrow.svg); width: 11px; height: 11px; }
QCheckBox::indicator, QAbstractItemView::indicator, QGroupBox::indicator {
    width: 12px; height: 12px; background: {surface}; border: 1px solid {faint}; border-radius: 3px; }
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked, QGroupBox::indicator:checked {
    background: {tick}; border-color: {tick}; image: url(:/icons/sheet-check.svg); }
QCheckBox::indicator:checked:disabled { background: {faint}; border-color: {faint}; }
QRadioButton::indicator { width: 12px; height: 12px; background: {surface}; border: 1px solid {faint};
                          border-radius: 7px; }
QRadioButton::indicator:checked { width: 6px; height: 6px; border: 4px solid {tick}; }

QGroupBox { border: none; border-top: 1px solid {border}; margin-top: 20px; font-weight: 600; }
QGroupBox::title { subcontrol-origin: margin; top: 2px; }
QTabWidget::pane { border: none; border-top: 1px solid {border}; top: -1px; }
QTabBar { qproperty-drawBase: 0; }
QTabBar::tab { color: {muted}; background: transparent; padding: 5px 9px; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: {text}; }
QTabBar::tab:selected { color: {text}; border-bottom-color: {accent}; }
QTabBar::tab:disabled { color: {faint}; }
QTabBar QToolButton { background: {window}; border-radius: 0; }

QAbstractItemView, QTextEdit, QPlainTextEdit { background: {surface}; border: 1px solid {border}; }
QAbstractItemView { gridline-color: {gridLine}; selection-background-color: {selected}; selection-color: {text};
                    outline: none; }
gustbench--RunTable::item { padding: 0 4px; border: none; }
gustbench--RunTable::item:selected { background: {selected}; color: {text}; }
QHeaderView { border: none; }
QHeaderView::up-arrow, QHeaderView::down-arrow { width: 9px; height: 9px; subcontrol-origin: padding;
                                                 subcontrol-position: center right; }
QHeaderView::up-arrow { image: url(:/icons/sheet-arrow-up.svg); }
QHeaderView::down-arrow { image: url(:/icons/sheet-arrow.svg); }
QHeaderView::section, QTableCornerButton::section { color: {muted}; background: {surface}; padding: 3px 7px;
    border: none; border-bottom: 1px solid {border}; border-right: 1px solid {gridLine}; }
gustbench--RunTable QHeaderView::section { padding-right: 0; }
QScrollArea { border: none; }
QScrollBar { background: transparent; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: {border}; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 24px; }
QScrollBar::handle:horizontal { min-width: 24px; }
QScrollBar::handle:hover { background: {faint}; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
QAbstractScrollArea::corner { background: transparent; }
QSplitter::handle { background: transparent; }
QSplitter::handle:hover { background: {selected}; }
QProgressBar { background: {track}; border: none; border-radius: 3px; text-align: center; }
QProgressBar::chunk { background: {progress}; border-radius: 3px; }

QMenuBar { background: {window}; }
QMenuBar::item:selected, QMenu::item:selected { background: {selected}; color: {text}; }
QMenu { background: {surface}; border: 1px solid {border}; padding: 3px; }
QMenu::item { padding: 4px 20px 4px 8px; }
QMenu::item:disabled { color: {faint}; }
QMenu::separator { height: 1px; background: {border}; margin: 3px 4px; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QToolBar { border: none; spacing: 2px; }
QStatusBar { border-top: 1px solid {border}; }
QStatusBar::item { border: none; }
)";

} // namespace

QString styleSheetOf(const Colours& colours)
{
    const std::initializer_list<std::pair<QString, QColor>> tokens{
        {"window", colours.window},
        {"surface", colours.surface},
        {"border", colours.border},
        {"gridLine", colours.gridLine},
        {"text", colours.text},
        {"muted", colours.muted},
        {"accent", colours.accent},
        {"good", colours.good},
        {"warning", colours.warning},
        {"danger", colours.danger},
        {"faint", colours.tint(colours.muted, 0.6)},
        {"hover", colours.tint(colours.text, 0.1)},
        {"track", colours.tint(colours.text, 0.14)},
        {"selected", colours.tint(colours.accent, 0.18)},
        {"progress", colours.tint(colours.accent, 0.6)},
        {"accentHover", colours.tint(colours.accent, 0.86)},
        {"dangerHover", colours.tint(colours.danger, 0.86)},
        {"warningTint", colours.tint(QColor(0xe69f00), 0.2)},
        {"dangerTint", colours.tint(colours.danger, 0.16)},
        {"tick", Theme::colours(Theme::Mode::Light).accent}, // dark enough for the white mark in both modes
    };
    QString text = sheet;
    for (const auto& [name, colour] : tokens)
        text.replace(u'{' + name + u'}', colour.name());
    const int fontPixels = QFontInfo(QApplication::font()).pixelSize();
    return text.replace("{titleSize}", QString("%1px").arg(fontPixels * 4 / 3))
        .replace("{noteSize}", QString("%1px").arg(fontPixels * 7 / 8));
}

} // namespace gustbench
