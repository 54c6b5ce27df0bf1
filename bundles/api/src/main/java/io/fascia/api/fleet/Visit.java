package io.fascia.api.fleet;

import io.fascia.api.update.Change;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A connection to a {@link Fleet}, for the length of one command. Its exceptions' messages are for the user. */
@ProviderType
public interface Visit extends AutoCloseable {
    /** In bytes. A jar travels as one message, which a panel holds in memory. */
    int LARGEST_JAR = 2 * 1024 * 1024;

    /** The topic under which the panels were looked for. */
    String topic();

    /** As they are now, sorted by name. */
    List<Member> members() throws IOException;

    /** Asks a panel to take a jar, and returns once the broker has it. */
    default Request send(String panel, byte[] jar) throws IOException {
        return send(panel, jar, Duration.ofMinutes(2));
    }

    /** As the other, which gives two minutes. A panel that gets the request after this long refuses it. */
    Request send(String panel, byte[] jar, Duration validFor) throws IOException;

    @Override
    void close();

    /** A jar on its way through one panel's checks and probation. */
    interface Request {
        /** Empty until the panel has answered. Never blocks. */
        Optional<Change> answer() throws IOException;
    }
}
