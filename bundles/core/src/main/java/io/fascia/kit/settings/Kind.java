package io.fascia.kit.settings;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of component and its settings. A bundle publishes its kind twice: as a service, for the running deployer, and
 * in {@code META-INF/services}, so that {@code fascia check} finds it without a framework. A kind has no state and
 * touches no hardware.
 *
 * @param <S> the checked settings, an immutable value
 */
@ConsumerType
public interface Kind<S> {
    String PID_PREFIX = "fascia.";

    /** The KIND in {@code fascia.KIND-NAME.cfg}: lower-case letters and digits. */
    String name();

    /** One sentence, for Metatype and the reference page. */
    String summary();

    List<Key<?>> keys();

    /** Builds the settings, and {@linkplain Values#reject rejects} combinations that cannot work. */
    S read(Values values);

    /** Whether there is at most one, configured by {@code fascia.KIND.cfg}. */
    default boolean isSingle() {
        return false;
    }

    /**
     * Whether the component uses nothing but the panel's own services, its bus and its data folder. A scenario then
     * runs it, as it does drivers and whatever draws on them. Of other components it only stands in for the signals.
     */
    default boolean isSelfContained() {
        return false;
    }

    default Optional<Wiring> wiring(ComponentId id, S settings) {
        return Optional.empty();
    }

    /** The named services that the component publishes. */
    default List<Offer> offers(ComponentId id, S settings) {
        return List.of();
    }

    /** The named services that it binds. */
    default List<Need> needs(S settings) {
        return List.of();
    }

    /** What the settings say that the checks of other files may need to know. */
    default List<Declaration> declarations(ComponentId id, S settings) {
        return List.of();
    }

    /** Checks the settings against the other files, for {@code fascia check}. It stops no component from running. */
    default void crossCheck(ComponentId id, S settings, CrossCheck panel) {}

    /**
     * The most heap, in bytes, that the component needs for things of its own, such as a journal. The panel's budget
     * already counts the component, the text of its lists, and each name that it offers or needs.
     */
    default long memory(S settings) {
        return 0;
    }

    default String pid() {
        return PID_PREFIX + name();
    }

    /**
     * Checks a draft whole.
     *
     * @throws RejectedException with every problem found
     */
    default S check(Draft draft) throws RejectedException {
        Findings<S> findings = inspect(draft);
        if (!findings.problems().isEmpty()) {
            throw new RejectedException(findings.problems());
        }
        return findings.settings().orElseThrow();
    }

    /** Checks a draft whole, and keeps the warnings too. */
    default Findings<S> inspect(Draft draft) {
        return Values.inspect(this, draft);
    }
}
