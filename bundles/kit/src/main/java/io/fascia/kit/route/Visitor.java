package io.fascia.kit.route;

/**
 * Who has sent a request.
 *
 * @param local whether it comes from this controller, to a port on loopback
 */
public record Visitor(Role role, boolean hasToken, boolean local, String address) {
    /** For the journal and the history of updates. */
    public String origin() {
        return "web " + address;
    }
}
