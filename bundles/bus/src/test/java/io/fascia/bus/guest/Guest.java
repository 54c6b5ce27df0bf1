package io.fascia.bus.guest;

import io.fascia.api.bus.Line;
import io.fascia.bus.Boards;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs inside the kernel rig. Each public method of a class of checks is one; its outcome goes to a file of its name.
 * JUnit itself would take longer to start under emulation than all of them take to run.
 */
public final class Guest {
    public static final String PASSED = "passed";

    private Guest() {}

    public static List<Method> checks() {
        return Stream.of(GpioChecks.class, NamingChecks.class, I2cChecks.class, SpiChecks.class, FrameChecks.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()).sorted(Comparator.comparing(Method::getName)))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .toList();
    }

    public static void main(String[] arguments) throws ReflectiveOperationException, IOException {
        for (Method check : checks()) {
            var outcome = new StringWriter();
            try {
                check.invoke(check.getDeclaringClass().getDeclaredConstructor().newInstance());
                outcome.write(PASSED);
            } catch (InvocationTargetException failed) {
                outcome.write(check.getName() + ": ");
                failed.getCause().printStackTrace(new PrintWriter(outcome));
            }
            Files.writeString(Path.of("/run/io", check.getName()), outcome.toString());
        }
    }

    static Board board(String defaultChip) {
        return Boards.on(Path.of("/dev"), defaultChip, Path.of("/run/tmp"));
    }

    static Board.Request line(int offset, Line.Role role, Line.Idle idle) {
        return new Board.Request(new LineId(GpioSimChip.RIG.name(), offset), role, idle);
    }

    /** Writes to one of the kernel's control files. */
    static void set(Path file, Object value) throws IOException {
        Files.writeString(file, value.toString());
    }
}
