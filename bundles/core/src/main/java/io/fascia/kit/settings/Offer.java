package io.fascia.kit.settings;

import io.fascia.api.Named;

/** A service that a component publishes, known from its settings alone. */
public record Offer(Class<? extends Named> capability, String name) {}
