package io.fascia.kit.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFileTest {
    @TempDir
    Path folder;

    private StoredFile counts(int version) {
        return new StoredFile(folder.resolve("deep/er/counts"), "counts", version);
    }

    @Test
    void aFileThatWasNeverWrittenReadsAsAbsent() throws IOException {
        assertThat(counts(1).read()).isEmpty();
    }

    @Test
    void theFirstLineNamesFormatAndVersion() throws IOException {
        counts(1).write("Kühler = 3\n");

        assertThat(counts(1).path()).usingCharset(StandardCharsets.UTF_8).hasContent("# fascia counts 1\nKühler = 3\n");
        assertThat(counts(1).read()).contains("Kühler = 3\n");
    }

    @Test
    void anotherVersionIsRefusedAndLeftAlone() throws IOException {
        counts(12).write("new");

        assertThatThrownBy(counts(1)::read).hasMessageContaining("is not in version 1 of its format");
        assertThat(counts(12).read()).contains("new");
    }

    @Test
    void anEmptiedFileIsDamagedAndNotAbsent() throws IOException {
        counts(1).write("3");
        Files.write(counts(1).path(), new byte[0]);

        assertThatThrownBy(counts(1)::read).hasMessageContaining("is damaged");
    }

    @Test
    void aWriteThatWasCutOffLeavesTheOldContentAndDoesNotHinderTheNext() throws IOException {
        counts(1).write("old");
        Files.writeString(counts(1).path().resolveSibling(".counts.new"), "# fascia counts 1\nhalf of a longer te");
        assertThat(counts(1).read()).contains("old");

        counts(1).write("new");

        assertThat(counts(1).read()).contains("new");
        assertThat(counts(1).path().getParent().toFile().list()).containsExactly("counts");
    }

    @Test
    void aFailedWriteNamesTheFileAndTheRemedy() throws IOException {
        Files.writeString(folder.resolve("deep"), "a file where a folder should be");

        assertThatThrownBy(() -> counts(1).write("3"))
                .hasMessageContainingAll(counts(1).path().toString(), "cannot be written", "free space");
    }
}
