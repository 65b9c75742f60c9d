#pragma once

#include "core/inspect/Inspection.h"
#include "core/inspect/SavedChoices.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QTabBar;
class QToolButton;

namespace gustbench {

class SectionView;
class SettingsPanel;
class Task;

/// Any analysis of the chosen records: a tab for each method, computed when it is looked at.
class AnalysisPane : public QWidget {
    Q_OBJECT

public:
    explicit AnalysisPane(std::shared_ptr<Inspection> inspection, QWidget* parent = nullptr);

    void setSavedChoices(const SavedChoices& saved);
    void setSubjects(std::vector<Subject> subjects, Combination combination);
    /// Shown in place of the plots while there is no record. The pane owns it.
    void setEmptyView(QWidget* view);
    /// An empty `methodId` means the first. False if there is no such analysis or method.
    bool showAnalysis(const QString& id, const QString& methodId = {});

    const Inquiry& inquiry() const { return m_inquiry; }
    /// What the overview would show of one record, with its saved settings.
    Inquiry overviewOf(const Subject& subject) const;
    /// The latest result.
    const Section& section() const { return m_section; }
    /// False for an overlay, a ratio or a trend, which set several results side by side.
    bool showsOneResult() const;
    Task* task() const { return m_task; }
    bool busy() const;

signals:
    void failed(const QString& message);
    void inquiryChanged();
    void sectionChanged();
    void surrogateRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void openAnalysis();
    void loadSettings();
    void applyEdits();
    /// With `sameView`, the old plots stay until the new ones are there.
    void compute(bool sameView = false);
    void present(const Answer& answer);
    void presentMessage(const QString& title, const QString& text, bool offerRetry = false);
    const Subject* firstSubject() const;

    std::shared_ptr<Inspection> m_inspection;
    std::vector<Analysis> m_analyses;
    SavedChoices m_saved;
    Inquiry m_inquiry;
    Section m_section;
    std::optional<Range> m_commonRangeS; ///< for several records; that of a single one is saved with it
    QComboBox* m_chooser;
    QTabBar* m_tabs;
    QToolButton* m_tablesButton;
    QToolButton* m_surrogateButton;
    SectionView* m_view;
    SettingsPanel* m_panel;
    QWidget* m_emptyView = nullptr;
    Task* m_task;
    QTimer m_typingPause;
    QTimer m_patience;
    bool m_postponed = false;
};

} // namespace gustbench
