package com.example.keyfile;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.source.Poll;
import io.fascia.kit.source.PolledSource;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Properties;

/** Reads lines such as {@code MemAvailable: 512 kB}. The origin of each signal is its key. */
final class KeyFileSource extends PolledSource<KeyFileKind.Settings> {
    KeyFileSource(Surroundings surroundings) {
        super(new KeyFileKind(), surroundings);
    }

    @Override
    protected Duration interval(KeyFileKind.Settings settings) {
        return Duration.ofSeconds(1);
    }

    @Override
    protected void poll(KeyFileKind.Settings settings, Poll results) throws IOException {
        var values = new Properties();
        try (var file = Files.newInputStream(settings.file())) {
            values.load(file);
        } catch (IOException failure) {
            throw new IOException(settings.file() + " cannot be read; check the path and its permissions", failure);
        }
        for (SignalDefinition signal : settings.signals()) {
            String number = values.getProperty(signal.origin(), "").split(" ", 2)[0];
            try {
                results.raw(signal.name(), new BigDecimal(number));
            } catch (NumberFormatException noNumber) {
                results.bad(signal.name(), "the file has no number for " + signal.origin() + "; check the key");
            }
        }
    }
}
