"""A PLC on pymodbus 3.0: `plc.py tcp PORT` or `plc.py rtu-tcp PORT` on the loopback address, or `plc.py rtu DEVICE`.

Units 1 and 2 share one map. Holding registers 20 to 29 do not exist, and 9 counts while the program runs.
It prints `ready` when it serves, takes these lines, and ends with its input:

    set ADDRESS VALUE   sets a holding register
    halt, run           stops and starts the program
    churn COUNT         lets that many registers from 100 on count too
    served              prints how many holding registers have been read
    get ADDRESS         prints a holding register
    writes              prints how many writes it has taken
    rises ADDRESS       prints when each write came that set a bit there, in nanoseconds of the steady clock
    on-write SIGNAL     sends itself KILL or STOP when it has taken the next write, before it answers
"""
import asyncio
import os
import signal
import struct
import sys
import time

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer

HEARTBEAT = 9
HOLE = range(20, 30)


class Holding(ModbusSequentialDataBlock):
    served = 0

    def getValues(self, address, count=1):
        self.served += count
        return super().getValues(address, count)

    def validate(self, address, count=1):
        return super().validate(address, count) and not (address < HOLE.stop and address + count > HOLE.start)


class Unit(ModbusSlaveContext):
    writes = 0
    on_write = None
    rises = []

    def setValues(self, function, address, values):
        # A coil that is set again counts too.
        if values[0] is True or values[0] & ~self.getValues(function, address)[0]:
            self.rises.append((address, time.monotonic_ns()))
        super().setValues(function, address, values)
        self.writes += 1
        if self.on_write:
            upset, self.on_write = self.on_write, None
            os.kill(os.getpid(), upset)


def registers(layout, value):
    data = struct.pack(layout, value)
    return list(struct.unpack(f">{len(data) // 2}H", data))


holding = Holding(0, [0] * 20_000)
holding.setValues(0, registers(">h", -125) + registers(">f", 21.7)[::-1] + registers(">d", 1234.5678) + [0b100])
holding.setValues(30, registers(">I", 4_000_000_000) + registers(">f", float("nan")))
unit = Unit(
    hr=holding,
    ir=ModbusSequentialDataBlock(0, registers("<i", -70_000)),
    co=ModbusSequentialDataBlock(0, [False] * 10 + [True]),
    di=ModbusSequentialDataBlock(0, [True, False]),
    zero_mode=True,
)
context = ModbusServerContext({1: unit, 2: unit}, single=False)
program = {"running": True, "churn": 0}


async def scan():
    while True:
        await asyncio.sleep(0.02)
        if program["running"]:
            count = (holding.values[HEARTBEAT] + 1) % 65536
            holding.setValues(HEARTBEAT, [count])
            holding.setValues(100, [count] * program["churn"])


def obey(words):
    match words:
        case ["set", address, value] if address.isdigit() and value.removeprefix("-").isdigit():
            holding.setValues(int(address), [int(value) % 65536])
        case ["halt" | "run" as mode]:
            program["running"] = mode == "run"
        case ["churn", count] if count.isdigit():
            program["churn"] = int(count)
        case ["served"]:
            print(holding.served, flush=True)
        case ["get", address] if address.isdigit():
            print(holding.values[int(address)], flush=True)
        case ["writes"]:
            print(unit.writes, flush=True)
        case ["rises", address] if address.isdigit():
            print(*(at for place, at in unit.rises if place == int(address)), flush=True)
        case ["on-write", "KILL" | "STOP" as name]:
            unit.on_write = signal.Signals["SIG" + name]
            print(unit.writes, flush=True)
        case _:
            print(__doc__, file=sys.stderr)


async def main(kind, place):
    if kind != "rtu":
        framer = ModbusRtuFramer if kind == "rtu-tcp" else None
        server = ModbusTcpServer(
            context, framer, address=("127.0.0.1", int(place)), allow_reuse_address=True, ignore_missing_slaves=True
        )
        tasks = [asyncio.create_task(server.serve_forever())]
        await server.serving
    else:
        server = ModbusSerialServer(context, ModbusRtuFramer, port=place, baudrate=19200, ignore_missing_slaves=True)
        tasks = []
        await server.start()
    tasks.append(asyncio.create_task(scan()))
    print("ready", flush=True)
    while line := await asyncio.to_thread(sys.stdin.readline):
        obey(line.split())


asyncio.run(main(*sys.argv[1:]))
