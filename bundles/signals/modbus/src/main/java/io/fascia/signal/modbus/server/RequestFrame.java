package io.fascia.signal.modbus.server;

import com.digitalpetri.modbus.MbapHeader;

/** One whole request, whose PDU has at least its function code. */
final class RequestFrame {
    private final MbapHeader header;
    private final byte[] pdu;

    RequestFrame(MbapHeader header, byte[] pdu) {
        this.header = header;
        this.pdu = pdu;
    }

    MbapHeader header() {
        return header;
    }

    byte[] pdu() {
        return pdu;
    }
}
