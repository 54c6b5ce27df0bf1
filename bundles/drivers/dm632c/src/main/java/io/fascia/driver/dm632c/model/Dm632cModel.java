package io.fascia.driver.dm632c.model;

import io.fascia.api.Picture;
import io.fascia.api.display.LampPicture;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A chain of DM632C chips with their LEDs. Where the datasheet is silent it takes the reading that is hardest on a
 * driver: a channel that was off before a latch is reported as open, and a chip without a clock finds every LED good.
 */
final class Dm632cModel implements ChipModel {
    private static final int SHORTEST_PULSE_NANOS = 15;
    private static final int SETUP_NANOS = 10;
    private static final int FULL_LEVEL = 0xFFFF;

    private static final int FREE_RUNNING = 0;
    private static final int LATCH_EDGES = 1;
    private static final int CLOCK_EDGES = 2;
    private static final int REAL_CHIPS = 3;

    private final Socket socket;
    private final Wire dck;
    private final Wire dai;
    private final Wire lat;
    private final List<Wire> dao;
    private final int configuredChips;
    private final boolean clockOnGck;
    private final boolean somodeHigh;
    private final ChainRegisters registers;
    private final long[] state;
    private final long[] openLeds;
    private final long[] cuts;
    private final long[] missedSwitches;
    private final long[] dimmedReadOpen;
    private int[] cutChips;

    Dm632cModel(Socket socket) {
        Map<String, String> fitted = socket.wiring().fitted();
        boolean spi = socket.wiring().spi().isPresent();
        this.socket = socket;
        dck = socket.wires(spi ? Socket.SCLK : "dck").get(0);
        dai = socket.wires(spi ? Socket.MOSI : "dai").get(0);
        lat = socket.wires("lat").get(0);
        dao = "wired".equals(fitted.get("dao")) ? socket.wires(spi ? Socket.MISO : "dao") : List.of();
        configuredChips = Integer.parseInt(fitted.getOrDefault("chips", "1"));
        clockOnGck = "external".equals(fitted.get("pwm.clock"));
        somodeHigh = "falling".equals(fitted.get("dao.edge"));
        registers = new ChainRegisters(socket);
        state = socket.memory("state", REAL_CHIPS + 1);
        openLeds = socket.memory("open", ChainRegisters.MOST_CHIPS * ChainRegisters.CHANNELS_PER_CHIP);
        cuts = socket.memory("cuts", ChainRegisters.MOST_CHIPS + 1);
        missedSwitches = socket.memory("missed switches", 1);
        dimmedReadOpen = socket.memory("dimmed read open", 1);
        cutChips = findCutChips();
    }

    @Override
    public void powerUp() {
        Arrays.fill(state, FREE_RUNNING, REAL_CHIPS, 0);
        registers.clear();
        driveDao();
    }

    @Override
    public void react() {
        checkTiming();
        if (dck.rose()) {
            clockRose();
        }
        if (dck.fell()) {
            driveDao();
        }
        if (lat.rose()) {
            latchRose();
        }
        if (lat.fell() && state[CLOCK_EDGES] > 0) {
            endSequence();
        }
        if (!dck.isHigh() && !lat.isHigh() && state[LATCH_EDGES] > 0) {
            socket.violation("LAT rose before the last falling edge of DCK");
            state[LATCH_EDGES] = 0;
        }
    }

    @Override
    public void inject(String fault, int place, boolean present) {
        switch (fault) {
            case "open" -> openLeds[within("a channel", place, 0, channels() - 1)] = present ? 1 : 0;
            case "broken" -> cuts[within("the number of chips before the break", place, 0, chips())] = present ? 1 : 0;
            case "chips" ->
                state[REAL_CHIPS] = present ? within("a number of chips", place, 1, ChainRegisters.MOST_CHIPS) : 0;
            case "lose-clock" -> state[FREE_RUNNING] = present ? 0 : state[FREE_RUNNING];
            case "miss-switch" -> missedSwitches[0] = present ? 1 : 0;
            case "dim-open" -> dimmedReadOpen[0] = present ? 1 : 0;
            default ->
                throw new IllegalArgumentException(
                        "a DM632C's faults are open (with a channel), broken (with the number of chips before the break), chips (with the real number), lose-clock, miss-switch and dim-open");
        }
        cutChips = findCutChips();
        driveDao();
    }

