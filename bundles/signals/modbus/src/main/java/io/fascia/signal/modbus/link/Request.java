package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.pdu.MaskWriteRegisterRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;

/** A request and the answer that it calls for, without the frames that TCP and RTU put around them. */
public final class Request {
    static final int WRITE_COIL = 5;
    static final int WRITE_REGISTER = 6;
    static final int WRITE_BITS = 22;

    private static final int EXCEPTION_BYTES = 2;
    private static final int LONGEST_PDU = 253;
    private static final int EXCEPTION_FLAG = 0x80;

    /** A write of several registers is confirmed by its function, its address and its count. */
    private static final int CONFIRMED_BYTES = 5;

    private final AddressRange range;
    private final byte[] pdu;
    /** What the answer begins with. For a write, that is all of it. */
    private final byte[] answerStart;

    private final int dataBytes;

    private Request(AddressRange range, byte[] pdu, byte[] answerStart, int dataBytes) {
        this.range = range;
        this.pdu = pdu;
        this.answerStart = answerStart;
        this.dataBytes = dataBytes;
    }

    static Request read(AddressRange range) {
        int address = range.address();
        int count = range.count();
        byte[] pdu = encode(out -> {
            switch (range.table()) {
                case COIL -> ReadCoilsRequest.Serializer.encode(new ReadCoilsRequest(address, count), out);
                case DISCRETE ->
                    ReadDiscreteInputsRequest.Serializer.encode(new ReadDiscreteInputsRequest(address, count), out);
                case HOLDING ->
                    ReadHoldingRegistersRequest.Serializer.encode(new ReadHoldingRegistersRequest(address, count), out);
                case INPUT ->
                    ReadInputRegistersRequest.Serializer.encode(new ReadInputRegistersRequest(address, count), out);
            }
        });
        return new Request(range, pdu, new byte[] {pdu[0], (byte) range.bytes()}, range.bytes());
    }

    /** Function 5. */
    public static Request writeCoil(AddressRange coil, boolean on) {
        byte[] pdu = encode(
                out -> WriteSingleCoilRequest.Serializer.encode(new WriteSingleCoilRequest(coil.address(), on), out));
        return new Request(coil, pdu, pdu, 0);
    }

    /** Function 6. */
    public static Request writeRegister(AddressRange register, int value) {
        byte[] pdu = encode(out -> WriteSingleRegisterRequest.Serializer.encode(
                new WriteSingleRegisterRequest(register.address(), value), out));
        return new Request(register, pdu, pdu, 0);
    }

    /** Function 16. */
    public static Request writeRegisters(AddressRange range, byte[] values) {
        byte[] pdu = encode(out -> WriteMultipleRegistersRequest.Serializer.encode(
                new WriteMultipleRegistersRequest(range.address(), range.count(), values), out));
        return new Request(range, pdu, Arrays.copyOf(pdu, CONFIRMED_BYTES), 0);
    }

    /** Function 22: the device itself changes the bits of the mask, and keeps the others. */
    public static Request writeBits(AddressRange register, int mask, boolean on) {
        byte[] pdu = encode(out -> MaskWriteRegisterRequest.Serializer.encode(
                new MaskWriteRegisterRequest(register.address(), ~mask & 0xFFFF, on ? mask : 0), out));
        return new Request(register, pdu, pdu, 0);
    }

    public AddressRange range() {
        return range;
    }

    public byte[] pdu() {
        return pdu.clone();
    }

    int function() {
        return pdu[0];
    }

    int device() {
        return range.device();
    }

    boolean isWrite() {
        return function() >= WRITE_COIL;
    }

    /**
     * How long the answer is, judged by as much of its start as has come.
     *
     * @return 0 if these bytes cannot begin an answer to this request
     */
    int answerLength(byte[] bytes, int from) {
        int have = Math.min(bytes.length - from, answerStart.length);
        if (have > 0 && bytes[from] == (byte) (function() | EXCEPTION_FLAG)) {
            return EXCEPTION_BYTES;
        }
        return Arrays.equals(bytes, from, from + have, answerStart, 0, have) ? answerStart.length + dataBytes : 0;
    }

    /** The exception code in a whole answer, or 0. */
    int exceptionIn(byte[] answer) {
        return answer[0] == pdu[0] ? 0 : Byte.toUnsignedInt(answer[1]);
    }

    /** The data in a whole answer. */
    byte[] dataIn(byte[] answer) throws IOException {
        if (answer[0] == pdu[0]) {
            return Arrays.copyOfRange(answer, answerStart.length, answer.length);
        }
        throw RefusalException.of(this, exceptionIn(answer));
    }

    private static byte[] encode(Consumer<ByteBuffer> serializer) {
        ByteBuffer out = ByteBuffer.allocate(LONGEST_PDU);
        serializer.accept(out);
        return Arrays.copyOf(out.array(), out.position());
    }
}
