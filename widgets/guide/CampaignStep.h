#pragma once

#include "widgets/guide/StepPage.h"

namespace gustbench {

class Campaign;

/// Says how the work goes, and asks for the folder that keeps it.
class CampaignStep : public StepPage {
    Q_OBJECT

public:
    explicit CampaignStep(QWidget* parent = nullptr);

    /// The one that is open and may be used, if any.
    void setCampaign(const Campaign* campaign);

signals:
    void newRequested();
    void openRequested();
    void confirmed();

private:
    QLabel* m_folder;
    QPushButton* m_keep;
};

} // namespace gustbench
