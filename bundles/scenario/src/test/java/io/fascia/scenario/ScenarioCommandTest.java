package io.fascia.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.shell.Transcript;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The steps, the errors and the reports, on a small panel with a PLC. */
class ScenarioCommandTest {
    @TempDir
    Path folder;

    private TestHome home;

    @BeforeEach
    void savePanel() throws IOException {
        home = new TestHome(folder)
                .save("config/fascia.modbus-plc.cfg", "host = 127.0.0.1", "tags = tags.csv")
                .save(
                        "config/tags.csv",
                        "name,table,address,divisor,max,write,write.min,write.max",
                        "oil,holding,1,10,200,,,",
                        "speed,holding,2,,,yes,0,50",
                        "ack-bit,coil,3,,,yes,,")
                .save("config/fascia.formulas-f.cfg", "list = f.csv")
                .save("config/f.csv", "name,formula", "margin,80 - oil", "hours,ONTIME(oil > 0) / 3600")
                .save("config/fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13")
                .save("config/fascia.dm632c-lamps.cfg", "dck = 20", "dai = 21", "lat = 22")
                .save(
                        "config/fascia.monitor-panel.cfg",
                        "alarms = alarms.csv",
                        "lamps = lamps",
                        "display = front",
                        "horn = 26",
                        "button.ack = 16",
                        "ack.pulse = ack-bit")
                .save(
                        "config/alarms.csv",
                        "name,signal,when,limit,delay,lamp,text",
                        "oil-hot,oil,above,80,5s,0,Oil hot");
    }

