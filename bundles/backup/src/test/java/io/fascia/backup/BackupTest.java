package io.fascia.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.kit.host.Home;
import io.fascia.kit.panel.RefusedException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupTest {
    @TempDir
    Path folder;

    private Home old;
    private Home next;
    private Path zip;

    @BeforeEach
    void makeBackup() throws IOException {
        old = Home.at(folder.resolve("old"), false);
        next = Home.at(folder.resolve("next"), false);
        zip = folder.resolve("panel.zip");
        fill(
                old,
                "old",
                "config/fascia.clock-a.cfg",
                "config/lists/my tags.csv",
                "deploy/a.jar",
                "data/updates/ledger",
                "data/setpoints/a.value",
                "data/web-token",
                "data/monitor-a/states",
                "data/g1632-a.writes",
                "data/cache/x",
                "data/pulses");
        fill(
                next,
                "own",
                "config/fascia.clock-b.cfg",
                "deploy/b.jar",
                "data/web-token",
                "data/g1632-a.writes",
                "data/recordings.db");
        Files.setPosixFilePermissions(old.data().resolve("web-token"), PosixFilePermissions.fromString("rw-------"));
        Files.setLastModifiedTime(old.deploy().resolve("a.jar"), FileTime.fromMillis(86_400_000));
        new BackupWriter(old, Optional.empty()).writeTo(zip);
    }

    @Test
    void aRestoredHomeHasTheBackupsFilesAndNoOthers() throws Exception {
        restore(false);
        assertThat(contents(next))
                .containsExactly(
                        "config/fascia.clock-a.cfg old",
                        "config/lists/my tags.csv old",
                        "data/g1632-a.writes old",
                        "data/monitor-a/states old",
                        "data/recordings.db own",
                        "data/setpoints/a.value old",
                        "data/updates/ledger old",
                        "data/web-token old",
                        "deploy/a.jar old");
        assertThat(Stream.of(zip, next.data().resolve("web-token")))
                .allSatisfy(file -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .isEqualTo("rw-------"));
        assertThat(Files.getLastModifiedTime(next.deploy().resolve("a.jar")).toMillis())
                .isEqualTo(86_400_000);
    }

    @Test
    void aSpareKeepsWhatBelongsToItsController() throws Exception {
        restore(true);
        assertThat(contents(next))
                .contains("data/web-token own", "data/g1632-a.writes own", "data/setpoints/a.value old")
                .noneMatch(line -> line.contains("monitor"));
    }

    @Test
    void aConfigThatIsALinkStaysOneAndNoOtherLinkIsWrittenThrough() throws Exception {
        Path etc = Files.move(next.config(), folder.resolve("etc"));
        Files.createSymbolicLink(next.config(), etc);
        Path outside = Files.createDirectory(folder.resolve("outside"));
        for (Path link :
                List.of(next.data().resolve("updates"), next.data().resolve(".restore"), etc.resolve("lists"))) {
            Files.createSymbolicLink(link, outside);
        }
        Files.createSymbolicLink(next.data().resolve("setpoints"), outside.resolve("missing"));
        restore(false);
        assertThat(next.config()).isSymbolicLink();
        assertThat(etc.resolve("lists/my tags.csv")).hasContent("old");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void aChangeToAnyByteIsRefusedOrChangesNoFile() throws Exception {
        byte[] whole = Files.readAllBytes(zip);
        List<BackupEntry> expected;
        try (BackupFile backup = BackupFile.open(zip, Long.MAX_VALUE)) {
            expected = backup.entries();
        }
        int refused = 0;
        for (int at = 0; at < whole.length; at += 3) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            try (BackupFile backup =
                    BackupFile.open(Files.write(folder.resolve(at + ".zip"), damaged), Long.MAX_VALUE)) {
                assertThat(backup.entries()).isEqualTo(expected);
            } catch (RefusedException damage) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"config/../../x", "/etc/x", "bin/fascia", "data/lock", "config/a/b", "config//x"})
    void aPathThatNoBackupHoldsIsRefused(String path) throws IOException {
        try (var out = new ZipOutputStream(Files.newOutputStream(zip))) {
            out.putNextEntry(new ZipEntry(BackupEntry.LIST));
            out.write((BackupEntry.HEADER + "\nfolder 0 rwx------ 0 " + path + "\n").getBytes(StandardCharsets.UTF_8));
        }
        assertThatThrownBy(() -> restore(false)).hasMessageContaining(path).hasMessageContaining("Nothing was changed");
    }

    @Test
    void aBackupThatDoesNotFitIsRefusedUnread() {
        assertThatThrownBy(() -> BackupFile.open(zip, 5)).hasMessageContaining("too little for this backup");
    }

    @Test
    void whatIsLeftOutIsNamed() throws IOException {
        Path list = Files.writeString(folder.resolve("tags.csv"), "");
        Files.writeString(old.config().resolve("fascia.modbus-a.cfg"), "tags = " + list + "\nserial = /dev/null");
        Files.createSymbolicLink(old.data().resolve("link"), list);
        var writer = new BackupWriter(old, Optional.empty());
        writer.writeTo(zip);
        assertThat(writer.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("tags: " + list + " is outside config/"),
                        second -> assertThat(second).contains("data/link is not in the backup"));
    }

    private void restore(boolean spare) throws IOException, RefusedException {
        try (BackupFile backup = BackupFile.open(zip, Long.MAX_VALUE)) {
            new Restoration(next, backup, spare).run();
        }
    }

    private static void fill(Home home, String text, String... paths) throws IOException {
        for (String path : paths) {
            Path file = new HomeFiles(home).resolve(path);
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    private static List<String> contents(Home home) throws IOException {
        Path root = home.data().getParent();
        List<String> lines = new ArrayList<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                lines.add(root.relativize(file) + " " + Files.readString(file));
            }
        }
        return lines;
    }
}
