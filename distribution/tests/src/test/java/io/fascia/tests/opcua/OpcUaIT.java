package io.fascia.tests.opcua;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive against asyncua. */
@Tag("tools")
class OpcUaIT {
    private static final String LINK = "fascia.opcua-plc.cfg";
    private static final String[] TAGS = {
        "name,node,type,scale,write,write.min,write.max",
        "oil,nsu=urn:plant;s=oil,,,yes,0,100",
        "speed,nsu=urn:plant;s=speed,,0.1,yes,-5000,5000",
        "count,nsu=urn:plant;s=count,,,yes,0,9",
        "pump,nsu=urn:plant;s=pump,boolean,,yes",
        "order,nsu=urn:plant;s=order"
    };

    @TempDir
    Path home;

    private Asyncua plc;
    private Installation panel;

    @AfterEach
    void end() {
        panel.close();
        plc.close();
    }

    @Test
    void aPlainServerThroughEveryFault() throws IOException {
        plc = new Asyncua("plain", home);
        panel = new Installation(home)
                .save("tags.csv", TAGS)
                .save(LINK, plc.url(), "security = none", "tags = tags.csv");
        panel.start("--simulate", "--allow-writes");
        awaitStatus("takes no connection; check url");
        plc.start(0);
        awaitSignal(
                "oil +21.7 +good",
                "speed +-12.5 +good",
                "count +4000000000 +good",
                "pump +1 +good",
                "order +\"?A-17\"? +good");

        showsTheServersDoubts();
        writesInTheNodesOwnType();
        followsAChangedAddressSpace();
        isFrozenDuringAWrite();
        isKilledDuringAWriteAndReturnsWithOtherIndices();
        browsesIntoAListThatWorks();
        assertThat(panel.log()).doesNotContain("SLF4J", "Exception");
    }

    @Test
    void anEncryptedServerIsTrustedOnlyByChoice() throws IOException {
        plc = new Asyncua("secure", home);
        panel = new Installation(home).save("tags.csv", TAGS).save("password", "wrong");
        // The disk takes no certificate at first.
        Path obstacle = Files.createFile(
                Files.createDirectories(home.resolve("data/simulated")).resolve("opcua"));
        saveSecureLink("");
        panel.start("--simulate");
        plc.start(0);

        eachSideIsToldWhatToTrust();
        awaitStatus("refuses the login");
        panel.save("password", "s3cret \u00FC");
        awaitSignal("oil +21.7 +good");
        assertFails("oil", "1", "--allow-writes");
        assertThat(plc.ask("writes")).isEqualTo("0");

        awaitStatus("a restart would lose it");
        Files.delete(obstacle);
        panel.awaitOk();
        assertThat(obstacle.resolve("panel.der")).hasSameBinaryContentAs(home.resolve("trusted.der"));
        assertThat(Files.getPosixFilePermissions(obstacle.resolve("identity")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));

        plc.signal("STOP");
        awaitSignal("oil +-- +bad");
        plc.kill();
        plc.start(1);
        awaitSignal("oil +21.7 +good");

        saveSecureLink("trust = plc.pem\nsecurity = none");
        awaitStatus("does not offer security = none");
        saveSecureLink("trust = ../server.der\nsecurity = sign");
        awaitSignal("oil +21.7 +good");
        Files.write(home.resolve("server.der"), Files.readAllBytes(home.resolve("trusted.der")));
        awaitSignal("oil +-- +bad.*its certificate is not the one that trust names");
        assertThat(panel.log()).doesNotContain("s3cret", "PRIVATE", "Exception");
    }

    private void eachSideIsToldWhatToTrust() throws IOException {
        awaitStatus("is not trusted by the panel: trust is missing");
        awaitSignal("oil +-- +bad");
        panel.ask("opcua", "certificate", "plc", "config/plc.pem", "--server").succeeded();
        saveSecureLink("trust = plc.pem");
        awaitStatus("the server must trust the one with the thumbprint [0-9A-F]{40}");
        panel.ask("opcua", "certificate", "plc", "trusted.der").succeeded();
    }

