#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace gustbench {

/// The manual, in a window of its own. The links of its first page are the table of contents.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent = nullptr);

    /// A file in resources/docs, with or without `#heading` as GitHub spells it. False if there is none such.
    bool showPlace(const QString& place);

private:
    void polishPage(const QUrl& source);
    bool scrollToHeading(const QString& anchor);
    void findNext();

    QLineEdit* m_search;
    QListWidget* m_contents;
    QTextBrowser* m_page;
};

} // namespace gustbench
