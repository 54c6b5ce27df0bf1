package io.fascia.launcher;

import io.fascia.kit.command.ExitStatus;
import io.fascia.shell.client.ControlClient;
import io.fascia.shell.client.SocketFile;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Sorts a command line into those that need no runtime and those that go to one. */
public final class Main {
    private static final Set<String> RUN_OPTIONS = Set.of("--simulate", "--allow-writes");

    private Main() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = dispatch(Folders.ofThisProcess(), List.of(arguments));
        } catch (IOException failure) {
            System.err.println("fascia: " + failure.getMessage());
            status = ExitStatus.REFUSED;
        }
        System.exit(status);
    }

    private static int dispatch(Folders folders, List<String> arguments) throws IOException {
        if (arguments.indexOf("run") == 0 && RUN_OPTIONS.containsAll(arguments.subList(1, arguments.size()))) {
            return new Felix(folders, arguments.contains("--simulate"), arguments.contains("--allow-writes")).run();
        }
        if (arguments.equals(List.of("check"))) {
            return new OfflineTool(BundlePlan.look(folders).jars())
                    .run("fascia-check", List.of(folders.config().toString()));
        }
        if (arguments.equals(List.of("doctor"))) {
            return OfflineTool.shipped(folders)
                    .run("fascia-doctor", List.of(folders.home().toString()));
        }
        int status = ControlClient.run(folders.data(), arguments);
        return switch (status) {
            case ControlClient.NOT_RUNNING, ControlClient.NOT_PERMITTED, ControlClient.RUN_OFFLINE ->
                offline(folders, arguments, status);
            case ControlClient.UNDECIDED -> ForcedUpdateResult.await(folders);
            default -> status;
        };
    }

    /** Help and the commands that need no runtime work whatever keeps the caller from one. */
    private static int offline(Folders folders, List<String> arguments, int reason) throws IOException {
        ConsoleLog.keepOnlyWarnings();
        int status = new OfflineTool(BundlePlan.forCaller(folders).jars()).run("fascia-help", arguments);
        if (status != ControlClient.NOT_RUNNING) {
            return status;
        }
        if (reason == ControlClient.NOT_PERMITTED) {
            throw new IOException("no permission for " + new SocketFile(folders.data()).path()
                    + "; run as Fascia's user, or join its group");
        }
        System.err.println(
                "fascia: Fascia is not running in " + folders.home().toString().replaceAll("\\p{Cntrl}", "?"));
        System.err.println(
                "Start it with 'fascia run' or 'fascia run --simulate', or set FASCIA_HOME to another home.");
        System.err.println("If it is just starting, try again in a moment.");
        return status;
    }
}
