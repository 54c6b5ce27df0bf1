package io.fascia.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debian's own tools, on the package and on its files in a scratch root. */
@Tag("tools")
class DebianPackageIT {
    @TempDir
    static Path root;

    @BeforeAll
    static void unpack() {
        Debian.run("dpkg-deb", "--extract", Debian.PACKAGE, root).succeeded();
    }

    @Test
    void lintianFindsNoError() {
        Debian.run("lintian", "--fail-on", "error", Debian.PACKAGE).succeeded();
    }

    @Test
    void systemdAcceptsTheUnitWithoutRemark() throws IOException {
        Files.writeString(root.resolve("lib/systemd/system/sysinit.target"), "[Unit]\n");

        assertThat(Debian.run("systemd-analyze", "verify", "--man=no", "--root=" + root, "fascia.service"))
                .isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void systemdRatesTheUnitsExposureAsLow() {
        Debian.run("systemd-analyze", "security", "--offline=yes", "--threshold=25", "--root=" + root, "fascia.service")
                .succeeded();
    }

    @Test
    void theLauncherFindsItsFilesAndItsHomeThroughLinks(@TempDir Path home) throws IOException {
        Path link = root.resolve("usr/share/fascia/home");
        assertThat(Files.readSymbolicLink(link)).hasToString("/var/lib/fascia");
        Files.delete(link);
        Files.createSymbolicLink(link, home);
        Files.createSymbolicLink(home.resolve("config"), root.resolve("usr/share/doc/fascia/examples"));
        ProcessBuilder check = Debian.command(root.resolve("usr/bin/fascia"), "check");
        check.environment().remove("FASCIA_HOME");

        assertThat(Outcome.of(check).succeeded()).contains(home + "/config: ", "components, no errors");
    }

    @Test
    void theManPageHasEveryCommandAndItsOptions() {
        Outcome page = Debian.run("man", "--warnings", "--local-file", root.resolve("usr/share/man/man1/fascia.1.gz"));

        assertThat(page.err()).isEmpty();
        assertThat(page.succeeded())
                .contains(commands().stream().map(name -> "fascia " + name).toList())
                .contains("fascia gamma apply", "--simulate", "--watch");
    }

    @Test
    void bashCompletesEveryCommandAndItsOptions() {
        assertThat(completions("")).containsExactlyInAnyOrderElementsOf(commands());
        assertThat(completions("gamma", "ap")).containsExactly("apply");
        assertThat(completions("run", "--s")).containsExactly("--simulate");
    }

    private static List<String> completions(String... words) {
        ProcessBuilder bash =
                Debian.command("bash", "-c", """
                source "$0"
                COMP_WORDS=(fascia "$@") COMP_CWORD=$# COMP_LINE="fascia $*"
                read -ra rule < <(complete -p fascia)
                "${rule[-2]}" 2>/dev/null
                echo "${COMPREPLY[@]}"
                """, root.resolve("usr/share/bash-completion/completions/fascia"));
        bash.command().addAll(List.of(words));
        return List.of(Outcome.of(bash).succeeded().strip().split("\\s+"));
    }

    private static List<String> commands() {
        String help = Debian.run(Archive.FASCIA, "--help").succeeded();
        List<String> names = Pattern.compile("(?m)^  ([a-z][a-z-]*)  ")
                .matcher(help)
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(names).contains("run", "doctor", "status");
        return names;
    }
}
