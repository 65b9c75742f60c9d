#include "widgets/inspect/ReportExport.h"

#include "widgets/common/Task.h"
#include "widgets/plots/WriteReport.h"

namespace gustbench {
namespace {

struct Job {
    Task* task = nullptr;
    std::shared_ptr<Inspection> inspection;
    ReportOrder order;
    std::function<void()> done;
    std::unique_ptr<ReportWriter> writer;
};

void writeChapter(const std::shared_ptr<Job>& job, std::size_t index)
{
    const auto work = [inspection = job->inspection, inquiry = job->order.chapters.at(index), index,
                       count = real(job->order.chapters.size())](const Progress& progress) {
        const Progress share = progress.part(real(index) / count, real(index + 1) / count);
        share.report(0);
        return inspection->chapter(inquiry, true, share);
    };
    job->task->start(work, [job, index](const ReportChapter& chapter) {
        if (!job->writer) {
            job->writer = std::make_unique<ReportWriter>(job->order.path, job->order.title);
            if (job->order.front)
                job->writer->add(*job->order.front);
        }
        job->writer->add(chapter);
        if (index + 1 < job->order.chapters.size()) {
            writeChapter(job, index + 1);
            return;
        }
        job->writer->finish();
        job->done();
    });
}

} // namespace

void startReport(Task* task, const std::shared_ptr<Inspection>& inspection, ReportOrder order,
                 std::function<void()> done)
{
    writeChapter(std::make_shared<Job>(Job{task, inspection, std::move(order), std::move(done)}), 0);
}

} // namespace gustbench
