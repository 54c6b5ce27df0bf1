package io.fascia.launcher;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import java.util.spi.ToolProvider;
import org.osgi.framework.Bundle;

/** Runs a command that a bundle offers as a {@link ToolProvider}, with the bundles as plain jars. */
record OfflineTool(List<Path> jars) {
    static OfflineTool shipped(Folders folders) throws IOException {
        return new OfflineTool(
                ShippedBundle.readAll(folders).stream().map(ShippedBundle::jar).toList());
    }

    int run(String name, List<String> arguments) throws IOException {
        return run(name, tool -> tool.run(System.out, System.err, arguments.toArray(String[]::new)));
    }

    /** Gives the lines that the tool prints; if it fails, what it says of that is the exception's message. */
    List<String> ask(String name, List<String> arguments) throws IOException {
        var out = new StringWriter();
        var err = new StringWriter();
        if (run(name, tool -> tool.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new)))
                != 0) {
            throw new IOException(err.toString().strip());
        }
        return out.toString().lines().toList();
    }

    private int run(String name, ToIntFunction<ToolProvider> use) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        urls.add(Bundle.class.getProtectionDomain().getCodeSource().getLocation());
        try (var loader = new PlainJarLoader(urls)) {
            for (ToolProvider tool : ServiceLoader.load(ToolProvider.class, loader)) {
                if (tool.name().equals(name)) {
                    return use.applyAsInt(tool);
                }
            }
        }
        throw new IOException("no bundle has " + name + "; unpack the archive again");
    }
}
