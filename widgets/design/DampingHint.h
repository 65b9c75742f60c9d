#pragma once

#include "widgets/common/Banner.h"

namespace gustbench {

class DesignSession;

/// Says when the wind will arrive much weaker than it is wanted, and offers the two ways out.
class DampingHint : public Banner {
    Q_OBJECT

public:
    explicit DampingHint(DesignSession& session, QWidget* parent = nullptr);

signals:
    void compensationRequested();
    void learningRequested();
};

} // namespace gustbench
