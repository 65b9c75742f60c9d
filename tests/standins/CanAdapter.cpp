// Qt's CAN plug-in `standin`: the virtual bus behind an adapter with a real one's habits. An interface is
// HABIT@INTERFACE. `paced` sends one frame in each turn of the event loop, as peakcan and tinycan do.
// `narrow` has a queue that is full for every fifth frame. `weak` goes bus-off where a drive sends an
// emergency.

#include <QCanBus>
#include <QCanBusFactory>
#include <QTcpSocket>
#include <QTimer>

#include <memory>

namespace {

class Adapter : public QCanBusDevice {
public:
    explicit Adapter(const QString& name)
        : m_habit(name.section(u'@', 0, 0)), m_interface(name.section(u'@', 1))
    {
        connect(&m_sender, &QTimer::timeout, this, [this] {
            m_bus->writeFrame(dequeueOutgoingFrame());
            if (!hasOutgoingFrames())
                m_sender.stop();
        });
    }
    ~Adapter() override
    {
        if (m_bus)
            m_bus->disconnect(this);
    }

    bool writeFrame(const QCanBusFrame& frame) override
    {
        if (m_habit == "narrow" && ++m_offered % 5 == 0) {
            setError("No buffer space available", WriteError);
            return false;
        }
        if (m_habit != "paced")
            return m_bus->writeFrame(frame);
        enqueueOutgoingFrame(frame);
        m_sender.start(0);
        return true;
    }

    QString interpretErrorFrame(const QCanBusFrame& /*frame*/) override { return {}; }

private:
    bool open() override
    {
        m_bus.reset(QCanBus::instance()->createDevice("virtualcan", m_interface));
        connect(m_bus.get(), &QCanBusDevice::stateChanged, this, [this](CanBusDeviceState state) {
            if (auto* socket = m_bus->findChild<QTcpSocket*>())
                socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
            setState(state);
        });
        connect(m_bus.get(), &QCanBusDevice::framesReceived, this, [this] {
            QList<QCanBusFrame> frames = m_bus->readAllFrames();
            for (QCanBusFrame& frame : frames)
                if (m_habit == "weak" && (frame.frameId() & 0x780) == 0x080) {
                    frame = QCanBusFrame(QCanBusFrame::ErrorFrame);
                    frame.setError(QCanBusFrame::BusOffError);
                }
            enqueueReceivedFrames(frames);
        });
        return m_bus->connectDevice();
    }
    void close() override { m_bus->disconnectDevice(); }

    const QString m_habit;
    const QString m_interface;
    std::unique_ptr<QCanBusDevice> m_bus;
    QTimer m_sender;
    int m_offered = 0;
};

} // namespace

class CanAdapterPlugin : public QObject, public QCanBusFactory {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "org.qt-project.Qt.QCanBusFactory" FILE "CanAdapter.json")
    Q_INTERFACES(QCanBusFactory)

public:
    QList<QCanBusDeviceInfo> availableDevices(QString* /*error*/) const override { return {}; }
    QCanBusDevice* createDevice(const QString& name, QString* /*error*/) const override
    {
        return new Adapter(name);
    }
};

#include "CanAdapter.moc"
