#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"
#include "core/protocol/Design.h"

namespace gustbench {

/// One setting at a value with which the protocol has been found feasible.
struct Remedy {
    QString path;
    Message label;
    double value = 0;
    Message unit;

    Message text() const;
};

/// For an infeasible design: the values nearest to those asked for that work, each by itself.
std::vector<Remedy> findRemedies(const Design& design, const Progress& progress = {});

/// Why a design cannot run and what would, as one message.
Message refusalOf(const Design& design, std::span<const Remedy> remedies);

} // namespace gustbench
