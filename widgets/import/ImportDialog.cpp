#include "widgets/import/ImportDialog.h"

#include "core/storage/RunFile.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Task.h"
#include "widgets/common/TaskBar.h"
#include "widgets/common/Theme.h"
#include "widgets/import/ImportForm.h"
#include "widgets/import/PreviewPane.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace gustbench {

ImportDialog::ImportDialog(const QStringList& paths, QWidget* parent)
    : QDialog(parent), m_task(new Task(this)), m_list(new QListWidget),
      m_forAll(new QCheckBox(tr("Same settings for all files"))), m_form(new ImportForm),
      m_pane(new PreviewPane)
{
    setWindowTitle(tr("Import data"));
    for (const QString& path : paths.isEmpty() ? QStringList{QString()} : paths) {
        m_entries.push_back({.path = path});
        m_list->addItem(QFileInfo(path).fileName());
    }
    m_list->setCurrentRow(0);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_import = buttons->button(QDialogButtonBox::Ok);
    m_import->setObjectName("import");
    m_import->setDefault(true);
    Theme::emphasise(m_import, Theme::Emphasis::Primary);
    auto* reset = new QPushButton(tr("Detect all again"));
    reset->setObjectName("reset");
    reset->setAutoDefault(false);

    auto* body = new QHBoxLayout;
    body->setSpacing(12);
    body->addWidget(makeSidebar());
    body->addWidget(m_pane, 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(reset);
    footer->addWidget(new TaskBar(m_task), 1);
    footer->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 8);
    layout->addLayout(body, 1);
    layout->addLayout(footer);
    resize(1200, 660);

    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(250);
    connect(&m_typingPause, &QTimer::timeout, this, &ImportDialog::readNext);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &ParameterForm::edited, this, &ImportDialog::takeEdit);
    connect(m_form, &ParameterForm::validityChanged, this, &ImportDialog::showStates);
    connect(m_forAll, &QCheckBox::toggled, this, &ImportDialog::takeEdit);
    connect(m_list, &QListWidget::currentRowChanged, this, &ImportDialog::showCurrent);
    connect(reset, &QPushButton::clicked, this, [this] {
        m_form->setValues({});
        takeEdit();
    });
    connect(m_task, &Task::failed, this,
            [this](const QString& message) { finishReading(m_reading, {.error = message}); });
    connect(m_task, &Task::cancelled, this, [this] {
        for (Entry& entry : m_entries)
            if (std::exchange(entry.stale, false))
                entry.preview =
                    std::make_shared<ImportPreview>(ImportPreview{.error = tr("Reading was cancelled.")});
        showCurrent();
    });
    showCurrent();
    readNext();
}

QWidget* ImportDialog::makeSidebar()
{
    m_list->setObjectName("files");
    m_list->setAccessibleName(tr("Files"));
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setIconSize({16, 16});
    const int rowHeight = fontMetrics().height() + 8;
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setSizeHint({0, rowHeight});
    m_list->setFixedHeight(std::min(m_list->count(), 5) * rowHeight + 6);
    m_forAll->setObjectName("for_all");
    m_forAll->setChecked(true);

    auto* scroller = new QScrollArea;
    scroller->setWidget(m_form);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* sidebar = new QWidget;
    sidebar->setFixedWidth(60 * fontMetrics().averageCharWidth());
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_list);
    layout->addWidget(m_forAll);
    layout->addWidget(plainLabel(tr("How to read it"), "heading"));
    layout->addWidget(scroller, 1);
    m_list->setVisible(m_entries.size() > 1);
    m_forAll->setVisible(m_entries.size() > 1);
    return sidebar;
}

void ImportDialog::setOptions(const ImportOptions& options)
{
    for (Entry& entry : m_entries) {
        entry.options = options.toJson();
        entry.stale = true;
    }
    showCurrent();
    readNext();
}

bool ImportDialog::isReady() const
{
    return std::ranges::none_of(m_entries, &Entry::stale);
}

std::vector<ImportedFile> ImportDialog::files() const
{
    std::vector<ImportedFile> imported;
    for (const Entry& entry : m_entries)
        if (entry.usable())
            imported.push_back({entry.preview->record, ImportOptions::fromJson(entry.options)});
    return imported;
}

ImportDialog::Entry& ImportDialog::current()
{
    return m_entries[std::max(m_list->currentRow(), 0)];
}

void ImportDialog::takeEdit()
{
    for (Entry& entry : m_entries) {
        if (&entry == &current() || m_forAll->isChecked()) {
            entry.stale = entry.stale || !entry.usable() || entry.options != m_form->values();
            entry.options = m_form->values();
        }
    }
    showStates();
    m_typingPause.start();
}

void ImportDialog::readNext()
{
    const auto next = current().stale ? m_entries.begin() + (&current() - m_entries.data())
                                      : std::ranges::find_if(m_entries, &Entry::stale);
    if (next == m_entries.end())
        return;
    m_reading = static_cast<std::size_t>(next - m_entries.begin());
    m_task->start(
        [path = next->path, options = ImportOptions::fromJson(next->options)](const Progress& progress) {
            progress.setStage(tr("Reading %1").arg(QFileInfo(path).fileName()));
            return isRunFile(path) ? previewOf(openRunFile(path), progress)
                                   : previewImport(path, options, progress);
        },
        [this, index = m_reading, options = next->options](ImportPreview preview) {
            // An edit in the meantime has asked for another reading.
            if (m_entries[index].options == options)
                finishReading(index, std::move(preview));
        });
}

void ImportDialog::finishReading(std::size_t index, ImportPreview preview)
{
    Entry& entry = m_entries[index];
    entry.preview = std::make_shared<const ImportPreview>(std::move(preview));
    entry.stale = false;
    if (&entry == &current())
        showCurrent();
    else
        showStates();
    readNext();
}

void ImportDialog::showCurrent()
{
    const Entry& entry = current();
    if (m_form->values() != entry.options)
        m_form->setValues(entry.options);
    m_form->showDetected(entry.preview ? *entry.preview : ImportPreview());
    m_pane->setPreview(QFileInfo(entry.path).fileName(), entry.preview);
    showStates();
}

void ImportDialog::showStates()
{
    for (int row = 0; const Entry& entry : m_entries) {
        QListWidgetItem* item = m_list->item(row++);
        const QString remark = entry.stale      ? QString()
                               : entry.usable() ? entry.preview->record.warnings.join(u'\n').translated()
                                                : entry.preview->error;
        item->setIcon(entry.stale        ? Theme::icon("more", &Colours::muted)
                      : !entry.usable()  ? Theme::icon("error", &Colours::danger)
                      : remark.isEmpty() ? Theme::icon("check", &Colours::good)
                                         : Theme::icon("warning", &Colours::warning));
        item->setToolTip(plainToolTip((entry.path + u'\n' + withOptionLabels(remark)).trimmed()));
    }
    const auto usable = std::ranges::count_if(m_entries, &Entry::usable);
    const auto all = std::ssize(m_entries);
    m_import->setEnabled(isReady() && usable > 0 && m_form->isValid());
    m_import->setText(all == 1 || !isReady() ? tr("Import")
                      : usable == all        ? tr("Import %1 files").arg(all)
                                             : tr("Import %1 of %2 files").arg(usable).arg(all));
}

} // namespace gustbench
