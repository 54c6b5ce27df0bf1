package io.fascia.signal.modbus.tags;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.signal.Observation;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagListTest {
    private final List<Problem> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "int16, ABCD, FF83, -125",
        "uint16, CDAB, FF83, 65411",
        "int16, BADC, 83FF, -125",
        "int32, ABCD, FFFEEE90, -70000",
        "uint32, CDAB, 2800EE6B, 4000000000",
        "int64, ABCD, FFFFFFFF00000000, -4294967296",
        "uint64, CDAB, 0000000000008000, 9223372036854775808",
        "float32, ABCD, 41AD999A, 21.7",
        "float32, CDAB, 999A41AD, 21.7",
        "float32, BADC, AD419A99, 21.7",
        "float32, DCBA, 9A99AD41, 21.7",
        "float64, ABCD, 400921FB54442D18, 3.141592653589793",
        "float64, CDAB, 2D18544421FB4009, 3.141592653589793",
        "float64, BADC, 0940FB214454182D, 3.141592653589793",
        "float64, DCBA, 182D4454FB210940, 3.141592653589793"
    })
    void typesAndOrders(String type, String order, String bytes, double value) throws RejectedException {
        assertThat(value(type + "," + order, bytes)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",,,0.1 | 0003 | 0.3",
                "int16,,,0.01,-40 | 0FA1 | 0.01",
                "float32,,,10 | 7FC00000 | NaN",
                "float64,,,1e300 | 7FE0000000000000 | NaN",
                ",,0 | 8001 | 1",
                ",,1 | 8001 | 0",
                "bool,,15 | 8001 | 1",
                ",BADC,8 | 8001 | 1",
                "int64,,63 | 8000000000000000 | 1",
                "int16,,,0.1,,,C | 8000 | NaN",
                "int16,,,,,,,0x8000 0xFFFF | FFFF | NaN",
                "int32,,,,,,,0xFFFF | FFFFFFFF | -1",
                "uint64,,,,,,,0xFFFFFFFFFFFFFFFF | FFFFFFFFFFFFFFFF | NaN",
                "uint32,CDAB,31 | 00008000 | 1",
                ",,0,-1,1 | 0001 | 0"
            })
    void bitsScaleAndOffset(String cells, String bytes, double value) throws RejectedException {
        assertThat(Double.valueOf(value(cells, bytes))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource({
        "ABCD, 5, 412D31303758, A-107",
        "BADC, 5, 2D4130315837, A-107",
        "CDAB, 6, 414200585858, AB",
        "ABCD, 4, 41422020, AB",
        "ABCD, 4, 00000000, ''",
        "ABCD, 3, C3966C00, Öl",
        "ABCD, 2, D66C, Öl",
        "ABCD, 3, 411B4200, A\\u001bB"
    })
    void strings(String order, int length, String bytes, String text) throws RejectedException {
        assertThat(observe("string," + order + ",,,," + length, bytes).text()).hasValue(text);
    }

    @Property(seed = "6")
    void everyFloatAndIntegerComesBackAsItWasSent(@ForAll int bits) {
        byte[] little =
                ByteBuffer.allocate(4).putInt(Integer.reverseBytes(bits)).array();

        assertThat(DataType.INT32
                        .numberIn(RegisterOrder.DCBA.join(little, 0, 2))
                        .intValue())
                .isEqualTo(bits);
        assertThat(DataType.FLOAT32.numberIn(RegisterOrder.DCBA.join(little, 0, 2)))
                .isEqualTo(Float.valueOf(Float.intBitsToFloat(bits)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    a,holding,400001          | address: holding 400001 is past the last address, 65535; addresses count from 0
                    a,holding,65535,float32   | address: holding 65535 to 65536 is past the last address
                    a,holding,-1              | address: '-1' is not a whole number from 0 to 65535
                    a,holding,7.2             | address: '7.2' is not a whole number from 0 to 65535; a bit's number goes
                    a,register,1              | table: 'register' is not holding, input, coil or discrete
                    a,coil,1,float32          | type: an address of the coil table holds one bit
                    a,coil,1,,,3              | bit: an address of the coil table holds one bit
                    a,input,1,bool            | bit: is missing; say which bit
                    a,input,1,,,16            | bit: is not in a register
                    a,input,1,float32,,1      | bit: cannot be taken from a float32
                    a,input,1,string          | length: is missing
                    a,input,1,,,,,,4          | length: has a meaning only with the type string
                    a,coil,1,string,,,,,4     | type: an address of the coil table holds one bit
                    a,input,1,string,,,2,,4   | scale: has no meaning for a text
                    a,input,1,,,,0            | scale: is 0
                    """)
    void aWrongCellIsNamed(String row, String problem) {
        assertThatThrownBy(() -> read(row)).hasMessageContaining("tags.csv:2: " + problem);
    }

    @Test
    void aNameStandsOnce() {
        assertThatThrownBy(() -> read("a,coil,1\na,coil,2"))
                .hasMessageContaining("tags.csv:3: name: 'a' is already on line 2");
    }

    @Test
    void aManualsReferencesGetOneHintAndAreReadAsWritten() throws RejectedException {
        List<Tag> tags = read("a,holding,40000\nb,holding,40001\nc,input,30011\nd,input,40001\ne,discrete,10001");

        assertThat(tags.get(1).block().address()).isEqualTo(40_001);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("tags.csv:3: address: ")
                .endsWith("a manual's 40001 is usually address 0 (and so for 2 more)");
    }

    @Test
    void aCoilsReferenceIsToldByItsLeadingZeros() throws RejectedException {
        read("a,coil,17\nb,coil,00017\nc,coil,000017\nd,coil,00000\ne,coil,0x0011");

        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("tags.csv:3: ")
                .endsWith("a manual's 00017 is usually address 16 (and so for 1 more)");
    }

    /** The tag's bytes stand one register into the answer. */
    private double value(String cells, String bytes) throws RejectedException {
        return observe(cells, bytes).value().orElse(Double.NaN);
    }

    private Observation observe(String cells, String bytes) throws RejectedException {
        return read("a,holding,8," + cells).get(0).valueIn(HexFormat.of().parseHex("5555" + bytes), 7, Instant.EPOCH);
    }

    private List<Tag> read(String rows) throws RejectedException {
        var file =
                new TextFile("tags.csv", "name,table,address,type,order,bit,scale,offset,length,unit,invalid\n" + rows);
        return TagList.read(file, device -> Optional.empty(), warnings::add);
    }
}
