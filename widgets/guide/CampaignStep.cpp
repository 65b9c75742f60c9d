#include "widgets/guide/CampaignStep.h"

#include "core/storage/Campaign.h"
#include "widgets/common/Labels.h"
#include "widgets/common/Theme.h"

#include <QDir>
#include <QPushButton>

namespace gustbench {

CampaignStep::CampaignStep(QWidget* parent) : StepPage(parent), m_folder(new ElidedLabel)
{
    setHead(tr("Choose a folder for this work"),
            tr("A campaign is a folder that keeps the tables, the recordings and how far you have come. You "
               "can close Gustbench at any point, and go on days later."));
    addToBody(wrappedLabel(tr(
        "Gustbench connects to nothing, and moves nothing. It writes a table of flap angles. You play that "
        "with your grid's own controller, record the wind with your own recorder, and drop the recording "
        "on this window.")));
    addToBody(wrappedLabel(tr("Two or three tables calibrate the grid. A few more teach it your gust.")));
    Theme::setRole(m_folder, "muted");
    addToFoot(m_folder);
    m_keep = addButton("keepCampaign", tr("Go on in this campaign"));
    connect(m_keep, &QPushButton::clicked, this, &CampaignStep::confirmed);
    connect(addButton("openGuidedCampaign", tr("Open a campaign…")), &QPushButton::clicked, this,
            &CampaignStep::openRequested);
    connect(addButton("newGuidedCampaign", tr("New campaign…"), "add"), &QPushButton::clicked, this,
            &CampaignStep::newRequested);
}

void CampaignStep::setCampaign(const Campaign* campaign)
{
    m_folder->setText(campaign ? tr("Open now: %1").arg(QDir::toNativeSeparators(campaign->folder()))
                               : QString());
    m_keep->setVisible(campaign != nullptr);
}

} // namespace gustbench
