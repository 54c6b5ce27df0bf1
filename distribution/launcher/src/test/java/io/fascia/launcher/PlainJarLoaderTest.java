package io.fascia.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainJarLoaderTest {
    @ParameterizedTest
    @CsvSource({"org.slf4j.spi.SLF4JServiceProvider, 1", "io.fascia.kit.command.CommandSet, 2"})
    void onlyTheProvidersOfTheLogAreCutToOne(String service, int listed, @TempDir Path folder) throws IOException {
        List<URL> bundles = new ArrayList<>();
        for (String name : List.of("first", "second")) {
            Path bundle = folder.resolve(name);
            Files.createFile(
                    Files.createDirectories(bundle.resolve("META-INF/services")).resolve(service));
            bundles.add(bundle.toUri().toURL());
        }

        try (var loader = new PlainJarLoader(bundles)) {
            List<URL> found = Collections.list(loader.getResources("META-INF/services/" + service));

            assertThat(found).hasSize(listed);
            assertThat(found.get(0).getPath()).contains("/first/");
        }
    }
}
