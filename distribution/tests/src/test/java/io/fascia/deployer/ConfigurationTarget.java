package io.fascia.deployer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Findings;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/**
 * For fuzzing: reads a component's files as the deployer does, but from memory and with no net for defects. An input is
 * the file's name, its bytes, and the bytes of whatever list it names, with a form feed between them.
 */
public final class ConfigurationTarget {
    private static final int LONGEST_MESSAGE = 2000;

    private final Map<String, Kind<?>> kinds = new TreeMap<>();

    public ConfigurationTarget(ClassLoader bundles) {
        ServiceLoader.load(Kind.class, bundles).forEach(kind -> kinds.put(kind.name(), kind));
    }

    /** Returns whether the settings were accepted. */
    public boolean read(byte[] input) {
        String[] parts = (new String(input, ISO_8859_1) + "\f\f").split("\f", -1);
        String file = parts[0];
        FileName.doubt(file);
        Kind<?> kind = FileName.parse(file).map(name -> kinds.get(name.kind())).orElse(null);
        CfgText text;
        try {
            text = CfgText.parse(file, decode(parts[1]));
        } catch (IOException notText) {
            return false;
        }
        requireUseful(text.problems());
        if (text.entries().stream().anyMatch(ConfigurationTarget::couldNameARealSecret)) {
            return false;
        }
        var draft = new Draft(file, 1, text.entries(), Path.of("/nowhere/config"), path -> decode(parts[2]));
        return kind != null
                && check(kind, FileName.idOf(file), draft)
                && text.problems().isEmpty();
    }

    /** Secrets are read from the disk and not as attachments, so they must stay in a folder that does not exist. */
    private static boolean couldNameARealSecret(Draft.Entry entry) {
        String value = entry.value().strip();
        return entry.key().toLowerCase(Locale.ROOT).endsWith("file") && (value.startsWith("/") || value.contains(".."));
    }

    private static <S> boolean check(Kind<S> kind, ComponentId id, Draft draft) {
        Findings<S> findings = kind.inspect(draft);
        requireUseful(findings.problems());
        requireUseful(findings.warnings());
        if (!findings.problems().isEmpty()) {
            return false;
        }
        S settings = findings.settings().orElseThrow();
        ResourceUse.of(kind, id, settings, 0);
        if (!kind.inspect(draft).settings().orElseThrow().equals(settings)) {
            throw new AssertionError("the same files gave other settings, so every save would count as a change");
        }
        return true;
    }

    private static void requireUseful(List<Problem> problems) {
        for (Problem problem : problems) {
            String message = problem.toString();
            if (problem.place().line() < 1
                    || problem.message().length() > LONGEST_MESSAGE
                    || problem.message().equals("null")
                    || message.chars().anyMatch(Character::isISOControl)) {
                throw new AssertionError("not one short line that gives its place: " + message);
            }
        }
    }

    private static String decode(String bytes) throws IOException {
        return TextFiles.decode(bytes.getBytes(ISO_8859_1));
    }
}
