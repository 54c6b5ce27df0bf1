package io.fascia.signal.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.signal.opcua.tags.NodeAddress;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpcUaKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            security=none                            | a,i=1              | url: is missing
            url=127.0.0.1:4840                       | a,i=1              | is not an address such as opc.tcp://
            url=opc.tcp://127.0.0.1:70000            | a,i=1              | is not an address such as opc.tcp://
            url=opc.tcp://op:secret@127.0.0.1        | a,i=1              | url: has a user or a password in it
            url=opc.tcp://127.0.0.1 username=op      | a,i=1              | password.file: is missing
            url=opc.tcp://127.0.0.1 password.file=pw | a,i=1              | username: is missing
            url=opc.tcp://127.0.0.1                  | a,oil              | tags.csv:2: node: 'oil' is not a node such as
            url=opc.tcp://127.0.0.1                  | a,ns=2             | put the whole node in quotes
            url=opc.tcp://127.0.0.1                  | a,ns=65536;i=1     | is not a node
            url=opc.tcp://127.0.0.1                  | a,i=4294967296     | is not a node
            url=opc.tcp://127.0.0.1                  | a,i=1,number,yes   | tags.csv:2: write.min: is missing
            url=opc.tcp://127.0.0.1                  | a,i=1,text,yes     | write: cannot be yes for a text
            """)
    void aMistakeIsNamedWithItsRemedy(String settings, String row, String problem, @TempDir Path folder) {
        try (var rig = new Rig(folder)) {
            rig.save("tags.csv", "name,node,type,write\n" + row);
            Rig.Started link = rig.start(
                    new OpcUaKind(),
                    "plc",
                    "tags=tags.csv\n" + settings.replace(' ', '\n'),
                    surroundings -> unused -> Outcome.ok());

            assertThat(link.status().state()).isEqualTo(State.REJECTED);
            assertThat(link.status().reason()).contains(problem).doesNotContain("secret");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "i=2258",
                "ns=3;s=\"DB 1\".\"oil;hot\"",
                "nsu=urn:a%3Bb%25;i=7",
                "ns=1;g=09087e75-8e5e-499b-954f-f2a9603db28a",
                "ns=1;b=M/RbKBsRVkePCePcx24oRA=="
            })
    void aNodeIsPrintedAsItIsRead(String text) throws InvalidValueException {
        assertThat(NodeAddress.parse(text)).hasToString(text);
    }

    @Test
    void aNamespaceIsFoundByItsUri() throws InvalidValueException {
        NodeAddress node = NodeAddress.parse("nsu=urn:a%3Bb;s=oil");

        assertThat(node.indexIn(List.of("ua", "plc", "urn:a;b"))).hasValue(2);
        assertThat(node.indexIn(List.of("ua", "plc"))).isEmpty();
    }
}
