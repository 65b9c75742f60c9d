#pragma once

#include "core/inspect/RunList.h"

#include <QAbstractTableModel>
#include <QCollator>
#include <QSortFilterProxyModel>

namespace gustbench {

class RunTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Stores an edited row, or returns false to refuse it.
    using Saver = std::function<bool(const Subject&)>;

    using QAbstractTableModel::QAbstractTableModel;

    void setSubjects(std::vector<Subject> subjects, bool runsEditable);
    const std::vector<Subject>& subjects() const { return m_subjects; }
    const std::vector<RunColumn>& columns() const { return m_columns; }
    /// -1 if there is none.
    int rowOf(const QString& path) const;
    int columnOf(const QString& key) const;
    void setSaver(Saver saver) { m_saver = std::move(saver); }
    /// These rows show the colours that they have in the plots.
    void setColoured(const QStringList& paths);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QString toolTipOf(const QModelIndex& index) const;

    std::vector<Subject> m_subjects;
    std::vector<RunColumn> m_columns;
    QStringList m_coloured;
    Saver m_saver;
    bool m_runsEditable = false;
};

/// Sorts numbers as numbers and “run 9” before “run 10”, and filters with matchesFilter().
class RunTableOrder : public QSortFilterProxyModel {
public:
    RunTableOrder(RunTableModel* model, QObject* parent);
    void setFilter(const QString& filter);

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override;

private:
    RunTableModel* m_model;
    QString m_filter;
    QCollator m_collator;
};

} // namespace gustbench
