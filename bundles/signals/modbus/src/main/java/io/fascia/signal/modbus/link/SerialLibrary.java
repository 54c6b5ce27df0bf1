package io.fascia.signal.modbus.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import io.fascia.kit.host.NativeCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.stream.Stream;

/** Loads jSerialComm's native code. That library is a bundle of its own, since a JVM loads such code only once. */
final class SerialLibrary {
    /** The library finds its processor by trying each. */
    private static final NativeCode CODE = new NativeCode(
            SerialPort.class,
            Stream.of("x86_64", "x86", "armv5", "armv6hf", "armv7hf", "armv8_32", "armv8_64", "ppc64le")
                    .map(processor -> "Linux/" + processor + "/libjSerialComm.so")
                    .toList());

    private static boolean loaded;

    private SerialLibrary() {}

    static synchronized void load(Path data) throws IOException {
        if (loaded) {
            return;
        }
        Path keptIn = data.resolve("cache/serial");
        try {
            CODE.load(keptIn, SerialLibrary::loadFrom);
            loaded = true;
        } catch (IOException | LinkageError failure) {
            throw new IOException(
                    "the serial library cannot be loaded (" + failure.getMessage() + "); make " + keptIn
                            + " writable, with 1 MB free and not mounted noexec",
                    failure);
        }
    }

    /** The library would also load from, and delete in, the temporary folder and the user's home. */
    private static void loadFrom(Path folder) {
        String place = folder + "/";
        NativeCode.withProperties(
                Map.of("jSerialComm.library.path", place, "java.io.tmpdir", place, "user.home", place),
                SerialLibrary::initialise);
    }

    private static void initialise() {
        ThreadFactory usual = SerialPortThreadFactory.get();
        List<Thread> hooks = new ArrayList<>();
        try {
            SerialPortThreadFactory.set(task -> {
                var hook = new Thread(task);
                hooks.add(hook);
                return hook;
            });
            System.getLogger("fascia").log(System.Logger.Level.DEBUG, "Loaded jSerialComm " + SerialPort.getVersion());
        } finally {
            SerialPortThreadFactory.set(usual);
        }
        // Its shutdown hook would pin this bundle's class loader, and free ports that are being read while the
        // displays are still to be blanked.
        hooks.forEach(Runtime.getRuntime()::removeShutdownHook);
    }
}
