package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.api.ComponentId;
import io.fascia.api.status.Status;
import io.fascia.kit.settings.Draft;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;

class DeployerTest extends OnSite {
    @Test
    void aFileMadeChangedAndDeletedThreeTimesIsFollowedEachTime() throws Exception {
        for (int round = 0; round < 3; round++) {
            site.save("led-a", "cs = 5");
            assertThat(site.running()).containsExactly("led~a cs=5");
            site.save("led-a", "CS = 5", "brightness = 3");
            assertThat(site.running()).containsExactly("led~a brightness=3 cs=5");
            site.delete("led-a");
            assertThat(site.running()).isEmpty();
            assertThat(site.roster()).isEmpty();
        }
    }

    @Test
    void aChangedValueUpdatesOnlyItsOwnConfigurationInPlace() throws Exception {
        site.write("led-a", "cs = 5");
        site.save("led-b", "cs = 6");
        site.events.clear();

        site.write("led-a", "# only a comment and the layout are new", "  CS=5");
        site.save("led-b", "cs = 6", "brightness = 3");

        assertThat(site.events).containsExactly("updated led~b");
    }

    @Test
    void aTildeAndCapitalsInTheFileNameMakeTheSameComponent() throws Exception {
        site.save("led~Front", "cs = 5");
        Files.move(site.cfg("led~Front"), site.file("Fascia.LED-Front.CFG"));
        site.pass();

        assertThat(site.running()).containsExactly("led~Front cs=5");
        assertThat(site.events).doesNotContain("deleted led~Front");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void aFileReadsTheSameHoweverItWasSavedAndIsNotRewritten(String charset, boolean marked) throws Exception {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "Display\t=\tKühler  \r\npassword = 5 €#° # a comment\r\n")
                .getBytes(charset);
        Files.write(site.cfg("sign-a"), bytes);
        site.pass();

        assertThat(site.running()).containsExactly("sign~a display=Kühler password=5 €#°");
        assertThat(site.cfg("sign-a")).hasBinaryContent(bytes);
    }

