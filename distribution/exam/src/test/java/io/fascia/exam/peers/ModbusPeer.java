package io.fascia.exam.peers;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A Modbus TCP device that has only holding registers. */
public final class ModbusPeer implements LoopbackServer.Conversation {
    private static final byte READ_HOLDING_REGISTERS = 3;
    private static final byte ILLEGAL_FUNCTION = 1;

    private final Map<Integer, Integer> registers = new ConcurrentHashMap<>();

    public void set(int address, int value) {
        registers.put(address, value);
    }

    @Override
    public void hold(Socket client) throws IOException {
        var in = new DataInputStream(client.getInputStream());
        while (true) {
            int transactionAndProtocol = in.readInt();
            var request = ByteBuffer.wrap(in.readNBytes(in.readUnsignedShort()));
            byte unit = request.get();
            byte[] answer = answer(request);
            client.getOutputStream()
                    .write(ByteBuffer.allocate(7 + answer.length)
                            .putInt(transactionAndProtocol)
                            .putShort((short) (1 + answer.length))
                            .put(unit)
                            .put(answer)
                            .array());
        }
    }

    private byte[] answer(ByteBuffer request) {
        byte function = request.get();
        if (function != READ_HOLDING_REGISTERS) {
            return new byte[] {(byte) (function | 0x80), ILLEGAL_FUNCTION};
        }
        int first = request.getChar();
        int count = request.getChar();
        ByteBuffer answer = ByteBuffer.allocate(2 + 2 * count).put(function).put((byte) (2 * count));
        for (int address = first; address < first + count; address++) {
            answer.putShort(registers.getOrDefault(address, 0).shortValue());
        }
        return answer.array();
    }
}
