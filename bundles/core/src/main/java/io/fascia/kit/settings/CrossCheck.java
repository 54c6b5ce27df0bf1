package io.fascia.kit.settings;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What all the files of a panel {@linkplain Declaration declare}, and where a kind reports what does not fit together.
 * The {@link io.fascia.api.bus.Wiring} of each component is declared under its kind and name.
 * A name about which nothing is declared proves no mistake: its bundle may declare nothing.
 */
@ProviderType
public interface CrossCheck {
    /** The facts of this class about a name, the asking file's own too, in the order of the components. */
    <F> List<F> all(String name, Class<F> type);

    default <F> Optional<F> find(String name, Class<F> type) {
        return all(name, type).stream().findFirst();
    }

    /** The names that have a fact of this class, sorted. */
    List<String> names(Class<?> type);

    /** Whether a file of this kind has a mistake, so that its facts may be missing. */
    boolean hasWrongFile(String kind);

    void error(Problem problem);

    /** Notes something that is allowed but probably not meant. */
    void warn(Problem doubt);
}
