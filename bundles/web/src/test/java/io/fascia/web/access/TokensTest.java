package io.fascia.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.fascia.kit.route.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokensTest {
    @TempDir
    private Path data;

    @Test
    void theyAreMadeOnceForTheOwnerAlone() throws IOException {
        Tokens first = Tokens.in(data);

        assertThat(Tokens.in(data)).isEqualTo(first);
        assertThat(first.roleOf(token("web-token"))).contains(Role.OPERATOR);
        assertThat(first.roleOf(token("web-read-token"))).contains(Role.READER);
        assertThat(first.roleOf("")).isEmpty();
        assertThat(first.toString()).doesNotContain(token("web-token"));
        assertThat(List.of(permissions("web-token"), permissions("web-read-token")))
                .containsOnly("rw-------");
    }

    @Test
    void deletingOneRevokesItAndLeavesTheOther() throws IOException {
        Tokens.in(data);
        String old = token("web-token");
        String reader = token("web-read-token");

        Files.delete(data.resolve("web-token"));

        assertThat(Tokens.in(data).roleOf(old)).isEmpty();
        assertThat(Tokens.in(data).roleOf(reader)).contains(Role.READER);
    }

    @Test
    void aRestoredCopyReadsTheSameAndBecomesPrivate() throws IOException {
        Tokens first = Tokens.in(data);
        Files.writeString(data.resolve("web-token"), token("web-token") + " \r\n");
        Files.setPosixFilePermissions(data.resolve("web-token"), PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(Tokens.in(data)).isEqualTo(first);
        assertThat(permissions("web-token")).isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "1234", "fascia1_00", "fascia2_00112233445566778899aabbccddeeff"})
    void aDamagedFileIsNoToken(String content) throws IOException {
        Files.writeString(data.resolve("web-token"), content);

        assertThatIOException().isThrownBy(() -> Tokens.in(data)).withMessageEndingWith("delete it to get a new one");
    }

    @Test
    void theReadersTokenMustNotBeTheOperators() throws IOException {
        Tokens.in(data);
        Files.writeString(data.resolve("web-read-token"), token("web-token"));

        assertThatIOException().isThrownBy(() -> Tokens.in(data)).withMessageContaining("holds the operator's token");
    }

    private String token(String file) throws IOException {
        return Files.readString(data.resolve(file)).strip();
    }

    private String permissions(String file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(file)));
    }
}
