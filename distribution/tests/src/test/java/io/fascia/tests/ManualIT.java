package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualIT {
    private static final Pattern CLASS_NAME = Pattern.compile("`((?:[A-Z][a-z0-9]+)+)`");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Archive.PROJECT.resolve("docs"))) {
            List<Path> pages = files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
            return Stream.concat(Stream.of(Archive.PROJECT.resolve("README.md")), pages.stream());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        assertThat(Files.readString(Archive.PROJECT.resolve("README.md")))
                .contains(pages().skip(1)
                        .map(page -> "(" + Archive.PROJECT.relativize(page) + ")")
                        .toList());
    }

    @Test
    void theArchitectureNamesEveryBundleFolderAndOnlyClassesThatExist() throws IOException {
        String architecture = Files.readString(Archive.PROJECT.resolve("docs/architecture.md"));
        try (Stream<Path> folders = Files.list(Archive.PROJECT.resolve("bundles"));
                Stream<Path> files = Files.walk(Archive.PROJECT.resolve("bundles"))
                        .filter(file -> file.toString().endsWith(".java"))) {
            assertThat(architecture)
                    .contains(folders.filter(folder -> Files.isDirectory(folder) && !folder.endsWith("target"))
                            .map(folder -> "`bundles/" + folder.getFileName() + "`")
                            .toList());
            Set<String> classes = files.map(
                            file -> file.getFileName().toString().replace(".java", ""))
                    .collect(Collectors.toSet());
            assertThat(CLASS_NAME
                            .matcher(architecture + Files.readString(Archive.PROJECT.resolve("docs/glossary.md")))
                            .results()
                            .map(name -> name.group(1)))
                    .isNotEmpty()
                    .allMatch(classes::contains);
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z0-9 _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