    @Test
    void aWrongFileIsRejectedAndTheLastGoodSettingsKeepRunning() throws Exception {
        site.save("led-a", "cs = 5", "brightness = 7");
        site.save("led-a", "cs = 6", "brightness = seven");

        assertThat(site.running()).containsExactly("led~a brightness=7 cs=5");
        assertThat(site.rejections())
                .containsExactly("fascia.led-a.cfg:2: brightness: 'seven' is not a whole number from 1 to 16"
                        + " (the last good settings are in force)");

        site.save("led-a", "cs = 6");
        assertThat(site.running()).containsExactly("led~a cs=6");
        assertThat(site.rejections()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n\n", "\uFEFF", "# gpio.chip = gpiochip2\n"})
    void anEmptyFileDoesNotTurnEveryValueIntoItsDefault(String text) throws Exception {
        site.save("bus", "gpio.chip = gpiochip2");
        Files.writeString(site.cfg("bus"), text);
        site.pass();

        assertThat(site.running()).containsExactly("bus gpio.chip=gpiochip2");
        assertThat(site.rejections()).singleElement().asString().startsWith("fascia.bus.cfg:1: is empty");
    }

    @Test
    void twoFilesForOneComponentChangeNothingUntilOneGoes() throws Exception {
        site.save("led-a", "cs = 5");
        site.save("led~a", "cs = 6");
        assertThat(site.running()).containsExactly("led~a cs=5");
        assertThat(site.rejections())
                .singleElement()
                .asString()
                .startsWith("fascia.led~a.cfg:1: makes the same component as fascia.led-a.cfg");

        site.delete("led-a");
        assertThat(site.running()).containsExactly("led~a cs=6");
    }

    @Test
    void whatIsNoSmallRegularFileIsRefusedUnread() throws Exception {
        Files.createDirectory(site.cfg("led-folder"));
        Files.write(site.cfg("led-folder").resolve("fascia.led-inner.cfg"), List.of("cs = 5"));
        Files.createSymbolicLink(site.cfg("led-link"), Path.of("gone"));
        assertThat(new ProcessBuilder("mkfifo", site.cfg("led-pipe").toString())
                        .start()
                        .waitFor())
                .isZero();
        try (var huge = new RandomAccessFile(site.cfg("led-huge").toFile(), "rw")) {
            huge.setLength(3L << 30);
        }
        site.pass();

        assertThat(site.running()).isEmpty();
        assertThat(site.rejections())
                .containsExactly(
                        "fascia.led-folder.cfg:1: is not a regular file",
                        "fascia.led-huge.cfg:1: is larger than the limit of 64 KiB",
                        "fascia.led-link.cfg:1: is a link to nothing",
                        "fascia.led-pipe.cfg:1: is not a regular file");
    }

    @Test
    void aFileThatIsStillBeingWrittenHoldsUpOnlyItself() throws Exception {
        site.save("led-a", "cs = 15");
        site.beingWritten.add("fascia.led-a.cfg");
        site.write("led-a", "cs = 1");
        site.save("led-b", "cs = 6");

        assertThat(site.running()).containsExactly("led~a cs=15", "led~b cs=6");
        assertThat(site.rejections()).isEmpty();
    }

    @Test
    void aSavedListTakesEffectAndAWrongOneLeavesTheLastGoodInForce() throws Exception {
        Files.writeString(site.file("map.csv"), "1\n2\n");
        site.save("led-a", "cs = 5", "map = map.csv");
        Files.writeString(site.file("map.csv"), "3\n4\n");
        site.pass();
        assertThat(map()).isEqualTo("3,4");

        Files.writeString(site.file("map.csv"), "5\nsix\n");
        site.pass();
        assertThat(site.rejections()).singleElement().asString().startsWith("map.csv:2: is no number");
        assertThat(map()).isEqualTo("3,4");

        Files.delete(site.file("map.csv"));
        site.restart();
        assertThat(site.rejections()).singleElement().asString().contains("cfg:2: map: ", "map.csv does not exist");
        assertThat(map()).isEqualTo("3,4");
    }

    @Test
    void aListThatIsStillBeingWrittenIsNotTaken() throws Exception {
        Files.writeString(site.file("map.csv"), "1\n2\n");
        site.save("led-a", "cs = 5", "map = map.csv");
        site.beingWritten.add("map.csv");
        Files.writeString(site.file("map.csv"), "3\n");
        site.pass();

        assertThat(map()).isEqualTo("1,2");
    }

    @Test
    void configurationsThatOthersMadeAreNeverDeleted() throws Exception {
        site.admin()
                .getFactoryConfiguration("fascia.led", "theirs", "?")
                .update(FrameworkUtil.asDictionary(Map.of("cs", 9)));
        site.save("led-a", "cs = 5");
        site.delete("led-a");

        assertThat(site.running()).containsExactly("led~theirs cs=9");
    }

    @Test
    void aNewDeployerTakesOverWithoutDisturbingWhatRuns() throws Exception {
        site.write("led-a", "cs = 5");
        site.save("led-b", "cs = 6");
        site.events.clear();

        site.replaceDeployer();
        site.delete("led-b");

        assertThat(site.events).containsExactly("deleted led~b");
    }

    @Test
    void aMissingFolderIsReportedAndTurnsNothingOff() throws Exception {
        site.save("led-a", "cs = 5");
        Path away = Files.move(site.home.config(), site.home.config().resolveSibling("away"));
        site.pass();
        site.pass();
        assertThat(site.running()).containsExactly("led~a cs=5");
        assertThat(site.rejections()).singleElement().asString().contains("config does not exist");

        Files.move(away, site.home.config());
        site.pass();
        assertThat(site.rejections()).isEmpty();
    }

    @Test
    void aDefectInAKindCostsOnlyItsOwnFileAndRevealsNoValue() throws Exception {
        site.write("sign-a", "display = a", "password = crash");
        site.save("led-a", "cs = 5");

        assertThat(site.running()).containsExactly("led~a cs=5");
        assertThat(site.rejections())
                .singleElement()
                .asString()
                .contains("its bundle has a defect (IllegalStateException at io.fascia.deployer.SignKind.read")
                .doesNotContain("crash");
    }

    @Test
    void theComponentListsEverythingAtOnceAndThenFollowsTheFolderUnaided() throws Exception {
        Path list = Files.writeString(site.home.config().resolveSibling("outside.csv"), "1\n");
        site.write("led-a", "cs = 5", "map = " + list);
        var component = new DeployerComponent(site.bundle(), site.admin(), site.journal::add);
        component.start();
        try {
            assertThat(component.configured())
                    .extracting(Status::component)
                    .containsExactly(new ComponentId("led", "a"));

            component.addKind(new LedKind());
            await().until(() -> site.running().size() == 1);
            Files.writeString(list, "2\n");
            await().until(() -> map().equals("2"));
            Files.move(site.cfg("led-a"), site.file("fascia.led-a.cfg.bak"));
            await().until(() -> site.running().isEmpty());
        } finally {
            component.stop();
        }
    }

    private String map() throws Exception {
        Draft draft = site.draft(site.admin().getFactoryConfiguration("fascia.led", "a", "?"));
        return new LedKind().check(draft).fitted().get("map");
    }
}
