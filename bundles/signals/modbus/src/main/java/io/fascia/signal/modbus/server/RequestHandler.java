package io.fascia.signal.modbus.server;

import static com.digitalpetri.modbus.ExceptionCode.ILLEGAL_DATA_VALUE;
import static com.digitalpetri.modbus.ExceptionCode.ILLEGAL_FUNCTION;
import static io.fascia.api.modbus.DataTable.COIL;
import static io.fascia.api.modbus.DataTable.DISCRETE;
import static io.fascia.api.modbus.DataTable.HOLDING;
import static io.fascia.api.modbus.DataTable.INPUT;

import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.pdu.MaskWriteRegisterRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadWriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleRegisterRequest;
import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;

/** Answers one request. As the standard says, it checks the function, then the quantity, and then the address. */
final class RequestHandler {
    static final int MOST_WRITTEN_REGISTERS = 123;

    private static final int MOST_READ_REGISTERS = 125;
    private static final int MOST_READ_BITS = 2000;
    private static final int MOST_WRITTEN_COILS = 1968;
    private static final int COIL_ON = 0xFF00;
    private static final int EXCEPTION_FLAG = 0x80;
    /** A write of several addresses is confirmed by its function, its address and its count. */
    private static final int CONFIRMED_BYTES = 5;

    private final ServerMemory memory;
    private final int unit;
    private final byte[] pdu;

    private RequestHandler(ServerMemory memory, RequestFrame request) {
        this.memory = memory;
        this.unit = request.header().unitId();
        this.pdu = request.pdu();
    }

    /** Gives the answer's whole frame, and tells {@code refusals} why, if it is an exception. */
    static ByteBuffer answer(RequestFrame request, ServerMemory memory, Consumer<String> refusals) {
        var handler = new RequestHandler(memory, request);
        byte[] answer;
        try {
            answer = handler.carryOut();
        } catch (BadRequestException bad) {
            refusals.accept("exception " + bad.code() + ", because " + bad.getMessage());
            answer = new byte[] {(byte) (handler.function() | EXCEPTION_FLAG), (byte) bad.code()};
        }
        ByteBuffer frame = ByteBuffer.allocate(FrameReader.HEADER_BYTES + answer.length);
        MbapHeader.Serializer.encode(
                new MbapHeader(request.header().transactionId(), 0, 1 + answer.length, handler.unit), frame);
        return frame.put(answer).flip();
    }

    private int function() {
        return Byte.toUnsignedInt(pdu[0]);
    }

    private byte[] carryOut() throws BadRequestException {
        return switch (function()) {
            case 1 -> {
                var request = decode(ReadCoilsRequest.Serializer::decode);
                yield read(range(COIL, request.address(), request.quantity(), MOST_READ_BITS));
            }
            case 2 -> {
                var request = decode(ReadDiscreteInputsRequest.Serializer::decode);
                yield read(range(DISCRETE, request.address(), request.quantity(), MOST_READ_BITS));
            }
            case 3 -> {
                var request = decode(ReadHoldingRegistersRequest.Serializer::decode);
                yield read(range(HOLDING, request.address(), request.quantity(), MOST_READ_REGISTERS));
            }
            case 4 -> {
                var request = decode(ReadInputRegistersRequest.Serializer::decode);
                yield read(range(INPUT, request.address(), request.quantity(), MOST_READ_REGISTERS));
            }
            case 5 -> writeCoil(decode(WriteSingleCoilRequest.Serializer::decode));
            case 6 -> writeRegister(decode(WriteSingleRegisterRequest.Serializer::decode));
            case 15 -> {
                var request = decode(WriteMultipleCoilsRequest.Serializer::decode);
                yield write(range(COIL, request.address(), request.quantity(), MOST_WRITTEN_COILS), request.values());
            }
            case 16 -> {
                var request = decode(WriteMultipleRegistersRequest.Serializer::decode);
                yield write(
                        range(HOLDING, request.address(), request.quantity(), MOST_WRITTEN_REGISTERS),
                        request.values());
            }
            case 22 -> writeBits(decode(MaskWriteRegisterRequest.Serializer::decode));
            case 23 -> writeAndRead(decode(ReadWriteMultipleRegistersRequest.Serializer::decode));
            default ->
                throw new BadRequestException(
                        ILLEGAL_FUNCTION, "there is no function " + function() + "; use 1 to 6, 15, 16, 22 or 23");
        };
    }

    private byte[] read(AddressRange range) throws BadRequestException {
        return ByteBuffer.allocate(2 + range.bytes())
                .put(pdu[0])
                .put((byte) range.bytes())
                .put(TagWords.pack(range.table(), memory.read(range)))
                .array();
    }

    private byte[] write(AddressRange range, byte[] values) throws BadRequestException {
        memory.write(range, words(range, values));
        return Arrays.copyOf(pdu, CONFIRMED_BYTES);
    }

    private byte[] writeCoil(WriteSingleCoilRequest request) throws BadRequestException {
        if (request.value() != 0 && request.value() != COIL_ON) {
            throw new BadRequestException(ILLEGAL_DATA_VALUE, "function 5 takes only 0x0000 and 0xFF00");
        }
        memory.write(range(COIL, request.address(), 1, 1), new int[] {request.value() == COIL_ON ? 1 : 0});
        return pdu;
    }

    private byte[] writeRegister(WriteSingleRegisterRequest request) throws BadRequestException {
        memory.write(range(HOLDING, request.address(), 1, 1), new int[] {request.value()});
        return pdu;
    }

    private byte[] writeBits(MaskWriteRegisterRequest request) throws BadRequestException {
        memory.writeBits(range(HOLDING, request.address(), 1, 1), request.andMask(), request.orMask());
        return pdu;
    }

    /** A dead value in the read does not undo the write, so that it cannot make the PLC's own values stale. */
    private byte[] writeAndRead(ReadWriteMultipleRegistersRequest request) throws BadRequestException {
        AddressRange toRead = range(HOLDING, request.readAddress(), request.readQuantity(), MOST_READ_REGISTERS);
        AddressRange toWrite = range(HOLDING, request.writeAddress(), request.writeQuantity(), MOST_WRITTEN_REGISTERS);
        int[] words = words(toWrite, request.values());
        memory.tagsIn(toRead);
        memory.write(toWrite, words);
        return read(toRead);
    }

    private AddressRange range(DataTable table, int address, int count, int most) throws BadRequestException {
        if (count < 1 || count > most) {
            throw new BadRequestException(
                    ILLEGAL_DATA_VALUE, "function " + function() + " takes 1 to " + most + " addresses, not " + count);
        }
        return new AddressRange(memory.device(unit), table, address, count);
    }

    private int[] words(AddressRange range, byte[] values) throws BadRequestException {
        if (values.length != range.bytes()) {
            throw wrongLength();
        }
        return TagWords.unpack(range, values);
    }

    private <R> R decode(Function<ByteBuffer, R> serializer) throws BadRequestException {
        ByteBuffer bytes = ByteBuffer.wrap(pdu);
        try {
            R request = serializer.apply(bytes);
            if (bytes.hasRemaining()) {
                throw wrongLength();
            }
            return request;
        } catch (BufferUnderflowException tooShort) {
            throw wrongLength();
        }
    }

    private BadRequestException wrongLength() {
        return new BadRequestException(
                ILLEGAL_DATA_VALUE, "a request with function " + function() + " has the wrong length");
    }
}
