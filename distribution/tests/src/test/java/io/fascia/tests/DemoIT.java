package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.web.WebClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
    @Test
    void withoutATerminalTheDemoPrintsPlainFramesAndALinkAndLeavesNothingBehind(@TempDir Path folder)
            throws IOException {
        Path out = folder.resolve("out");
        var command = new ProcessBuilder(Archive.PROJECT.resolve("demo").toString());
        command.environment().put("TMPDIR", folder.toString());
        Process demo =
                command.redirectErrorStream(true).redirectOutput(out.toFile()).start();
        List<ProcessHandle> children;
        try {
            Installation.eventually(() -> assertThat(Files.readString(out).split("Edit a file in", -1))
                    .hasSizeGreaterThan(3));
            Matcher link = Pattern.compile("(http://127\\.0\\.0\\.1:\\d+/)#token=(\\w+)")
                    .matcher(Files.readString(out));
            assertThat(link.find()).as("a link is printed").isTrue();
            assertThat(new WebClient(URI.create(link.group(1)), link.group(2))
                            .get("/api/session")
                            .body())
                    .contains("\"role\":\"operator\"");
            assertThat(demo.descendants().flatMap(child -> child.info().commandLine().stream()))
                    .isNotEmpty()
                    .noneMatch(line -> line.contains(link.group(2)));
        } finally {
            children = demo.descendants().toList();
            demo.destroy();
        }

        assertThat(demo.onExit().orTimeout(1, TimeUnit.MINUTES).join().exitValue())
                .isZero();
        assertThat(children).hasSizeGreaterThanOrEqualTo(2).noneMatch(ProcessHandle::isAlive);
        assertThat(folder.toFile().list()).containsExactly("out");
        assertThat(Files.readString(out))
                .contains("front", "gauge", "Running", "#")
                .doesNotContain("\033");
    }
}
