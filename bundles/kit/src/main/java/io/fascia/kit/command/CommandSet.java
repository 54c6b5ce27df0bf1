package io.fascia.kit.command;

import java.util.List;

/**
 * The commands that one bundle brings. The shell finds it as a service, and the start script finds it in {@code
 * META-INF/services} when no runtime runs. So it is a component with no references, and is listed there too.
 */
public interface CommandSet {
    /** A name that the shell or a better ranked set has already is left out. */
    List<Class<? extends Action>> commands();
}
