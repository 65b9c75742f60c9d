#pragma once

#include <QJsonObject>
#include <QWidget>

class QComboBox;
class QListWidget;
class QToolButton;

namespace gustbench {

class BoundForm;
class RecipeDocument;

/// Chooses the kind of target and edits it, or one part of a sum or sequence.
class TargetEditor : public QWidget {
    Q_OBJECT

public:
    explicit TargetEditor(RecipeDocument& document, QWidget* parent = nullptr);

private:
    QWidget* createPartList();
    void showDocument();
    void listParts(const QString& path, int depth);
    void showSelected();
    void changeKind(const QString& key);
    void addPart();
    /// Takes the selected part out of its list, and puts it back `shift` places on, unless that is 0.
    void movePart(int shift);
    QJsonObject targetAt(const QString& path) const;

    RecipeDocument& m_document;
    QString m_path = "target";
    QWidget* m_partBox;
    QListWidget* m_parts = nullptr;
    QToolButton* m_remove = nullptr;
    QToolButton* m_earlier = nullptr;
    QToolButton* m_later = nullptr;
    QComboBox* m_kind;
    BoundForm* m_form;
    BoundForm* m_partForm;
};

} // namespace gustbench
