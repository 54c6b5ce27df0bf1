package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.Crc16;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * The search for one RTU request's answer in the bytes that come. Frames are told by their content, since a USB
 * adapter hides the pauses between them. So noise, an adapter's echo and another device's late answer are passed over.
 * The result does not depend on the pieces in which the bytes come.
 */
final class RtuFrames {
    private static final int CRC_BYTES = 2;

    private final Request request;
    private final byte[] sent;
    private final boolean echoFirst;

    /** The bytes that have not been judged yet. */
    private byte[] pending = new byte[0];

    private int passedOver;
    private boolean echoed;
    private boolean damaged;

    /**
     * Begins a search.
     *
     * @param echoFirst whether bytes that can be the echo or the answer are the echo
     */
    RtuFrames(Request request, boolean echoFirst) {
        this.request = request;
        this.sent = frame(request);
        this.echoFirst = echoFirst;
    }

    static byte[] frame(Request request) {
        byte[] pdu = request.pdu();
        ByteBuffer frame = ByteBuffer.allocate(1 + pdu.length + CRC_BYTES)
                .put((byte) request.device())
                .put(pdu);
        return frame.putShort(crc(frame.array(), 1 + pdu.length)).array();
    }

    /** Gives the answer's PDU once it is whole. */
    Optional<byte[]> add(byte[] bytes) {
        pending = ByteBuffer.allocate(pending.length + bytes.length)
                .put(pending)
                .put(bytes)
                .array();
        while (pending.length > 0) {
            boolean mayBeEcho = !echoed && startsAsRequest();
            int length = mayBeEcho && echoFirst ? 0 : answerLength();
            if (length > 0 && isSound(length)) {
                return Optional.of(Arrays.copyOfRange(pending, 1, length - CRC_BYTES));
            }
            // Nothing inside a frame that is still coming is looked at: a value can hold any bytes.
            if (pending.length < Math.max(length, mayBeEcho ? sent.length : 0)) {
                break;
            }
            if (mayBeEcho) {
                echoed = true;
            } else {
                damaged |= length > 0;
                passedOver++;
            }
            pending = Arrays.copyOfRange(pending, mayBeEcho ? sent.length : 1, pending.length);
        }
        return Optional.empty();
    }

    boolean hasEchoed() {
        return echoed;
    }

    /** Whether anything has come but an echo. */
    boolean hasNoise() {
        return passedOver > 0 || (pending.length > 0 && (echoed || !startsAsRequest()));
    }

    /** Whether so much was passed over that it could have been a damaged echo. */
    boolean mayHaveMissedEcho() {
        return passedOver >= sent.length / 2;
    }

    /** Whether the answer seems to have come, with a wrong checksum. */
    boolean isDamaged() {
        return damaged;
    }

    /** Of the whole frame; 0 if the pending bytes cannot begin the answer. */
    private int answerLength() {
        int pdu = pending[0] == sent[0] ? request.answerLength(pending, 1) : 0;
        return pdu == 0 ? 0 : 1 + pdu + CRC_BYTES;
    }

    private boolean isSound(int length) {
        return pending.length >= length
                && ByteBuffer.wrap(pending).getShort(length - CRC_BYTES) == crc(pending, length - CRC_BYTES);
    }

    private boolean startsAsRequest() {
        int length = Math.min(pending.length, sent.length);
        return Arrays.equals(pending, 0, length, sent, 0, length);
    }

    /** As it stands in a frame, the low byte first. */
    private static short crc(byte[] bytes, int length) {
        var crc = new Crc16();
        crc.update(ByteBuffer.wrap(bytes, 0, length));
        return Short.reverseBytes((short) crc.getValue());
    }
}
