package io.fascia.signal.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.testkit.Rig;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FleetUpdatesTest extends OnBroker {
    private static final String ON = "fleet.updates = yes\n";

    private final List<Change> history = new ArrayList<>();
    private boolean trusts = true;

    @BeforeEach
    void addUpdater() {
        updater = Optional.of(new Updater());
    }

    @Test
    void aRequestIsGoodOnceAndNotAfterARestartEither() {
        start(ON);
        String request = request();
        assertThat(send(request)).isEqualTo("done: [SIGNED_ONLY, NOT_OLDER]");

        assertThat(send(request)).startsWith("refused: the request is a replay");
        restart(ON);
        assertThat(send(request)).startsWith("refused: the request is a replay");

        assertThat(history).hasSize(1);
        assertThat(send(request())).startsWith("done");
    }

    @Test
    void aRequestThatComesAfterItsDeadlineIsRefused() {
        start(ON);
        String deadline = ".until-" + Rig.START.plusSeconds(30).getEpochSecond();
        assertThat(send(request() + deadline)).startsWith("done");

        rig.advance(Duration.ofSeconds(31));

        assertThat(send(request() + deadline)).startsWith("refused: the request came after");
        assertThat(history).hasSize(1);
    }

    @Test
    void aPanelCanAllowReplaysAndOlderVersionsButNeverUnsignedJarsOrRetainedRequests() {
        broker.retain("plant/press/update/old/1", "jar");
        start(ON + "fleet.allow = older, replay");
        assertThat(history).isEmpty();

        assertThat(send("plant/press/update/old/2")).isEqualTo("done: [SIGNED_ONLY]");
    }

    @Test
    void aPanelTakesPartOnlyWhenEnabledAndWithTrustedCertificates() {
        start("fleet.allow = replay");
        broker.publish("plant/press/update/any/1", "jar");
        assertThat(broker.last("plant/press/status").get("ticket").isJsonNull()).isTrue();

        trusts = false;
        mqtt.configure(BASICS + ON + "fleet.allow = replay");

        assertThat(mqtt.status().reason()).contains("no trusted certificate");
        assertThat(broker.last("plant/press/status").get("ticket").isJsonNull()).isTrue();
        assertThat(send("plant/press/update/any/2")).startsWith("refused");
        assertThat(history).isEmpty();
    }

    @Test
    void aSecondRequestIsRefusedAndTheFirstIsAnsweredAfterAnOutage() {
        List<Runnable> underWay = new ArrayList<>();
        updating = underWay::add;
        start(ON);
        broker.publish(request(), "jar");
        assertThat(send(request())).contains("another update is under way");

        broker.die();
        underWay.forEach(Runnable::run);
        outage();

        assertThat(lastAnswer()).startsWith("done");
    }

    @Test
    void afterAnUpdateOfTheMqttSourceItsSuccessorAnswers() {
        updater = Optional.of(new Updater() {
            @Override
            public Change update(InputStream jar, String origin, Option... options) {
                mqtt.swap();
                return super.update(jar, origin, options);
            }
        });
        List<Runnable> underWay = new ArrayList<>();
        updating = underWay::add;
        start(ON);
        broker.publish(request(), "jar");

        underWay.forEach(Runnable::run);
        rig.advance(Duration.ofSeconds(5));

        assertThat(broker.on("plant/press/updated")).hasSize(1);
        assertThat(lastAnswer()).startsWith("done");
    }

    @Test
    void afterAnUpdateOfTheFleetBundleItsSuccessorAnswersOverTheSameLink() {
        updater = Optional.of(new Updater() {
            @Override
            public Change update(InputStream jar, String origin, Option... options) {
                fleet = Optional.empty();
                rig.advance(Duration.ofSeconds(2));
                assertThat(mqtt.status().reason()).contains("io.fascia.fleet is not running");
                assertThat(broker.last("plant/press/status").get("ticket").isJsonNull())
                        .isTrue();
                fleet = Optional.of(newFleetBundle());
                return super.update(jar, origin, options);
            }
        });
        List<Runnable> underWay = new ArrayList<>();
        updating = underWay::add;
        start(ON);
        broker.publish(request(), "jar");

        underWay.forEach(Runnable::run);
        rig.advance(Duration.ofSeconds(5));

        assertThat(broker.on("plant/press/updated")).hasSize(1);
        assertThat(lastAnswer()).startsWith("done");
        assertThat(broker.dials).isOne();
    }

    private String request() {
        rig.settle();
        return "plant/press/update/"
                + broker.last("plant/press/status").get("ticket").getAsString() + "/r" + broker.sent.size();
    }

    private String send(String topic) {
        broker.publish(topic, "jar");
        rig.settle();
        return lastAnswer();
    }

    private String lastAnswer() {
        JsonObject answer = broker.last("plant/press/updated");
        return answer.get("result").getAsString() + ": " + answer.get("reason").getAsString();
    }

    /** Takes any jar, and gives the options as its reason. */
    private class Updater implements Updates {
        @Override
        public Change update(InputStream jar, String origin, Option... options) {
            var change = new Change(
                    Rig.START,
                    Change.Action.UPDATE,
                    "driver",
                    "1",
                    "2",
                    origin,
                    Change.Result.DONE,
                    Arrays.toString(options));
            history.add(change);
            return change;
        }

        @Override
        public Change rollback(String bundle, String origin, Option... options) {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Change> history() {
            return history;
        }

        @Override
        public List<BundleVersions> bundles() {
            return List.of();
        }

        @Override
        public boolean demandsSignatures() {
            return trusts;
        }
    }
}
