package io.fascia.signal.modbus.server;

import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Wording;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.DataType;
import io.fascia.signal.modbus.tags.Tag;
import java.util.List;
import java.util.Optional;

/**
 * One row of a server's tag list.
 *
 * @param value what the PLC reads; if there is none, the PLC writes the tag
 * @param place of that formula
 * @param whileDead the words of its first invalid code
 */
public record ServerTag(Tag tag, Optional<Formula> value, Place place, Optional<List<Integer>> whileDead) {
    boolean isServed() {
        return value.isPresent();
    }

    AddressRange range() {
        return tag.block();
    }

    /** Reads "'oil' at holding 3". */
    String describe() {
        return Wording.quote(tag.name()) + " at " + range().describe();
    }

    /** Whether it may have an address in common with the other. */
    boolean canShareWith(ServerTag other) {
        if (isServed() != other.isServed()) {
            return false;
        }
        return !isServed()
                || (tag.bit().isPresent()
                        && other.tag.bit().isPresent()
                        && !tag.bit().equals(other.tag.bit())
                        && range().equals(other.range())
                        && tag.order() == other.tag.order());
    }

    void checkFormula(CrossCheck panel) {
        if (tag.type() == DataType.STRING) {
            value.ifPresent(formula -> formula.crossCheck(place, panel));
        } else {
            value.ifPresent(formula -> formula.crossCheckNumber(place, panel));
        }
    }
}
