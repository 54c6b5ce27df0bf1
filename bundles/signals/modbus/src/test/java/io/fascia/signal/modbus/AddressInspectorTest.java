package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.modbus.Inspection;
import io.fascia.api.modbus.ModbusLink;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AddressInspectorTest extends LinkFixture {
    private ModbusLink inspector;

    @BeforeEach
    void startWithNoTags() {
        readsAtOnce = true;
        start("");
        inspector = rig.service(ModbusLink.class, "plc");
    }

    @Test
    void anAddressIsGivenInEveryTypeAndOrder() throws IOException {
        plc.registers.putAll(Map.of(10, 0x999A, 11, 0x41AD));

        Inspection found = inspector.inspect(1, DataTable.HOLDING, 10);

        assertThat(found.raw()).containsExactly(0x999A, 0x41AD, 12, 13);
        assertThat(found.meanings())
                .hasSize(32)
                .contains(
                        new Inspection.Meaning("float32", "CDAB", 21.7),
                        new Inspection.Meaning("int16", "ABCD", -26_214));
    }

    @Test
    void atTheEndOfTheMapOnlyTheTypesThatFitAreGiven() throws IOException {
        plc.refuses = block -> FakePlc.covers(block, 11) ? 2 : 0;

        assertThat(inspector.inspect(1, DataTable.INPUT, 10).meanings())
                .extracting(Inspection.Meaning::type)
                .containsOnly("int16", "uint16");
        assertThat(inspector.inspect(1, DataTable.INPUT, 65_534).raw()).containsExactly(65_534, 65_535);
        assertThatThrownBy(() -> inspector.inspect(1, DataTable.INPUT, 11))
                .hasMessageContaining("refuses input 11 with exception 2");
    }

    @Test
    void aManualsReferenceGetsAHint() throws IOException {
        assertThat(inspector.inspect(1, DataTable.HOLDING, 40_011).hint().orElseThrow())
                .endsWith("usually address 10");
        assertThatThrownBy(() -> inspector.inspect(1, DataTable.HOLDING, 400_011))
                .hasMessageEndingWith("usually address 10");
    }

    @Test
    void anImpossibleUnitIdIsNotSent() {
        assertThatThrownBy(() -> inspector.inspect(257, DataTable.COIL, 0))
                .hasMessage("257 is not a unit id; use 0 to 255");
        assertThat(plc.requests).isEmpty();
    }
}
