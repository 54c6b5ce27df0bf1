package io.fascia.web.api;

import io.fascia.kit.route.Route;
import io.fascia.web.live.FeedTopic;
import java.time.Duration;
import java.util.List;

/** One subject of the API: its routes, and what the stream tells of it. */
interface ApiSection {
    /** For what changes seldom, or costs more to look at. */
    Duration NOW_AND_THEN = Duration.ofMillis(500);

    List<Route> routes();

    List<FeedTopic> topics();
}
