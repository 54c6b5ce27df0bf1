package io.fascia.kit.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskTroubleTest {
    private static final Path FILE = Path.of("/data (old)/journal");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Read-only file system   | check how its disk is mounted
            No space left on device | check the disk's free space
            Input/output error      | check the disk, which may be worn out
            Not a directory         | check the disk's free space and the folder's owner
            """)
    void theRemedyFitsTheReasonHoweverJavaReportsIt(String why, String remedy) {
        for (IOException cause : List.of(
                new IOException(why),
                new FileNotFoundException(FILE + " (" + why + ")"),
                new FileSystemException(FILE.toString(), null, why))) {
            assertThat(DiskTrouble.failedWrite(FILE, cause))
                    .hasMessage(FILE + " cannot be written (" + why + "); " + remedy);
        }
    }

    @Test
    void aFailedWriteIsRecognisedUnlessAnotherFaultComesFirst() {
        String write = DiskTrouble.describeFailedWrite(FILE, "why", "remedy");

        assertThat(DiskTrouble.isFailedWrite(write)).isTrue();
        assertThat(DiskTrouble.isFailedWrite("totals go on, but would be lost: " + write))
                .isTrue();
        assertThat(DiskTrouble.isFailedWrite("a button is stuck; " + write)).isFalse();
    }
}
