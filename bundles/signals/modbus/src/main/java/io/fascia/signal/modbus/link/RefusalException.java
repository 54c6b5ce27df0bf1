package io.fascia.signal.modbus.link;

import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.ManualReferences;
import java.io.IOException;

/** A device answered with a Modbus exception. */
public final class RefusalException extends IOException {
    private static final long serialVersionUID = 1L;
    private static final int ILLEGAL_FUNCTION = 1;
    private static final int ILLEGAL_ADDRESS = 2;
    private static final int ILLEGAL_VALUE = 3;
    private static final int DEVICE_FAILURE = 4;
    private static final int ACKNOWLEDGE = 5;
    private static final int BUSY = 6;
    private static final int MEMORY_PARITY = 8;

    private final int code;

    public RefusalException(AddressRange block, int code) {
        super("device " + block.device() + " refuses " + block.describe() + " with exception " + code + ", "
                + meaning(block, code));
        this.code = code;
    }

    /** Whether a part of the block may be given. Devices differ in which of these codes they use to say so. */
    public boolean blamesAddresses() {
        return code == ILLEGAL_ADDRESS || code == ILLEGAL_VALUE || code == DEVICE_FAILURE;
    }

    /** Whether the block is more likely too long than over a hole. */
    public boolean blamesLength() {
        return code == ILLEGAL_VALUE;
    }

    private static String meaning(AddressRange block, int code) {
        return switch (code) {
            case ILLEGAL_FUNCTION -> "illegal function: it does not offer this table; check the table";
            case ILLEGAL_ADDRESS ->
                "illegal data address: "
                        + ManualReferences.hint(block.table(), block.address())
                                .orElse("check the table, the type and the address, which counts from 0");
            case ILLEGAL_VALUE -> "illegal data value: it does not give this many addresses here; check the type";
            case DEVICE_FAILURE -> "device failure: check the address, and the device's diagnostics";
            case ACKNOWLEDGE, BUSY -> "busy: if this lasts, raise poll";
            case MEMORY_PARITY -> "memory parity error: check the device's diagnostics";
            default -> "which is not a standard one; see its manual";
        };
    }
}
