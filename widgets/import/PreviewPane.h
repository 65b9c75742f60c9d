#pragma once

#include "core/formats/ImportPreview.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QTabWidget;
class QTableView;

namespace gustbench {

class Banner;
class PlotView;
class PreviewModel;

/// What a file holds as it is understood: its channels, a plot, the first rows, and its text.
class PreviewPane : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPane(QWidget* parent = nullptr);

    /// `preview` is null while the file is being read.
    void setPreview(const QString& title, std::shared_ptr<const ImportPreview> preview);

private:
    void plotChannel();
    QString overview() const;

    std::shared_ptr<const ImportPreview> m_preview;
    QLabel* m_title;
    QLabel* m_overview;
    Banner* m_banner;
    PreviewModel* m_channelModel;
    PreviewModel* m_rowModel;
    QTableView* m_channels;
    QTabWidget* m_tabs;
    PlotView* m_plot;
    QPlainTextEdit* m_text;
};

} // namespace gustbench
