package io.fascia.packager;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.CommandSet;
import io.fascia.launcher.Main;
import io.fascia.packager.ShippedJar.Coordinates;
import io.fascia.shell.CommandCatalog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.apache.felix.framework.FrameworkFactory;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the documents. Its arguments: the features file, the build folder, the two versions, and the build's time. */
public final class Packager {
    private static final Pattern BUNDLE = Pattern.compile(">mvn:([^/]+)/([^/]+)/([^/<]+)</bundle>");
    private static final DateTimeFormatter DEBIAN_DATE =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US);
    private static final int GZIP_EXTRA_FLAGS = 8;
    private static final byte GZIP_BEST = 2;

    private Packager() {}

    public static void main(String[] arguments) throws IOException, URISyntaxException {
        Path features = Path.of(arguments[0]);
        Path target = Path.of(arguments[1]);
        String version = arguments[2];
        String felixVersion = arguments[3];
        var time = OffsetDateTime.parse(arguments[4]);

        List<Library> known = Library.readAll();
        List<ShippedJar> jars = bundles(features, target.resolve("bundles"), known);
        ShippedJar launcher =
                ShippedJar.read(new Coordinates("io.fascia", "fascia-launcher", version), jarOf(Main.class), known);
        jars.add(launcher);
        jars.add(ShippedJar.read(
                new Coordinates("org.apache.felix", "org.apache.felix.framework", felixVersion),
                jarOf(FrameworkFactory.class),
                known));
        jars.sort(Comparator.comparing(jar -> jar.coordinates().purl()));

        CommandCatalog commands = commandsIn(target.resolve("bundles"));
        Path out = Files.createDirectories(target.resolve("documents"));
        var product = new Coordinates("io.fascia", "fascia", version);
        Files.writeString(out.resolve("bom.json"), Bom.of(product, launcher.own(), jars));
        Files.writeString(out.resolve("THIRD-PARTY.txt"), Notices.of(jars));
        Files.writeString(out.resolve("fascia.bash"), completion(commands.parser()));
        Files.write(
                out.resolve("fascia.1.gz"),
                gzip(ManPage.of(commands.parser(), time.toLocalDate().toString())));
        Files.write(
                out.resolve("changelog.gz"),
                gzip(Resources.text("changelog").replace("{date}", DEBIAN_DATE.format(time))));
    }

    private static List<ShippedJar> bundles(Path features, Path folder, List<Library> known) throws IOException {
        List<Coordinates> listed = BUNDLE.matcher(Files.readString(features))
                .results()
                .map(found -> new Coordinates(found.group(1), found.group(2), found.group(3)))
                .distinct()
                .toList();
        List<ShippedJar> jars = new ArrayList<>();
        for (Coordinates bundle : listed) {
            String file = bundle.artifact() + "-" + bundle.version().orElseThrow() + ".jar";
            jars.add(ShippedJar.read(bundle, folder.resolve(file), known));
        }
        return jars;
    }

    /** The loader stays open, since the commands' classes are loaded as they are described. */
    private static CommandCatalog commandsIn(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path jar : files) {
                jars.add(jar.toUri().toURL());
            }
        }
        var loader = new URLClassLoader(jars.toArray(URL[]::new), Packager.class.getClassLoader());
        return new CommandCatalog(ServiceLoader.load(CommandSet.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    private static Path jarOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** The file is sourced and never run, so it loses its interpreter line. */
    private static String completion(CommandLine commands) {
        return AutoComplete.bash("fascia", commands).replaceFirst("#!.*\n", "");
    }

    /** Debian asks for the best compression, and goes by a flag that the JDK does not set. */
    private static byte[] gzip(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new GZIPOutputStream(bytes) {
            {
                def.setLevel(Deflater.BEST_COMPRESSION);
            }
        }) {
            zip.write(text.getBytes(UTF_8));
        }
        byte[] file = bytes.toByteArray();
        file[GZIP_EXTRA_FLAGS] = GZIP_BEST;
        return file;
    }
}