    @Override
    public Picture picture() {
        return new LampPicture(
                IntStream.range(0, channels())
                        .mapToObj(channel -> shines(channel) ? registers.level(channel) : 0)
                        .toList(),
                Map.of());
    }

    private void clockRose() {
        registers.shiftIn(dai.isHigh(), cutChips);
        if (lat.isHigh()) {
            state[CLOCK_EDGES]++;
            registers.latch(channels());
        }
        if (!somodeHigh || state[FREE_RUNNING] == 0) {
            driveDao();
        }
    }

    private void latchRose() {
        if (dck.isHigh()) {
            state[LATCH_EDGES]++;
        }
        var good = new BitSet();
        for (int channel = 0; channel < channels(); channel++) {
            boolean misjudged = dimmedReadOpen[0] != 0 && registers.level(channel) < FULL_LEVEL;
            good.set(channel, !isClocked() || (shines(channel) && !misjudged));
        }
        if (dck.isHigh()
                && state[LATCH_EDGES] == 1
                && IntStream.range(0, channels()).anyMatch(this::shines)) {
            socket.blanked();
        }
        registers.latch(channels());
        for (int channel = 0; channel < channels(); channel++) {
            registers.putResult(channel, good.get(channel));
        }
    }

    private void endSequence() {
        boolean toFreeRunning = state[LATCH_EDGES] == 3 && state[CLOCK_EDGES] == 2;
        boolean toExternal = state[LATCH_EDGES] == 4 && state[CLOCK_EDGES] == 3;
        if (toFreeRunning || toExternal) {
            powerUp();
            state[FREE_RUNNING] = toFreeRunning && missedSwitches[0] == 0 ? 1 : 0;
            missedSwitches[0] = 0;
        } else {
            socket.violation("DCK was clocked while LAT was high, in no mode switch");
            state[LATCH_EDGES] = 0;
            state[CLOCK_EDGES] = 0;
        }
    }

    private void checkTiming() {
        if ((dck.rose() || dck.fell()) && dck.steadyNanos() < SHORTEST_PULSE_NANOS) {
            socket.violation("a DCK pulse was shorter than 15 ns");
        }
        if (lat.fell() && lat.steadyNanos() < SHORTEST_PULSE_NANOS) {
            socket.violation("a LAT pulse was shorter than 15 ns");
        }
        if (dck.rose() && (dai.rose() || dai.fell() || dai.steadyNanos() < SETUP_NANOS)) {
            socket.violation("DAI was not steady for 10 ns before DCK rose");
        }
        if (lat.rose() && (dck.rose() || dck.fell() || dck.steadyNanos() < SETUP_NANOS)) {
            socket.violation("DCK was not steady for 10 ns before LAT rose");
        }
    }

    private int[] findCutChips() {
        return IntStream.range(0, chips()).filter(chip -> cuts[chip] != 0).toArray();
    }

    private void driveDao() {
        for (Wire wire : dao) {
            wire.drive(cuts[chips()] == 0 && registers.lastBit(chips()));
        }
    }

    private boolean shines(int channel) {
        return isClocked() && registers.level(channel) > 0 && openLeds[channel] == 0;
    }

    private boolean isClocked() {
        return state[FREE_RUNNING] != 0 || clockOnGck;
    }

    private int chips() {
        return state[REAL_CHIPS] == 0 ? configuredChips : (int) state[REAL_CHIPS];
    }

    private int channels() {
        return chips() * ChainRegisters.CHANNELS_PER_CHIP;
    }

    private static int within(String what, int place, int least, int most) {
        if (place < least || place > most) {
            throw new IllegalArgumentException(place + " is not " + what + " from " + least + " to " + most);
        }
        return place;
    }
}
