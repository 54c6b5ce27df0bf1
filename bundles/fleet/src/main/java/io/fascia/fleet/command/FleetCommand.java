package io.fascia.fleet.command;

import io.fascia.api.fleet.Fleet;
import io.fascia.api.fleet.Member;
import io.fascia.api.fleet.Visit;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code fascia fleet}. */
@Command(
        name = "fleet",
        description = "Lists and updates the panels that share this one's MQTT broker.",
        subcommands = {FleetCommand.Status.class, FleetCommand.Update.class})
final class FleetCommand implements Action.Group {
    /** Something done on a visit to the fleet. */
    abstract static class OnVisit implements Action {
        @Option(
                names = "--mqtt",
                paramLabel = "NAME",
                description = "The mqtt component to go through, where there are several.")
        private @Nullable String name;

        abstract boolean run(Session session, Visit visit) throws IOException, RefusedException;

        @Override
        public final int run(Session session) throws IOException, RefusedException {
            try (Visit visit = choose(session.services(Fleet.class)).visit()) {
                if (visit.members().stream().noneMatch(Member::isPanel)) {
                    throw new RefusedException("no panel has a status under " + visit.topic()
                            + "; check fleet.topic and the broker's access rules");
                }
                return run(session, visit) ? ExitStatus.DONE : ExitStatus.REFUSED;
            }
        }

        private Fleet choose(List<Fleet> fleets) throws RefusedException {
            if (fleets.isEmpty()) {
                throw new RefusedException(
                        "no mqtt component is running; add a file such as fascia.mqtt-plant.cfg, or see what fascia status says of it");
            }
            List<Fleet> meant = fleets.stream()
                    .filter(fleet -> name == null || fleet.name().equals(name))
                    .toList();
            if (meant.size() != 1) {
                throw new RefusedException("name the mqtt component with --mqtt: "
                        + Wording.oneOf(
                                fleets.stream().map(Fleet::name).sorted().toList()));
            }
            return meant.get(0);
        }
    }

    @Command(name = "status", description = "Lists every panel; exits 0 only if all are online and healthy.")
    static final class Status extends OnVisit {
        @Option(names = "--json", description = "Prints JSON, with every bundle's version.")
        private boolean json;

        @Override
        boolean run(Session session, Visit visit) throws IOException {
            var overview = new FleetOverview(visit.members());
            if (json) {
                String before = "[";
                for (var rows = overview.rows().iterator(); rows.hasNext(); before = ",") {
                    session.printRaw(before);
                    session.printJson(rows.next());
                }
                session.println("]");
            } else {
                session.println(overview.lines());
            }
            return overview.isWell();
        }
    }

    @Command(name = "update", description = "Rolls a signed jar out: to one panel, then in batches, until any fails.")
    static final class Update extends OnVisit {
        @Parameters(paramLabel = "JAR", description = "A bundle, signed with a key that the panels trust.")
        private String jar = "";

        @Option(
                names = "--first",
                paramLabel = "PANEL",
                description = "The panel to try it on; choose one that uses the bundle.")
        private @Nullable String first;

        @Option(names = "--skip", paramLabel = "PANEL", split = ",", description = "Leaves these panels alone.")
        private List<String> skipped = new ArrayList<>();

        @Option(
                names = "--batch",
                paramLabel = "N",
                converter = BatchSize.class,
                description = "How many panels at a time, after the first (default: 10).")
        private int batch = 10;

        @Option(
                names = "--timeout",
                paramLabel = "DURATION",
                converter = Patience.class,
                description = "How long a panel gets to answer (default: 2m).")
        private Duration patience = Duration.ofMinutes(2);

        @Override
        boolean run(Session session, Visit visit) throws IOException, RefusedException {
            var plan = new Rollout.Plan(Optional.ofNullable(first), skipped, batch, patience);
            return new Rollout(visit, session, plan).run(session.readFile(jar, Visit.LARGEST_JAR));
        }
    }

    private static <T> T convert(ValueType<T> type, String text) {
        try {
            return type.parse(text);
        } catch (InvalidValueException wrong) {
            throw new TypeConversionException(String.valueOf(wrong.getMessage()));
        }
    }

    private static final class BatchSize implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return FleetCommand.convert(Types.whole(1, 1000), text);
        }
    }

    private static final class Patience implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return FleetCommand.convert(Types.duration(Duration.ofSeconds(1), Duration.ofHours(1)), text);
        }
    }
}
