package io.fascia.signal.modbus.write;

import io.fascia.api.signal.WriteResult;
import io.fascia.signal.modbus.link.NotSentException;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.link.Request;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.Tag;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** One value on its way to one tag. It is either sent once or given up, whichever is decided first. */
public final class TagWrite {
    private final Tag tag;
    private final long bits;
    private final WriteSettings settings;
    private final AtomicBoolean decided = new AtomicBoolean();
    private final CompletableFuture<WriteResult> result = new CompletableFuture<>();

    /** The bits are those of {@link Tag#bitsFor}. */
    public TagWrite(Tag tag, long bits, WriteSettings settings) {
        this.tag = tag;
        this.bits = bits;
        this.settings = settings;
    }

    public CompletionStage<WriteResult> result() {
        return result.minimalCompletionStage();
    }

    /** Refuses it, unless it has been sent. For any thread. */
    public void giveUp(String reason) {
        if (decided.compareAndSet(false, true)) {
            result.complete(WriteResult.refused(reason));
        }
    }

    /** Ends the caller's wait, whatever the link is doing. For any thread. */
    public void abandon(String reason) {
        giveUp(reason);
        result.complete(WriteResult.unknown(reason));
    }

    /**
     * Sends it, on the link's thread.
     *
     * @param sent is run before the caller hears the result, if the device may have got it
     */
    public void send(Transport transport, Runnable sent) {
        if (decided.get()) {
            return;
        }
        var claimed = new AtomicBoolean();
        WriteResult outcome = WriteResult.DONE;
        try {
            transport.write(request(transport), () -> {
                claimed.set(decided.compareAndSet(false, true));
                return claimed.get();
            });
        } catch (IOException failure) {
            String reason = String.valueOf(failure.getMessage());
            if (!claimed.get()) {
                giveUp(reason);
                return;
            }
            boolean unchanged = failure instanceof NotSentException
                    || (failure instanceof RefusalException refusal && !refusal.leavesOutcomeOpen());
            outcome = unchanged ? WriteResult.refused(reason) : WriteResult.unknown(reason);
        }
        sent.run();
        result.complete(outcome);
    }

    private Request request(Transport transport) throws IOException {
        AddressRange range = tag.block();
        if (range.table().holdsBits()) {
            return Request.writeCoil(range, bits != 0);
        }
        if (tag.bit().isEmpty()) {
            return writeWhole(range, tag.registers(bits));
        }
        // Only the register that holds the bit is touched.
        ByteBuffer masks = ByteBuffer.wrap(tag.registers(1L << tag.bit().get()));
        int index = IntStream.range(0, range.count())
                .filter(at -> masks.getShort(2 * at) != 0)
                .findFirst()
                .orElseThrow();
        int mask = Short.toUnsignedInt(masks.getShort(2 * index));
        var register = new AddressRange(range.device(), range.table(), range.address() + index, 1);
        if (settings.bits() == WriteSettings.BitMethod.MASK) {
            return Request.writeBits(register, mask, bits != 0);
        }
        ByteBuffer word = ByteBuffer.wrap(transport.read(register));
        int others = word.getShort(0) & ~mask;
        return writeWhole(
                register,
                word.putShort(0, (short) (bits != 0 ? others | mask : others)).array());
    }

    private Request writeWhole(AddressRange range, byte[] values) {
        return range.count() > 1 || settings.alwaysMultiple()
                ? Request.writeRegisters(range, values)
                : Request.writeRegister(
                        range, Short.toUnsignedInt(ByteBuffer.wrap(values).getShort()));
    }
}
