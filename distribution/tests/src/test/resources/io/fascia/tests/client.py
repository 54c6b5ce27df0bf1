"""A PLC on pymodbus 3.0 that uses every function of Fascia's server: `client.py PORT`. ModbusServerIT has the tags."""
import sys

from pymodbus.client import ModbusTcpClient
from pymodbus.diag_message import ReturnQueryDataRequest
from pymodbus.register_read_message import ReadWriteMultipleRegistersRequest
from pymodbus.register_write_message import MaskWriteRegisterRequest

plc = ModbusTcpClient("127.0.0.1", port=int(sys.argv[1]), timeout=20)


def expect(actual, wanted):
    if actual != wanted:
        sys.exit(f"got {actual}, not {wanted}")


expect(plc.write_register(0, 1, slave=1).value, 1)
expect(plc.write_registers(1, [0, 0x3FC0, 0b1], slave=1).count, 3)
expect(plc.execute(MaskWriteRegisterRequest(3, 0xFFFB, 0b100, unit=1)).or_mask, 0b100)
both = ReadWriteMultipleRegistersRequest(read_address=3, read_count=1, write_address=0, write_registers=[65411], unit=1)
expect(plc.execute(both).registers, [0b101])
expect(plc.write_coils(0, [False, False], slave=1).count, 2)
expect(plc.write_coil(0, True, slave=1).value, True)

expect(plc.read_coils(0, 2, slave=1).bits[:2], [True, False])
expect(plc.read_discrete_inputs(0, 1, slave=1).bits[0], False)
expect(plc.read_holding_registers(10, 1).registers, [603])
expect(plc.read_input_registers(0, 3, slave=1).registers, [728, 0, 0x42B4])

expect(plc.execute(ReturnQueryDataRequest(1, unit=1)).exception_code, 1)
expect(plc.write_register(1, 0, slave=1).exception_code, 2)
expect(plc.read_holding_registers(0, 126, slave=1).exception_code, 3)
expect(plc.read_holding_registers(0, 1, slave=9).exception_code, 11)
