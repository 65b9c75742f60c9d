#pragma once

#include "core/analysis/Section.h"

namespace gustbench {

/// One method's result for one of several records.
struct LabelledSection {
    QString label;
    Section section;
};

/// The figures of the same id laid over one another, in a colour for each record, and the findings side by
/// side. Maps, and figures whose units differ, stay apart.
Section overlayOf(const std::vector<LabelledSection>& results);

/// Curves and findings divided by those of the first record. What has no ratio, such as a trace, is overlaid.
Section ratioOf(const std::vector<LabelledSection>& results);

/// `curve` over `baseline`, which is interpolated along the axes' scales and never extrapolated. There is no
/// ratio where the baseline's band includes zero. Bands add in quadrature, as for independent records.
Curve ratioOf(const Curve& curve, const Curve& baseline, const Axis& x, const Axis& y);

} // namespace gustbench
