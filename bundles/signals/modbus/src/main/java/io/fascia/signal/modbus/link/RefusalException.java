package io.fascia.signal.modbus.link;

import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.ManualReferences;
import java.io.IOException;

/** A device answered with a Modbus exception. */
public final class RefusalException extends IOException {
    static final int BUSY = 6;

    private static final long serialVersionUID = 1L;
    private static final int ILLEGAL_FUNCTION = 1;
    private static final int ILLEGAL_ADDRESS = 2;
    private static final int ILLEGAL_VALUE = 3;
    private static final int DEVICE_FAILURE = 4;
    private static final int ACKNOWLEDGE = 5;

    private static final int MEMORY_PARITY = 8;
    private static final int NO_GATEWAY_PATH = 10;
    private static final int GATEWAY_TARGET_SILENT = 11;

    private final int code;

    /** For a read. */
    public RefusalException(AddressRange range, int code) {
        this(range, range.describe(), code, meaning(range, code));
    }

    private RefusalException(AddressRange range, String what, int code, String meaning) {
        super("device " + range.device() + " refuses " + what + " with exception " + code + ", " + meaning);
        this.code = code;
    }

    /** A gateway's codes for a device that it cannot reach are a silence of that device. */
    static IOException of(Request request, int code) {
        AddressRange range = request.range();
        if (code == NO_GATEWAY_PATH) {
            String reason = "the gateway has no path to device " + range.device()
                    + " (exception 10); check the unit id and the gateway's routes";
            return request.isWrite() ? new NotSentException(reason) : new SilenceException(reason);
        }
        if (code == GATEWAY_TARGET_SILENT) {
            return new SilenceException(
                    "device " + range.device()
                            + " does not answer the gateway (exception 11); check the unit id, and the device's power and wiring");
        }
        return request.isWrite()
                ? new RefusalException(range, "the write to " + range.describe(), code, meaningForWrite(request, code))
                : new RefusalException(range, code);
    }

    /** Whether the device may have carried out a write all the same, in part or later. */
    public boolean leavesOutcomeOpen() {
        return code == DEVICE_FAILURE || code == ACKNOWLEDGE;
    }

    /** Whether a part of the block may be given. Devices differ in which of these codes they use to say so. */
    public boolean blamesAddresses() {
        return code == ILLEGAL_ADDRESS || code == ILLEGAL_VALUE || code == DEVICE_FAILURE;
    }

    /** Whether the block is more likely too long than over a hole. */
    public boolean blamesLength() {
        return code == ILLEGAL_VALUE;
    }

    private static String meaningForWrite(Request request, int code) {
        return switch (code) {
            case ILLEGAL_FUNCTION ->
                "illegal function: "
                        + switch (request.function()) {
                            case Request.WRITE_BITS -> "it has no function 22; set write.bits = read-first";
                            case Request.WRITE_REGISTER ->
                                "it has no function 6; set write.function = 16, or allow writes in the device";
                            default -> "allow writes in the device";
                        };
            case ILLEGAL_ADDRESS -> "illegal data address: check that the device lets this address be written";
            case ILLEGAL_VALUE -> "illegal data value: check the device's own limits, and the type";
            case ACKNOWLEDGE -> "acknowledge: it needs more time";
            case BUSY -> "busy: try again later";
            default -> meaning(request.range(), code);
        };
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
