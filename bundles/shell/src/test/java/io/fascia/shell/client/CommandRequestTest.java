package io.fascia.shell.client;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.command.Terminal;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CommandRequestTest {
    @Property(seed = "1")
    void anyArgumentsArriveAsTyped(@ForAll List<String> arguments, @ForAll boolean colour) throws IOException {
        var request = new CommandRequest(arguments, "/home/ü", new Terminal(true, colour, 132, 43));

        assertThat(CommandRequest.decode(request.encode())).isEqualTo(request);
    }

    @Property(seed = "2")
    void aDamagedRequestIsReadOrRefusedButBreaksNothing(@ForAll short place, @ForAll byte damage, @ForAll short length)
            throws IOException {
        byte[] bytes = new CommandRequest(List.of("text", "front", "12.5"), "/srv", Terminal.NONE).encode();
        bytes[Math.floorMod(place, bytes.length)] = damage;
        byte[] cut = Arrays.copyOf(bytes, Math.floorMod(length, bytes.length + 1));

        try {
            assertThat(CommandRequest.decode(cut).terminal().columns()).isBetween(1, 1000);
        } catch (IOException refusal) {
            assertThat(refusal).isInstanceOfAny(ProtocolException.class, EOFException.class);
        }
    }
}
