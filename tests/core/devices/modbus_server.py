"""An ABB drive's registers in pymodbus. It prints its port, then each write, until its input closes."""

import asyncio
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusTcpServer

READY_AND_AT_SET_POINT = 0x0337


class PrintedRegisters(ModbusSequentialDataBlock):  # type: ignore[misc]
    def setValues(self, address: int, values: list[int]) -> None:
        print(address, *values, flush=True)
        super().setValues(address, values)


async def main() -> None:
    registers = PrintedRegisters(0, [0, 0, 0, READY_AND_AT_SET_POINT, 0, 0])
    context = ModbusServerContext(ModbusSlaveContext(hr=registers, zero_mode=True), single=True)
    server = ModbusTcpServer(context, address=("127.0.0.1", 0))
    serving = asyncio.create_task(server.serve_forever())
    await server.serving
    print(server.server.sockets[0].getsockname()[1], flush=True)
    await asyncio.to_thread(sys.stdin.read)
    serving.cancel()


if __name__ == "__main__":
    asyncio.run(main())
