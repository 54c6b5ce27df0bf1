package io.fascia.signal.modbus.link;

import io.fascia.testkit.SteppedTime;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Consumer;

/** A Modbus TCP gateway in stepped time, behind the real transport. A register holds 1000 x its unit + its address. */
public final class SimulatedGateway {
    private final SteppedTime time;
    private final ScriptedStream stream;

    /** One request, as the gateway sees it. */
    public record Asked(int transaction, int unit, int address) {}

    public SimulatedGateway(SteppedTime time) {
        this.time = time;
        this.stream = new ScriptedStream(time);
    }

    public Transport transport(Duration pause, Duration connectDelay, Consumer<Asked> behaviour) {
        stream.peer = request -> {
            ByteBuffer frame = ByteBuffer.wrap(request);
            behaviour.accept(new Asked(Short.toUnsignedInt(frame.getShort(0)), frame.get(6), frame.getShort(8)));
        };
        return new TcpTransport("gateway", stream, new LinkTiming(Duration.ofSeconds(1), pause, connectDelay), time);
    }

    public void answer(long afterMillis, int transaction, Asked asked) {
        stream.send(
                afterMillis,
                "%04x00000005%02x0302%04x".formatted(transaction, asked.unit(), 1000 * asked.unit() + asked.address()));
    }

    public void refuse(long afterMillis, Asked asked, int code) {
        stream.send(afterMillis, "%04x00000003%02x83%02x".formatted(asked.transaction(), asked.unit(), code));
    }

    public long millis() {
        return time.nanos() / 1_000_000;
    }

    public long millisConnected() {
        return (time.nanos() - stream.openedAt) / 1_000_000;
    }
}
