package io.fascia.app.thermometer;

import io.fascia.api.signal.Observation;
import io.fascia.api.status.State;
import io.fascia.kit.app.Application;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows a signal's value while it is good, and dashes while it is not. */
final class Thermometer extends Application<ThermometerKind.Settings> {
    private static final String SUBJECT_NOTE = "extremes.of";
    private static final String EXTREMES_NOTE = "extremes";

    private final HandOver notes;
    private @Nullable Extremes extremes;

    Thermometer(Surroundings surroundings) {
        super(surroundings);
        notes = new HandOver(surroundings, 1);
    }

    @Override
    protected Outcome show(ThermometerKind.Settings settings) {
        FollowedSignal signal = signal(settings.signal().name());
        Observation now = signal.observation();
        Outcome outcome = now.isGood() ? checkSort(settings, signal) : signal.outcome();
        if (outcome.state() == State.OK) {
            showValue(settings, now.value().orElseThrow(), now.unit());
        } else {
            draw(settings.target(), display -> new TemperatureText(settings, display).dashes());
        }
        return outcome;
    }

    @Override
    protected void stopping(Departure departure) {
        if (extremes != null) {
            notes.put(EXTREMES_NOTE, extremes.handOver());
        }
    }

    private static Outcome checkSort(ThermometerKind.Settings settings, FollowedSignal signal) {
        String subject = "signal " + Wording.quote(signal.name());
        String unit = signal.observation().unit();
        if (signal.observation().value().isEmpty()) {
            return Outcome.fault(subject + " holds a text, not a number; show it with a readout");
        }
        return settings.unit().isPresent() && TemperatureText.scaleOf(unit).isEmpty()
                ? Outcome.fault(subject + " is in " + Wording.quote(unit)
                        + ", which is no temperature; remove unit to show it as it is")
                : signal.outcome();
    }

    private void showValue(ThermometerKind.Settings settings, double present, String unit) {
        long now = surroundings().time().nanos();
        Extremes.Range range = extremesOf(settings, unit).add(present, now);
        // Turns are counted on the steady clock, so that the thermometers of one panel change together.
        long turn = settings.turn().toNanos();
        List<ThermometerView> views = settings.views();
        ThermometerView view = views.get(Math.floorMod(Math.floorDiv(now, turn), views.size()));
        double value =
                switch (view) {
                    case NOW -> present;
                    case MIN -> range.min();
                    case MAX -> range.max();
                };
        showAgainWithin(Duration.ofNanos(turn - Math.floorMod(now, turn)));
        draw(settings.target(), display -> {
            var text = new TemperatureText(settings, display);
            // Without its label an extreme would pass for the present value, so that is shown instead.
            return views.size() == 1
                    ? text.plain(value, unit)
                    : text.labelled(value, unit, view.labels()).orElseGet(() -> text.plain(present, unit));
        });
    }

    /** They start afresh when they would be of something else, and otherwise go on from a predecessor's. */
    private Extremes extremesOf(ThermometerKind.Settings settings, String unit) {
        String subject =
                List.of(settings.signal().name(), unit, settings.extremesOver()).toString();
        boolean same = notes.put(SUBJECT_NOTE, subject).equals(Optional.of(subject));
        if (extremes == null || !same) {
            extremes = new Extremes(settings.extremesOver());
            notes.take(EXTREMES_NOTE).filter(note -> same).ifPresent(extremes::resume);
        }
        return extremes;
    }
}
