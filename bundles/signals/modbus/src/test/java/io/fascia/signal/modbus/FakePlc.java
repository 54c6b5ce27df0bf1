package io.fascia.signal.modbus;

import io.fascia.signal.modbus.link.NotSentException;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.link.Request;
import io.fascia.signal.modbus.link.SilenceException;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Devices on a link, in stepped time. A register holds its own address until it is set; odd coils are on. */
final class FakePlc implements Transport {
    final List<AddressRange> requests = new ArrayList<>();
    final Map<Integer, Integer> registers = new HashMap<>();
    Predicate<AddressRange> ignores = block -> false;
    /** The exception code for a request, or 0. */
    Function<AddressRange, Integer> refuses = block -> 0;

    final List<String> writes = new ArrayList<>();
    int highestStored = 0xFFFF;
    /** Addresses that it leaves out, moving the later ones up. */
    Set<Integer> closedHoles = Set.of();

    boolean unplugged;
    Duration latency = Duration.ofMillis(1);
    int closings;
    private final Rig rig;

    FakePlc(Rig rig) {
        this.rig = rig;
    }

    static boolean covers(AddressRange block, int address) {
        return block.address() <= address && address < block.end();
    }

    @Override
    public byte[] read(AddressRange block) throws IOException {
        requests.add(block);
        if (unplugged) {
            throw new IOException("cannot connect");
        }
        if (ignores.test(block)) {
            rig.advance(Duration.ofSeconds(1));
            throw new SilenceException("device " + block.device() + " did not answer");
        }
        rig.advance(latency);
        if (refuses.apply(block) != 0) {
            throw new RefusalException(block, refuses.apply(block));
        }
        ByteBuffer answer = ByteBuffer.allocate(block.bytes());
        if (block.table().holdsBits()) {
            Arrays.fill(answer.array(), (byte) (block.address() % 2 == 0 ? 0xAA : 0x55));
        } else {
            IntStream.iterate(block.address(), at -> at + 1)
                    .filter(at -> !closedHoles.contains(at))
                    .limit(block.count())
                    .forEach(
                            at -> answer.putShort(registers.getOrDefault(at, at).shortValue()));
        }
        return answer.array();
    }

    /** Takes function 6, and loses the answer if it ignores the address. */
    @Override
    public void write(Request request, BooleanSupplier maySend) throws IOException {
        if (unplugged || !maySend.getAsBoolean()) {
            throw new NotSentException("cannot connect");
        }
        writes.add(HexFormat.of().formatHex(request.pdu()));
        if (refuses.apply(request.range()) != 0) {
            throw new RefusalException(request.range(), refuses.apply(request.range()));
        }
        ByteBuffer pdu = ByteBuffer.wrap(request.pdu());
        if (pdu.get() == 6) {
            registers.put((int) pdu.getShort(), Math.min(Short.toUnsignedInt(pdu.getShort()), highestStored));
        }
        if (ignores.test(request.range())) {
            rig.advance(Duration.ofSeconds(1));
            throw new SilenceException("device " + request.range().device() + " did not answer");
        }
    }

    @Override
    public void close() {
        closings++;
    }
}
