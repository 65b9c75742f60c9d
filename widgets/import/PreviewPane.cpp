#include "widgets/import/PreviewPane.h"

#include "core/base/Text.h"
#include "core/figure/ChannelAxis.h"
#include "widgets/common/Banner.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"
#include "widgets/import/PreviewModels.h"
#include "widgets/plots/PlotView.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QSplitter>
#include <QTabWidget>
#include <QTableView>

#include <algorithm>

namespace gustbench {
namespace {

enum Tab { PlotTab, RowsTab, TextTab };

QTableView* tableOf(QAbstractItemModel* model, const QString& name, const QString& description)
{
    auto* table = new QTableView;
    table->setObjectName(name);
    table->setAccessibleName(description);
    table->setModel(model);
    table->setWordWrap(false);
    table->setShowGrid(false);
    table->setAlternatingRowColors(true);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setMinimumSectionSize(3 * table->fontMetrics().height());
    return table;
}

QString numbered(const QStringList& lines)
{
    QStringList shown;
    for (const QString& line : lines)
        shown << QString::number(shown.size() + 1).rightJustified(3, QChar(0x2007)) + "\u2007│" + line;
    return shown.join(u'\n');
}

/// The unit of time, and its seconds, in which a duration is easy to read.
std::pair<QString, double> unitFor(double durationS)
{
    if (durationS > 3 * 86400)
        return {PreviewPane::tr("days"), 86400};
    return durationS > 3 * 3600 ? std::pair{QString("h"), 3600.0} : std::pair{QString("s"), 1.0};
}

QString remarksOn(const Record& record)
{
    constexpr qsizetype most = 4;
    QStringList remarks = record.warnings.mid(0, most);
    if (record.warnings.size() > most)
        remarks << PreviewPane::tr("Further remarks: %1. Point here to see all.")
                       .arg(record.warnings.size() - most);
    return withOptionLabels(remarks.join(u'\n'));
}

} // namespace

PreviewPane::PreviewPane(QWidget* parent)
    : QWidget(parent), m_title(new ElidedLabel), m_overview(new ElidedLabel), m_banner(new Banner),
      m_channelModel(new ChannelListModel(this)), m_rowModel(new FirstRowsModel(this)),
      m_channels(tableOf(m_channelModel, "channels", tr("Channels"))), m_tabs(new QTabWidget),
      m_plot(new PlotView), m_text(new QPlainTextEdit)
{
    Theme::setRole(m_title, "title");
    Theme::setRole(m_overview, "muted");
    m_overview->setObjectName("overview");
    m_banner->setClosable(false);
    m_channels->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_channels->setSelectionMode(QAbstractItemView::SingleSelection);
    m_channels->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_channels->horizontalHeader()->setSectionResizeMode(ChannelListModel::Name, QHeaderView::Stretch);
    m_text->setObjectName("text");
    m_text->setAccessibleName(tr("File text"));
    m_text->setReadOnly(true);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QTextOption showTabs = m_text->document()->defaultTextOption();
    showTabs.setFlags(QTextOption::ShowTabsAndSpaces);
    m_text->document()->setDefaultTextOption(showTabs);

    m_tabs->addTab(m_plot, tr("Plot"));
    m_tabs->addTab(tableOf(m_rowModel, "rows", tr("First rows")), tr("First rows"));
    m_tabs->addTab(m_text, tr("File text"));
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_channels);
    splitter->addWidget(m_tabs);
    splitter->setSizes({200, 340});

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_title);
    layout->addWidget(m_overview);
    layout->addWidget(m_banner);
    layout->addWidget(splitter, 1);
    connect(m_channels->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &PreviewPane::plotChannel);
}

void PreviewPane::setPreview(const QString& title, std::shared_ptr<const ImportPreview> preview)
{
    const bool hadFailed = m_preview && !m_preview->error.isEmpty();
    const int row = m_channels->currentIndex().row();
    m_title->setText(title);
    m_preview = preview ? std::move(preview) : std::make_shared<const ImportPreview>();
    m_overview->setText(overview());
    const bool failed = !m_preview->error.isEmpty();
    if (failed)
        m_banner->showError(withOptionLabels(m_preview->error));
    else
        m_banner->showWarning(remarksOn(m_preview->record));
    m_banner->setToolTip(failed ? QString()
                                : plainToolTip(withOptionLabels(m_preview->record.warnings.join(u'\n'))));

    m_channelModel->setPreview(m_preview);
    m_rowModel->setPreview(m_preview);
    m_channels->setVisible(!failed);
    // A rate that all channels share stands in the overview.
    const std::vector<Channel>& channels = m_preview->record.channels;
    m_channels->setColumnHidden(ChannelListModel::Rate,
                                std::ranges::all_of(channels, [&](const Channel& channel) {
                                    return channel.rateHz == channels.front().rateHz;
                                }));
    m_channels->selectRow(row >= 0 && row < m_channelModel->rowCount({}) ? row : 0);
    plotChannel();
    if (const QString text = numbered(m_preview->firstLines); text != m_text->toPlainText())
        m_text->setPlainText(text);
    m_tabs->setTabVisible(TextTab, !m_preview->firstLines.isEmpty());
    // The text is what helps with an error.
    if (failed != hadFailed)
        m_tabs->setCurrentIndex(failed && m_tabs->isTabVisible(TextTab) ? TextTab : PlotTab);
}

QString PreviewPane::overview() const
{
    const Record& record = m_preview->record;
    if (record.channels.empty())
        return m_preview->error.isEmpty() ? tr("Reading…") : tr("Cannot be imported as it is set");
    const Channel& first = record.channel();
    QStringList parts{record.simulated ? tr("%1, simulated").arg(record.format) : record.format,
                      record.channels.size() == 1 ? tr("1 channel")
                                                  : tr("%1 channels").arg(record.channels.size())};
    const auto [unit, unitS] = unitFor(first.durationS());
    const QString duration = formatQuantity(first.durationS() / unitS, unit);
    if (first.rateHz >= 1)
        parts << tr("%1 at %2").arg(duration, formatQuantity(first.rateHz, "Hz", 7));
    else if (first.rateHz > 0)
        parts << tr("%1, a sample every %2").arg(duration, formatQuantity(1 / first.rateHz, "s", 7));
    return parts.join("  ·  ");
}

void PreviewPane::plotChannel()
{
    const std::vector<Channel>& channels = m_preview->record.channels;
    const int row = m_channels->currentIndex().row();
    Figure figure{.emptyReason = tr("There are no samples to show.")};
    if (row >= 0 && row < std::ssize(channels)) {
        Channel channel = channels[row];
        const bool rated = channel.rateHz > 0;
        const auto [unit, unitS] = unitFor(channel.durationS());
        channel.rateHz = rated ? channel.rateHz * unitS : 1;
        channel.startS /= unitS;
        // Another id resets the zoom.
        figure.id = QString("import %1 %2 %3")
                        .arg(m_preview->record.path, channel.name, QString::number(channel.durationS()));
        figure.x = rated ? Axis{Text::tr("Time"), unit} : Axis{Text::tr("Sample")};
        figure.y = channelAxis(channel.name, channel.unit);
        figure.traces.push_back({.channel = std::move(channel)});
    }
    m_plot->setFigure(std::move(figure));
}

} // namespace gustbench
