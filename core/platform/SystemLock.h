#pragma once

#include <QString>

#include <optional>
#include <system_error>

namespace gustbench {

/// A name that only one process on this computer, of any user, can hold. The system lets go of it when that
/// process dies.
class SystemLock {
public:
    struct Holder {
        qint64 processId = 0;
        QString user;
        QString commandLine;
    };

    /// `name` has at most 100 bytes.
    explicit SystemLock(QByteArray name);
    ~SystemLock();
    SystemLock(const SystemLock&) = delete;
    SystemLock& operator=(const SystemLock&) = delete;

    /// Gives `std::errc::address_in_use` if the name is held already.
    std::error_code claim() const;
    /// Who holds the name after a claim has failed, if that can be told.
    std::optional<Holder> holder() const;

private:
    const QByteArray m_name;
    const int m_descriptor;
};

} // namespace gustbench
