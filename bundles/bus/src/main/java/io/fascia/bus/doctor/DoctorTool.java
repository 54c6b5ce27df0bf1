package io.fascia.bus.doctor;

import io.fascia.bus.kernel.DeviceInventory;
import io.fascia.bus.kernel.Kernel;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.Wording;
import io.fascia.libc.Libc;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;

/** {@code fascia doctor}. The launcher runs it without a framework, and gives it the home. */
public final class DoctorTool implements ToolProvider {
    public DoctorTool() {}

    @Override
    public String name() {
        return "fascia-doctor";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Home home = Home.at(Path.of(arguments[0]), false);
        try {
            RuntimeUser account = RuntimeUser.owning(home.data());
            var kernel = new Kernel(Path.of("/dev"), () -> Libc.load(nativeFolder(home)));
            DoctorReport report = examine(kernel, Path.of("/sys"), account);
            out.printf(
                    "Linux %s on %s, Java %s. Permissions are those of the user %s.%n",
                    System.getProperty("os.version"),
                    System.getProperty("os.arch"),
                    System.getProperty("java.version"),
                    account.name());
            report.lines().forEach(out::println);
            return report.isHealthy() ? 0 : 1;
        } catch (IOException failure) {
            err.println("fascia: the controller cannot be examined: " + Wording.printable(failure.toString()));
            return 1;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static DoctorReport examine(Kernel kernel, Path sysfs, RuntimeUser account) throws IOException {
        var report = new DoctorReport();
        var buses = new BusListing(new DeviceInventory(kernel), sysfs, account, report);
        buses.gpio();
        buses.i2c();
        buses.spi();
        new ProbeListing(sysfs, report).list();
        return report;
    }

    /**
     * A folder of the caller's own. Under sudo, one in {@code data} would let the runtime's user hand root a library.
     */
    private static Path nativeFolder(Home home) throws IOException {
        String chosen = System.getProperty("jna.tmpdir");
        if (chosen != null) {
            return Path.of(chosen);
        }
        if (Files.exists(home.data())
                && Files.getOwner(home.data()).getName().equals(System.getProperty("user.name"))) {
            return home.data().resolve("native");
        }
        // Nothing can be kept under this, so a temporary folder is used and deleted.
        return Path.of("/dev/null");
    }
}
