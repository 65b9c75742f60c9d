#include "widgets/shell/ManualWindow.h"

#include "core/base/Files.h"
#include "widgets/common/Theme.h"

#include <QAbstractTextDocumentLayout>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace gustbench {
namespace {

void ruleRows(const QTextTable& table)
{
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat format = cell.format().toTableCellFormat();
            format.setBottomBorder(1);
            format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            format.setBottomBorderBrush(Theme::colours().border);
            format.setRightPadding(14);
            cell.setFormat(format);
        }
    }
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_search(new QLineEdit), m_contents(new QListWidget),
      m_page(new QTextBrowser)
{
    setWindowTitle(tr("Gustbench manual"));
    resize(1040, 700);
    m_contents->setFixedWidth(220);
    m_contents->setSpacing(2);
    m_contents->setAccessibleName(tr("Contents"));
    m_search->setObjectName("search");
    m_search->setAccessibleName(tr("Search the manual"));
    m_search->setPlaceholderText(tr("Search, then Enter"));
    m_search->setFixedWidth(220);
    m_page->setAccessibleName(tr("Page"));
    m_page->setOpenLinks(false);
    m_page->document()->setDocumentMargin(18);
    auto* side = new QVBoxLayout;
    side->addWidget(m_search);
    side->addWidget(m_contents);
    auto* layout = new QHBoxLayout(this);
    layout->addLayout(side);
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
            showPlace(item->data(Qt::UserRole).toString());
    });
    connect(m_page, &QTextBrowser::sourceChanged, this, &ManualWindow::polishPage);
    connect(m_page, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme().startsWith("http"))
            QDesktopServices::openUrl(link);
        else
            showPlace((link.path().isEmpty() ? m_page->source() : link).fileName() + u'#' + link.fragment());
    });
    connect(Theme::instance(), &Theme::changed, this, [this] { polishPage(m_page->source()); });
    connect(m_search, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
    new QShortcut(QKeySequence::Find, this, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
}

bool ManualWindow::showPlace(const QString& place)
{
    const QString page = "/docs/" + place.section(u'#', 0, 0);
    if (!QFile::exists(u':' + page))
        return false;
    show();
    m_page->setSource(QUrl("qrc:" + page), QTextDocument::MarkdownResource);
    m_page->verticalScrollBar()->setValue(0);
    const QString anchor = place.section(u'#', 1);
    return anchor.isEmpty() || scrollToHeading(anchor);
}

bool ManualWindow::scrollToHeading(const QString& anchor)
{
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    const QTextDocument* document = m_page->document();
    for (QTextBlock block = document->begin(); block.isValid(); block = block.next()) {
        // The title of a page is no target: a heading below it may have the same name.
        if (block.blockFormat().headingLevel() < 2 ||
            block.text().toLower().remove(punctuation).replace(u' ', u'-') != anchor)
            continue;
        // The cursor at the end has the whole page laid out, which gives the scroll bar its range.
        m_page->moveCursor(QTextCursor::End);
        m_page->setTextCursor(QTextCursor(block));
        m_page->verticalScrollBar()->setValue(
            qRound(document->documentLayout()->blockBoundingRect(block).top()) - 8);
        return true;
    }
    return false;
}

/// On this page, then on the following ones, and round again.
void ManualWindow::findNext()
{
    const QString text = m_search->text();
    const int first = m_contents->currentRow();
    bool found = text.isEmpty() || m_page->find(text);
    for (int step = 1; !found && step <= m_contents->count(); ++step) {
        const QString page =
            m_contents->item((first + step) % m_contents->count())->data(Qt::UserRole).toString();
        if (!QString::fromUtf8(readWholeFile(":/docs/" + page)).contains(text, Qt::CaseInsensitive))
            continue;
        showPlace(page);
        m_page->moveCursor(QTextCursor::Start);
        found = m_page->find(text);
    }
    Theme::setRole(m_search, found ? "" : "error");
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
            format.setBorder(0);
            format.setCellPadding(4);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
            ruleRows(*table);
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
