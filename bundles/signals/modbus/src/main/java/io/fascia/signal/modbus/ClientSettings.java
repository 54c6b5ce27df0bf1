package io.fascia.signal.modbus;

import io.fascia.kit.settings.Place;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.poll.PollSettings;
import io.fascia.signal.modbus.tags.Tag;
import io.fascia.signal.modbus.write.WriteSettings;
import java.time.Duration;
import java.util.List;

/** The checked settings of a link that polls devices. */
record ClientSettings(
        Endpoint endpoint,
        List<Tag> tags,
        PollSettings pace,
        List<Tag> heartbeats,
        Duration heartbeatTimeout,
        WriteSettings writing,
        Place endpointPlace)
        implements LinkSettings {
    @Override
    public List<SignalDefinition> signals() {
        return tags.stream().map(Tag::definition).toList();
    }
}
