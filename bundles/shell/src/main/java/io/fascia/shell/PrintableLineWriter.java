package io.fascia.shell;

import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Passes text on in whole lines, with control characters made visible, so that a long answer is never in memory whole. */
final class PrintableLineWriter extends Writer {
    private static final int SENT_AT_ONCE = 32_768;

    private final OutputStream out;
    private final StringBuilder line = new StringBuilder();
    private final StringBuilder ready = new StringBuilder();

    PrintableLineWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int at = from; at < from + length; at++) {
            if (text[at] == '\n') {
                endLine();
            } else {
                line.append(text[at]);
            }
        }
        if (ready.length() >= SENT_AT_ONCE) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        out.write(ready.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        ready.setLength(0);
    }

    /** Ends the last line, and leaves the stream open. */
    @Override
    public void close() throws IOException {
        endLine();
        flush();
    }

    private void endLine() {
        ready.append(Wording.printable(line.toString())).append('\n');
        line.setLength(0);
    }
}
