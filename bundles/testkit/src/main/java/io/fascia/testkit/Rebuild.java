package io.fascia.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds another version of a bundle from its jar and edited sources, for tests of updates. It needs a JDK. */
public final class Rebuild {
    private final Path original;
    private final Manifest manifest;
    private final Map<String, byte[]> entries = new LinkedHashMap<>();
    private final Map<String, String> sources = new LinkedHashMap<>();

    private Rebuild(Path original) throws IOException {
        this.original = original;
        try (var jar = new JarFile(original.toFile())) {
            manifest = jar.getManifest();
            for (JarEntry entry : Collections.list(jar.entries())) {
                try (InputStream in = jar.getInputStream(entry)) {
                    entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        entries.remove(JarFile.MANIFEST_NAME);
    }

    public static Rebuild of(Path jar) throws IOException {
        return new Rebuild(jar);
    }

    public Rebuild version(String version) {
        return header("Bundle-Version", version);
    }

    public Rebuild header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    /** Changes the text of an entry, such as a component's description. */
    public Rebuild edit(String entry, UnaryOperator<String> change) {
        byte[] bytes = Objects.requireNonNull(entries.get(entry), entry);
        entries.put(entry, change.apply(new String(bytes, UTF_8)).getBytes(UTF_8));
        return this;
    }

    public Rebuild without(Predicate<String> names) {
        if (!entries.keySet().removeIf(names)) {
            throw new IllegalArgumentException(original + " has no such entry");
        }
        return this;
    }

    /**
     * Puts statements at the start of the first block that follows the anchor, such as {@code Outcome drive(}. In a
     * constructor, they follow the call of {@code super}.
     */
    public Rebuild insert(Path source, String anchor, String statements) throws IOException {
        String name = String.valueOf(source.getFileName());
        String text = sources.containsKey(name) ? sources.get(name) : Files.readString(source);
        int at = text.indexOf(anchor);
        if (at < 0) {
            throw new IllegalArgumentException(source + " has no " + anchor);
        }
        int start = text.indexOf('{', at) + 1;
        if (text.substring(start).stripLeading().startsWith("super(")) {
            start = text.indexOf(");\n", start) + 2;
        }
        sources.put(name, new StringBuilder(text).insert(start, statements).toString());
        return this;
    }

    /** Compiles what was edited, against the original and the test's own class path, and writes the jar. */
    public Path writeTo(Path file, Path... libraries) throws IOException {
        if (!sources.isEmpty()) {
            compile(Files.createTempDirectory(file.toAbsolutePath().getParent(), "build"), libraries);
        }
        try (var jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return file;
    }

    private void compile(Path folder, Path... libraries) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String path = Stream.concat(Stream.of(original), Stream.of(libraries))
                .map(Path::toString)
                .collect(Collectors.joining(
                        File.pathSeparator, "", File.pathSeparator + System.getProperty("java.class.path")));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-cp", path, "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey()), source.getValue())
                    .toString());
        }
        var messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalArgumentException(messages.toString(UTF_8));
        }
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path compiled : files.filter(Files::isRegularFile).toList()) {
                entries.put(classes.relativize(compiled).toString(), Files.readAllBytes(compiled));
            }
        }
        sources.clear();
    }
}
