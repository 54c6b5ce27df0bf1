package io.fascia.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

/** Loads bundles as plain jars, all on one class path. */
final class PlainJarLoader extends URLClassLoader {
    private static final String LOG_PROVIDERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";

    static {
        registerAsParallelCapable();
    }

    PlainJarLoader(List<URL> jars) {
        super(jars.toArray(URL[]::new), getPlatformClassLoader());
    }

    /** Several bundles bring a provider for SLF4J. It would take the first, and warn the user of the others. */
    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
        Enumeration<URL> found = super.findResources(name);
        return name.equals(LOG_PROVIDERS) && found.hasMoreElements()
                ? Collections.enumeration(List.of(found.nextElement()))
                : found;
    }
}
