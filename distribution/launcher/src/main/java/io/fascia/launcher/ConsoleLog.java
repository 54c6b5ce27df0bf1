package io.fascia.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The log: a line for each message, on standard error. It spares the controller a logging framework. */
public final class ConsoleLog extends System.LoggerFinder {
    /** Not {@code System.err}, which Gogo points at the terminal of whoever gives a command. */
    private static final PrintStream STDERR = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);

    /** The journal keeps the time itself, and takes the level as a syslog priority. */
    private static final boolean JOURNAL = "journal".equals(System.getenv("FASCIA_LOG"));

    private static final System.Logger OURS = new Lines(Level.INFO);
    private static final System.Logger JDKS = new Lines(Level.WARNING);

    private static volatile Level least = Level.ALL;

    /** For a command, whose own output must not be lost among the states of the components that it runs. */
    static void keepOnlyWarnings() {
        least = Level.WARNING;
    }

    public ConsoleLog() {}

    @Override
    public System.Logger getLogger(String name, Module module) {
        return module.isNamed() ? JDKS : OURS;
    }

    private record Lines(Level threshold) implements System.Logger {
        @Override
        public String getName() {
            return "fascia";
        }

        @Override
        public boolean isLoggable(Level level) {
            return level.getSeverity() >= Math.max(threshold.getSeverity(), least.getSeverity());
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle unused, String format, Object @Nullable ... values) {
            boolean plain = values == null || values.length == 0;
            log(level, null, plain ? format : java.text.MessageFormat.format(format, values), (Throwable) null);
        }

        @Override
        public void log(Level level, @Nullable ResourceBundle unused, String message, @Nullable Throwable thrown) {
            if (!isLoggable(level)) {
                return;
            }
            var entry = new StringWriter();
            entry.append(JOURNAL ? priority(level) : Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + level + " ");
            // A user's text must not be able to forge a line, or steer the terminal.
            String.valueOf(message)
                    .chars()
                    .forEach(next -> entry.append(Character.isISOControl(next) ? ' ' : (char) next));
            entry.append('\n');
            if (thrown != null) {
                thrown.printStackTrace(new PrintWriter(entry));
            }
            STDERR.print(entry);
        }

        private static String priority(Level level) {
            return switch (level) {
                case ERROR -> "<3>";
                case WARNING -> "<4>";
                default -> "<6>";
            };
        }
    }
}
