package io.fascia.api.alarm;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One alarm at one moment.
 *
 * @param signal empty for an alarm about a component of the panel
 * @param active whether its condition stands, shelved or not
 * @param confirmed false while its signal is not good or its monitor hangs; {@code active} is then the last that was known
 * @param sounding whether it calls for the horn
 * @param since when it last became active or ceased to be; empty if that is not known
 * @param detail the value or the reason behind that change
 */
public record Alarm(
        String name,
        String text,
        Priority priority,
        Optional<String> signal,
        OptionalInt lamp,
        Phase phase,
        boolean active,
        boolean confirmed,
        boolean sounding,
        boolean chattering,
        Optional<Instant> since,
        Optional<Instant> shelvedUntil,
        String detail) {

    public boolean acknowledged() {
        return !phase.awaitsAcknowledgement();
    }

    public boolean shelved() {
        return shelvedUntil.isPresent();
    }

    public Alarm unconfirmed() {
        return new Alarm(
                name,
                text,
                priority,
                signal,
                lamp,
                phase,
                active,
                false,
                sounding,
                chattering,
                since,
                shelvedUntil,
                detail);
    }
}
