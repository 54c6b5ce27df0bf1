package io.fascia.input.menu;

import io.fascia.api.signal.SignalWrites;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Need;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Enter opens the menu, up and down choose an item, enter edits it, up and down change it, and enter writes it. */
final class Menu implements Behaviour<MenuKind.Settings> {
    private static final Duration NOTICE_FOR = Duration.ofSeconds(4);

    private enum Phase {
        CLOSED,
        CHOOSING,
        EDITING
    }

    private record Notice(String text, long until) {}

    private final Surroundings surroundings;
    private final SignalFollower follower;
    private final PanelInputs panel;
    private final Directory<SignalWrites> writes;
    private final MenuScreen screen;
    private final MenuButtons buttons = new MenuButtons();
    private MenuKind.@Nullable Settings current;
    private Phase phase = Phase.CLOSED;
    private int chosen;
    private OptionalDouble draft = OptionalDouble.empty();
    private long closesAt;
    private double unacknowledged;
    private volatile @Nullable Notice notice;

    Menu(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.follower = new SignalFollower(surroundings);
        this.panel = new PanelInputs(surroundings, follower::follow);
        this.writes = surroundings.directory(SignalWrites.class, "write service");
        this.screen = new MenuScreen(surroundings);
    }

    @Override
    public Outcome step(MenuKind.Settings settings) {
        long now = surroundings.time().nanos();
        if (!settings.equals(current)) {
            configure(settings);
        }
        if (hasNewAlarm()) {
            notice = null;
            close();
        } else if (now - closesAt >= 0) {
            close();
        }
        follower.catchUp(changed -> onChange(changed, settings, now));
        buttons.takeRepeat(now).ifPresent(button -> move(button, settings));
        draw(settings, now);
        Outcome outcome = screen.describeMissing(settings.display().name())
                .or(follower::describeFirstMissing)
                .map(Outcome::waiting)
                .orElseGet(() -> Outcome.ok(
                        phase == Phase.CLOSED
                                ? "is closed"
                                : "is open at " + item(settings).signal().name()));
        return outcome.againWithin(follower.untilDue())
                .againWithin(buttons.untilRepeat(now).orElse(outcome.next()))
                .againWithin(phase == Phase.CLOSED ? outcome.next() : Duration.ofNanos(closesAt - now));
    }

    @Override
    public void stop(Departure departure) {
        screen.close();
        follower.close();
        panel.close();
    }

    private void configure(MenuKind.Settings settings) {
        current = settings;
        close();
        follower.catchUp();
        follower.followOnly(settings.signals().stream().map(Need::name).toList());
        // This only notes which buttons are up: one that is down at a start or an edit has not been pressed.
        Stream.of(settings.up(), settings.down(), settings.enter())
                .forEach(button -> buttons.isPressed(follower.follow(button.name())));
    }

    private boolean hasNewAlarm() {
        double before = unacknowledged;
        unacknowledged = panel.countAlarms(FormulaInputs.AlarmState.UNACKED, Optional.empty())
                .value()
                .orElse(0);
        return unacknowledged > before;
    }

    private void onChange(FollowedSignal changed, MenuKind.Settings settings, long now) {
        String name = changed.name();
        if (Stream.of(settings.up(), settings.down(), settings.enter())
                .map(Need::name)
                .noneMatch(name::equals)) {
            return;
        }
        // A repeat does not keep the menu open, so a stuck button cannot either.
        closesAt = now + settings.timeout().toNanos();
        if (!buttons.isPressed(changed)) {
            return;
        }
        if (name.equals(settings.enter().name())) {
            enter(settings);
            // What the operator cannot see must not be stepped through.
            draw(settings, now);
        } else {
            move(name, settings);
            if (phase == Phase.EDITING) {
                buttons.repeat(name, now);
            }
        }
    }

    private void enter(MenuKind.Settings settings) {
        switch (phase) {
            case CLOSED -> {
                notice = null;
                chosen = 0;
                phase = Phase.CHOOSING;
            }
            case CHOOSING -> {
                draft = item(settings).present();
                phase = Phase.EDITING;
            }
            case EDITING -> {
                write(settings);
                close();
            }
        }
    }

    private void move(String button, MenuKind.Settings settings) {
        int direction = button.equals(settings.up().name()) ? 1 : -1;
        if (phase == Phase.CHOOSING) {
            chosen = Math.floorMod(chosen - direction, settings.items().size());
        } else if (phase == Phase.EDITING) {
            draft = item(settings).step(draft, direction);
        }
    }

    private void write(MenuKind.Settings settings) {
        MenuItem item = item(settings);
        Optional<SignalWrites> service = writes.find(SignalWrites.NAME);
        if (draft.isEmpty()
                || service.isEmpty()
                || !screen.canShow(settings.display().name(), item.forms(draft))) {
            tell(WriteResult.Ending.REFUSED);
        } else {
            service.get()
                    .write(
                            item.signal().name(),
                            draft.getAsDouble(),
                            surroundings.id().toString())
                    .thenAccept(result -> tell(result.ending()));
        }
    }

    /** A write that is done needs no notice: the display shows the new value. */
    private void tell(WriteResult.Ending ending) {
        if (ending != WriteResult.Ending.DONE) {
            notice = new Notice(
                    ending == WriteResult.Ending.REFUSED ? "NOT SET" : "NO REPLY",
                    surroundings.time().nanos() + NOTICE_FOR.toNanos());
            surroundings.wake();
        }
    }

    private void draw(MenuKind.Settings settings, long now) {
        String display = settings.display().name();
        if (phase != Phase.CLOSED) {
            MenuItem item = item(settings);
            boolean editing = phase == Phase.EDITING;
            if (screen.showItem(display, item.label(), item.forms(editing ? draft : item.present()), editing)) {
                return;
            }
            close();
        }
        Notice shown = notice;
        if (shown != null && now - shown.until() < 0) {
            screen.showNotice(display, shown.text());
        } else {
            screen.close();
        }
    }

    private void close() {
        phase = Phase.CLOSED;
        buttons.endRepeat();
    }

    private MenuItem item(MenuKind.Settings settings) {
        return new MenuItem(follower.follow(settings.items().get(chosen).name()));
    }
}
