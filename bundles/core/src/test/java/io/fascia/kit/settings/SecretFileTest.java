package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretFileTest {
    private static final Key<Optional<Path>> PASSWORD = SecretFile.key("password.file", "The password.");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {" pä ss#1", " pä ss#1\n", " pä ss#1\r\n\r\n", "\uFEFF pä ss#1\r\n"})
    void onlyWhatAnEditorAddsIsTakenOff(String saved) throws IOException {
        Files.writeString(folder.resolve("pw"), saved);

        Secret secret = inspect("pw").settings().orElseThrow().read();

        assertThat(secret.reveal()).isEqualTo(" pä ss#1");
        assertThat(List.of(secret).toString()).isEqualTo("[(secret)]");
    }

    @Test
    void aPasswordInPlaceOfThePathIsNeverRepeated() throws IOException {
        Files.writeString(folder.resolve("file"), "");

        for (String mistake : List.of("hunter2", "hunter2\0", "file/hunter2", "hunter2".repeat(100))) {
            Findings<SecretFile> findings = inspect(mistake);
            assertThat(findings.toString()).contains("password.file").doesNotContain("hunter2");
            findings.settings()
                    .ifPresent(file -> assertThatThrownBy(file::read)
                            .hasMessageStartingWith("password.file names a file that")
                            .hasMessageNotContaining("hunter2")
                            .hasNoCause());
        }
    }

    @Test
    void aFileThatEveryoneMayReadIsWarnedOf() throws IOException {
        Path file = Files.writeString(folder.resolve("pw"), "hunter2");

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        assertThat(inspect("pw").warnings()).singleElement().asString().contains("chmod o-r");

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        assertThat(inspect("pw").warnings()).isEmpty();
    }

    private Findings<SecretFile> inspect(String value) {
        return new LoginKind()
                .inspect(
                        new Draft("login.cfg", 1, List.of(new Draft.Entry("password.file", value, 1)), folder, file -> {
                            throw new AssertionError("an attachment is copied along with the settings");
                        }));
    }

    private static final class LoginKind implements Kind<SecretFile> {
        @Override
        public String name() {
            return "login";
        }

        @Override
        public String summary() {
            return "A login.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(PASSWORD);
        }

        @Override
        public SecretFile read(Values values) {
            return SecretFile.of(values, PASSWORD).orElseThrow();
        }
    }
}
