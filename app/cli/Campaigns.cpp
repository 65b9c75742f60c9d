#include "app/cli/Campaigns.h"

#include "app/cli/Console.h"
#include "core/base/Text.h"

namespace gustbench {
namespace {

std::shared_ptr<Campaign> announced(std::shared_ptr<Campaign> campaign)
{
    for (const Message& repair : campaign->repairs())
        printAside(Text::tr("Warning: %1").arg(repair));
    return campaign;
}

} // namespace

std::shared_ptr<Campaign> openCampaign(const QString& folder)
{
    return announced(Campaign::open(folder));
}

std::shared_ptr<Campaign> openOrCreateCampaign(const QString& folder, const QString& name)
{
    return announced(Campaign::openOrCreate(folder, name));
}

} // namespace gustbench
