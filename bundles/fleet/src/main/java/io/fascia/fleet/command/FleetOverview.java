package io.fascia.fleet.command;

import io.fascia.api.fleet.Member;
import io.fascia.kit.command.TextTable;
import io.fascia.kit.settings.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fleet as a table, and as JSON. */
final class FleetOverview {
    private static final String OURS = "io.fascia.";
    private static final String BASE = "io.fascia.api";
    private static final String UNKNOWN = "--";

    private final List<Member> members;
    private final Set<String> varying = new HashSet<>();

    /** One panel, named and typed as in JSON. What only an online panel can tell is null for the others. */
    public record Row(
            String name,
            boolean online,
            String state,
            @Nullable Boolean healthy,
            List<String> troubled,
            @Nullable Integer activeAlarms,
            boolean takesUpdates,
            SortedMap<String, String> bundles) {}

    public FleetOverview(List<Member> members) {
        this.members = List.copyOf(members);
        Map<String, String> first = new HashMap<>();
        members.forEach(member -> member.bundles().forEach((bundle, version) -> {
            if (!first.computeIfAbsent(bundle, unused -> version).equals(version)) {
                varying.add(bundle);
            }
        }));
    }

    /** Whether every panel is online and healthy. */
    public boolean isWell() {
        return members.stream().filter(Member::isPanel).allMatch(FleetOverview::isHealthy);
    }

    /** Made one at a time, since thousands of them would not fit in memory as text. */
    public Stream<Row> rows() {
        return members.stream()
                .map(member -> new Row(
                        member.name(),
                        member.state().isPresent(),
                        Types.label(member.presence()),
                        member.state().map(state -> state.troubled().isEmpty()).orElse(null),
                        member.state().map(Member.State::troubled).orElse(List.of()),
                        activeAlarms(member).orElse(null),
                        member.takesUpdates(),
                        new TreeMap<>(member.bundles())));
    }

    public List<String> lines() {
        var table = new TextTable("PANEL", "STATE", "ALARMS", "UPDATES", "VERSIONS", "HEALTH");
        for (Member member : members) {
            table.add(
                    member.name(),
                    Types.label(member.presence()),
                    activeAlarms(member).map(String::valueOf).orElse(UNKNOWN),
                    member.state()
                            .map(state -> state.takesUpdates() ? "yes" : "no")
                            .orElse(UNKNOWN),
                    versions(member),
                    member.state()
                            .map(state -> state.troubled().isEmpty() ? "ok" : String.join(", ", state.troubled()))
                            .orElse(member.isPanel() ? UNKNOWN : "not a panel"));
        }
        List<String> lines = new ArrayList<>(table.lines());
        lines.add("");
        lines.add("Panels: " + count(Member::isPanel)
                + ". Online: " + count(member -> member.state().isPresent())
                + ". Healthy: " + count(FleetOverview::isHealthy)
                + ". With active alarms: "
                + count(member -> activeAlarms(member).orElse(0) > 0) + ".");
        return lines;
    }

    /** Fascia's version, then its bundles that have another, and any bundle that is not the same on all panels. */
    private String versions(Member member) {
        String base = member.bundles().getOrDefault(BASE, UNKNOWN);
        Stream<String> others = new TreeMap<>(member.bundles())
                .entrySet().stream()
                        .filter(bundle -> bundle.getKey().startsWith(OURS)
                                ? !bundle.getValue().equals(base)
                                : varying.contains(bundle.getKey()))
                        .map(bundle -> bundle.getKey().substring(bundle.getKey().lastIndexOf('.') + 1) + " "
                                + bundle.getValue());
        return Stream.concat(Stream.of(base), others).collect(Collectors.joining(", "));
    }

    private long count(Predicate<Member> condition) {
        return members.stream().filter(condition).count();
    }

    private static boolean isHealthy(Member member) {
        return member.state().filter(state -> state.troubled().isEmpty()).isPresent();
    }

    private static Optional<Integer> activeAlarms(Member member) {
        return member.state()
                .flatMap(state -> state.activeAlarms().stream().boxed().findFirst());
    }
}
