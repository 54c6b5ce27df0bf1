package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.MbapHeader;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Modbus TCP, one request at a time. */
final class TcpTransport extends StreamTransport {
    private static final int HEADER_BYTES = 7;
    private static final int LONGEST_PDU = 253;
    private static final int TRANSACTION_IDS = 65_536;

    /** No device on a serial line has these, and some servers answer with one whatever they are asked. */
    private static final Set<Integer> SERVERS_OWN_IDS = Set.of(0, 255);

    private final String server;
    private final GatewayBacklog backlog;

    /** The devices that have timed out since the connection last brought anything. */
    private final Set<Integer> timedOut = new HashSet<>();

    private byte[] received = new byte[0];
    private int transaction;
    private boolean hasAnswered;

    /** What was wrong with an answer that has been passed over for the request in hand. */
    private Optional<String> mismatch = Optional.empty();

    private record MbapFrame(MbapHeader header, ByteBuffer pdu) {}

    TcpTransport(String server, ByteStream stream, LinkTiming timing, Time time) {
        super(stream, timing, time);
        this.server = server;
        this.backlog = new GatewayBacklog(timing.timeout(), time);
    }

    @Override
    void opened() {
        received = new byte[0];
        timedOut.clear();
        hasAnswered = false;
    }

    @Override
    void overhear(byte[] bytes) throws IOException {
        append(bytes);
        for (Optional<MbapFrame> frame = takeFrame(); frame.isPresent(); frame = takeFrame()) {
            backlog.answeredLate(frame.get().header().transactionId());
        }
    }

    @Override
    byte[] exchange(Request request) throws IOException {
        mismatch = Optional.empty();
        Optional<Integer> ahead = backlog.aheadOf(request.device());
        Optional<byte[]> answer = sendAndAwait(request);
        if (ahead.isPresent() && !request.isWrite()) {
            // A gateway with no queue says that it is busy, or drops the request.
            while (isBusy(request, answer) && backlog.aheadOf(request.device()).isPresent()) {
                listenUntil(after(timing.timeout().dividedBy(4)));
                answer = sendAndAwait(request);
            }
            answer = answer.isEmpty() || isBusy(request, answer) ? sendAndAwait(request) : answer;
        }
        return answer.orElseThrow(() -> giveUp(request, ahead));
    }

    private static boolean isBusy(Request request, Optional<byte[]> answer) {
        return answer.isPresent() && request.exceptionIn(answer.get()) == RefusalException.BUSY;
    }

    /** The device gets a whole time-out from when the gateway is free for it. */
    private Optional<byte[]> sendAndAwait(Request request) throws IOException {

        transaction = (transaction + 1) % TRANSACTION_IDS;
        byte[] pdu = request.pdu();
        ByteBuffer frame = ByteBuffer.allocate(HEADER_BYTES + pdu.length);
        MbapHeader.Serializer.encode(new MbapHeader(transaction, 0, 1 + pdu.length, request.device()), frame);
        stream.write(frame.put(pdu).array());
        while (true) {
            boolean heldUp = backlog.aheadOf(request.device()).isPresent();
            Optional<byte[]> answer = await(request, after(timing.timeout()));
            if (answer.isPresent()) {
                if (!isBusy(request, answer)) {
                    backlog.clear();
                }
                return answer;
            }
            if (!heldUp) {
                backlog.timedOut(transaction, request.device());
                return answer;
            }
        }
    }

    /** One deadline covers all parts, so a peer that trickles bytes gains no time. */
    private Optional<byte[]> await(Request request, long deadline) throws IOException {
        while (true) {
            Optional<MbapFrame> frame = takeFrame();
            if (frame.isPresent() && answers(request, frame.get())) {
                return Optional.of(frame.get().pdu().array());
            }
            if (frame.isEmpty()) {
                Duration left = until(deadline);
                if (left.isZero()) {
                    return Optional.empty();
                }
                append(stream.read(left));
            }
        }
    }

    private boolean answers(Request request, MbapFrame frame) throws SilenceException {
        int unit = frame.header().unitId();
        if (frame.header().transactionId() != transaction) {
            if (!backlog.answeredLate(frame.header().transactionId())) {
                mismatch = Optional.of("with another transaction id; set the gateway to return the id of the request");
            } else if (unit == request.device()) {
                mismatch = Optional.of("only with the transaction id of an earlier request; raise timeout");
            }
            return false;
        }
        if (unit != request.device() && !SERVERS_OWN_IDS.contains(unit)) {
            backlog.answeredBy(unit);
            mismatch =
                    Optional.of("as device " + unit + "; check the unit id, and raise timeout if that device is slow");
            return false;
        }
        if (request.answerLength(frame.pdu().array(), 0) != frame.pdu().capacity()) {
            stream.close();
            throw new SilenceException("device " + request.device() + " answers for "
                    + request.range().describe()
                    + (request.isWrite()
                            ? " with another write than was sent"
                            : " with another function or length; try a lower max.registers"));
        }
        return true;
    }

    private SilenceException giveUp(Request request, Optional<Integer> ahead) {
        // The connection stays for one more try, unless it stands in the middle of a frame. Then it may be half open.
        if (received.length > 0 || !timedOut.add(request.device())) {
            stream.close();
        }
        if (mismatch.isPresent()) {
            return new SilenceException(
                    server + " answers the request for device " + request.device() + " " + mismatch.get());
        }
        if (!hasAnswered) {
            return noAnswer(
                    request,
                    "check the network, the unit id, framing and timeout; if it ignores a new connection at first, raise connect.delay");
        }
        return noAnswer(
                request,
                ahead.map(other ->
                                "the gateway may still be busy with device " + other + ", so check both, and timeout")
                        .orElse("check the network, the unit id and timeout"));
    }

    private void append(byte[] bytes) {
        received = received.length == 0
                ? bytes
                : ByteBuffer.allocate(received.length + bytes.length)
                        .put(received)
                        .put(bytes)
                        .array();
    }

    private Optional<MbapFrame> takeFrame() throws SilenceException {
        if (received.length < HEADER_BYTES) {
            return Optional.empty();
        }
        MbapHeader header = MbapHeader.Serializer.decode(ByteBuffer.wrap(received));
        int length = header.length() - 1;
        if (header.protocolId() != 0 || length < 1 || length > LONGEST_PDU) {
            stream.close();
            throw new SilenceException(
                    server
                            + " does not answer in Modbus TCP; check port, and set framing = rtu for a gateway that does not convert");
        }
        if (received.length < HEADER_BYTES + length) {
            return Optional.empty();
        }
        var frame = new MbapFrame(
                header, ByteBuffer.wrap(Arrays.copyOfRange(received, HEADER_BYTES, HEADER_BYTES + length)));
        received = Arrays.copyOfRange(received, HEADER_BYTES + length, received.length);
        timedOut.clear();
        hasAnswered = true;
        return Optional.of(frame);
    }
}
