package io.fascia.updater.ledger;

import io.fascia.api.ComponentId;
import io.fascia.api.update.Change;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** A {@link UpdateLedger} as lines of fields between tabs. The lines of jars and components belong to the line above. */
final class LedgerFormat {
    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");

    private LedgerFormat() {}

    static String write(UpdateLedger ledger) {
        var text = new StringBuilder();
        ledger.accepted.forEach((bundle, stack) -> {
            line(text, "accepted", bundle);
            write(text, stack);
        });
        ledger.held.values().forEach(pending -> write(text, "held", pending));
        ledger.trials.values().forEach(pending -> write(text, "trial", pending));
        ledger.failures.forEach((digest, reason) -> line(text, "failed", digest, reason));
        ledger.seen.forEach((digest, bundle) -> line(text, "seen", digest, bundle));
        for (Change past : ledger.history) {
            line(
                    text,
                    "change",
                    past.time(),
                    past.action(),
                    past.bundle(),
                    past.from(),
                    past.to(),
                    past.origin(),
                    past.result(),
                    past.reason());
        }
        line(text, "end");
        return text.toString();
    }

    /** The exception's message is for the user, to follow the file's name. */
    static UpdateLedger read(String text) throws IOException {
        Deque<List<String>> lines = text.lines()
                .map(line -> List.of(line.split("\t", -1)))
                .collect(Collectors.toCollection(ArrayDeque::new));
        int count = lines.size();
        var ledger = new UpdateLedger();
        try {
            while (!lines.element().equals(List.of("end"))) {
                read(ledger, lines.remove(), lines);
            }
            return ledger;
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | DateTimeException wrong) {
            throw new IOException("is damaged at line " + (count - lines.size() + 1), wrong);
        }
    }

    private static void read(UpdateLedger ledger, List<String> fields, Deque<List<String>> rest) {
        switch (fields.get(0)) {
            case "accepted" -> ledger.accept(fields.get(1), stack(rest));
            case "held" -> ledger.held.put(fields.get(2), pending(fields, rest));
            case "trial" -> ledger.trials.put(fields.get(2), pending(fields, rest));
            case "failed" -> ledger.failures.put(fields.get(1), fields.get(2));
            case "seen" -> ledger.seen.put(fields.get(1), fields.get(2));
            case "change" -> ledger.history.add(change(fields));
            default -> throw new IllegalArgumentException(fields.get(0));
        }
    }

    private static Change change(List<String> fields) {
        return new Change(
                Instant.parse(fields.get(1)),
                Change.Action.valueOf(fields.get(2)),
                fields.get(3),
                fields.get(4),
                fields.get(5),
                fields.get(6),
                Change.Result.valueOf(fields.get(7)),
                fields.get(8));
    }

    private static PendingChange pending(List<String> fields, Deque<List<String>> rest) {
        VersionStack target = stack(rest);
        List<PriorState> before = take("ok", rest, LedgerFormat::priorState);
        return new PendingChange(
                Change.Action.valueOf(fields.get(1)),
                fields.get(2),
                fields.get(3),
                fields.get(4),
                fields.get(5),
                target,
                Set.copyOf(before));
    }

    /** The last three fields are left out for a component that was simply ok. */
    private static PriorState priorState(List<String> fields) {
        var component = new ComponentId(fields.get(1), fields.get(2));
        return fields.size() == 3
                ? PriorState.ok(component)
                : new PriorState(
                        component,
                        ComponentHealth.Condition.valueOf(fields.get(3)),
                        Boolean.parseBoolean(fields.get(4)),
                        fields.get(5));
    }

    private static VersionStack stack(Deque<List<String>> rest) {
        return new VersionStack(take("jar", rest, fields -> {
            if (!DIGEST.matcher(fields.get(1)).matches()) {
                throw new IllegalArgumentException(fields.get(1));
            }
            return new StoredJar(fields.get(1), new Version(fields.get(2)).toString(), fields.get(3), fields.get(4));
        }));
    }

    private static <T> List<T> take(String type, Deque<List<String>> rest, Function<List<String>, T> reader) {
        List<T> items = new ArrayList<>();
        while (rest.element().get(0).equals(type)) {
            items.add(reader.apply(rest.remove()));
        }
        return items;
    }

    private static void write(StringBuilder text, String type, PendingChange pending) {
        line(text, type, pending.action(), pending.bundle(), pending.from(), pending.to(), pending.origin());
        write(text, pending.target());
        pending.before().stream()
                .sorted(Comparator.comparing(PriorState::component))
                .forEach(state -> write(text, state));
    }

    private static void write(StringBuilder text, PriorState state) {
        ComponentId id = state.component();
        if (state.equals(PriorState.ok(id))) {
            line(text, "ok", id.kind(), id.name());
        } else {
            line(text, "ok", id.kind(), id.name(), state.condition(), state.rejected(), state.defect());
        }
    }

    private static void write(StringBuilder text, VersionStack stack) {
        stack.jars().forEach(jar -> line(text, "jar", jar.digest(), jar.version(), jar.shipped(), jar.file()));
    }

    private static void line(StringBuilder text, Object... fields) {
        text.append(Stream.of(fields)
                .map(field -> Wording.printable(field.toString()))
                .collect(Collectors.joining("\t", "", "\n")));
    }
}
