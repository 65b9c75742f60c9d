#pragma once

#include "widgets/common/Banner.h"

namespace gustbench {

/// Names the devices whose stop is being tried again. While it lives, that goes on until the user gives up.
class PendingStopBanner : public Banner {
    Q_OBJECT

public:
    explicit PendingStopBanner(QWidget* parent = nullptr);
    ~PendingStopBanner() override;
};

} // namespace gustbench
