package io.fascia.driver.gn1621.internal;

import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Bias;
import io.fascia.driver.gn1621.Setup.Duty;
import io.fascia.driver.gn1621.Setup.Oscillator;
import io.fascia.driver.gn1621.Setup.Power;
import io.fascia.driver.gn1621.Setup.Timer;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A setup as text, for the notes that keep an application's setup through an update of the driver. */
final class SetupNotes {
    private SetupNotes() {}

    static String write(Setup setup) {
        return Stream.of(
                        setup.bias(),
                        setup.duty(),
                        setup.oscillator(),
                        setup.power(),
                        setup.timer(),
                        setup.timerHertz())
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    static Setup read(String note) {
        Iterator<String> words = List.of(note.split(" ", -1)).iterator();
        return new Setup(
                Bias.valueOf(words.next()),
                Duty.valueOf(words.next()),
                Oscillator.valueOf(words.next()),
                Power.valueOf(words.next()),
                Timer.valueOf(words.next()),
                Integer.parseInt(words.next()));
    }
}
