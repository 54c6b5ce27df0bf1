package io.fascia.fleet.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.api.fleet.Fleet;
import io.fascia.api.fleet.Member;
import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Change;
import io.fascia.shell.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FleetCommandTest {
    @TempDir
    Path folder;

    private static final Map<String, String> SHIPPED =
            Map.of("io.fascia.api", "0.1.0", "io.fascia.driver.gn1621", "0.1.0");
    private static final Member.State WILLING = new Member.State(List.of(), OptionalInt.of(0), true);

    private final SortedMap<String, Member> members = new TreeMap<>();
    private final Map<String, Change.Result> results = new HashMap<>();
    private final Set<String> mute = new HashSet<>();
    private final Set<String> cutOff = new HashSet<>();
    private String reason = "";
    private Runnable onSend = () -> {};

    @BeforeEach
    void offerFleet() throws IOException {
        Stream.of("a", "b", "c", "d", "e").forEach(name -> put(name, false, WILLING, SHIPPED));
        Files.writeString(folder.resolve("driver.jar"), "jar");
    }

    @Test
    void statusListsEveryPanel() {
        put("b", false, new Member.State(List.of("gn1621 lcd: fault"), OptionalInt.of(2), false), SHIPPED);
        put(
                "c",
                false,
                new Member.State(List.of(), OptionalInt.empty(), true),
                Map.of("io.fascia.api", "0.1.0", "io.fascia.driver.gn1621", "0.2.0"));
        offline("d");

        assertThat(run("fleet", "status")).isEqualTo(new Transcript(1, """
                PANEL  STATE    ALARMS  UPDATES  VERSIONS             HEALTH
                a      online   0       yes      0.1.0                ok
                b      online   2       no       0.1.0                gn1621 lcd: fault
                c      online   --      yes      0.1.0, gn1621 0.2.0  ok
                d      offline  --      --       0.1.0                --
                e      online   0       yes      0.1.0                ok

                Panels: 5. Online: 4. Healthy: 3. With active alarms: 1.
                """, ""));
        assertThat(JsonParser.parseString(run("fleet", "status", "--json").out())
                        .getAsJsonArray())
                .extracting(panel -> panel.getAsJsonObject().get("healthy").toString())
                .containsExactly("true", "false", "true", "null", "true");
    }

    @Test
    void oneGoesFirstThenBatchesAndTheOwnPanelLast() {
        put("a", true, WILLING, SHIPPED);

        Transcript result = update("--batch", "2", "--first", "d");

        assertThat(result.status()).isZero();
        assertThat(batches(result)).containsExactly("d", "b, c", "e", "a");
    }

    @Test
    void aPanelThatHadTheJarProvesNothing() {
        results.put("a", Change.Result.UNCHANGED);

        assertThat(batches(update())).containsExactly("a", "b", "c, d, e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ROLLED_BACK", "REFUSED", "HELD"})
    void theFirstFailureStopsIt(Change.Result failure) {
        results.put("b", failure);

        Transcript result = update("--batch", "2");

        assertThat(result.status()).isOne();
        assertThat(batches(result)).containsExactly("a", "b, c");
        assertThat(result.out()).endsWith("Updated (2): a, c\nStopped at (1): b\nNot tried (2): d, e\n");
    }

    @Test
    void aPanelThatNeverAnswersStopsItToo() {
        mute.add("a");

        assertThat(update("--timeout", "1s").out()).contains("a: no answer within 1s", "Not tried (4)");
    }

    @Test
    void aLostAnswerIsBlamedOnTheConnectionUnlessTheJarMayHaveEndedThat() {
        put("a", true, WILLING, SHIPPED);
        cutOff.addAll(List.of("a", "b"));

        assertThat(update().out()).contains("b: its answer cannot be heard: the broker closed");
        assertThat(update("--skip", "b").out())
                .contains("fascia history has the outcome")
                .doesNotContain("the broker closed");
    }

    @Test
    void thoseLeftOutAreNamedEvenIfTheyWentMeanwhile() {
        offline("b");
        put("c", false, new Member.State(List.of(), OptionalInt.empty(), false), SHIPPED);
        onSend = () -> offline("d");

        Transcript result = update("--skip", "e");

        assertThat(result.status()).isOne();
        assertThat(result.out())
                .endsWith("Updated (1): a\nOffline (2): b, d\nTake no updates (1): c\nSkipped (1): e\n");
    }

    @Test
    void aMistakeSendsNothing() throws IOException {
        offline("b");
        assertThat(update("--skip", "aa"))
                .isEqualTo(new Transcript(1, "", "fascia: no panel is called 'aa'; did you mean a?\n"));
        assertThat(update("--first", "b").err()).contains("b cannot be first");
        assertThat(update("--batch", "0").status()).isEqualTo(2);
        Files.write(folder.resolve("driver.jar"), new byte[Visit.LARGEST_JAR + 1]);
        assertThat(update())
                .isEqualTo(new Transcript(1, "", "fascia: driver.jar is larger than the limit of 2097152 bytes\n"));
    }

    @Test
    void anotherDevicesStatusIsListedButFailsNothing() {
        members.put("plug", new Member("plug", false, Member.Presence.UNREADABLE, Optional.empty(), Map.of()));

        Transcript status = run("fleet", "status");
        assertThat(status.status()).isZero();
        assertThat(status.out()).containsPattern("plug .* not a panel").contains("Panels: 5.");
        assertThat(update().status()).isZero();

        members.put("e", new Member("e", false, Member.Presence.UNREADABLE, Optional.empty(), SHIPPED));
        assertThat(run("fleet", "status").status()).isOne();
    }

    @Test
    void adviceToForceSaysWhere() {
        results.put("a", Change.Result.HELD);
        reason = "it waits for the next start; --force makes the change now";

        assertThat(update().out()).contains("start; fascia update --force on that panel makes the change now");
    }

    @Test
    void noPanelIsNotAHealthyFleet() {
        members.clear();

        assertThat(run("fleet", "status").err()).contains("no panel has a status under plant");
    }

    private Transcript run(String... arguments) {
        return Transcript.of(folder, List.of(new FleetCommands(), new Plant()), arguments);
    }

    private Transcript update(String... options) {
        return run(Stream.concat(Stream.of("fleet", "update", "driver.jar"), Stream.of(options))
                .toArray(String[]::new));
    }

    private static List<String> batches(Transcript result) {
        return Pattern.compile("Sending to (.*)\\.")
                .matcher(result.out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private void put(String name, boolean own, Member.State state, Map<String, String> bundles) {
        members.put(name, new Member(name, own, Member.Presence.ONLINE, Optional.of(state), bundles));
    }

    private void offline(String name) {
        members.put(name, new Member(name, false, Member.Presence.OFFLINE, Optional.empty(), SHIPPED));
    }

    private final class Plant implements Fleet, Visit {
        @Override
        public String name() {
            return "plant";
        }

        @Override
        public Visit visit() {
            return this;
        }

        @Override
        public String topic() {
            return "plant";
        }

        @Override
        public List<Member> members() {
            return List.copyOf(members.values());
        }

        @Override
        public Request send(String panel, byte[] jar, Duration validFor) {
            onSend.run();
            var change = new Change(
                    Instant.EPOCH,
                    Change.Action.UPDATE,
                    "driver",
                    "1",
                    "2",
                    "",
                    results.getOrDefault(panel, Change.Result.DONE),
                    reason);
            return () -> {
                if (cutOff.contains(panel)) {
                    throw new IOException("the broker closed the connection");
                }
                return Optional.of(change).filter(unused -> !mute.contains(panel));
            };
        }

        @Override
        public void close() {}
    }
}
