package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsResponse;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The part of a request and of an answer that TCP and RTU have in common. */
final class Pdus {
    static final int REQUEST_BYTES = 5;
    private static final int EXCEPTION_FLAG = 0x80;
    private static final int NO_GATEWAY_PATH = 10;
    private static final int GATEWAY_TARGET_SILENT = 11;

    private Pdus() {}

    static void encode(AddressRange block, ByteBuffer frame) {
        int address = block.address();
        int count = block.count();
        switch (block.table()) {
            case COIL -> ReadCoilsRequest.Serializer.encode(new ReadCoilsRequest(address, count), frame);
            case DISCRETE ->
                ReadDiscreteInputsRequest.Serializer.encode(new ReadDiscreteInputsRequest(address, count), frame);
            case HOLDING ->
                ReadHoldingRegistersRequest.Serializer.encode(new ReadHoldingRegistersRequest(address, count), frame);
            case INPUT ->
                ReadInputRegistersRequest.Serializer.encode(new ReadInputRegistersRequest(address, count), frame);
        }
    }

    /** Whether an answer has the function and the length that the block calls for, or is an exception to it. */
    static boolean fits(AddressRange block, ByteBuffer pdu) {
        if (pdu.remaining() < 2) {
            return false;
        }
        int function = byteAt(pdu, 0);
        return function == (function(block) | EXCEPTION_FLAG)
                || (function == function(block)
                        && byteAt(pdu, 1) == block.bytes()
                        && pdu.remaining() == 2 + block.bytes());
    }

    /** The data of an answer that {@link #fits}. */
    static byte[] decode(AddressRange block, ByteBuffer pdu) throws IOException {
        if (byteAt(pdu, 0) != function(block)) {
            throw exception(block, byteAt(pdu, 1));
        }
        return switch (block.table()) {
            case COIL -> ReadCoilsResponse.Serializer.decode(pdu).coils();
            case DISCRETE -> ReadDiscreteInputsResponse.Serializer.decode(pdu).inputs();
            case HOLDING -> ReadHoldingRegistersResponse.Serializer.decode(pdu).registers();
            case INPUT -> ReadInputRegistersResponse.Serializer.decode(pdu).registers();
        };
    }

    private static IOException exception(AddressRange block, int code) {
        return switch (code) {
            case NO_GATEWAY_PATH ->
                new SilenceException("the gateway has no path to device " + block.device()
                        + " (exception 10); check the unit id and the gateway's routes");
            case GATEWAY_TARGET_SILENT ->
                new SilenceException(
                        "device " + block.device()
                                + " does not answer the gateway (exception 11); check the unit id, and the device's power and wiring");
            default -> new RefusalException(block, code);
        };
    }

    private static int function(AddressRange block) {
        return switch (block.table()) {
            case COIL -> 1;
            case DISCRETE -> 2;
            case HOLDING -> 3;
            case INPUT -> 4;
        };
    }

    private static int byteAt(ByteBuffer pdu, int index) {
        return Byte.toUnsignedInt(pdu.get(pdu.position() + index));
    }
}
