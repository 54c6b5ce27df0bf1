package io.fascia.tests.soak;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import io.fascia.tests.soak.linux.ModelledBusComponent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What lies between the drivers and the chips' models. */
enum SoakedBus {
    SIMULATOR(List.of("run", "--simulate"), "simulated"),

    /** The shipped bus code and Pi4J, down to the ioctls, in a runtime that takes itself for a real one. */
    LINUX(List.of("run"), "");

    private final List<String> command;
    private final String panelData;

    SoakedBus(List<String> command, String panelData) {
        this.command = command;
        this.panelData = panelData;
    }

    /** Makes a home in the folder. */
    Installation install(Path folder) throws IOException {
        Path home = folder.resolve("home");
        if (this == SIMULATOR) {
            return new Installation(home);
        }
        Path root = folder.resolve("fascia");
        Outcome.of(new ProcessBuilder("cp", "-r", Archive.ROOT.toString(), root.toString()))
                .succeeded();
        writeModelledBus(root.resolve("bundles/io.fascia.bus-" + Archive.VERSION + ".jar"));
        for (String device : List.of("gpiochip0", "i2c-1", "spidev0.1")) {
            Files.createFile(Files.createDirectories(home.resolve("dev")).resolve(device));
        }
        return new Installation(home, root);
    }

    ProcessBuilder run(Installation panel) {
        return panel.command(command.toArray(String[]::new));
    }

    Path panelData(Path data) {
        return data.resolve(panelData);
    }

    private static void writeModelledBus(Path jar) throws IOException {
        Class<?> component = ModelledBusComponent.class;
        try (var bnd = new Builder()) {
            for (Path shipped : Archive.bundles()) {
                bnd.addClasspath(shipped.toFile());
            }
            bnd.addClasspath(Path.of(component
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toFile());
            bnd.setBundleSymbolicName("io.fascia.bus");
            bnd.setBundleVersion(Archive.VERSION);
            bnd.setProperty(
                    Constants.PRIVATEPACKAGE,
                    "io.fascia.bus.*;-split-package:=merge-first, io.fascia.simulator, " + component.getPackageName());
            bnd.setProperty(Constants.DSANNOTATIONS, component.getName());
            bnd.setProperty(Constants.IMPORT_PACKAGE, "!org.jspecify.*, !java.*, *");
            var built = bnd.build();
            assertThat(bnd.getErrors()).isEmpty();
            built.write(jar.toFile());
        } catch (Exception failure) {
            throw new IOException("the bus cannot be built", failure);
        }
    }
}