    private void saveSecureLink(String more) throws IOException {
        panel.save(LINK, plc.url(), "tags = tags.csv", "username = op", "password.file = password", more);
    }

    private void showsTheServersDoubts() throws IOException {
        plc.ask("set oil 30 UncertainLastUsableValue");
        awaitSignal("oil +-- +stale.*Uncertain_LastUsableValue");
        plc.ask("set oil 30 BadSensorFailure");
        awaitSignal("oil +-- +bad.*Bad_SensorFailure \\(.*sensor");
        plc.ask("set oil 30");
        awaitSignal("oil +30 +good");
    }

    private void writesInTheNodesOwnType() throws IOException {
        panel.ask("set", "speed", "60.3").succeeded();
        panel.ask("set", "oil", "1.5").succeeded();
        panel.ask("set", "pump", "0").succeeded();
        assertFails("speed", "4000", "cannot hold 4000 in its type, Int16");
        assertFails("oil", "101", "takes only values from 0 to 100");
        assertThat(List.of(plc.ask("get speed"), plc.ask("get oil"), plc.ask("get pump"), plc.ask("writes")))
                .containsExactly("Int16 603", "Float 1.5", "Boolean False", "3");
        assertFails("count", "1", "refused.*Bad_UserAccessDenied");
        awaitSignal("speed +60.3 +good", "count +4000000000 +good");
    }

    private void followsAChangedAddressSpace() throws IOException {
        plc.ask("mute order");
        plc.ask("set order B-18");
        plc.ask("delete count");
        awaitSignal("count +-- +bad.*the server has no node nsu=urn:plant;s=count");
        plc.ask("add count 7");
        awaitSignal("count +7 +good", "order +\"?B-18\"? +good", "speed +60.3 +good");
    }

    private void isFrozenDuringAWrite() throws IOException {
        int before = Integer.parseInt(plc.ask("writes"));
        plc.ask("on_write STOP");
        assertFails("speed", "1", "outcome unknown");
        awaitSignal("speed +-- +bad", "order +-- +bad");
        assertFails("speed", "2", "refused");
        plc.signal("CONT");
        awaitSignal("speed +1.0 +good");
        assertThat(plc.ask("writes")).isEqualTo(Integer.toString(before + 1));
    }

    private void isKilledDuringAWriteAndReturnsWithOtherIndices() throws IOException {
        plc.ask("on_write KILL");
        assertFails("speed", "3", "outcome unknown");
        awaitSignal("speed +-- +bad");
        assertFails("speed", "4", "refused");
        plc.kill();
        plc.start(2);
        awaitSignal("speed +-12.5 +good");
        assertThat(plc.ask("writes")).isEqualTo("0");
    }

    private void browsesIntoAListThatWorks() throws IOException {
        assertThat(panel.ask("opcua", "browse", "plc", "ns=4;s=oil").succeeded())
                .containsPattern("\noil +nsu=urn:plant;s=oil +number +write +21.7\n$");
        assertThat(panel.ask("opcua", "browse", "plc", "ns=4;s=coil").err()).contains("has no node 'ns=4;s=coil'");
        Outcome list = panel.ask("opcua", "browse", "plc", "--csv");
        assertThat(list.err()).contains("left out: Skid/curve, which is an array");
        assertThat(list.succeeded().lines()).hasSize(7);
        panel.save("tags.csv", list.out());
        awaitSignal("Kuhler_Temp +5.5 +good", "speed +-125 +good", "order +\"?A-17\"? +good");
        panel.awaitOk();
    }

    private void assertFails(String signal, String value, String reason) {
        Outcome outcome = panel.ask("set", signal, value);
        assertThat(outcome.err()).containsPattern(reason);
        assertThat(outcome.status()).isOne();
    }

    private void awaitSignal(String... rows) {
        Stream.of(rows).forEach(row -> awaitStatus("\n" + row));
    }

    private void awaitStatus(String pattern) {
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern(pattern));
    }
}
