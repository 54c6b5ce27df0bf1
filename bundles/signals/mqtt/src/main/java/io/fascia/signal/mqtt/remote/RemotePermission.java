package io.fascia.signal.mqtt.remote;

import java.util.stream.Stream;

/** What the {@code remote} key can allow, and the commands that come with each. */
public enum RemotePermission {
    TEXT("text", "release"),
    ACK("ack");

    private final String commands;

    RemotePermission(String... commands) {
        this.commands = String.join(" ", commands);
    }

    Stream<String> commands() {
        return Stream.of(commands.split(" "));
    }
}
