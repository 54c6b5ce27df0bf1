package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.settings.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LastGoodSettingsTest extends OnSite {
    @Test
    void theLastGoodSettingsSurviveARestart() throws Exception {
        site.save("sign-a", "display = a", "password = \"=ü #\\n\"");
        site.write("sign-a", "dispaly = b");
        site.restart();

        assertThat(site.running()).containsExactly("sign~a display=a password==ü #\\n");
        assertThat(site.rejections()).hasSize(1);
        assertThat(Files.getPosixFilePermissions(kept().getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aFileDeletedWhileStoppedStartsNothingAndIsForgotten() throws Exception {
        site.save("sign-a", "display = a");
        Files.delete(site.cfg("sign-a"));
        site.restart();
        assertThat(site.events).isEmpty();

        site.write("sign-a", "dispaly = b");
        site.restart();
        assertThat(site.events).isEmpty();
    }

    @Test
    void unchangedSettingsAreNotWrittenAgain() throws Exception {
        site.save("sign-a", "display = a");
        Files.setLastModifiedTime(kept(), FileTime.fromMillis(0));
        site.save("sign-a", "display = a # the hall");
        site.restart();

        assertThat(Files.getLastModifiedTime(kept()).toMillis()).isZero();
    }

    @Test
    void aDataFolderThatCannotBeWrittenStopsNothingAndIsCaughtUpLater() throws Exception {
        Files.writeString(site.home.data(), "in the way");
        site.save("sign-a", "display = a");
        site.save("sign-a", "dispaly = b");
        assertThat(site.running()).containsExactly("sign~a display=a");
        assertThat(site.pass()).isFalse();

        Files.delete(site.home.data());
        assertThat(site.pass()).isTrue();
        site.restart();
        assertThat(site.running()).containsExactly("sign~a display=a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "# fascia last-good-settings 2\nfile=fascia.sign-a.cfg\nvalue.display=a",
                "# fascia last-good-settings 1\nvalue.display=a",
                "# fascia last-good-settings 1\nfile=fascia.sign-a.cfg\nvalue.display=\\uZZ",
                "# fascia last-good-settings 1\nfile=fascia.sign-a.cfg\nvalue.retired=a"
            })
    void keptSettingsThatAreDamagedOrOfAnotherVersionAreNotRun(String text) throws Exception {
        site.save("sign-a", "display = a");
        Files.writeString(kept(), text);
        site.write("sign-a", "dispaly = b");
        site.restart();

        assertThat(site.running()).isEmpty();
        assertThat(site.rejections()).hasSize(1);
    }

    @Test
    void keptSettingsFollowAHomeThatIsMoved(@TempDir Path elsewhere) throws Exception {
        Files.writeString(site.file("map.csv"), "1\n");
        site.save("led-a", "cs = 5", "map = map.csv");
        Files.delete(site.file("map.csv"));
        Files.move(site.home.config(), elsewhere.resolve("config"));
        Files.move(site.home.data(), elsewhere.resolve("data"));

        try (var moved = new Site(elsewhere)) {
            moved.pass();
            Draft draft = moved.draft(moved.admin().getFactoryConfiguration("fascia.led", "a", "?"));
            assertThat(draft.folder()).isEqualTo(moved.home.config());
            assertThat(new LedKind().check(draft).fitted()).containsEntry("map", "1");
        }
    }

    private Path kept() {
        return site.home.data().resolve("last-good/fascia.sign~a.good");
    }
}
