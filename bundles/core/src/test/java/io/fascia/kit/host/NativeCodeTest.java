package io.fascia.kit.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCodeTest {
    private static final String CODE = "io/fascia/kit/host/NativeCode.class";

    private final NativeCode code = new NativeCode(NativeCode.class, List.of(CODE));
    private final List<Path> folders = new ArrayList<>();

    @TempDir
    private Path data;

    @Test
    void aCopyThatIsCutShortIsReplacedAndKept() throws IOException {
        Files.createDirectories(data.resolve(CODE).getParent());
        assertThat(Files.write(data.resolve(CODE), new byte[3]).toFile().setExecutable(true))
                .isTrue();

        code.load(data, this::expectTheWholeCode);

        assertThat(folders).containsExactly(data);
        expectTheWholeCode(data);
    }

    @Test
    void anUnusableFolderGivesWayToATemporaryOne() throws IOException {
        code.load(Files.createFile(data.resolve("file")), this::expectTheWholeCode);

        assertThat(folders).singleElement().matches(Files::notExists);
    }

    @Test
    void noFileIsLoadedTwiceInOneProcess() throws IOException {
        for (int start = 0; start < 3; start++) {
            code.load(data, this::expectTheWholeCode);
        }

        assertThat(folders).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void theLoaderIsNotCalledWithoutTheCode() {
        var absent = new NativeCode(NativeCode.class, List.of("z80/lib.so"));

        assertThatThrownBy(() -> absent.load(data, folders::add))
                .hasMessageContaining("no z80/lib.so for this processor");
        assertThat(folders).isEmpty();
    }

    private void expectTheWholeCode(Path folder) {
        assertThat(folder.resolve(CODE)).isExecutable().binaryContent().startsWith(0xCA, 0xFE, 0xBA, 0xBE);
        folders.add(folder);
    }
}
