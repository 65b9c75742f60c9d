"""An ABB drive's registers in pymodbus, over `tcp` or `rtu`.

It prints its port or its terminal, then each write, until its input closes.
"""

import asyncio
import os
import sys
import tty

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer

CONTROL, REFERENCE, STATUS, ACTUAL = 0, 1, 3, 4
READY = 0x0231
STATUS_AFTER = {0x0477: 0x0233, 0x047F: 0x0337}


class Drive(ModbusSequentialDataBlock):  # type: ignore[misc]
    def setValues(self, address: int, values: list[int]) -> None:
        print(address, *values, flush=True)
        super().setValues(address, values)
        self.values[STATUS] = STATUS_AFTER.get(self.values[CONTROL], READY)
        self.values[ACTUAL] = self.values[REFERENCE]


def null_modem() -> tuple[str, str]:
    """Two pseudo-terminals, each of which receives what the other is sent."""
    (first, first_end), (second, second_end) = os.openpty(), os.openpty()

    def carry(source: int, sink: int) -> None:
        os.write(sink, os.read(source, 512))

    for source, sink, end in ((first, second, first_end), (second, first, second_end)):
        tty.setraw(end)
        asyncio.get_running_loop().add_reader(source, carry, source, sink)
    return os.ttyname(first_end), os.ttyname(second_end)


async def main() -> None:
    registers = Drive(0, [0, 0, 0, READY, 0, 0])
    context = ModbusServerContext(ModbusSlaveContext(hr=registers, zero_mode=True), single=True)
    if sys.argv[1] == "rtu":
        own, place = null_modem()
        server = ModbusSerialServer(context, ModbusRtuFramer, port=own, baudrate=19200)
        await server.start()
        serving = asyncio.create_task(server.serve_forever())
    else:
        server = ModbusTcpServer(context, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        place = server.server.sockets[0].getsockname()[1]
    print(place, flush=True)
    await asyncio.to_thread(sys.stdin.read)
    serving.cancel()


if __name__ == "__main__":
    asyncio.run(main())
