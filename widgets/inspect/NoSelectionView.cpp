#include "widgets/inspect/NoSelectionView.h"

#include "widgets/inspect/RunTable.h"

#include <QPushButton>

namespace gustbench {

NoSelectionView::NoSelectionView(QWidget* parent) : EmptyState({}, {}, parent)
{
    setObjectName("empty");
    connect(addButton(tr("Open a data file…"), "file"), &QPushButton::clicked, this,
            &NoSelectionView::openFilesRequested);
    connect(addButton(tr("Open a campaign…"), "folder"), &QPushButton::clicked, this,
            &NoSelectionView::openCampaignRequested);
}

void NoSelectionView::explain(bool reading, const RunTable& table)
{
    if (reading)
        setMessage(tr("Reading…"), {});
    else if (table.model()->rowCount() > 0)
        setMessage(tr("Select a run"),
                   tr("Click a row of the table. Select several with Ctrl or Shift to compare them."));
    else if (table.runs().rowCount() > 0)
        setMessage(tr("No run passes the filter"),
                   tr("Each word must occur in the row, and each comparison must hold."));
    else
        setMessage(tr("Nothing to inspect yet"),
                   tr("Runs appear here once they are recorded. You can also drop data files of "
                      "your own onto this window."));
}

} // namespace gustbench
