package io.fascia.exam;

import io.fascia.api.Named;
import io.fascia.testkit.Rebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Compiles the jars that the tests of updates offer, outside the container. */
final class RebuiltJars {
    private static final Path PROJECT = Path.of(System.getProperty("fascia.project"));
    private static final Path BUNDLES = Path.of(System.getProperty("fascia.bundles"));
    private static final String ACTIVATION = "@Activate";
    private static final String HANG =
            "try { new java.util.concurrent.CountDownLatch(1).await(); } catch (InterruptedException e) { throw new IllegalStateException(e); }";

    private static final String DEFECT = "if (true) throw new IllegalStateException(\"a slip\");";
    private static final String LARGE_FONT = "io/fascia/kit/matrix/large.txt";

    private RebuiltJars() {}

    /** Gives their folder. Each bundle's good jar leaves a system property when its component is activated. */
    static Path build() throws IOException {
        Path folder = Files.createTempDirectory(
                Files.createDirectories(Path.of(System.getProperty("fascia.scratch"))), "jars");
        for (String bundle : UpdateExam.DRIVERS_AND_APPLICATIONS) {
            String mark = "System.setProperty(\"rebuilt." + bundle + "\", \"runs\");";
            boolean driver = bundle.startsWith("driver.");
            write(
                    next(bundle)
                            .insert(
                                    source(bundle, driver ? "Driver" : "Component"),
                                    driver ? "void configure(" : ACTIVATION,
                                    mark),
                    folder,
                    bundle);
        }
        Path clock = source("app.clock", "Component");
        write(
                next("app.clock")
                        .insert(clock, ACTIVATION, "if (true) throw new IllegalStateException(\"no licence\");"),
                folder,
                "throws");
        write(next("app.clock").insert(clock, ACTIVATION, HANG), folder, "hangs");
        write(
                next("app.clock").insert(clock, ACTIVATION, publishSlowly("\"step\" + step", 40)),
                folder,
                "starts-slowly");
        write(
                next("app.clock").insert(clock, ACTIVATION, publishSlowly("\"same\"", 10_000)),
                folder,
                "goes-in-circles");
        write(next("app.clock").without(entry -> entry.endsWith("/Clock.class")), folder, "lacks-a-class");
        write(
                next("app.clock").without(entry -> entry.endsWith("/ClockComponent.class")),
                folder,
                "lacks-its-component");
        write(next("app.clock").header("Import-Package", "io.fascia.api;version=\"[7.0,8)\""), folder, "needs-api-7");
        write(next("app.clock").header("Bundle-SymbolicName", "com.example.clock"), folder, "renamed");
        write(Rebuild.of(folder.resolve("app.clock.jar")).version("9.1.0"), folder, "clock-9.1");
        write(next("app.clock").version("0.0.1"), folder, "clock-0.0.1");
        write(
                next("app.monitor").without(entry -> entry.startsWith("OSGI-INF/io.") && entry.contains("Component")),
                folder,
                "idle-monitor");
        write(next("driver.holtek"), folder, "holtek");
        write(next("driver.holtek").header("Export-Package", "io.fascia.driver.holtek;version=7"), folder, "holtek-7");

        write(next("deployer"), folder, "deployer");
        write(next("signal.sensors"), folder, "signal.sensors");
        buildFailingSteps(folder);
        buildLibraries(folder);
        return folder;
    }

    private static void buildFailingSteps(Path folder) throws IOException {
        Path driver = source("driver.ht1632c", "Driver");
        write(
                next("driver.ht1632c")
                        .insert(
                                driver,
                                "Outcome drive(",
                                "if (true) throw new java.io.IOException(\"the write fails\");"),
                folder,
                "cannot-write");

        String secondPass = "if (pass == Pass.CHANGES) { " + HANG + " }";
        write(next("driver.ht1632c").insert(driver, "Outcome drive(", secondPass), folder, "hangs-later");
        write(
                next("driver.ht1632c")
                        .insert(driver, "Outcome drive(", "if (Boolean.getBoolean(\"slip\")) { " + DEFECT + " }"),
                folder,
                "slips-later");
        write(
                next("driver.dm632c").insert(source("driver.dm632c", "Driver"), "Outcome drive(", DEFECT),
                folder,
                "bad-lamps");
        write(next("app.monitor").insert(source("app.monitor", ""), "Outcome step(", DEFECT), folder, "bad-monitor");
    }

    private static void buildLibraries(Path folder) throws IOException {
        write(next("rendering"), folder, "rendering");
        write(next("rendering").edit(LARGE_FONT, font -> font.replace("\n#..# ", "\n#.## ")), folder, "font-fix");
        write(
                next("rendering")
                        .insert(
                                find(PROJECT.resolve("bundles/rendering/src/main"), "MatrixRenderer.java"),
                                "Rendering render(",
                                DEFECT),
                folder,
                "bad-rendering");
        write(next("kit"), folder, "kit");
        write(
                next("kit")
                        .insert(
                                find(PROJECT.resolve("bundles/kit/src/main"), "DeviceLoop.java"),
                                "Outcome step(",
                                DEFECT),
                folder,
                "bad-kit");
        write(
                next("kit").without(entry -> entry.endsWith("/DeviceKeys.class") || entry.contains("/DeviceKeys$")),
                folder,
                "kit-lacks-a-class");
        write(next("core"), folder, "core");
    }

    /** Code that publishes and withdraws a service ten times a second. The name is an expression. */
    private static String publishSlowly(String name, int steps) {
        return """
                for (int step = 0; step < %d; step++) {
                    var named = new java.util.Hashtable<String, Object>(java.util.Map.of("%s", %s));
                    org.osgi.framework.FrameworkUtil.getBundle(getClass()).getBundleContext()
                            .registerService(Object.class, new Object(), named).unregister();
                    java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
                    if (Thread.interrupted()) throw new IllegalStateException("interrupted");
                }""".formatted(steps, Named.PROPERTY, name);
    }

    private static Rebuild next(String bundle) throws IOException {
        return Rebuild.of(find(BUNDLES, "io.fascia." + bundle + "-" + System.getProperty("fascia.version") + ".jar"))
                .version(UpdateExam.NEXT);
    }

    private static void write(Rebuild rebuild, Path folder, String name) throws IOException {
        rebuild.writeTo(
                folder.resolve(name + ".jar"),
                find(BUNDLES, "io.fascia.driver.holtek-" + System.getProperty("fascia.version") + ".jar"));
    }

    private static Path source(String bundle, String role) throws IOException {
        String[] groupAndName = bundle.split("\\.", 2);
        return find(
                PROJECT.resolve("bundles/" + groupAndName[0] + "s/" + groupAndName[1] + "/src/main"),
                groupAndName[1] + role + ".java");
    }

    private static Path find(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
