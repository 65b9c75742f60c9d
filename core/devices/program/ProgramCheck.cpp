#include "core/devices/program/ProgramCheck.h"

#include "core/base/Error.h"
#include "core/devices/DeviceList.h"
#include "core/devices/program/ProgramLink.h"
#include "core/devices/program/ProgramScanner.h"

#include <cmath>
#include <thread>

namespace gustbench {
namespace {

void waitFor(
    double seconds, const Progress& progress, const std::function<void()>& meanwhile = [] {})
{
    for (const auto end = Clock::now() + durationOf(seconds); Clock::now() < end;) {
        progress.checkCancelled();
        meanwhile();
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

bool refuses(ProgramLink& link, const QString& request)
{
    try {
        link.ask(request);
        return false;
    } catch (const Error&) {
        return true;
    }
}

void checkUnknownRequest(ProgramLink& link)
{
    if (!refuses(link, "no-such-request") || !link.sound())
        link.fail(Text::tr("the program must answer an unknown request with an error."));
}

/// Through the driver itself, which knows what a status holds.
void checkStatus(const Rig& rig, DeviceRole role, const Progress& progress)
{
    const std::shared_ptr<Device> device = deviceOf(rig.createDevices(), role);
    device->connect();
    waitFor(0.5, progress);
    if (const DeviceStatus status = device->status(); status.state == DeviceState::Fault)
        throw Error(status.fault);
}

void checkSamples(const Settings& settings, const Progress& progress)
{
    const std::unique_ptr<Scanner> scanner = programScanner(settings);
    scanner->open();
    const double askedHz = settings.number("rate_hz");
    if (const double rateHz = scanner->configure(askedHz, false); !(std::abs(rateHz / askedHz - 1) < 0.5))
        throw Error(Text::tr("The device offers %1 instead of %2.")
                        .arg(formatQuantity(rateHz, "Hz"), formatQuantity(askedHz, "Hz")));
    scanner->start();
    // Long enough for a program that sends nothing to be found out.
    waitFor(1.1 * settings.number("max_delay_s") + 1 / askedHz + 0.3, progress, [&] {
        std::vector<double> volts;
        scanner->collect(volts);
    });
    scanner->stop();
}

/// The set point is where the device is at rest.
void holdAtRest(ProgramLink& link, const Rig& rig, DeviceRole role)
{
    const QJsonObject status = link.ask("enable");
    if (role == DeviceRole::Fan)
        link.ask("set", {{"speed", 0}});
    else if (role == DeviceRole::Trigger)
        link.ask("set", {{"high", false}});
    else if (role == DeviceRole::Grid)
        link.ask("set", {{"angles_deg", status["angles_deg"]}, {"next_deg", status["angles_deg"]}});
    else
        link.ask("set", {{"distance_m", link.numberIn(status, "distance_m")},
                         {"speed_mps", rig.settingsOf(role).number("speed_mps")}});
}

/// Whatever happens in `trial`, the device is stopped afterwards.
void whileEnabled(ProgramLink& link, const Rig& rig, DeviceRole role, const std::function<void()>& trial)
{
    link.open();
    try {
        holdAtRest(link, rig, role);
        trial();
    } catch (const std::exception&) {
        link.stopOrReopen();
        throw;
    }
    link.stopOrReopen();
}

} // namespace

bool isOwnProgram(const Rig& rig, const DeviceId& device)
{
    const Driver* driver = rig.driverOf(device);
    return driver && (driver->key == ProgramLink::startedKey || driver->key == ProgramLink::tcpKey);
}

std::vector<ProgramCheck> checkProgram(const Rig& rig, const DeviceId& device, bool armed,
                                       const Progress& progress)
{
    const DeviceRole role = device.role;
    if (!isOwnProgram(rig, device))
        return {};
    const Settings& settings = rig.settingsOf(device);
    std::vector<ProgramCheck> checks;
    const auto check = [&](const QString& key, const Message& label, const std::function<void()>& trial) {
        if (!checks.empty() && !checks.back().problem.isEmpty())
            return;
        progress.checkCancelled();
        checks.push_back({key, label, {}});
        try {
            trial();
        } catch (const Error& error) {
            checks.back().problem = error.message();
        }
    };
    ProgramLink link(role, settings);
    check("hello", Text::tr("It greets"), [&] { link.open(); });
    check("unknown", Text::tr("It refuses an unknown request"), [&] { checkUnknownRequest(link); });
    link.close();
    if (role == DeviceRole::Acquisition) {
        check("samples", Text::tr("It sends samples"), [&] { checkSamples(settings, progress); });
        return checks;
    }
    check("status", Text::tr("It reports its status"), [&] { checkStatus(rig, role, progress); });
    if (!armed)
        return checks;
    check("stop", Text::tr("It confirms a stop"),
          [&] { whileEnabled(link, rig, role, [&] { link.stop(); }); });
    check("watchdog", Text::tr("It notices silence"), [&] {
        whileEnabled(link, rig, role, [&] {
            waitFor(settings.number("watchdog_s") + settings.number("timeout_s"), progress);
            if (!refuses(link, "status"))
                link.fail(Text::tr("the program goes on after a silence longer than “watchdog_s”."));
        });
    });
    return checks;
}

} // namespace gustbench
