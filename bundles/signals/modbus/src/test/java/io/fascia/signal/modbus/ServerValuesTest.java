package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.journal.JournalEntry;
import io.fascia.api.signal.Quality;
import io.fascia.testkit.TestSignal;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What clients write and read. The frames are worked out from the standard and from IEEE 754. */
class ServerValuesTest extends ServerFixture {
    @Test
    void whatThePlcWritesIsASignalUntilItStops() throws IOException {
        start("", "oil;holding;0;int16;;;;0.1;0x8000", "flow;holding;1;float32;CDAB", "job;holding;5;string;;;3");
        var plc = new Client();
        assertThat(signal("oil").reason()).isEqualTo("waits for the PLC to write holding 0");

        assertThat(plc.ask("10 0000 0007 0E FF83 0000 3FC0 1111 2222 4137 3100"))
                .isEqualTo("1000000007");
        assertThat(signal("oil").value()).hasValue(-12.5);
        assertThat(signal("flow").value()).hasValue(1.5);
        assertThat(signal("job").text()).hasValue("A71");
        assertThat(plc.ask("03 0002 0002")).isEqualTo("03043FC00000");

        rig.advance(Duration.ofSeconds(4));
        assertThat(plc.ask("06 0000 025B")).isEqualTo("060000025B");
        rig.advance(Duration.ofSeconds(2));
        assertThat(signal("oil").value()).hasValue(60.3);
        assertThat(signal("flow").quality()).isEqualTo(Quality.STALE);

        plc.ask("06 0000 8000");
        assertThat(signal("oil").quality()).isEqualTo(Quality.BAD);
        assertThat(rig.journal().take()).noneMatch(entry -> entry.toString().contains(JournalEntry.WRITTEN));
    }

    @Test
    void aWriteOfOneBitSaysNothingOfItsNeighbours() throws IOException {
        start("", "a;holding;0;;;0", "b;holding;0;;;9", "word;holding;0", "c;coil;3", "d;coil;12");
        var plc = new Client();
        assertThat(plc.ask("16 0000 FDFF 0200")).isEqualTo("160000FDFF0200");
        assertThat(signal("b").value()).hasValue(1);
        assertThat(signal("a").quality()).isEqualTo(Quality.STALE);
        assertThat(signal("word").quality()).isEqualTo(Quality.STALE);

        // The standard's own example of this function.
        plc.ask("06 0000 0012");
        plc.ask("16 0000 00F2 0025");
        assertThat(signal("word").value()).hasValue(0x17);

        assertThat(plc.ask("0F 0003 000A 02 0002")).isEqualTo("0F0003000A");
        assertThat(signal("c").value()).hasValue(0);
        assertThat(signal("d").value()).hasValue(1);
        assertThat(plc.ask("05 0003 FF00")).isEqualTo("050003FF00");
        assertThat(plc.ask("01 0003 000A")).isEqualTo("01020102");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int16;;;;0.1;;x               | 60.3  | 1 | 0402025B
            int16;;;;0.1;;0 - x           | 12.5  | 1 | 0402FF83
            int16;;;;0.1;;x               | 60.33 | 1 | 0402025B
            int16;;;;0.1;;x               | 60.35 | 1 | 0402025C
            int16;;;;;;x                  | 32768 | 1 | 8404
            uint16;;;;;0xFFFF 0;x         | -1    | 1 | 0402FFFF
            int16;;;;;-9999;1 / x         | 0     | 1 | 0402D8F1
            float32;CDAB;;;;;x            | 1.5   | 2 | 040400003FC0
            float32;;;;;0x7FC00000;1 / x  | 0     | 2 | 04047FC00000
            float32;;;;;-1;x              | 1e39  | 2 | 0404BF800000
            uint32;DCBA;;;;;x             | 258   | 2 | 040402010000
            ;;15;;;;x > 1                 | 2     | 1 | 04028000
            ;;3;;;1;1 / x                 | 0     | 1 | 04020008
            string;BADC;;3;;;x            | 123   | 2 | 040432310033
            string;;;3;;;x                | 1234  | 2 | 8404
            """)
    void aFormulaIsScaledBackExactlyOrIsDead(String row, double x, int count, String answer) throws IOException {
        rig.signal("x").set(x);
        start("", "out;input;0;" + row);
        assertThat(new Client().ask("04 0000 000" + count)).isEqualTo(answer);
    }

    @Test
    void aDeadInputIsNeverServedAsItsLastValue() throws IOException {
        TestSignal oil = rig.signal("oil").set(7);
        start(
                "",
                "a;holding;0;;;;;;;oil",
                "b;holding;1;;;0;;;;1",
                "c;holding;1;;;2;;;;1",
                "d;discrete;0;;;;;;;oil > 1");
        var plc = new Client();
        assertThat(plc.ask("03 0000 0002")).isEqualTo("030400070005");
        assertThat(plc.ask("02 0000 0001")).isEqualTo("020101");

        oil.setBad("the probe is broken");
        assertThat(plc.ask("03 0000 0002")).isEqualTo("8304");
        assertThat(status()).contains("exception 4", "'a' at holding 0", "the probe is broken");
        assertThat(plc.ask("03 0001 0001")).isEqualTo("03020005");
    }

    @Test
    void aReadSeesTheWriteBeforeIt() throws IOException {
        start("", "in;holding;0", "twice;holding;1;;;;;;;2 * in");
        var plc = new Client();
        plc.ask("06 0000 0004");
        assertThat(plc.ask("03 0001 0001")).isEqualTo("03020008");
        assertThat(plc.ask("17 0001 0001 0000 0001 02 0015")).isEqualTo("1702002A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1   | 07                             | 8701
            1   | 83 0001 0001                   | 8301
            1   | 03 0001 0000                   | 8303
            1   | 03 FFFF 007E                   | 8303
            1   | 01 0000 07D1                   | 8103
            1   | 03 0001                        | 8303
            1   | 03 0001 0001 00                | 8303
            1   | 05 0000 0001                   | 8503
            1   | 10 0001 0001 04 00010002       | 9003
            1   | 10 0001 0001 FF 0001           | 9003
            1   | 0F 0000 0009 01 FF             | 8F03
            1   | 03 0000 0002                   | 8302
            1   | 03 0004 0001                   | 8302
            1   | 03 FFFF 0002                   | 8302
            1   | 04 0001 0001                   | 8402
            1   | 06 0002 0001                   | 8602
            1   | 10 0001 0002 04 00010002       | 9002
            1   | 10 0001 0005 0A 00010002000300040005 | 9002
            1   | 17 0009 0001 0001 0001 02 0001 | 9702
            2   | 06 0001 0001                   | 860B
            0   | 03 0005 0001                   | 03020009
            255 | 03 0005 0001                   | 03020009
            """)
    void aWrongRequestGetsItsExceptionAndChangesNothing(int unit, String request, String answer) throws IOException {
        start("", "in;holding;1", "wide;holding;2;int32", "out;holding;5;;;;;;;9", "coil;coil;0");
        var plc = new Client();
        assertThat(plc.ask(unit, request)).isEqualTo(answer);
        assertThat(signal("in").isGood()).isFalse();
        assertThat(plc.ask("03 0001 0005")).isEqualTo("030A00000000000000000009");
    }

