package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Pin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ComponentPropertiesTest {
    private static final Path CONFIG = Path.of("/config");

    @Test
    void aValueReadsTheSameWhateverItsType() throws RejectedException {
        for (Object seven : List.of("7", "7 ", 7, 7L, new int[] {7}, List.of(7))) {
            assertThat(check(Map.of("cs", 5, "brightness", seven)).brightness()).isEqualTo(7);
        }
    }

    @Test
    void aWrongValueFromFileInstallNamesTheFileAndTheKey() {
        Map<String, ?> properties = Map.of(
                "cs", "5", "brightness", "seven", "felix.fileinstall.filename", "file:/my%20etc/fascia.lamp-a.cfg");

        assertThatThrownBy(() -> check(properties)).hasMessageStartingWith("fascia.lamp-a.cfg: brightness: 'seven'");
        assertThat(new ComponentProperties(properties).draft(CONFIG).folder()).hasToString("/my etc");
        assertThat(new ComponentProperties(properties).isDeployed()).isFalse();
    }

    @Test
    void theFrameworksOwnPropertiesAreNotTakenForKeys() throws RejectedException {
        Map<String, ?> properties = Map.of(
                "cs",
                5,
                "service.pid",
                "fascia.lamp~a.b",
                "component.id",
                3L,
                "osgi.ds.satisfying.condition.target",
                "(a=b)");

        assertThat(check(properties).cs()).isEqualTo(Pin.of(5));
        assertThat(new ComponentProperties(properties).id(new LampKind())).isEqualTo(new ComponentId("lamp", "a.b"));
    }

    @Test
    void attachmentsTravelWithTheSettingsEvenIfTheirNamesDifferOnlyInCase() throws RejectedException {
        List<Draft.Entry> entries = List.of(new Draft.Entry("CS", "5", 1), new Draft.Entry("map", "m.csv", 2));
        Path folder = Path.of("/a home/config");
        var draft = new Draft("fascia.lamp-a.cfg", 1, entries, folder, TextFiles::readAttachment);
        Map<String, Object> asInConfigAdmin = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        asInConfigAdmin.putAll(ComponentProperties.of(
                draft, Map.of(folder.resolve("m.csv"), "small", folder.resolve("M.csv"), "big")));

        assertThat(asInConfigAdmin.values()).contains("small", "big");
        assertThat(check(asInConfigAdmin).map()).contains("small");
    }

    private static LampKind.Settings check(Map<String, ?> properties) throws RejectedException {
        return new LampKind().check(new ComponentProperties(properties).draft(CONFIG));
    }
}
