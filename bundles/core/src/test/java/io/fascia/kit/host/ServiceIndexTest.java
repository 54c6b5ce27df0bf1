package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ServiceIndexTest {
    private final ServiceIndex index = new ServiceIndex();
    private final AtomicInteger wakes = new AtomicInteger();
    private final ComponentDirectories directories = new ComponentDirectories(index, wakes::incrementAndGet);
    private final Directory<Probe> probes = directories.open(Probe.class, "probe");

    private record Probe(String name, String maker) implements Named {}

    @Test
    void theHighestRankingWinsAndThenTheNewest() {
        add("oil", "first", 0);
        Subscription ranked = add("oil", "ranked", 5);
        add("oil", "newest", 0);
        assertThat(probes.find("oil").map(Probe::maker)).contains("ranked");
        ranked.close();
        assertThat(probes.all()).extracting(Probe::maker).containsExactly("newest");
    }

    @Test
    void aComponentIsToldOnlyOfTheNamesThatItLookedUp() {
        assertThat(probes.find("oil")).isEmpty();
        add("water", "", 0).close();
        assertThat(wakes).hasValue(0);
        add("oil", "", 0).close();
        assertThat(wakes).hasValue(2);
    }

    @Test
    void namesAreForgottenWithTheSettingsAndAtAStop() {
        probes.find("oil");
        directories.forgetWatchedNames();
        add("oil", "", 0);
        directories.close();
        probes.all();
        add("water", "", 0);
        assertThat(wakes).hasValue(0);
    }

    @Test
    void aServiceIsFoundOnlyAsWhatItWasPublished() {
        index.add(new Probe("oil", ""), List.of(Named.class.getName()), 0);
        assertThat(probes.find("oil")).isEmpty();
        assertThat(index.find(Named.class, "oil")).isPresent();
    }

    private Subscription add(String name, String maker, int ranking) {
        return index.add(new Probe(name, maker), List.of(Probe.class.getName()), ranking);
    }
}
