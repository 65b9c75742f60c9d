#pragma once

#include "core/analysis/Section.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace gustbench {

class Banner;
class FigureGrid;

/// Sections as tabs, each with its findings, its warnings and its plots.
class GuidePlots : public QWidget {
    Q_OBJECT

public:
    explicit GuidePlots(QWidget* parent = nullptr);

    /// It shows the first of `preferredIds` that there is. Without any, it stays with its tab.
    void setSections(std::vector<Section> sections, QStringList preferredIds = {});

private:
    void showSection(int index);

    std::vector<Section> m_sections;
    QTabBar* m_tabs;
    QLabel* m_findings;
    Banner* m_warnings;
    FigureGrid* m_grid;
};

} // namespace gustbench
