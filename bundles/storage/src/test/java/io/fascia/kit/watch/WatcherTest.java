package io.fascia.kit.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Time moves only when a test says so. A zip file serves as a real file system without change events. */
class WatcherTest implements Time, Scheduler {
    private final ConcurrentSkipListMap<Long, Runnable> tasks = new ConcurrentSkipListMap<>();
    private final List<String> reports = new ArrayList<>();
    private final List<Path> extras = new ArrayList<>();
    private volatile long now;
    private FileSystem eventless;
    private Watcher watcher;

    @TempDir
    private Path root;

    @BeforeEach
    void openFileSystem() throws IOException {
        eventless = FileSystems.newFileSystem(root.resolve("eventless.zip"), Map.of("create", true));
    }

    @AfterEach
    void close() throws IOException {
        watcher.close();
        eventless.close();
    }

    @Test
    void oldFilesAreReportedAtOnceAndThenAllIsQuiet() throws IOException {
        Path folder = folder(root, "config", "1");
        Files.writeString(folder.resolve("other.txt"), "unwanted");
        watcher = watch(folder);
        assertThat(reports).containsExactly("a.cfg=1");

        rest();
        advance(60_000);
        assertThat(reports).isEmpty();
    }

    @Test
    void aSaveIsReportedAfterTheSettleTimeWithoutWaitingForThePoll() throws IOException {
        Path folder = start(folder(root, "config", "1"));
        Files.move(
                Files.writeString(root.resolve("new"), "2"), folder.resolve("a.cfg"), StandardCopyOption.ATOMIC_MOVE);
        awaitEvent();

        advance(Watcher.SETTLE_TIME.toMillis() - 1);
        assertThat(reports).isEmpty();
        advance(Watcher.SETTLE_TIME.toMillis() + 10);
        assertThat(reports).containsExactly("a.cfg=2");
    }

    @Test
    void aLinksTargetGivesEventsToo() throws IOException {
        Path target = folder(root, "store", "1").resolve("a.cfg");
        Path real = Files.createDirectory(root.resolve("real"));
        Files.createSymbolicLink(real.resolve("b.cfg"), target);
        start(Files.createSymbolicLink(root.resolve("config"), real));
        Files.writeString(target, "2");
        awaitEvent();

        advance(300);
        assertThat(reports).containsExactly("b.cfg=2");
    }

    @Test
    void aFolderThatIsReplacedIsFollowed() throws IOException {
        Path folder = start(folder(root, "config", "1"));
        Files.move(folder, root.resolve("old"));
        advance(1500);
        assertThat(reports).endsWith("does not exist");

        Files.move(folder(root, "next", "2"), folder);
        advance(1500);
        assertThat(reports).endsWith("a.cfg=2");

        rest();
        Files.writeString(folder.resolve("a.cfg"), "3");
        awaitEvent();
        advance(300);
        assertThat(reports).containsExactly("a.cfg=3");
    }

    @Test
    void withoutEventsThePollFindsEditsAndDeletions() throws IOException {
        Path folder = start(folder(eventless.getPath("/"), "config", "1"));
        Files.writeString(folder.resolve("b.cfg"), "2");
        Files.delete(folder.resolve("a.cfg"));
        advance(1100);

        assertThat(reports).containsExactly("b.cfg=2");
    }

    @Test
    void aFileThatNeverRestsIsNeverTakenAndDoesNotHideTheOthers() throws IOException {
        Path folder = start(folder(eventless.getPath("/"), "config", "1"));
        Files.writeString(folder.resolve("b.cfg"), "2");
        for (int size = 2; size < 50; size++) {
            Files.writeString(folder.resolve("a.cfg"), "x".repeat(size));
            advance(50);
        }
        assertThat(reports).containsOnly("a.cfg=unsettled b.cfg=2");

        advance(200);
        assertThat(reports).endsWith("a.cfg=" + "x".repeat(49) + " b.cfg=2");
    }

    @Test
    void aFileThatAnEditorRemovesAndWritesAgainIsNeverReportedAsGone() throws IOException {
        Path folder = start(folder(eventless.getPath("/"), "config", "1"));
        Files.delete(folder.resolve("a.cfg"));
        watcher.poke();
        advance(50);
        Files.writeString(folder.resolve("a.cfg"), "22");
        advance(200);

        assertThat(reports).containsExactly("a.cfg=22");
    }

    @Test
    void aSecondEditThatLeavesSizeAndTimeAsTheyWereIsFoundAllTheSame() throws IOException {
        Path file = start(folder(eventless.getPath("/"), "config", "1")).resolve("a.cfg");
        Files.setLastModifiedTime(Files.writeString(file, "2"), FileTime.fromMillis(1_000_000_000_000L));
        advance(1100);
        Files.setLastModifiedTime(Files.writeString(file, "3"), FileTime.fromMillis(1_000_000_000_000L));
        advance(2500);

        assertThat(reports).containsExactly("a.cfg=2", "a.cfg=3");
    }

    @Test
    void aFileElsewhereIsWatchedOnceItHasBeenAskedAbout() throws IOException {
        Path list = Files.writeString(eventless.getPath("/list.csv"), "1");
        extras.add(list);
        start(folder(eventless.getPath("/"), "config", "1"));
        Files.writeString(list, "22");
        advance(1100);

        assertThat(reports).containsExactly("a.cfg=1 list.csv=22");
    }

    @Test
    void aClosedWatcherSaysNothingMore() throws IOException {
        Path folder = start(folder(eventless.getPath("/"), "config", "1"));
        watcher.close();
        Files.writeString(folder.resolve("a.cfg"), "22");
        watcher.poke();
        advance(5000);

        assertThat(reports).isEmpty();
    }

    /** The files that a test has just made count as old. */
    @Override
    public Instant now() {
        return Instant.now().plusSeconds(60);
    }

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public Subscription after(Duration delay, Runnable task) {
        long due = now + delay.toNanos();
        while (tasks.putIfAbsent(due, task) != null) {
            due++;
        }
        long slot = due;
        return () -> tasks.remove(slot, task);
    }

    private void advance(long millis) {
        long end = now + millis * 1_000_000 + 10;
        while (!tasks.isEmpty() && tasks.firstKey() <= end) {
            Map.Entry<Long, Runnable> next = tasks.pollFirstEntry();
            now = Math.max(now, next.getKey());
            next.getValue().run();
        }
        now = end;
    }

    /** Lets every timer but the poll run out, and leaves the next poll a whole second away. */
    private void rest() {
        advance(5000);
        watcher.poke();
        advance(0);
        reports.clear();
    }

    private void awaitEvent() {
        await().until(() -> tasks.size() > 1);
    }

    private Path start(Path folder) {
        watcher = watch(folder);
        rest();
        return folder;
    }

    private Watcher watch(Path folder) {
        var started = new Watcher(folder, name -> name.endsWith(".cfg"), this, this, this::report);
        started.start();
        return started;
    }

    private void report(Snapshot snapshot) {
        try {
            List<String> files = new ArrayList<>();
            for (Path file :
                    Stream.concat(snapshot.files().stream(), extras.stream()).toList()) {
                files.add(
                        file.getFileName() + "=" + (snapshot.hasSettled(file) ? Files.readString(file) : "unsettled"));
            }
            reports.add(String.join(" ", files));
        } catch (IOException unreadable) {
            reports.add(unreadable.getMessage());
        }
    }

    private static Path folder(Path parent, String name, String text) throws IOException {
        Path folder = Files.createDirectory(parent.resolve(name));
        Files.writeString(folder.resolve("a.cfg"), text);
        return folder;
    }
}
