#pragma once

#include "widgets/common/EmptyState.h"

namespace gustbench {

class RunTable;

/// Stands in for the plots while no row is selected, and says what to do.
class NoSelectionView : public EmptyState {
    Q_OBJECT

public:
    explicit NoSelectionView(QWidget* parent = nullptr);

    void explain(bool reading, const RunTable& table);

signals:
    void openFilesRequested();
    void openCampaignRequested();
};

} // namespace gustbench
