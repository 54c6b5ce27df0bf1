package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.MatrixPicture;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.metatype.AttributeDefinition;
import org.osgi.service.metatype.MetaTypeService;
import org.osgi.service.metatype.ObjectClassDefinition;

/** Tools that edit configurations learn each kind's keys from Felix's Metatype service. */
public class MetatypeIT extends PanelExam {
    @Test
    public void everyKindDescribesEveryKey() {
        List<?> kinds = services(Kind.class);
        assertThat(kinds).hasSizeGreaterThan(5);
        for (Object service : kinds) {
            Kind<?> kind = (Kind<?>) service;
            ObjectClassDefinition described = service(MetaTypeService.class)
                    .getMetaTypeInformation(FrameworkUtil.getBundle(kind.getClass()))
                    .getObjectClassDefinition(kind.pid(), null);

            assertThat(Stream.of(described.getAttributeDefinitions(ObjectClassDefinition.ALL))
                            .map(AttributeDefinition::getID))
                    .containsExactlyInAnyOrderElementsOf(
                            kind.keys().stream().map(Key::name).toList());
        }
    }

    @Test
    public void aFormThatSavesEveryKeyIsTakenAndTheFileStaysInCharge() throws Exception {
        save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13");
        save("level", "21");
        save("fascia.sensor-level.cfg", "file = level");
        awaitOk("ht1632c front", "sensor level");

        saveAsTheWebConsoleDoes("ht1632c", Map.of("brightness", "4"));
        saveAsTheWebConsoleDoes("sensor", Map.of("offset", "100"));

        awaitValue("level", 121);
        eventually(() -> assertThat(picture(new ComponentId("ht1632c", "front"), MatrixPicture.class)
                        .duty())
                .isEqualTo(4 / 16.0));
        awaitOk("ht1632c front", "sensor level");
        Files.delete(home().config().resolve("fascia.ht1632c-front.cfg"));
        awaitOk("sensor level");
    }

    /** It sends each key of the Metatype, with its value, its default or no text, and drops all other properties. */
    private void saveAsTheWebConsoleDoes(String kindName, Map<String, String> edits) throws Exception {
        List<?> kinds = services(Kind.class);
        Kind<?> kind = kinds.stream()
                .map(each -> (Kind<?>) each)
                .filter(each -> each.name().equals(kindName))
                .findFirst()
                .orElseThrow();
        Configuration configuration =
                service(ConfigurationAdmin.class).listConfigurations("(service.factoryPid=" + kind.pid() + ")")[0];
        Map<String, Object> form = new HashMap<>();
        for (Key<?> key : kind.keys()) {
            form.put(
                    key.name(),
                    Objects.requireNonNullElse(
                            configuration.getProperties().get(key.name()),
                            key.defaultText().orElse("")));
        }
        form.putAll(edits);
        configuration.update(FrameworkUtil.asDictionary(form));
    }
}
