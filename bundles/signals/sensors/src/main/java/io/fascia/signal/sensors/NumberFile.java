package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** A file that holds one number, and that another program rewrites. */
record NumberFile(Path file, Optional<Duration> maxAge) implements SensorInput {
    /** 21,5 has one reading. 1,000 has two, and is refused. */
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?![+-]?[1-9][0-9]{0,2},[0-9]{3}$)[+-]?[0-9]+,[0-9]+");

    /** How often a number without its line feed must be seen again, from a writer that used to add one. */
    private static final int LOOKS_FOR_LINE_FEED = 4;

    @Override
    public SampleReader open(Surroundings surroundings) {
        return new Watcher(new FileAge(file, surroundings));
    }

    @Override
    public String describe() {
        return "reads " + file;
    }

    private final class Watcher implements SampleReader {
        private final FileAge age;
        private String accepted = "";
        private String unconfirmed = "";
        private int looks;

        Watcher(FileAge age) {
            this.age = age;
        }

        @Override
        public Optional<Sample> read() throws IOException {
            String text = SmallFiles.read(file);
            if (maxAge.isPresent() && age.exceeds(maxAge.get())) {
                throw new StaleException(file + " was not rewritten within " + Durations.format(maxAge.get())
                        + "; check the program that writes it, or raise max.age");
            }
            Optional<String> whole = text.isEmpty() ? Optional.of(text) : whole(text);
            if (whole.isEmpty()) {
                return Optional.empty();
            }
            String number = whole.get().strip();
            number = DECIMAL_COMMA.matcher(number).matches() ? number.replace(',', '.') : number;
            return Optional.of(new Sample(SmallFiles.parse(number, file), ""));
        }

        /** A line feed ends a number. Without one, 2 may be the start of 21.5, until a later look finds no more. */
        private Optional<String> whole(String text) {
            if (text.endsWith("\n") || text.equals(accepted)) {
                return accept(text);
            }
            boolean grew = text.startsWith(unconfirmed) && !text.equals(unconfirmed);
            looks = grew ? 0 : looks + 1;
            if (looks >= (accepted.endsWith("\n") ? LOOKS_FOR_LINE_FEED : 1)) {
                return accept(unconfirmed);
            }
            unconfirmed = text;
            return Optional.empty();
        }

        private Optional<String> accept(String text) {
            accepted = text;
            unconfirmed = "";
            return Optional.of(text);
        }
    }
}
