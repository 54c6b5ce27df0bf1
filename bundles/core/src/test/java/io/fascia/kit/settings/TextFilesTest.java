package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @Property(seed = "61")
    void textReadsTheSameInEveryEncodingAndWithEveryLineEnding(
            @ForAll @Chars({'a', '=', ' ', '\n', '°', 'ü', '€'}) String rest, @ForAll @IntRange(max = 2) int ending)
            throws IOException {
        String text = "k" + rest;
        String saved = text.replace("\n", List.of("\n", "\r\n", "\r").get(ending));

        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertThat(TextFiles.decode(saved.getBytes(charset))).isEqualTo(text);
            assertThat(TextFiles.decode(("\uFEFF" + saved).getBytes(charset))).isEqualTo(text);
        }
        assertThat(TextFiles.decode(saved.getBytes("windows-1252"))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "efbbbf6bb0, mixes encodings",
        "6bc2b0430ab043, mixes encodings",
        "6bd0a2d0be0ab043, mixes encodings",
        "fffe6b003d, is damaged",
        "504b030414000000, from its spreadsheet as CSV",
        "d0cf11e0a1b11ae10000, from its spreadsheet as CSV",
        "3082013b3081e2a003020102c2b0, in PEM form",
        "308187020100301306072a, in PEM form",
        "feedfeed00000002, in PEM form",
        "302c3100, is not plain text",
        "00000000, is not plain text",
        "fffe00006b000000, is not plain text"
    })
    void whatWouldBeMisreadIsRefused(String hex, String message) {
        assertThatThrownBy(() -> TextFiles.decode(HexFormat.of().parseHex(hex))).hasMessageContaining(message);
    }

    @Test
    void aFileMayReachItsLimitButNotPassIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "x".repeat(2048));

        assertThat(TextFiles.read(file, 2048)).hasSize(2048);
        assertThatThrownBy(() -> TextFiles.read(file, 1024)).hasMessage("is larger than the limit of 1 KiB");
    }
}
