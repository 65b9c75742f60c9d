#include "widgets/shell/ManualWindow.h"

#include "core/base/Files.h"
#include "widgets/common/Theme.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace gustbench {

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_contents(new QListWidget), m_page(new QTextBrowser)
{
    setWindowTitle(tr("Gustbench manual"));
    resize(1040, 700);
    m_contents->setFixedWidth(200);
    m_contents->setAccessibleName(tr("Contents"));
    m_page->setOpenExternalLinks(true);
    m_page->document()->setDocumentMargin(18);
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_contents);
    layout->addWidget(m_page, 1);

    const auto addEntry = [this](const QString& title, const QString& name) {
        m_contents->addItem(title);
        m_contents->item(m_contents->count() - 1)->setData(Qt::UserRole, name);
    };
    addEntry(tr("First steps"), "index.md");
    const QRegularExpression row(R"(^\| \[([^\]]+)\]\(([\w-]+\.md)\))", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch& link :
         row.globalMatch(QString::fromUtf8(readWholeFile(":/docs/index.md"))))
        addEntry(link.captured(1), link.captured(2));

    connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item)
            showPage(item->data(Qt::UserRole).toString());
    });
    connect(m_page, &QTextBrowser::sourceChanged, this, &ManualWindow::polishPage);
    connect(new QShortcut(QKeySequence::Cancel, this), &QShortcut::activated, this, &QWidget::close);
}

void ManualWindow::showPage(const QString& name)
{
    m_page->setSource(QUrl("qrc:/docs/" + name), QTextDocument::MarkdownResource);
    show();
    raise();
}

/// Qt's Markdown import leaves tables cramped, and headings without room.
void ManualWindow::polishPage(const QUrl& source)
{
    const QSignalBlocker blocker(m_contents);
    for (int row = 0; row < m_contents->count(); ++row)
        if (m_contents->item(row)->data(Qt::UserRole) == source.fileName())
            m_contents->setCurrentRow(row);

    QTextCursor cursor(m_page->document());
    cursor.beginEditBlock();
    for (QTextFrame* frame : m_page->document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(1);
            format.setBorderBrush(Theme::colours().border);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = m_page->document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format = block.blockFormat();
        if (format.headingLevel() > 0) {
            format.setTopMargin(16);
            format.setBottomMargin(6);
        } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
            format.setBackground(Theme::colours().window);
        }
        QTextCursor(block).setBlockFormat(format);
    }
    cursor.endEditBlock();
}

} // namespace gustbench
