package io.fascia.kit.settings;

import io.fascia.api.Named;

/**
 * A name in a component's settings that should point at some other component's {@link Offer}.
 *
 * @param place where the user wrote the name
 */
public record Need(Class<? extends Named> capability, String name, Place place) {}
