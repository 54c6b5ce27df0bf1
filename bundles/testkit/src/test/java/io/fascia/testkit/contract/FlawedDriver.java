package io.fascia.testkit.contract;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.lamps.LampBankService;
import io.fascia.kit.lamps.LampRenderer;
import io.fascia.kit.layers.Scene;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** A driver for {@link EightLamps} that is right but for one mistake. */
final class FlawedDriver implements Driver<List<Pin>> {
    enum Flaw {
        NONE,
        MIRRORS_THE_LAMPS,
        RUSHES_THE_STROBE,
        REPORTS_A_DARK_PICTURE,
        IGNORES_AN_EMPTY_SCENE,
        SENDS_ON_EVERY_PASS,
        CLEARS_ON_EVERY_IDLE_PASS,
        CLEARS_ON_RESUME,
        CLEARS_ON_REFRESH,
        SKIPS_THE_REFRESH,
        LEAVES_AN_EMPTY_FAREWELL,
        TAKES_A_PIN_UNDER_ANOTHER_NAME,
        TAKES_NEW_PINS_UNTRIED,
        STARTS_COLD_AFTER_AN_EDIT,
        MISSES_ITS_CHIP_ONLY_WHILE_LIT
    }

    private final DeviceControl control;
    private final Flaw flaw;
    private boolean published;
    private LampPicture sent = LampPicture.dark(8);

    FlawedDriver(DeviceControl control, Flaw flaw) {
        this.control = control;
        this.flaw = flaw;
    }

    static Behaviour<List<Pin>> behaviour(EightLamps kind, Surroundings surroundings, Flaw flaw) {
        Behaviour<List<Pin>> loop =
                DeviceLoop.of(kind, control -> new FlawedDriver(control, flaw)).apply(surroundings);
        if (flaw != Flaw.TAKES_NEW_PINS_UNTRIED) {
            return loop;
        }
        return pins -> {
            surroundings.lease(kind.wiring(surroundings.id(), pins).orElseThrow());
            return loop.step(pins);
        };
    }

    @Override
    public void configure(List<Pin> pins) {
        if (!published) {
            published = true;
            control.surroundings().publish(new Service(), List.of(LampBank.class));
        } else if (flaw == Flaw.STARTS_COLD_AFTER_AN_EDIT) {
            control.surroundings().releaseLines();
        }
    }

    @Override
    public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
        LampPicture next = new LampRenderer(control.surroundings().time())
                .renderSwitched(scene, 8)
                .picture();
        boolean idle = pass == Pass.CHANGES && next.equals(sent);
        if (clears(pass, idle)) {
            lease.send(frame(LampPicture.dark(8)));
        }
        if (sends(pass, idle, scene)) {
            lease.send(frame(next));
        }
        sent = next;
        if (pass == Pass.COLD_START) {
            lease.markSetUp(flaw == Flaw.LEAVES_AN_EMPTY_FAREWELL ? new Frame() : frame(LampPicture.dark(8)));
            if (flaw == Flaw.TAKES_A_PIN_UNDER_ANOTHER_NAME) {
                var enable = new Line("enable", Pin.of(63), Line.Role.OUTPUT, Line.Idle.LOW);
                control.surroundings().lease(Wiring.of(new ComponentId("enable", "pin"), List.of(enable)));
            }
        }
        boolean looks = flaw != Flaw.MISSES_ITS_CHIP_ONLY_WHILE_LIT || !next.equals(LampPicture.dark(8));
        return looks && !lease.isHigh(EightLamps.ALIVE) ? Outcome.fault("the chip does not answer") : Outcome.ok();
    }

    @Override
    public Duration refreshInterval(List<Pin> pins) {
        return Duration.ofSeconds(10);
    }

    private boolean clears(Pass pass, boolean idle) {
        return switch (flaw) {
            case CLEARS_ON_EVERY_IDLE_PASS -> idle;
            case CLEARS_ON_RESUME -> pass == Pass.RESUME;
            case CLEARS_ON_REFRESH -> pass == Pass.REFRESH;
            default -> false;
        };
    }

    private boolean sends(Pass pass, boolean idle, Scene scene) {
        return switch (flaw) {
            case SENDS_ON_EVERY_PASS, CLEARS_ON_EVERY_IDLE_PASS -> true;
            case IGNORES_AN_EMPTY_SCENE -> !idle && !scene.lamps().isEmpty();
            case SKIPS_THE_REFRESH -> !idle && pass != Pass.REFRESH;
            default -> !idle;
        };
    }

    private Frame frame(LampPicture picture) {
        int levels = IntStream.range(0, 8)
                .filter(picture::isLit)
                .map(lamp -> 1 << (flaw == Flaw.MIRRORS_THE_LAMPS ? 7 - lamp : lamp))
                .sum();
        return new Frame()
                .move(0xFF, levels, EightLamps.SET_UP_NANOS - (flaw == Flaw.RUSHES_THE_STROBE ? 1 : 0))
                .move(EightLamps.STROBE, EightLamps.STROBE, 0)
                .move(EightLamps.STROBE, 0, 0);
    }

    private final class Service extends LampBankService {
        Service() {
            super(control);
        }

        @Override
        public LampPicture picture() {
            return flaw == Flaw.REPORTS_A_DARK_PICTURE ? LampPicture.dark(8) : sent;
        }

        @Override
        public int channels() {
            return 8;
        }
    }
}
