package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.testkit.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Kills the demo at random moments of updates, rollbacks and edits, and sees what the next start makes of it. */
final class Kills {
    private static final List<String> BUNDLES =
            List.of("driver.ht1632c", "driver.dm632c", "driver.g1632", "app.clock", "app.monitor");
    private static final List<String> ZONES = List.of("Europe/Berlin", "Asia/Tokyo", "America/Lima");
    private static final String DEPLOYED = "app.thermometer";

    private final Installation panel;
    private final Random random;
    private final int components;
    private final Duration longest;
    private int serial;
    private int cutShort;

    Kills(Installation panel, long seed) throws IOException {
        this.panel = panel;
        this.random = new Random(seed);
        panel.withDemo().save("fascia.updates.cfg", "steady = 50ms").simulate();
        components = panel.status().getAsJsonArray("components").size();
        // The kills are spread over as long as an update takes on this machine, and a little longer.
        Path jar = next(BUNDLES.get(0)).writeTo(panel.home().resolve("next.jar"));
        long began = System.nanoTime();
        panel.ask("update", jar.toString()).succeeded();
        longest = Duration.ofNanos((System.nanoTime() - began) * 5 / 4);
    }

    /** One kill and one start. Fails unless the panel comes up whole, with the old version or the new. */
    void once() throws IOException {
        int way = random.nextInt(4);
        String bundle = way == 0 ? DEPLOYED : BUNDLES.get(random.nextInt(BUNDLES.size()));
        if (way == 1) {
            panel.ask(
                            "update",
                            next(bundle)
                                    .writeTo(panel.home().resolve("next.jar"))
                                    .toString())
                    .succeeded();
        }
        String before = Jars.running(panel, bundle);
        String wanted = way == 1 ? previous() : "9." + (serial + 1) + ".0";
        CompletableFuture<Outcome> answer = begin(way, bundle);
        String zone = ZONES.get(random.nextInt(ZONES.size()));
        long life = (long) (random.nextDouble() * longest.toNanos());
        long edit = (long) (random.nextDouble() * life);
        LockSupport.parkNanos(edit);
        Files.write(panel.config().resolve("fascia.clock-time.cfg"), List.of("display = front", "zone = " + zone));
        LockSupport.parkNanos(life - edit);
        panel.cutPower();
        boolean confirmed = answer.join().status() == 0;

        panel.start("--simulate");

        eventually(() -> assertThat(panel.ask("status").succeeded()).contains("shows the time in " + zone));
        assertThat(panel.status().getAsJsonArray("components")).hasSize(components);
        if (way == 0) {
            eventually(() -> assertThat(lastChange().get("to").getAsString()).isEqualTo(wanted));
        }
        assertThat(Jars.running(panel, bundle)).isIn(confirmed ? List.of(wanted) : List.of(before, wanted));
        assertThat(panel.ask("simulate", "report").status()).isZero();
        assertThat(panel.log()).doesNotContain("ERROR", "Exception", "damaged");
        cutShort =
                panel.log().split("ended during its probation, by a crash, a kill or a power cut \\(", -1).length - 1;
    }

    /** How many of the kills fell into a probation. */
    int cutShort() {
        return cutShort;
    }

    private CompletableFuture<Outcome> begin(int way, String bundle) throws IOException {
        if (way == 0) {
            next(bundle).writeTo(panel.deploy().resolve("thermometer.jar"));
            return CompletableFuture.completedFuture(new Outcome(1, "", "a file gets no answer"));
        }
        if (way == 1) {
            return CompletableFuture.supplyAsync(() -> panel.ask("rollback", bundle));
        }
        Path jar = next(bundle).writeTo(panel.home().resolve("next.jar"));
        return CompletableFuture.supplyAsync(() -> panel.ask("update", jar.toString()));
    }

    private Rebuild next(String bundle) throws IOException {
        return Jars.version(bundle, "9." + ++serial + ".0");
    }

    private String previous() {
        return lastChange().get("from").getAsString();
    }

    private JsonObject lastChange() {
        var history = JsonParser.parseString(panel.ask("history", "--json").succeeded())
                .getAsJsonArray();
        return history.get(history.size() - 1).getAsJsonObject();
    }
}
