package io.fascia.signal.modbus.write;

/**
 * Which functions a link writes with.
 *
 * @param alwaysMultiple whether even one register is written with function 16, for devices that lack function 6
 */
public record WriteSettings(BitMethod bits, boolean alwaysMultiple) {
    /** How one bit of a register is changed. */
    public enum BitMethod {
        /** With function 22. */
        MASK,
        /** The register is read, and written back. A change that the PLC makes in between is lost. */
        READ_FIRST
    }
}