    @Test
    void anyRequestIsAnsweredAndOnlyAConfirmedWriteChangesARegister() throws IOException {
        start(
                "",
                IntStream.range(0, 8)
                        .mapToObj(at -> "t" + at + ";holding;" + at)
                        .toArray(String[]::new));
        var plc = new Client();
        var dice = new Random(1);
        var expected = new StringBuilder("0000".repeat(8));
        int confirmed = 0;
        for (int round = 0; round < 400; round++) {
            int count = dice.nextInt(4);
            byte[] values = new byte[2 * count];
            dice.nextBytes(values);
            byte[] pdu = HEX.parseHex(
                    "10%04X%04X%02X%s".formatted(dice.nextInt(9), count, 2 * count, HEX.formatHex(values)));
            if (dice.nextBoolean()) {
                pdu[1 + dice.nextInt(pdu.length - 1)] = (byte) dice.nextInt(256);
                pdu = Arrays.copyOf(pdu, pdu.length - 1 + dice.nextInt(3));
            }
            String request = HEX.formatHex(pdu);
            String answer = plc.ask(request);
            assertThat(answer).as(request).isIn(request.substring(0, 10), "9002", "9003");
            if (answer.startsWith("10")) {
                expected.replace(4 * pdu[2], 4 * (pdu[2] + pdu[4]), request.substring(12));
                confirmed++;
            }
            assertThat(plc.ask("03 0000 0008")).as(request).isEqualTo("0310" + expected);
        }
        assertThat(confirmed).isBetween(80, 320);
    }

    @Test
    void theLongestRequestsAreTaken() throws IOException {
        start("", "first;holding;65411", "last;holding;65535", "low;coil;0", "high;coil;1967");
        var plc = new Client();
        assertThat(plc.ask("10 FF85 007B F6" + "FFFE".repeat(123))).isEqualTo("10FF85007B");
        assertThat(signal("last").value()).hasValue(0xFFFE);
        assertThat(plc.ask("03 FF83 007D")).isEqualTo("03FA" + "0000".repeat(124) + "FFFE");
        assertThat(plc.ask("0F 0000 07B0 F6" + "80".repeat(246))).isEqualTo("0F000007B0");
        assertThat(signal("high").value()).hasValue(1);
        assertThat(plc.ask("17 FFFF 0001 FF87 0079 F2" + "8001".repeat(121))).isEqualTo("17028001");
        assertThat(plc.ask("06 FFFF 9000")).isEqualTo("06FFFF9000");
        assertThat(plc.ask("16 FFFF FFFE 0001")).isEqualTo("16FFFFFFFE0001");
        assertThat(signal("last").value()).hasValue(0x9001);
    }
}
