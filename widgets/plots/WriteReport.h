#pragma once

#include "core/base/NewFile.h"
#include "core/inspect/Report.h"

#include <QBuffer>

#include <memory>

namespace gustbench {

class ReportPages;

/// A PDF report, a chapter at a time. It needs a QApplication, with any platform, and its thread.
/// The file appears, or replaces an older one, only with finish(). Failures throw an Error.
class ReportWriter {
public:
    ReportWriter(const QString& path, const QString& title);
    ~ReportWriter();

    void add(const ReportChapter& chapter);
    void finish();

private:
    void add(const Section& section);

    NewFile m_file;
    QBuffer m_pdf;
    std::unique_ptr<ReportPages> m_pages;
};

/// The results for `records`, with their settings and the records' provenance.
void writeReport(const QString& path, const std::vector<Record>& records,
                 const std::vector<ReportPart>& parts);

} // namespace gustbench
