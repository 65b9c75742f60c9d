#include "widgets/guide/RecordingMessages.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/experiment/exchange/Recording.h"
#include "core/experiment/exchange/RecordingChoices.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/ParameterForm.h"
#include "widgets/common/Theme.h"
#include "widgets/import/ImportDialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QRegularExpression>
#include <QToolButton>

#include <algorithm>

namespace gustbench {
namespace {

/// Without the command line's options, and the folders of the files that the user has just dropped.
QString causeOf(const Refusal& refusal)
{
    static const QRegularExpression option(R"( \(--[a-z-]+\))");
    QString message = refusal.message;
    for (const QString& path : refusal.paths)
        message.replace(path, QFileInfo(path).fileName());
    return withOptionLabels(message.remove(option));
}

Schema columnsSchema()
{
    Schema schema = recordingSchema();
    std::ranges::find(schema, "trigger", &Parameter::key)->choices = {
        {"none", RecordingMessages::tr("none: align by the wind")}};
    return schema;
}

} // namespace

RecordingMessages::RecordingMessages(ExchangeSession& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_banner(new Banner), m_offers(new QWidget),
      m_columns(new QPushButton(tr("Columns…")))
{
    m_banner->setObjectName("guideMessage");
    m_banner->setClosable(false);
    QToolButton* close = iconButton("close", tr("Dismiss this message"));
    m_banner->addButton(close);
    auto* inspect = new QPushButton(Theme::icon("inspect"), tr("Open in Inspect instead"));
    inspect->setObjectName("inspectRefused");
    auto* import = new QPushButton(tr("Import settings…"));
    m_columns->setObjectName("chooseColumns");
    auto* row = new QHBoxLayout(m_offers);
    row->setContentsMargins({});
    for (QPushButton* button : {inspect, m_columns, import})
        row->addWidget(button);
    row->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(6);
    layout->addWidget(m_banner);
    layout->addWidget(m_offers);
    hide();

    connect(close, &QToolButton::clicked, this, &RecordingMessages::clear);
    connect(inspect, &QPushButton::clicked, this, [this] { emit inspectRequested(m_refusal.paths); });
    connect(import, &QPushButton::clicked, this, &RecordingMessages::askAboutImport);
    connect(m_columns, &QPushButton::clicked, this, &RecordingMessages::askAboutColumns);
    connect(&session, &ExchangeSession::advanced, this, &RecordingMessages::clear);
    connect(&session, &ExchangeSession::accepted, this, &RecordingMessages::showAccepted);
    connect(&session, &ExchangeSession::refused, this, &RecordingMessages::showRefusal);
    connect(&session, &ExchangeSession::failed, this, &RecordingMessages::showError);
}

void RecordingMessages::showInfo(const QString& text)
{
    m_banner->showInfo(text);
    m_offers->hide();
    setVisible(!text.isEmpty());
}

void RecordingMessages::showError(const QString& text)
{
    showInfo(text);
    m_banner->showError(text);
}

void RecordingMessages::clear()
{
    showInfo({});
    if (m_question)
        m_question->close();
}

void RecordingMessages::showAccepted(const QStringList& warnings)
{
    const Exchange& exchange = m_session.state().exchange;
    if (!exchange.accepted)
        return;
    QString text = tr("The recording of table %1 is accepted.").arg(exchange.accepted->number);
    if (const std::optional<Alignment>& alignment = exchange.accepted->alignment)
        text += u' ' + tr("The table begins %1 into it, to within %2 (95 %).")
                           .arg(formatQuantity(alignment->clock.startS, "s", 5),
                                formatQuantity(2000 * alignment->clock.errorS, "ms", 2));
    if (exchange.waiting)
        text += u' ' + tr("Table %1 is ready to be played.").arg(exchange.waiting->number);
    showInfo(text);
    if (!warnings.isEmpty())
        m_banner->showWarning((QStringList(text) + warnings).join(u'\n'));
}

void RecordingMessages::showRefusal(const Refusal& refusal)
{
    clear();
    m_refusal = refusal;
    const std::optional<StoredTable>& waiting = m_session.state().exchange.waiting;
    showError(causeOf(refusal) +
              (waiting ? u'\n' + tr("Nothing has changed: table %1 goes on waiting.").arg(waiting->number)
                       : QString()));
    m_offers->show();
    m_columns->setVisible(!refusal.columns.isEmpty());
    const auto asks = [&](const Schema& schema) {
        return std::ranges::count(schema, refusal.settingKey, &Parameter::key) > 0;
    };
    if (asks(recordingSchema()))
        askAboutColumns();
    else if (asks(ImportOptions::schema()))
        askAboutImport();
}

void RecordingMessages::askAboutColumns()
{
    auto* dialog = new QDialog(this);
    dialog->setObjectName("recordingColumnsDialog");
    dialog->setWindowTitle(tr("The columns of the recording"));
    auto* form = new ParameterForm(columnsSchema());
    form->setColumns(m_refusal.columns);
    form->setValues(RecordingChoices(*m_session.campaign()).columns());
    form->showError(m_refusal.settingKey, causeOf(m_refusal));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Accept the recording"), QDialogButtonBox::AcceptRole)
        ->setObjectName("acceptAgain");
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(
        wrappedLabel(tr("The campaign remembers your answers for the next recordings."), "muted"));
    layout->addWidget(form);
    layout->addStretch();
    layout->addWidget(buttons);
    dialog->setMinimumWidth(560);
    dialog->resize(dialog->minimumWidth(), layout->totalHeightForWidth(dialog->minimumWidth()));
    connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    ask(dialog, [form](RecordingChoices& choices) { choices.setColumns(form->values()); });
}

void RecordingMessages::askAboutImport()
{
    auto* dialog = new ImportDialog(m_refusal.paths, this);
    try {
        if (const ImportOptions known =
                RecordingChoices(*m_session.campaign()).importOptionsFor(m_refusal.paths.front());
            known != ImportOptions())
            dialog->setOptions(known);
    } catch (const SettingError& error) {
        showError(error.message()); // the answers take the place of those that cannot be read
    }
    ask(dialog, [dialog](RecordingChoices& choices) {
        for (const ImportedFile& file : dialog->files())
            choices.setImportOptions(file.record.path, file.options);
    });
}

void RecordingMessages::ask(QDialog* dialog, const std::function<void(RecordingChoices&)>& answer)
{
    if (m_question)
        m_question->close();
    m_question = dialog;
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, answer] {
        try {
            RecordingChoices choices(*m_session.campaign());
            answer(choices);
            choices.save(*m_session.campaign());
            showInfo({});
            m_session.accept(m_refusal.paths);
        } catch (const Error& error) {
            showError(error.message());
        }
    });
    dialog->show();
}

} // namespace gustbench
