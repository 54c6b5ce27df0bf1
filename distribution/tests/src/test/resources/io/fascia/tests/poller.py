"""A pymodbus client that does a link's work: `poller.py PORT TAGS decimal|binary`.

Ten times a second it reads that many holding registers from 100 on, scales each by 0.1, and keeps it by name.
"""
import sys
import time
from decimal import Decimal

from pymodbus.client import ModbusTcpClient

FIRST = 100
MOST_REGISTERS = 125
POLL = 0.1

port, tags = int(sys.argv[1]), int(sys.argv[2])
scale, offset = (Decimal("0.1"), Decimal(0)) if sys.argv[3] == "decimal" else (0.1, 0.0)
names = [f"t{index}" for index in range(tags)]
values = {}
client = ModbusTcpClient("127.0.0.1", port=port)
due = time.monotonic()
while True:
    for start in range(0, tags, MOST_REGISTERS):
        count = min(MOST_REGISTERS, tags - start)
        registers = client.read_holding_registers(FIRST + start, count, slave=1).registers
        for name, raw in zip(names[start : start + count], registers):
            values[name] = float(raw * scale + offset)
    due = max(due + POLL, time.monotonic())
    time.sleep(max(0, due - time.monotonic()))
