package io.fascia.signal.opcua.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.signal.opcua.tags.NodeTag;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeValuesTest {
    private static final Map<String, Class<?>> TYPES = Map.of(
            "Boolean",
            Boolean.class,
            "SByte",
            Byte.class,
            "Byte",
            UByte.class,
            "Int16",
            Short.class,
            "UInt16",
            UShort.class,
            "Int32",
            Integer.class,
            "UInt32",
            UInteger.class,
            "Int64",
            Long.class,
            "UInt64",
            ULong.class,
            "Float",
            Float.class);

    /** The ranges are those of OPC UA part 6. */
    @ParameterizedTest
    @CsvSource({
        "Boolean,0,1",
        "SByte,-128,127",
        "Byte,0,255",
        "Int16,-32768,32767",
        "UInt16,0,65535",
        "Int32,-2147483648,2147483647",
        "UInt32,0,4294967295"
    })
    void aWholeTypeHoldsJustItsRange(String type, double least, double most) throws Exception {
        NodeTag tag = tag("-1e20,1e20,");
        for (double value : List.of(least, most)) {
            Object sent = NodeValues.encode(value, tag, TYPES.get(type));
            assertThat(sent).isInstanceOf(TYPES.get(type));
            assertThat(NodeValues.reading(sent, tag.settings(), Instant.EPOCH).value())
                    .hasValue(value);
        }
        for (double value : List.of(least - 1, most + 1, 0.5)) {
            assertThatThrownBy(() -> NodeValues.encode(value, tag, TYPES.get(type)))
                    .hasMessageContaining("cannot hold");
        }
    }

    @ParameterizedTest
    @CsvSource({"Float,16777217", "Float,1e39", "Int64,1e19", "UInt64,-1", "UInt64,2e19"})
    void whatWouldArriveAsAnotherNumberIsRefused(String type, double value) throws Exception {
        NodeTag tag = tag("-1e20,1e20,");

        assertThatThrownBy(() -> NodeValues.encode(value, tag, TYPES.get(type))).hasMessageContaining("cannot hold");
    }

    @Test
    void onlyABooleanIsWrittenWithNoLimits() throws Exception {
        NodeTag tag = tag(",,");

        assertThat(NodeValues.encode(1, tag, Boolean.class)).isEqualTo(true);
        assertThatThrownBy(() -> NodeValues.encode(1, tag, Short.class))
                .hasMessageContaining("needs write.min and write.max");
    }

    @Test
    void anInvalidCodeMatchesTheBitsOfASignedValue() throws Exception {
        assertThat(NodeValues.reading(Short.MIN_VALUE, tag("0,1,0x8000").settings(), Instant.EPOCH)
                        .reason())
                .contains("0x8000");
    }

    private static NodeTag tag(String cells) throws RejectedException {
        return NodeTag.readAll(
                        new TextFile("tags.csv", "name,node,write,write.min,write.max,invalid\na,i=1,yes," + cells),
                        warning -> {})
                .get(0);
    }
}
