package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest extends OnSite {
    private static final Key<Integer> SIZE = Key.required("size", Types.whole(0, 999), "In megabytes.");

    private final List<Integer> sizesRead = new ArrayList<>();

    private final class ArchiveKind implements Kind<Integer> {
        @Override
        public String name() {
            return "archive";
        }

        @Override
        public String summary() {
            return "Needs as much memory as its file says.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(SIZE);
        }

        @Override
        public Integer read(Values values) {
            sizesRead.add(values.get(SIZE));
            return values.get(SIZE);
        }

        @Override
        public long memory(Integer size) {
            return (long) size << 20;
        }
    }

    @BeforeEach
    void addKind() {
        site.kinds.add(new ArchiveKind());
    }

    @Test
    void theNewFileIsRejectedAndTheRestRunsOnAlsoAfterARestart() throws Exception {
        site.save("archive-old", "size = 100");
        site.write("archive-new", "size = 30");
        site.save("archive-small", "size = 1");

        for (int start = 0; start < 2; start++) {
            assertThat(site.running()).containsExactly("archive~old size=100", "archive~small size=1");
            assertThat(site.rejections())
                    .singleElement()
                    .asString()
                    .startsWith("fascia.archive-new.cfg:1: needs about 30 MB of memory")
                    .contains("budget is 128 MB", "-Xmx");
            site.restart();
        }
        site.save("archive-old", "size = 90");
        assertThat(site.rejections()).isEmpty();
        assertThat(site.running()).hasSize(3);
    }

    @Test
    void aFileThatGrowsPastTheBudgetKeepsItsLastGoodSettings() throws Exception {
        site.save("archive-a", "size = 10");
        site.save("archive-b", "size = 100");
        site.save("archive-a", "size = 40");

        assertThat(site.running()).containsExactly("archive~a size=10", "archive~b size=100");
        assertThat(site.rejections())
                .singleElement()
                .asString()
                .contains("archive-a", "last good settings are in force");
    }

    @Test
    void aFloodOfLargeFilesIsNotEvenRead() throws Exception {
        site.save("archive-z", "size = 1");
        for (int file = 100; file < 200; file++) {
            site.write("archive-" + file, "size = 50");
        }
        sizesRead.clear();
        site.pass();

        assertThat(sizesRead).hasSizeLessThan(5);
        assertThat(site.running()).containsExactly("archive~100 size=50", "archive~101 size=50", "archive~z size=1");
        assertThat(site.rejections()).hasSize(98).allMatch(reason -> reason.contains("budget is 128 MB"));
    }

    @Test
    void aLargerHeapRaisesTheBudgetAndASmallerOneDoesNotLowerIt() {
        assertThat(MemoryBudget.ofOptions("-Xmx64m -Dx=y -Xmx3g").bytes()).isEqualTo(2L << 30);
        assertThat(MemoryBudget.ofOptions("-Xmx128m")).isEqualTo(MemoryBudget.STANDARD);
        assertThat(MemoryBudget.ofOptions("")).isEqualTo(MemoryBudget.STANDARD);
    }
}
