#pragma once

#include "core/formats/ImportPreview.h"

#include <QAbstractTableModel>

namespace gustbench {

/// A table of texts about a preview.
class PreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setPreview(std::shared_ptr<const ImportPreview> preview);
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

protected:
    const ImportPreview& preview() const { return *m_preview; }
    virtual QString cell(std::size_t row, int column) const = 0;
    virtual QString heading(int column) const = 0;
    virtual bool holdsNumbers(int /*column*/) const { return true; }

private:
    QVariant present(const QString& text, int column, int role) const;

    std::shared_ptr<const ImportPreview> m_preview = std::make_shared<const ImportPreview>();
};

class ChannelListModel : public PreviewModel {
    Q_OBJECT

public:
    enum Column { Number, Name, Unit, Samples, Missing, Gaps, Rate, Mean, Minimum, Maximum, ColumnCount };
    using PreviewModel::PreviewModel;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : ColumnCount; }

protected:
    QString cell(std::size_t row, int column) const override;
    QString heading(int column) const override;
    bool holdsNumbers(int column) const override { return column != Name && column != Unit; }
};

/// The time, where all channels share it, and then a column for each channel.
class FirstRowsModel : public PreviewModel {
    Q_OBJECT

public:
    using PreviewModel::PreviewModel;

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override;

protected:
    QString cell(std::size_t row, int column) const override;
    QString heading(int column) const override;

private:
    bool sharesTimes() const;
};

} // namespace gustbench
