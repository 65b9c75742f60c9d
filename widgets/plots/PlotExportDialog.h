#pragma once

#include "widgets/plots/PictureOptions.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace gustbench {

class Banner;
class Task;

/// Shows plots as they will be on paper, and saves one or all as pictures or numbers. It is not modal, so
/// that Stop stays within reach, and it deletes itself.
class PlotExportDialog : public QDialog {
    Q_OBJECT

public:
    PlotExportDialog(std::vector<Figure> figures, QWidget* parent);

    /// Both close the dialog once all is written. saveAll() replaces no file.
    void save(const QString& path);
    void saveAll(const QString& folder);

private:
    struct Plot {
        Figure figure;
        Figure drawn;   ///< its drawable(), once the traces are read
        QString xLabel; ///< empty until the user rewords it
        QString yLabel;
        QString path; ///< where it is to be written, if anywhere
    };

    QLayout* createForm();
    QWidget* createButtons();
    void readTraces();
    void showChosen();
    void showPreview();
    void write();
    PictureOptions options() const;
    Figure pictureOf(const Plot& plot) const;
    QString extension() const;
    Plot& chosen();

    std::vector<Plot> m_plots;
    bool m_ready = false;
    Task* m_task;
    Banner* m_banner;
    QLabel* m_preview;
    QComboBox* m_plot;
    QComboBox* m_format;
    QComboBox* m_width;
    QCheckBox* m_titled;
    QCheckBox* m_english;
    QLineEdit* m_xLabel;
    QLineEdit* m_yLabel;
    QPushButton* m_save;
    QPushButton* m_saveAll;
};

} // namespace gustbench
