package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.Crc16;
import com.digitalpetri.modbus.ModbusRtuFrame;
import com.digitalpetri.modbus.ModbusRtuResponseFrameParser;
import io.fascia.signal.modbus.tags.AddressRange;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bytes that have come since one RTU request, and the search for its answer among them. */
final class RtuFrames {
    private static final int LONGEST_FRAME = 256;
    private static final int CRC_BYTES = 2;

    private final AddressRange block;
    private final byte[] request;
    private byte[] heard = new byte[0];
    private boolean damaged;

    RtuFrames(AddressRange block) {
        this.block = block;
        ByteBuffer frame =
                ByteBuffer.allocate(1 + Pdus.REQUEST_BYTES + CRC_BYTES).put((byte) block.device());
        Pdus.encode(block, frame);
        request = frame.putShort(crc(block.device(), frame.slice(1, Pdus.REQUEST_BYTES)))
                .array();
    }

    byte[] request() {
        return request.clone();
    }

    /**
     * Gives the answer's PDU once it is whole. Frames are told by their content, since a USB adapter hides the pauses
     * between them. So noise, an adapter's echo and another device's late answer are passed over.
     */
    Optional<ByteBuffer> add(byte[] bytes) {
        int kept = Math.min(heard.length, LONGEST_FRAME);
        heard = ByteBuffer.allocate(kept + bytes.length)
                .put(heard, heard.length - kept, kept)
                .put(bytes)
                .array();
        return IntStream.range(0, heard.length)
                .filter(start -> heard[start] == request[0] && !isEchoAt(start))
                .mapToObj(this::answerAt)
                .flatMap(Optional::stream)
                .findFirst();
    }

    boolean isEmpty() {
        return heard.length == 0;
    }

    /** Whether the answer seems to have come, with a wrong checksum. */
    boolean isDamaged() {
        return damaged;
    }

    private boolean isEchoAt(int start) {
        return Arrays.equals(heard, start, Math.min(heard.length, start + request.length), request, 0, request.length);
    }

    private Optional<ByteBuffer> answerAt(int start) {
        byte[] rest = Arrays.copyOfRange(heard, start, Math.min(heard.length, start + LONGEST_FRAME));
        if (!(new ModbusRtuResponseFrameParser().parse(rest) instanceof ModbusRtuResponseFrameParser.Accumulated whole)
                || !Pdus.fits(block, whole.frame().pdu())) {
            return Optional.empty();
        }
        ModbusRtuFrame frame = whole.frame();
        boolean sound = frame.crc().getShort(0) == crc(frame.unitId(), frame.pdu());
        damaged |= !sound;
        return sound ? Optional.of(frame.pdu()) : Optional.empty();
    }

    /** As it stands in a frame, the low byte first. */
    private static short crc(int device, ByteBuffer pdu) {
        var crc = new Crc16();
        crc.update(device);
        crc.update(pdu);
        return Short.reverseBytes((short) crc.getValue());
    }
}
