package io.fascia.signal.sensors;

import io.fascia.api.signal.Quality;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OneWireTest extends SensorFixture {
    private static final String ID = "28-0316a2794aff";

    private Path answer(String id, String bytes, String verdict, int millidegrees) throws IOException {
        String crc = bytes.substring(bytes.length() - 2);
        return write(
                "bus/w1/devices/" + id + "/w1_slave",
                bytes + " : crc=" + crc + " " + verdict + "\n" + bytes + " t=" + millidegrees + "\n");
    }

    private Path answerNormally() throws IOException {
        return answer(ID, "fb ff 4b 46 7f ff 0c 10 06", "YES", -312);
    }

    @ParameterizedTest
    @CsvSource({
        "28, 50 05 4b 46 7f ff 10 10 bd, 85000, 85",
        "28, fb ff 4b 46 7f ff 0c 10 06, -312, -0.312",
        "28, 00 00 4b 46 7f ff 0c 10 c8, 0, 0",
        "3b, 50 05 90 01 f0 ff ff ff 00, 85000, 85",
        "3b, 00 64 90 01 f0 ff ff ff 00, 1600000, 1600"
    })
    void aMeasurementIsGood(String family, String bytes, int millidegrees, double degrees) throws IOException {
        answer(family + "-0316a2794aff", bytes, "YES", millidegrees);
        start("w1 = " + family + "-0316A2794AFF");

        assertReads(degrees, "°C");
    }

    @ParameterizedTest
    @CsvSource({
        "28, 50 05 4b 46 7f ff 0c 10 1c, YES, 85000, power-on value",
        "10, aa 00 4b 46 ff ff 0c 10 87, YES, 85000, power-on value",
        "3b, 50 05 ff ff f0 ff ff ff 5c, YES, 85000, power-on value",
        "28, 00 00 00 00 00 00 00 00 00, YES, 0, only zeros",
        "28, 72 01 4b 46 7f ff 0e 10 ff, NO, 23125, no valid answer",
        "28, ff 07 4b 46 7f ff 0c 10 00, YES, 127937, outside its range",
        "3b, 01 00 91 01 f0 ff ff ff 00, YES, 0, open or shorted thermocouple"
    })
    void whatOnlyLooksLikeOneIsBad(String family, String bytes, String verdict, int millidegrees, String reason)
            throws IOException {
        answer(family + "-0316a2794aff", bytes, verdict, millidegrees);
        start("w1 = " + family + "-0316a2794aff");

        assertFails(Quality.BAD, reason);
    }

    @Test
    void oneEmptyAnswerIsForgivenAndSeveralAreNot() throws IOException {
        Path file = answerNormally();
        start("w1 = " + ID);

        Files.writeString(file, "");
        pass(1000);
        assertReads(-0.312, "°C");
        pass(1500);
        assertFails(Quality.BAD, "no valid answer");
    }

    @Test
    void aProbeThatIsGoneForMinutesReturnsByItself() throws IOException {
        Path file = answerNormally();
        write("bus/w1/devices/28-000000000001/w1_slave", "");
        start("w1 = " + ID);

        Files.delete(file);
        Files.delete(file.getParent());
        rig.advance(Duration.ofMinutes(3));
        assertFails(Quality.BAD, "is not on the bus; check its wiring, or use 28-000000000001");

        answerNormally();
        pass(1000);
        assertReads(-0.312, "°C");
    }

    @Test
    void aValueLastsWhileSevenOtherProbesTakeTheirTurns() throws IOException {
        answerNormally();
        for (int probe = 1; probe <= 7; probe++) {
            write("bus/w1/devices/28-00000000000" + probe + "/w1_slave", "");
        }
        start("w1 = " + ID);
        holdReads = true;

        pass(2 * 8 * 750);
        assertReads(-0.312, "°C");

        pass(4000);
        assertFails(Quality.STALE, "has had no value");
    }

    @Test
    void aControllerWithoutABusIsToldSo() {
        start("w1 = " + ID);

        assertFails(Quality.BAD, "has no 1-Wire bus");
    }
}
