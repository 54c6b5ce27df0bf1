package io.fascia.web.access;

import static org.assertj.core.api.Assertions.assertThat;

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
        Files.writeString(data.resolve("web-token"), "\uFEFF" + token("web-token") + " \r\n");
        Files.setPosixFilePermissions(data.resolve("web-token"), PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(Tokens.in(data)).isEqualTo(first);
        assertThat(permissions("web-token")).isEqualTo("rw-------");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "1234", "\0\0\0\0", "fascia1_00", "fascia2_00112233445566778899aabbccddeeff"})
    void aDamagedFileGetsANewToken(String content) throws IOException {
        Files.writeString(data.resolve("web-token"), content);

        Tokens tokens = Tokens.in(data);

        assertThat(tokens.roleOf(content.strip())).isEmpty();
        assertThat(tokens.roleOf(token("web-token"))).contains(Role.OPERATOR);
        assertThat(tokens.troubles()).isEmpty();
    }

    @Test
    void aReadersTokenThatIsTheOperatorsIsReplaced() throws IOException {
        Tokens.in(data);
        Files.writeString(data.resolve("web-read-token"), token("web-token"));

        assertThat(Tokens.in(data).roleOf(token("web-read-token"))).contains(Role.READER);
    }

    @Test
    void aTokenThatCannotBeStoredIsReportedAndMadeLater() throws IOException {
        Tokens.in(data);
        Files.writeString(data.resolve("web-token"), "");
        // Unlike a mode, a folder in the draft's place stops root too.
        Path obstacle = Files.createDirectories(data.resolve(".web-token.new/full"));

        Tokens without = Tokens.in(data);
        assertThat(without.troubles()).singleElement().asString().contains("web-token cannot be stored");
        assertThat(without.roleOf("")).isEmpty();
        assertThat(without.roleOf(token("web-read-token"))).contains(Role.READER);
        assertThat(Tokens.in(data)).as("the port stays open").isEqualTo(without);

        Files.delete(obstacle);
        assertThat(Tokens.in(data).roleOf(token("web-token"))).contains(Role.OPERATOR);
    }

    private String token(String file) throws IOException {
        return Files.readString(data.resolve(file)).strip();
    }

    private String permissions(String file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve(file)));
    }
}
