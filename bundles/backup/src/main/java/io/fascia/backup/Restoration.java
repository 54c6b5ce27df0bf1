package io.fascia.backup;

import io.fascia.kit.host.Home;
import io.fascia.kit.store.DurableFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts a backup's files in place of a home's. All are first unpacked beside their places, so a full disk changes nothing.
 * No link below the three folders is followed, so nothing is written outside them.
 */
final class Restoration {
    private static final String STAGING = ".restore";

    private final HomeFiles files;
    private final BackupFile backup;
    private final List<BackupEntry> wanted;
    private final Set<String> wantedPaths;
    private final boolean spare;

    Restoration(Home home, BackupFile backup, boolean spare) {
        this.files = new HomeFiles(home);
        this.backup = backup;
        this.spare = spare;
        this.wanted = backup.entries().stream()
                .filter(entry -> !spare || FileRole.of(entry.path()) != FileRole.CONTROLLER)
                .toList();
        this.wantedPaths = wanted.stream().map(BackupEntry::path).collect(Collectors.toSet());
    }

    boolean replacesHistory() {
        return wantedPaths.stream().anyMatch(path -> FileRole.of(path) == FileRole.HISTORY);
    }

    long fileCount() {
        return wanted.stream().filter(entry -> !entry.isFolder()).count();
    }

    void run() throws IOException {
        try {
            clearStaging();
            for (int index = 0; index < wanted.size(); index++) {
                stage(wanted.get(index), staged(index));
            }
            for (String folder : FileRole.FOLDERS) {
                removeOld(folder);
            }
            for (int index = 0; index < wanted.size(); index++) {
                place(wanted.get(index), staged(index));
            }
        } finally {
            clearStaging();
        }
    }

    /** What root makes must belong to whoever owns the folder, or the runtime could not use it. */
    static void giveToOwnerOf(Path folder, Path file) throws IOException {
        PosixFileAttributes model = Files.readAttributes(folder, PosixFileAttributes.class);
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view.getOwner().getName().equals("root")) {
            view.setGroup(model.group());
            view.setOwner(model.owner());
        }
    }

    private void stage(BackupEntry entry, Path draft) throws IOException {
        if (entry.isFolder()) {
            return;
        }
        Files.createDirectories(
                Objects.requireNonNull(draft.getParent()),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
            backup.unpack(entry, out);
        }
        Files.setLastModifiedTime(draft, FileTime.from(entry.modified()));
        setRights(entry, draft);
    }

    /** A folder that still holds something of this controller's stays. */
    private void removeOld(String folder) throws IOException {
        List<String> paths = new ArrayList<>(files.list(folder, false));
        Collections.reverse(paths);
        for (String path : paths) {
            FileRole role = FileRole.of(path);
            Path file = files.resolve(path);
            if (role == FileRole.HISTORY ? !wantedPaths.contains(path) : spare && role == FileRole.CONTROLLER) {
                continue;
            }
            if (!Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) || isEmpty(file)) {
                DurableFiles.delete(file);
            }
        }
    }

    private void place(BackupEntry entry, Path draft) throws IOException {
        Path target = files.resolve(entry.path());
        if (entry.isFolder()) {
            DurableFiles.createFolder(target);
            setRights(entry, target);
            return;
        }
        if (FileRole.of(entry.path()) == FileRole.HISTORY) {
            // SQLite would apply the old file's log to the new one.
            Files.deleteIfExists(Path.of(target + "-wal"));
            Files.deleteIfExists(Path.of(target + "-shm"));
        }
        DurableFiles.move(draft, target);
    }

    private void setRights(BackupEntry entry, Path file) throws IOException {
        giveToOwnerOf(rootOf(entry), file);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(entry.permissions()));
    }

    private Path staged(int index) {
        return rootOf(wanted.get(index)).resolve(STAGING).resolve(Integer.toString(index));
    }

    private Path rootOf(BackupEntry entry) {
        return files.folder(entry.path().substring(0, entry.path().indexOf('/')));
    }

    private void clearStaging() throws IOException {
        for (String folder : FileRole.FOLDERS) {
            Path staging = files.folder(folder).resolve(STAGING);
            if (Files.exists(staging, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> all = Files.walk(staging)) {
                    for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
        }
    }

    private static boolean isEmpty(Path folder) throws IOException {
        try (Stream<Path> inside = Files.list(folder)) {
            return inside.findAny().isEmpty();
        }
    }
}
