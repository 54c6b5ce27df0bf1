package io.fascia.fleet.command;

import io.fascia.api.fleet.Member;
import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Change;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends one jar to a fleet: to one panel at a time until it has passed a probation, then in batches, until any fails. */
final class Rollout {
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);

    private final Visit visit;
    private final Session session;
    private final Plan plan;
    private final Map<Fate, List<String>> fates = new EnumMap<>(Fate.class);
    private Optional<String> ownPanel = Optional.empty();

    /**
     * How to go about it.
     *
     * @param first the panel to try it on; without one, the first by name
     * @param patience how long a panel gets to answer
     */
    public record Plan(Optional<String> first, List<String> skipped, int batch, Duration patience) {}

    private enum Fate {
        UPDATED("Updated"),
        UNCHANGED("Had it already"),
        FAILED("Stopped at"),
        UNTRIED("Not tried"),
        OFFLINE("Offline"),
        UNWILLING("Take no updates"),
        SKIPPED("Skipped");

        private final String heading;

        Fate(String heading) {
            this.heading = heading;
        }
    }

    public Rollout(Visit visit, Session session, Plan plan) {
        this.visit = visit;
        this.session = session;
        this.plan = plan;
    }

    /** Answers whether the jar now runs on every panel that could be meant to have it. */
    public boolean run(byte[] jar) throws IOException, RefusedException {
        Deque<Member> queue =
                queue(visit.members().stream().filter(Member::isPanel).toList());
        ownPanel = queue.stream().filter(Member::own).map(Member::name).findFirst();
        try {
            while (!queue.isEmpty() && !has(Fate.FAILED)) {
                runBatch(nextBatch(queue), jar);
            }
        } finally {
            queue.forEach(member -> note(member.takesUpdates() ? Fate.UNTRIED : absence(member), member.name()));
            session.println("");
            for (Map.Entry<Fate, List<String>> fate : fates.entrySet()) {
                session.println(fate.getKey().heading + " (" + fate.getValue().size() + "): "
                        + String.join(", ", fate.getValue()));
            }
        }
        if (!has(Fate.UPDATED) && !has(Fate.UNCHANGED) && !has(Fate.FAILED)) {
            throw new RefusedException(
                    "no panel that is online takes updates; each needs fleet.updates = yes and a trusted certificate");
        }
        return !has(Fate.FAILED) && !has(Fate.OFFLINE);
    }

    /** The panel that runs this command comes last, since the jar may replace what runs it. */
    private Deque<Member> queue(List<Member> members) throws RefusedException {
        List<String> names = members.stream().map(Member::name).toList();
        for (String named :
                Stream.concat(plan.first().stream(), plan.skipped().stream()).toList()) {
            if (!names.contains(named)) {
                throw new RefusedException(
                        "no panel is called " + Wording.quote(named) + "; " + Wording.remedy(named, names));
            }
        }
        if (members.stream().anyMatch(member -> isFirst(member) && (!member.takesUpdates() || isSkipped(member)))) {
            throw new RefusedException(
                    plan.first().orElseThrow() + " cannot be first: it is offline, skipped or takes no updates");
        }
        members.stream().filter(this::isSkipped).forEach(member -> note(Fate.SKIPPED, member.name()));
        return members.stream()
                .filter(member -> !isSkipped(member))
                .sorted(Comparator.comparing((Member member) -> !isFirst(member))
                        .thenComparing(Member::own))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** A panel that had the jar already has proved nothing. Who is online is judged now, not at the start. */
    private List<String> nextBatch(Deque<Member> queue) throws IOException {
        Map<String, Member> now = visit.members().stream().collect(Collectors.toMap(Member::name, member -> member));
        int size = has(Fate.UPDATED) ? plan.batch() : 1;
        List<String> batch = new ArrayList<>();
        while (batch.size() < size
                && !queue.isEmpty()
                && (batch.isEmpty() || !queue.element().own())) {
            String name = queue.remove().name();
            Member member = now.get(name);
            if (member != null && member.takesUpdates()) {
                batch.add(name);
            } else {
                note(member == null ? Fate.OFFLINE : absence(member), name);
            }
        }
        return batch;
    }

    private void runBatch(List<String> panels, byte[] jar) throws IOException {
        if (panels.isEmpty()) {
            return;
        }
        session.println("Sending to " + String.join(", ", panels) + ".");
        Map<String, Visit.Request> open = new LinkedHashMap<>();
        for (String panel : panels) {
            try {
                open.put(panel, visit.send(panel, jar, plan.patience()));
            } catch (IOException failure) {
                fail(panel, "not sent: " + failure.getMessage());
            }
        }
        for (Duration left = plan.patience(); !open.isEmpty() && !left.isNegative(); left = left.minus(LOOK_EVERY)) {
            for (Map.Entry<String, Visit.Request> request : List.copyOf(open.entrySet())) {
                if (isOver(request.getKey(), request.getValue())) {
                    open.remove(request.getKey());
                }
            }
            session.caller().pause(LOOK_EVERY);
        }
        for (String panel : open.keySet()) {
            fail(
                    panel,
                    "no answer within " + Durations.format(plan.patience())
                            + "; look at the panel, and at the broker's access rules and size limit");
        }
    }

    private boolean isOver(String panel, Visit.Request request) throws IOException {
        Optional<Change> answer;
        try {
            answer = request.answer();
        } catch (IOException lost) {
            String why = ownPanel.equals(Optional.of(panel))
                    ? ", as when the jar replaces the MQTT bundle that this command uses; fascia history has the outcome"
                    : ": " + lost.getMessage();
            fail(panel, "its answer cannot be heard" + why);
            return true;
        }
        if (answer.isPresent()) {
            // One that is held has had no probation, and must not spread.
            note(
                    switch (answer.get().result()) {
                        case DONE -> Fate.UPDATED;
                        case UNCHANGED -> Fate.UNCHANGED;
                        case HELD, REFUSED, ROLLED_BACK -> Fate.FAILED;
                    },
                    panel);
            session.println(panel + ": " + withOwnAdvice(answer.get().summary()));
        }
        return answer.isPresent();
    }

    /** A panel's updater advises an option that only its own commands have. */
    private static String withOwnAdvice(String summary) {
        return summary.replaceFirst("(fascia update )?--force", "fascia update --force on that panel");
    }

    private void fail(String panel, String reason) throws IOException {
        note(Fate.FAILED, panel);
        session.println(panel + ": " + reason);
    }

    private static Fate absence(Member member) {
        return switch (member.presence()) {
            case OFFLINE, SILENT, UNREADABLE -> Fate.OFFLINE;
            case ONLINE -> Fate.UNWILLING;
        };
    }

    private boolean isFirst(Member member) {
        return plan.first().equals(Optional.of(member.name()));
    }

    private boolean isSkipped(Member member) {
        return plan.skipped().contains(member.name());
    }

    private void note(Fate fate, String panel) {
        fates.computeIfAbsent(fate, unused -> new ArrayList<>()).add(panel);
    }

    private boolean has(Fate fate) {
        return fates.containsKey(fate);
    }
}
