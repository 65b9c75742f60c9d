#pragma once

#include "core/storage/Campaign.h"

namespace gustbench {

// As Campaign's own functions, but they tell standard error what opening has repaired.

std::shared_ptr<Campaign> openCampaign(const QString& folder);
std::shared_ptr<Campaign> openOrCreateCampaign(const QString& folder, const QString& name = {});

} // namespace gustbench
