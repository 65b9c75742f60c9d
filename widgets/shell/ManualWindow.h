#pragma once

#include <QWidget>

class QListWidget;
class QTextBrowser;

namespace gustbench {

/// The manual, in a window of its own. The links of its first page are the table of contents.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent = nullptr);

    /// `name` is a file in resources/docs.
    void showPage(const QString& name);

private:
    void polishPage(const QUrl& source);

    QListWidget* m_contents;
    QTextBrowser* m_page;
};

} // namespace gustbench
