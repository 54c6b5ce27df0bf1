package com.example.tank;

import io.fascia.api.display.Text;
import io.fascia.kit.app.Application;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import java.util.OptionalDouble;

/** Shows how full a tank is, or dashes while its level is not known. */
final class Tank extends Application<TankKind.Settings> {
    Tank(Surroundings surroundings) {
        super(surroundings);
    }

    @Override
    protected Outcome show(TankKind.Settings settings) {
        FollowedSignal level = signal(settings.level().name());
        OptionalDouble value = level.observation().value();
        String text = value.isPresent() ? Math.round(100 * value.getAsDouble() / settings.full()) + "%" : "--%";
        draw(settings.target(), display -> settings.target().text(text, Text.Align.RIGHT));
        return level.outcome();
    }
}
