package io.fascia.api.display;

/**
 * What a lamp bank has. A driver's kind declares it under the device's name, for {@code fascia check}.
 *
 * @param relays whether its outputs switch relays: no test may move them, and what would flash is steadily on
 */
public record LampBankDescription(int channels, boolean relays) {}
