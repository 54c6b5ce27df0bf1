package io.fascia.kit.bus;

import io.fascia.api.bus.Recording;
import io.fascia.api.bus.Wiring;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes one device's traffic to whoever records it. With nobody recording, it costs one read of a field. */
final class TraceRecorder {
    private final Board board;
    private final Wiring wiring;
    private final List<Trace> traces = new CopyOnWriteArrayList<>();

    TraceRecorder(Board board, Wiring wiring) {
        this.board = board;
        this.wiring = wiring;
    }

    boolean isOn() {
        return !traces.isEmpty();
    }

    Recording record() {
        var trace = new Trace(wiring, board.nanos(), traces::remove);
        traces.add(trace);
        return trace;
    }

    void levels(int mask, int levels) {
        if (isOn()) {
            long now = board.nanos();
            traces.forEach(trace -> trace.levels(now, mask, levels));
        }
    }

    void transfer(long began, int mode, byte[] out, byte[] in, int offset, int length) {
        if (isOn()) {
            byte[] sent = Arrays.copyOfRange(out, offset, offset + length);
            byte[] received = Arrays.copyOfRange(in, offset, offset + length);
            traces.forEach(trace -> trace.transfer(began, mode, sent, received));
        }
    }

    void exchange(byte[] request, byte[] answer, boolean acknowledged) {
        if (isOn()) {
            long now = board.nanos();
            traces.forEach(trace -> trace.exchange(now, request, answer, acknowledged));
        }
    }
}
