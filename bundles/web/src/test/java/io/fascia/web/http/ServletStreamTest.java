package io.fascia.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServletStreamTest {
    private final Connection connection = new Connection();
    private final ServletStream stream = new ServletStream(connection, () -> connection.completed = true);

    private static final class Connection extends ServletOutputStream {
        final StringBuilder buffered = new StringBuilder();
        String delivered = "";
        boolean full;
        boolean broken;
        boolean completed;

        @Override
        public boolean isReady() {
            return !full;
        }

        @Override
        public void setWriteListener(WriteListener listener) {}

        @Override
        public void write(int next) throws IOException {
            assertThat(full).as("a write that would block").isFalse();
            if (broken) {
                throw new IOException("broken pipe");
            }
            buffered.append((char) next);
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            super.write(bytes);
            full = bytes.length > 10_000;
        }

        @Override
        public void flush() {
            delivered = buffered.toString();
        }
    }

    @Test
    void aLongEventIsFinishedBeforeItsSuccessorBegins() throws IOException {
        String text = "x".repeat(40_000);
        stream.onWritePossible();
        stream.offer(Map.of("n", new StreamEvent("n", text)));
        stream.offer(Map.of("n", new StreamEvent("n", 2)));

        while (stream.unfinished().isPresent()) {
            connection.full = false;
            stream.onWritePossible();
        }

        assertThat(connection.delivered).isEqualTo("event: n\ndata: \"" + text + "\"\n\nevent: n\ndata: 2\n\n");
    }

    @Test
    void aViewerThatIsBehindSkipsToWhatIsNewest() throws IOException {
        stream.onWritePossible();
        stream.offer(Map.of("n", new StreamEvent("n", 1)));
        connection.full = true;
        for (int value = 2; value <= 1000; value++) {
            stream.offer(Map.of("n", new StreamEvent("n", value)));
        }

        connection.full = false;
        stream.onWritePossible();

        assertThat(connection.delivered).isEqualTo("event: n\ndata: 1\n\nevent: n\ndata: 1000\n\n");
    }

    @Test
    void anEventGoesOutOnceAndItsTextCannotForgeAnother() throws IOException {
        stream.onWritePossible();
        var event = new StreamEvent("n", "a\n\nevent: beat");

        stream.offer(Map.of("n", event));
        stream.offer(Map.of("n", event));

        assertThat(connection.delivered).isEqualTo("event: n\ndata: \"a\\n\\nevent: beat\"\n\n");
    }

    @Test
    void aBrokenConnectionIsEnded() throws IOException {
        stream.onWritePossible();
        connection.broken = true;

        stream.offer(Map.of("n", new StreamEvent("n", 1)));

        assertThat(stream.isOpen()).isFalse();
        assertThat(connection.completed).isTrue();
    }
}
