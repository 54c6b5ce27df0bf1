package io.fascia.driver.hd44780.internal;

import io.fascia.api.Subscription;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.CharacterPicture;
import io.fascia.driver.hd44780.Hd44780;
import io.fascia.kit.device.Adjustment;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.device.TextDisplayService;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.text.Animations;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps one display showing its scene. */
final class Hd44780Driver implements Driver<Hd44780Settings> {
    private static final int NOTES_VERSION = 1;
    private static final String SLOTS_NOTE = "slots";

    private final DeviceControl control;
    private final Surroundings surroundings;
    private final HandOver notes;
    private final Adjustment<Boolean> backlight;
    private Subscription publication = () -> {};
    private @Nullable Service service;
    private LcdMemory sent;

    Hd44780Driver(DeviceControl control) {
        this.control = control;
        this.surroundings = control.surroundings();
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.backlight = new Adjustment<>(surroundings, Hd44780Kind.BACKLIGHT, Boolean::valueOf);
        // With its predecessor's slots, an updated driver writes each glyph over itself, and nothing flickers.
        this.sent = LcdMemory.withSlots(notes.get(SLOTS_NOTE)
                .filter(slots -> slots.chars()
                        .allMatch(character -> LoadedGlyphs.dots(character).isPresent()))
                .orElse(String.valueOf(LcdMemory.FREE).repeat(LoadedGlyphs.SLOTS)));
    }

    @Override
    public void configure(Hd44780Settings settings) {
        backlight.configure(settings.backlight());
        // A new service tells the applications to fit themselves to the new size.
        if (service == null || !service.layout.equals(settings.layout())) {
            service = new Service(settings.layout());
            publication.close();
            publication = surroundings.publish(service, List.of(Hd44780.class));
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        Service lcd = Objects.requireNonNull(service);
        var animations =
                new Animations(surroundings.notes(), surroundings.time().nanos());
        LcdMemory wanted = sent.next(lcd.layout.render(scene, animations), lcd.layout);
        boolean lit = backlight.get();
        Frame changes = Hd44780Frames.changes(sent, wanted, lcd.picture.backlight(), lit);
        if (pass != Pass.CHANGES || !changes.isEmpty()) {
            boolean reset = Backpack.wasReset(lease);
            lease.markSetUp(Hd44780Frames.farewell());
            lease.send(pass == Pass.CHANGES && !reset ? changes : Hd44780Frames.everything(wanted, lit, reset));
        }
        sent = wanted;
        notes.put(SLOTS_NOTE, wanted.slots());
        lcd.picture = new CharacterPicture(wanted.cells(), lit);
        Outcome outcome = Outcome.ok(
                wanted.replaced().isEmpty()
                        ? ""
                        : "shows stand-ins for " + wanted.replaced() + ", because it holds only " + LoadedGlyphs.SLOTS
                                + " extra characters at a time");
        return animations.finish().map(outcome::againWithin).orElse(outcome);
    }

    @Override
    public Duration refreshInterval(Hd44780Settings settings) {
        return settings.refresh();
    }

    @Override
    public boolean staysSetUp(Hd44780Settings before, Hd44780Settings after) {
        return before.i2c().equals(after.i2c())
                && before.layout().columns() == after.layout().columns()
                && before.layout().rows() == after.layout().rows();
    }

    private final class Service extends TextDisplayService implements Hd44780 {
        private final LcdLayout layout;
        private volatile CharacterPicture picture;

        Service(LcdLayout layout) {
            super(control, layout);
            this.layout = layout;
            this.picture = CharacterPicture.blank(layout.columns(), layout.rows());
        }

        @Override
        public CharacterPicture picture() {
            return picture;
        }

        @Override
        public int columns() {
            return layout.columns();
        }

        @Override
        public void setBacklight(boolean lit) throws IOException {
            backlight.set(lit);
            flush();
        }
    }
}
