#include "widgets/plots/WriteReport.h"

#include "core/base/Error.h"
#include "core/inspect/Provenance.h"
#include "widgets/plots/ReportPages.h"

namespace gustbench {

ReportWriter::ReportWriter(const QString& path, const QString& title) : m_file(path)
{
    m_pdf.open(QIODevice::WriteOnly);
    m_pages = std::make_unique<ReportPages>(m_pdf, title);
}

ReportWriter::~ReportWriter() = default;

void ReportWriter::add(const ReportChapter& chapter)
{
    m_pages->startChapter(chapter.title, chapter.simulated);
    if (chapter.simulated)
        m_pages->addText(
            Text::tr("These results come, wholly or in part, from a simulation and not from a measurement."),
            m_pages->colours().warning);
    for (const Table& table : chapter.opening)
        m_pages->addTable(table);
    for (const ReportPart& part : chapter.parts) {
        m_pages->addHeading(part.title, 1);
        m_pages->addTable(settingsTable(part.schema, part.settings));
        for (const Section& section : part.sections)
            add(section);
    }
    if (!chapter.provenance.empty())
        m_pages->addHeading(Text::tr("Provenance"), 1);
    for (const Table& table : chapter.provenance)
        m_pages->addTable(table);
}

void ReportWriter::add(const Section& section)
{
    m_pages->addHeading(section.title, 2, section.figures.empty() ? 60 : ReportPages::figureHeight);
    if (!section.failure.isEmpty())
        m_pages->addText(section.failure, m_pages->colours().danger);
    m_pages->addFigures(section.figures);
    for (const Message& warning : section.warnings)
        m_pages->addText(Text::tr("Warning: %1").arg(warning), m_pages->colours().warning);
    m_pages->addTable(findingsTable(section.findings));
    for (const Table& table : section.tables)
        m_pages->addTable(table);
}

void ReportWriter::finish()
{
    if (!m_pages->finish())
        throw Error(Text::tr("The report could not be drawn."));
    m_file.write(m_pdf.data());
    m_file.commit();
}

void writeReport(const QString& path, const std::vector<Record>& records,
                 const std::vector<ReportPart>& parts)
{
    const ReportChapter chapter = chapterOf(records, parts);
    ReportWriter writer(path, chapter.title);
    writer.add(chapter);
    writer.finish();
}

} // namespace gustbench
