package io.fascia.kit.lamps;

import io.fascia.api.display.Content;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Levels;
import io.fascia.api.display.TestPattern;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a lamp bank's layers into levels. A driver keeps one, and uses it on its own thread. */
public final class LampRenderer {
    private static final Duration TEST_STEP = Duration.ofMillis(Beat.TICK_MILLIS);
    private static final int TEST_STEPS_AT_FULL = 12;
    private static final int TEST_SPOT_BRIGHTNESS = 30;

    private final Time time;
    private final EarlyFlashes earlyFlashes = new EarlyFlashes();
    private OptionalLong testBegan = OptionalLong.empty();

    public LampRenderer(Time time) {
        this.time = time;
    }

    /**
     * What to show now.
     *
     * @param untilChange when to render again; empty while nothing moves
     */
    public record Rendering(LampPicture picture, Optional<Duration> untilChange) {
        /** The driver's outcome, brought forward to the next flash. */
        public Outcome schedule(Outcome outcome) {
            return untilChange.map(outcome::againWithin).orElse(outcome);
        }
    }

    public Rendering render(Scene scene, int channels, Dimming dimming) {
        return render(scene, channels, dimming, TEST_SPOT_BRIGHTNESS);
    }

    /** For lamps that cannot be dimmed: any brightness is full, and the lamp test's spot is dark. */
    public Rendering renderSwitched(Scene scene, int channels) {
        Rendering dimmed = render(scene, channels, Dimming.NONE, 0);
        List<Integer> levels = dimmed.picture().levels().stream()
                .map(level -> level > 0 ? Levels.FULL : 0)
                .toList();
        return new Rendering(new LampPicture(levels, dimmed.picture().lamps()), dimmed.untilChange());
    }

    /** For relays: a test pattern is ignored, and what would flash is steadily on. */
    public Rendering renderRelays(Scene scene, int channels) {
        List<Content> steady = scene.steady().contents().stream()
                .filter(content -> !(content instanceof TestPattern))
                .toList();
        return renderSwitched(new Scene(steady), channels);
    }

    private Rendering render(Scene scene, int channels, Dimming dimming, int spotBrightness) {
        Content behind = scene.behindLamps().orElse(null);
        boolean testing = behind instanceof TestPattern;
        testBegan = testing ? OptionalLong.of(testBegan.orElseGet(time::nanos)) : OptionalLong.empty();
        int spot = testing ? testSpot(channels) : -1;

        Map<Integer, Lamp> lamps = new HashMap<>(scene.lamps());
        lamps.keySet().removeIf(channel -> channel < 0 || channel >= channels);
        Beat beat = Beat.at(time.now());
        Set<Integer> early = earlyFlashes.litEarly(lamps, beat);
        List<Integer> levels = new ArrayList<>(channels);
        for (int channel = 0; channel < channels; channel++) {
            Lamp lamp = lamps.get(channel);
            if (lamp != null) {
                boolean lit = beat.isLit(lamp) || early.contains(channel);
                levels.add(lit ? dimming.level(channel, lamp.brightness()) : 0);
            } else if (testing) {
                levels.add(dimming.level(channel, channel == spot ? spotBrightness : 100));
            } else {
                levels.add(behind instanceof Levels raw ? raw.at(channel) : 0);
            }
        }
        Stream<Duration> flashes =
                lamps.values().stream().filter(lamp -> !lamp.isOff()).flatMap(lamp -> beat.untilChange(lamp).stream());
        return new Rendering(
                new LampPicture(levels, lamps),
                Stream.concat(flashes, testing ? Stream.of(TEST_STEP) : Stream.empty())
                        .min(Comparator.naturalOrder()));
    }

    /** The lamp test lights every lamp, which shows the dead ones; then a dim spot walks up, which shows the order. */
    private int testSpot(int channels) {
        long step = (time.nanos() - testBegan.orElseThrow()) / TEST_STEP.toNanos();
        return (int) (step % (TEST_STEPS_AT_FULL + channels)) - TEST_STEPS_AT_FULL;
    }
}
