#include "widgets/run/StopInput.h"

#include "core/platform/RealTime.h"
#include "core/run/Tunnel.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLibrary>
#include <QTimer>
#include <QWindow>

#include <xcb/xcb.h>

#include <array>
#include <cstdlib>
#include <thread>

// Where it is needed, Qt has loaded the library already, so the program need not depend on it.
#define LOADED(function) reinterpret_cast<decltype(&(function))>(QLibrary::resolve("xcb", 1, #function))

namespace gustbench {
namespace {

template <typename Type>
using Reply = std::unique_ptr<Type, void (*)(void*)>;

int keycodeOf(xcb_connection_t* server, Qt::Key functionKey)
{
    constexpr xcb_keysym_t firstFunctionKey = 0xFFBE;
    const xcb_setup_t* setup = LOADED(xcb_get_setup)(server);
    const auto count = static_cast<std::uint8_t>(setup->max_keycode - setup->min_keycode + 1);
    const Reply<xcb_get_keyboard_mapping_reply_t> mapping(
        LOADED(xcb_get_keyboard_mapping_reply)(
            server, LOADED(xcb_get_keyboard_mapping)(server, setup->min_keycode, count), nullptr),
        std::free);
    for (std::size_t index = 0; mapping && index < count; ++index)
        if (LOADED(xcb_get_keyboard_mapping_keysyms)(mapping.get())[index * mapping->keysyms_per_keycode] ==
            firstFunctionKey + (functionKey - Qt::Key_F1))
            return setup->min_keycode + static_cast<int>(index);
    return 0;
}

} // namespace

class StopInput::Listener {
public:
    Listener(Qt::Key key, std::function<void()> pressed) : m_pressed(std::move(pressed))
    {
        if (LOADED(xcb_connection_has_error)(server()) != 0)
            return;
        m_keycode = keycodeOf(server(), key);
        m_wakeWindow =
            createCover(LOADED(xcb_setup_roots_iterator)(LOADED(xcb_get_setup)(server())).data->root);
        m_thread = std::jthread([this] { listen(); });
    }

    ~Listener()
    {
        const xcb_client_message_event_t farewell{
            .response_type = XCB_CLIENT_MESSAGE, .format = 32, .window = m_wakeWindow};
        LOADED(xcb_send_event)
        (server(), 0, m_wakeWindow, XCB_EVENT_MASK_NO_EVENT, reinterpret_cast<const char*>(&farewell));
        LOADED(xcb_flush)(server());
    }

    /// Any number of clients may hear a window's keys, so Qt still gets them.
    void hearKeysOf(WId window)
    {
        const std::uint32_t mask = XCB_EVENT_MASK_KEY_PRESS;
        LOADED(xcb_change_window_attributes)
        (server(), static_cast<xcb_window_t>(window), XCB_CW_EVENT_MASK, &mask);
        LOADED(xcb_flush)(server());
    }

    /// Only one client gets a click, so an invisible window of ours takes those in `pixels`.
    void cover(WId window, const QRect& pixels)
    {
        if (std::exchange(m_covered, window) != window)
            m_cover = createCover(static_cast<xcb_window_t>(window));
        const std::array place{pixels.x(), pixels.y(), pixels.width(), pixels.height()};
        if (pixels.isEmpty()) {
            LOADED(xcb_unmap_window)(server(), m_cover);
        } else {
            LOADED(xcb_configure_window)
            (server(), m_cover,
             XCB_CONFIG_WINDOW_X | XCB_CONFIG_WINDOW_Y | XCB_CONFIG_WINDOW_WIDTH | XCB_CONFIG_WINDOW_HEIGHT,
             place.data());
            LOADED(xcb_map_window)(server(), m_cover);
        }
        LOADED(xcb_flush)(server());
    }

private:
    xcb_connection_t* server() const { return m_server.get(); }

    xcb_window_t createCover(xcb_window_t parent)
    {
        const xcb_window_t window = LOADED(xcb_generate_id)(server());
        const std::uint32_t mask = XCB_EVENT_MASK_BUTTON_PRESS;
        LOADED(xcb_create_window)
        (server(), 0, window, parent, 0, 0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_ONLY, XCB_COPY_FROM_PARENT,
         XCB_CW_EVENT_MASK, &mask);
        return window;
    }

    void listen()
    {
        const RealTimePriority priority;
        while (const Reply<xcb_generic_event_t> event{LOADED(xcb_wait_for_event)(server()), std::free}) {
            const int kind = event->response_type & 0x7F;
            // The byte after the kind is the key or the button.
            if ((kind == XCB_KEY_PRESS && event->pad0 == m_keycode) ||
                (kind == XCB_BUTTON_PRESS && event->pad0 == XCB_BUTTON_INDEX_1))
                m_pressed();
            if (kind == XCB_CLIENT_MESSAGE)
                return;
        }
    }

    const std::unique_ptr<xcb_connection_t, void (*)(xcb_connection_t*)> m_server{
        LOADED(xcb_connect)(nullptr, nullptr), LOADED(xcb_disconnect)};
    const std::function<void()> m_pressed;
    int m_keycode = 0;
    xcb_window_t m_wakeWindow = 0;
    xcb_window_t m_cover = 0;
    WId m_covered = 0;
    std::jthread m_thread;
};

StopInput::StopInput(QAbstractButton* button, Qt::Key key) : QObject(button), m_button(button)
{
    if (QGuiApplication::platformName() != "xcb" || !LOADED(xcb_connect))
        return;
    m_listener = std::make_unique<Listener>(key, [this] {
        // Nothing starts again until the window has heard of the stop.
        m_mailbox.post([this, hold = std::make_shared<Tunnel::StopHold>(Tunnel::instance())] {
            m_button->click();
            m_button->setDown(true);
            QTimer::singleShot(150, this, [this] { m_button->setDown(false); });
        });
    });
    QApplication::instance()->installEventFilter(this);
}

StopInput::~StopInput() = default;

bool StopInput::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Expose && watched->isWindowType()) {
        m_listener->hearKeysOf(static_cast<QWindow*>(watched)->winId());
        coverButton();
    } else if ((type == QEvent::Move || type == QEvent::Resize || type == QEvent::Show ||
                type == QEvent::Hide) &&
               watched->isWidgetType() && static_cast<QWidget*>(watched)->isAncestorOf(m_button)) {
        QMetaObject::invokeMethod(this, &StopInput::coverButton, Qt::QueuedConnection);
    }
    return false;
}

void StopInput::coverButton()
{
    const QWidget* window = m_button->window();
    if (window->internalWinId() == 0)
        return;
    const double scale = window->devicePixelRatioF();
    m_listener->cover(window->internalWinId(),
                      m_button->isVisible()
                          ? QRect(m_button->mapTo(window, QPoint()) * scale, m_button->size() * scale)
                          : QRect());
}

} // namespace gustbench
