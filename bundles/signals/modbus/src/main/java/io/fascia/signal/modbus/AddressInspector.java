package io.fascia.signal.modbus;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.modbus.Inspection;
import io.fascia.api.modbus.ModbusLink;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.Scaling;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.DataType;
import io.fascia.signal.modbus.tags.ManualReferences;
import io.fascia.signal.modbus.tags.RegisterOrder;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads single addresses for the commissioning command, on the link that the polls use. */
final class AddressInspector implements ModbusLink {
    private final String name;
    private final Supplier<RequestQueue> queue;

    AddressInspector(String name, Supplier<RequestQueue> queue) {
        this.name = name;
        this.queue = queue;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Inspection inspect(int device, DataTable table, int address) throws IOException {
        Optional<String> objection = queue.get().endpoint().objectionTo(device);
        if (objection.isPresent()) {
            throw new IOException(objection.get());
        }
        if (address < 0) {
            throw new IOException(address + " is not an address; they count from 0");
        }
        var single = new AddressRange(device, table, address, 1);
        if (address >= AddressRange.ADDRESSES) {
            throw new IOException(ManualReferences.pastTheEnd(single));
        }
        Optional<String> hint = ManualReferences.hint(table, address);
        if (table.holdsBits()) {
            return new Inspection(List.of(read(single)[0] & 1), List.of(), hint);
        }
        byte[] answer = readWidest(single, DataType.FLOAT64.width());
        return new Inspection(
                IntStream.range(0, answer.length / 2)
                        .mapToObj(index -> (int) RegisterOrder.ABCD.join(answer, index, 1))
                        .toList(),
                meanings(answer),
                hint);
    }

    /** The device's map may end before the widest type does. */
    private byte[] readWidest(AddressRange single, int width) throws IOException {
        var block = new AddressRange(single.device(), single.table(), single.address(), width);
        if (block.end() > AddressRange.ADDRESSES) {
            return readWidest(single, width / 2);
        }
        try {
            return read(block);
        } catch (RefusalException refusal) {
            if (width == 1 || !refusal.blamesAddresses()) {
                throw refusal;
            }
            return readWidest(single, width / 2);
        }
    }

    private static List<Inspection.Meaning> meanings(byte[] answer) {
        return Stream.of(DataType.values())
                .filter(type -> type.isNumber() && 2 * type.width() <= answer.length)
                .flatMap(type -> Stream.of(RegisterOrder.values())
                        .map(order -> new Inspection.Meaning(
                                Types.label(type),
                                order.name(),
                                Scaling.NONE.apply(type.numberIn(order.join(answer, 0, type.width()))))))
                .toList();
    }

    private byte[] read(AddressRange block) throws IOException {
        RequestQueue current = queue.get();
        RequestQueue.ReadResult result;
        try {
            result = current.read(block).get(current.timing().longestRequest().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the read was interrupted");
        } catch (ExecutionException | TimeoutException | RejectedExecutionException failure) {
            throw new IOException("the link " + name + " has stopped or hangs; see 'fascia status'", failure);
        }
        if (result.failure().isPresent()) {
            throw result.failure().get();
        }
        return result.data().array();
    }
}
