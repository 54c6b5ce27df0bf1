package io.fascia.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.deployer.ConfigurationTarget;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.server.ControlSocketTarget;
import io.fascia.signal.modbus.server.ModbusServerTarget;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;

/** The ways in which outside bytes reach a parser of Fascia's own. */
enum Parser {
    /** A file's name, its text and its list. */
    CONFIGURATION,
    SEGMENT_MAP,
    /** One formula, which is also worked out. */
    FORMULA,
    /** The bytes of one connection to the Modbus server. */
    MODBUS,
    /** Raw bytes on the control socket. */
    FRAMES,
    /** A well-framed request, with one argument on each line: random frames seldom get as far as a command. */
    COMMANDS;

    private static final String GLASS = "fascia.gn1621-lcd.cfg\fcs = 4\nwr = 6\ndata = 13\nglass = map.csv\n\f";
    private static final byte REQUEST = 1;

    /** Takes an input, throws at a defect, and otherwise says whether the input was accepted. */
    interface Target extends Closeable {
        boolean take(byte[] input) throws IOException;

        @Override
        default void close() throws IOException {}
    }

    Target open(ClassLoader bundles, Path scratch) throws IOException {
        if (this == FORMULA) {
            return new FormulaTarget();
        }
        if (this == MODBUS) {
            return new ModbusServerTarget(new FormulaTarget())::serve;
        }
        if (this == CONFIGURATION || this == SEGMENT_MAP) {
            var files = new ConfigurationTarget(bundles);
            String head = this == SEGMENT_MAP ? GLASS : "";
            return input -> files.read((head + new String(input, ISO_8859_1)).getBytes(ISO_8859_1));
        }
        var socket = new ControlSocketTarget(scratch);
        return new Target() {
            @Override
            public boolean take(byte[] input) throws IOException {
                return socket.serve(Parser.this == FRAMES ? input : framed(input));
            }

            @Override
            public void close() throws IOException {
                socket.close();
            }
        };
    }

    static byte[] framed(byte[] lines) throws IOException {
        List<String> arguments = List.of(new String(lines, UTF_8).split("\n", -1));
        byte[] request = new CommandRequest(arguments, "/nowhere", Terminal.NONE).encode();
        return ByteBuffer.allocate(1 + Integer.BYTES + request.length)
                .put(REQUEST)
                .putInt(request.length)
                .put(request)
                .array();
    }
}
