package io.fascia.shell.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;

/** A command line, and where it was typed. */
public record CommandRequest(List<String> arguments, String folder, Terminal terminal) {
    /** It comes first in every version of the protocol. */
    private static final int VERSION = 1;

    public CommandRequest {
        arguments = List.copyOf(arguments);
    }

    public byte[] encode() throws IOException {
        var bytes = new ByteArrayOutputStream();
        var out = new DataOutputStream(bytes);
        out.writeInt(VERSION);
        out.writeBoolean(terminal.interactive());
        out.writeBoolean(terminal.colour());
        out.writeInt(terminal.columns());
        out.writeInt(terminal.lines());
        write(out, folder);
        for (String argument : arguments) {
            write(out, argument);
        }
        return bytes.toByteArray();
    }

    public static CommandRequest decode(byte[] bytes) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        int version = in.readInt();
        if (version != VERSION) {
            throw new ProtocolException("the command speaks version " + version + " of the control protocol and the"
                    + " runtime version " + VERSION + "; restart the runtime, so that both are of one release");
        }
        var terminal = new Terminal(in.readBoolean(), in.readBoolean(), in.readInt(), in.readInt());
        String folder = read(in);
        List<String> arguments = new ArrayList<>();
        while (in.available() > 0) {
            arguments.add(read(in));
        }
        return new CommandRequest(arguments, folder, terminal);
    }

    private static void write(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String read(DataInputStream in) throws IOException {
        int length = in.readInt();
        if (length < 0 || length > in.available()) {
            throw new ProtocolException("the request is cut short");
        }
        return new String(in.readNBytes(length), UTF_8);
    }
}
