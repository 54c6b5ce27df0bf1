package io.fascia.signal.modbus.server;

import com.digitalpetri.modbus.MbapHeader;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.util.Arrays;
import java.util.Optional;

/** Cuts a connection's bytes into requests. It never reads past the request in hand, so it needs no queue. */
final class FrameReader {
    static final int HEADER_BYTES = 7;

    private static final int LONGEST_PDU = 253;

    private final ByteBuffer bytes =
            ByteBuffer.allocate(HEADER_BYTES + LONGEST_PDU).limit(HEADER_BYTES);

    /**
     * Takes what has come, and gives the request once it is whole.
     *
     * @throws ProtocolException after which nobody can tell where the next frame begins
     */
    Optional<RequestFrame> read(ReadableByteChannel channel) throws IOException {
        if (bytes.position() < HEADER_BYTES && !fill(channel)) {
            return Optional.empty();
        }
        MbapHeader header = MbapHeader.Serializer.decode(ByteBuffer.wrap(bytes.array()));
        // The length counts the unit id too.
        int pduBytes = header.length() - 1;
        if (header.protocolId() != 0 || pduBytes < 1 || pduBytes > LONGEST_PDU) {
            throw new ProtocolException("it sent no Modbus TCP frame; check that it does not use RTU frames");
        }
        bytes.limit(HEADER_BYTES + pduBytes);
        if (!fill(channel)) {
            return Optional.empty();
        }
        var request = new RequestFrame(header, Arrays.copyOfRange(bytes.array(), HEADER_BYTES, bytes.limit()));
        bytes.clear().limit(HEADER_BYTES);
        return Optional.of(request);
    }

    private boolean fill(ReadableByteChannel channel) throws IOException {
        if (channel.read(bytes) < 0) {
            throw new EOFException();
        }
        return !bytes.hasRemaining();
    }
}