    @Test
    void everyStepWorksWithNoConnectionAndNoData() throws IOException {
        try (var plc = ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))) {
            plc.configureBlocking(false);
            home.save(
                            "config/fascia.modbus-plc.cfg",
                            "host = 127.0.0.1",
                            "port = " + plc.socket().getLocalPort(),
                            "tags = tags.csv")
                    .passes(
                            "time 2030-06-15 05:59",
                            "expect signal oil bad",
                            "set oil 85                    # or: set oil bad",
                            "wait 6s",
                            "expect alarm oil-hot alarm",
                            "expect lamp lamps 0 fast",
                            "expect text front \"Oil hot\"",
                            "expect horn on",
                            "expect written ack-bit nothing",
                            "press panel ack",
                            "expect written ack-bit 1",
                            "expect signal margin -5",
                            "write speed 40",
                            "expect written speed 40",
                            "shelve oil-hot 30m",
                            "expect alarm oil-hot shelved",
                            "expect lamp lamps 0 off",
                            "unshelve oil-hot",
                            "glitch lamps",
                            "ack",
                            "wait 15s",
                            "expect lamp lamps 0 steady",
                            "set oil 201",
                            "expect signal margin bad");

            assertThat(plc.accept()).isNull();
        }
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aValueDoesNotAgeAndALongWaitEndsInStep() throws IOException {
        home.passes(
                "set oil 85",
                "wait 2h",
                "expect signal oil 85",
                "expect lamp lamps 0 fast",
                "expect text front \"Oil hot\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "expect alarm oil-hot normal | expected alarm oil-hot to be normal, but it is alarm",
                "expect lamp lamps 0 slow    | expected lamp 0 of lamps to be slow, but it is fast",
                "expect lamp lamps 1 steady  | but it is off",
                "expect horn off             | expected the horn to be off, but it is on",
                "expect signal margin bad    | expected margin to be bad, but it is -5",
                "expect written speed 60     | expected 60 to be written to speed, but it got nothing",
                "expect text front Oil       | but the row was given 'Oil hot'"
            })
    void aFailureHasItsLineAndADrawing(String step, String words) throws IOException {
        assertThat(home.fails("set oil 85", "write speed 60", "wait 6s", step))
                .contains("test.scenario:4: " + step, words, " shows:", "refused: 'speed'", "FAILED, 0 of 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "set oill 5                 | no signal is called 'oill'; did you mean oil?",
                "set margin 5               | 'margin' is worked out by the panel",
                "set oil hot                | 'hot' is not",
                "wait 5                     | with its unit; write one such as 500ms, 6s or 30m",
                "shelve oil-hot 30 m        | with no space",
                "press ack-bot              | no monitor or contact is called 'ack-bot'; did you mean ack-bit?",
                "press ack                  | write press MONITOR BUTTON, or press SIGNAL",
                "press                      | add a monitor and its button",
                "expect text front 1 Oil    | front has no row '1'; use 0",
                "expect alarm oil-hott alarm | did you mean oil-hot?",
                "expect alarm signal:oel normal | did you mean signal:oil?",
                "expect lamp lamps 16 off   | lamps has no lamp '16'; use a number from 0 to 15",
                "expect text rear \"a\"     | no display is called 'rear'",
                "expect text front Oil hot  | put a text with spaces in quotes",
                "expect text front \"Oil    | a quote is not closed",
                "expect written oil 1       | 'oil' is not writable",
                "expect horn                | the line ends too soon; add on or off",
                "press panel reset          | 'reset' is not a button of panel",
                "time 2030-02-30 05:00      | is not on the calendar",
                "expcet horn on             | did you mean expect?"
            })
    void aMistakeIsFoundBeforeAnyStepRuns(String step, String words) throws IOException {
        assertThat(home.fails("expect horn on", step))
                .startsWith("test.scenario:2: ")
                .contains(words, "not run, 1 error");
    }

    @Test
    void aScenarioThatExpectsNothingIsAnError() throws IOException {
        assertThat(home.fails("set oil 85", "# expect horn on")).contains("test.scenario:1: has no expect");
    }

    @Test
    void aWrongConfigurationIsNotRun() throws IOException {
        assertThat(home.save("config/f.csv", "name,formula", "margin,80 - oill").fails("expect horn off"))
                .contains("f.csv:2: formula", "correct the errors");
    }

    @Test
    void aFileReadsTheSameHoweverItWasSaved() throws IOException {
        Files.writeString(
                folder.resolve("a"),
                "\uFEFFSet\toil\u00A085 \r\n\r\nwait 6s\r\nexpect text front “Oil hot”",
                StandardCharsets.UTF_16LE);

        assertThat(home.fascia("scenario", "a").out()).isEqualTo("a: passed, 1 of 1 expectations met\n");
    }

    @Test
    void theReportsCountEverythingAndKeepTextAsText() throws Exception {
        home.save("a", "set oil 85 # <script>", "expect horn off", "expect text front \"<b>#&\u0001\"")
                .save("b", "nonsense");

        Transcript said = home.fascia("scenario", "a", "b", "absent", "--junit", "out.xml", "--report", "out.html");

        assertThat(said.status()).isOne();
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors").map(suites::getAttribute))
                .containsExactly("4", "1", "2");
        assertThat(suites.getElementsByTagName("failure").item(0).getTextContent())
                .contains("a:3:", "<b>#&", "front shows:");
        String html = Files.readString(folder.resolve("out.html"));
        assertThat(html)
                .contains("&lt;script&gt;", "&lt;b&gt;#&amp;", "Signature")
                .doesNotContain("<script", "src=", "href=");
        assertThat(html.split("<svg class=\"matrix\"", -1)).hasSize(3 + 1);
    }

    @ParameterizedTest
    @CsvSource({
        "absent/out.xml, the folder of absent/out.xml does not exist",
        "config, config is a folder",
        "out.html, --junit and --report both name out.html"
    })
    void resultsWithNowhereToGoAreRefusedBeforeTheRun(String junit, String words) throws IOException {
        Transcript said =
                home.save("a", "expect horn off").fascia("scenario", "a", "--junit", junit, "--report", "out.html");

        assertThat(said.status()).isOne();
        assertThat(said.err()).contains(words);
        assertThat(said.out()).isEmpty();
    }

    @Test
    void aReportDoesNotReplaceAScenario() throws IOException {
        home.save("a.scenario", "expect horn off").save("b.scenario", "expect horn off");

        assertThat(home.fascia("scenario", "--report", "a.scenario", "b.scenario")
                        .status())
                .isOne();
        assertThat(folder.resolve("a.scenario")).hasContent("expect horn off");
    }
}
