package io.fascia.signal.modbus;

import io.fascia.signal.modbus.link.RefusalException;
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
import java.util.List;
import java.util.Map;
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
            IntStream.range(block.address(), block.end())
                    .forEach(
                            at -> answer.putShort(registers.getOrDefault(at, at).shortValue()));
        }
        return answer.array();
    }

    @Override
    public void close() {
        closings++;
    }
}
