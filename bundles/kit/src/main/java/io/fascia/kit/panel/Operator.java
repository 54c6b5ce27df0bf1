package io.fascia.kit.panel;

import io.fascia.api.Device;
import io.fascia.api.display.Content;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Holds an operator's content over the applications until it is released. The content lies in the device's layers, so
 * it outlives a driver. Each method returns once the change is on the wire.
 */
public final class Operator {
    /** How long content may be asked to stay. */
    public static final ValueType<Duration> LIFETIME = Types.duration(Duration.ofMillis(100), Duration.ofDays(30));

    /** Owns what takes a whole device. Its name sorts first, so it lies over the rows' layers. */
    private static final String WHOLE = "operator";

    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)");

    private final Panel panel;
    private final Object lock;
    private final Optional<Duration> lifetime;

    Operator(Panel panel) {
        this(panel, new Object(), Optional.empty());
    }

    private Operator(Panel panel, Object lock, Optional<Duration> lifetime) {
        this.panel = panel;
        this.lock = lock;
        this.lifetime = lifetime;
    }

    /** An operator whose content also goes by itself after this time. */
    public Operator lasting(Duration time) {
        return new Operator(panel, lock, Optional.of(time));
    }

    /** Opens one kind of layer on a device, as {@link Layered#openTest} does. */
    @FunctionalInterface
    public interface Opener<C extends Content> {
        Layer<C> open(String owner, int priority);
    }

    /**
     * Shows text on one row, numbers to the right, and leaves the other rows as they are.
     *
     * @return whether it stands still and shows exactly as written
     */
    public boolean text(String name, int row, String text) throws RefusedException {
        TextDisplay display = panel.device(name, TextDisplay.class, "a text display");
        Text content = content(display, row, text);
        synchronized (lock) {
            put(display.openText(WHOLE + " row " + row, Layer.OPERATOR), content);
            layers(display).filter(layer -> layer.owner().equals(WHOLE)).forEach(Layer::close);
        }
        send(display);
        return display.fits(row, text);
    }

    /**
     * Shows text on one row for a while, under the alarms. It replaces an earlier message on that row.
     *
     * @return the owner of the layer that covers it now, if one does
     */
    public Optional<String> message(String name, int row, String text, Duration time) throws RefusedException {
        TextDisplay display = panel.device(name, TextDisplay.class, "a text display");
        Text content = content(display, row, text);
        Layer<Text> layer = display.openText("message row " + row, Layer.MESSAGE);
        layer.show(content, time);
        send(display);
        return layer.coveredBy().map(Layer::owner);
    }

    /** Sets these levels on a lamp bank, with its other channels dark. */
    public void levels(String name, List<ChannelLevel> levels) throws RefusedException {
        LampBank bank = panel.device(name, LampBank.class, "a lamp bank");
        cover(bank, bank::openLevels, ChannelLevel.content(levels, bank));
    }

    public void pixels(String name, List<Pixel> lit) throws RefusedException {
        PixelMatrix matrix = panel.device(name, PixelMatrix.class, "a pixel matrix");
        cover(matrix, matrix::openPixels, Pixel.image(lit, matrix));
    }

    public void test(String name) throws RefusedException {
        Layered device = panel.device(name, Layered.class, "a device with a test pattern");
        if (device instanceof LampBank bank && bank.describeLamps().relays()) {
            throw new RefusedException(
                    name + " has relays = yes, so no test may switch it; to try one output, use fascia levels");
        }
        cover(device, device::openTest, new TestPattern());
    }

    /** Holds content that takes the whole device, in place of whatever an operator held there. */
    public <C extends Content> void cover(Layered device, Opener<C> opener, C content) throws RefusedException {
        synchronized (lock) {
            // The new comes before the old goes, so that no application shows in between.
            put(opener.open(WHOLE, Layer.OPERATOR), content);
            layers(device).filter(layer -> !layer.owner().equals(WHOLE)).forEach(Layer::close);
        }
        send(device);
    }

    public void release(String name) throws RefusedException {
        Layered device = panel.device(name, Layered.class, "a device that applications draw on");
        synchronized (lock) {
            // The lowest goes first, for the same reason.
            List<Layer<?>> held = device.layers().stream()
                    .filter(layer -> layer.priority() == Layer.OPERATOR || layer.priority() == Layer.MESSAGE)
                    .toList();
            for (int layer = held.size() - 1; layer >= 0; layer--) {
                held.get(layer).close();
            }
        }
        send(device);
    }

    static boolean holds(Device device) {
        return device instanceof Layered layered && layers(layered).findAny().isPresent();
    }

    private <C extends Content> void put(Layer<C> layer, C content) {
        lifetime.ifPresentOrElse(time -> layer.show(content, time), () -> layer.hold(content));
    }

    private static Text content(TextDisplay display, int row, String text) throws RefusedException {
        if (row < 0 || row >= display.rows()) {
            throw new RefusedException(display.name() + " has no row " + row + "; use "
                    + (display.rows() == 1 ? "0" : "0 to " + (display.rows() - 1)));
        }
        if (text.length() > Text.MAX_LENGTH) {
            throw new RefusedException("the text has " + text.length() + " characters; use at most " + Text.MAX_LENGTH);
        }
        return Text.of(row, text, NUMBER.matcher(text).matches() ? Text.Align.RIGHT : Text.Align.LEFT);
    }

    private static Stream<Layer<?>> layers(Layered device) {
        return device.layers().stream().filter(layer -> layer.priority() == Layer.OPERATOR);
    }

    private static void send(Device device) throws RefusedException {
        try {
            device.flush();
        } catch (IOException failure) {
            throw new RefusedException(
                    device.id() + " will show the change once it works again, but not now: " + failure.getMessage());
        }
    }
}
