package io.fascia.signal.opcua.command;

import io.fascia.api.Named;
import io.fascia.signal.opcua.client.FoundNode;
import io.fascia.signal.opcua.tags.NodeAddress;
import java.io.IOException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;

/** What the commands can ask of a running link. */
public interface OpcUaLink extends Named {
    /** The variables under a node, or under the server's objects. */
    List<FoundNode> browse(Optional<NodeAddress> start) throws IOException;

    X509Certificate panelCertificate() throws IOException;

    /** The one that the server last showed, trusted or not. */
    X509Certificate serverCertificate() throws IOException;
}
