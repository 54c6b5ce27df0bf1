package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import java.util.Map;
import java.util.Set;

/**
 * What the alarms about signals already tell, so that no component's alarm tells it again.
 *
 * @param lostSources those whose {@code panel:} alarms are about their signals
 * @param failedAt for each source, when the last of its dead signals failed
 * @param causes the names of the signals in which the trouble begins
 */
public record SignalTrouble(Set<ComponentId> lostSources, Map<ComponentId, Long> failedAt, Set<String> causes) {}
