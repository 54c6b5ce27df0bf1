package io.fascia.web;

import io.fascia.web.http.ListenAddress;
import java.util.List;

/**
 * The checked settings.
 *
 * @param names what browsers may call this controller, besides its addresses; in lower case
 */
public record WebSettings(ListenAddress endpoint, List<String> names) {
    public WebSettings {
        names = List.copyOf(names);
    }
}
