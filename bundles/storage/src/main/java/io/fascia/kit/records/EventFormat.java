package io.fascia.kit.records;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** How the events of an {@link EventLog} are written. */
@ConsumerType
public interface EventFormat<E> {
    /** For the first line of its files, which are at version 1. */
    String name();

    long id(E event);

    List<?> write(E event);

    /** May throw as {@link CheckedLines#read} allows. */
    E read(List<String> fields);
}
