#pragma once

#include "core/protocol/GridPattern.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <memory>

class QComboBox;
class QLabel;
class QSlider;
class QToolButton;

namespace gustbench {

class BoundForm;
class GridView;
class RecipeDocument;

/// The map of the grid: puts shafts into groups by clicking, and plays the protocol.
class GridEditor : public QWidget {
    Q_OBJECT

public:
    explicit GridEditor(RecipeDocument& document, QWidget* parent = nullptr);

    void setGrid(const GridSpec& grid);
    /// Null shows the grid open. `usesGroups` is false where every shaft moves by itself.
    void setProtocol(std::shared_ptr<const Protocol> protocol, bool usesGroups);

signals:
    void timeChanged(double timeS);

private:
    QLayout* createPlayer();
    void showDocument();
    void showColours();
    void showGroupForm();
    void choosePreset();
    void chooseBrush();
    void pickShaft(std::size_t shaft);
    void storeGroups();
    void showStep();
    void setPlaying(bool playing);

    RecipeDocument& m_document;
    GridSpec m_grid;
    std::vector<ShaftGroup> m_groups; ///< the last one compensates
    bool m_picked = false;
    bool m_usesGroups = true;
    std::shared_ptr<const Protocol> m_protocol;

    GridView* m_view;
    QComboBox* m_preset;
    QComboBox* m_brush;
    QWidget* m_groupBox;
    BoundForm* m_patternForm;
    BoundForm* m_groupForm;
    QToolButton* m_play = nullptr;
    QSlider* m_slider = nullptr;
    QLabel* m_time = nullptr;
    QTimer m_frames;
    QElapsedTimer m_clock;
    int m_startStep = 0;
};

} // namespace gustbench
