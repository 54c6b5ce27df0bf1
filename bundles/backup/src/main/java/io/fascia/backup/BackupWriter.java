package io.fascia.backup;

import io.fascia.api.history.StoredHistory;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.TextFiles;
import io.fascia.kit.store.DurableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a home as a zip file. The panel may be running: each of its files is replaced whole, or only added to. */
final class BackupWriter {
    private static final String LEDGER = "data/updates/ledger";
    private static final Pattern SETTING = Pattern.compile("(?m)^\\s*([\\w.]+)\\s*=\\s*\"?((?:/|\\.\\./)[^\"#\\n]*)");
    private static final Pattern NO_REAL_FILE = Pattern.compile("/(sys|proc|dev|run)/.*");

    private final HomeFiles files;
    private final Optional<StoredHistory> history;
    private final List<BackupEntry> entries = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The recording is packed if there is something to copy it with. */
    BackupWriter(Home home, Optional<StoredHistory> history) {
        this.files = new HomeFiles(home);
        this.history = history;
    }

    /** What is not in the backup, although the panel may need it. */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    long fileCount() {
        return entries.stream().filter(entry -> !entry.isFolder()).count();
    }

    /** Writes a file that only its owner can read, whole or not at all. */
    void writeTo(Path file) throws IOException {
        Path draft = Files.createTempFile(
                Objects.requireNonNull(file.toAbsolutePath().getParent()), ".backup", ".new");
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                writeTo(out);
            }
            DurableFiles.move(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    void writeTo(OutputStream out) throws IOException {
        var zip = new ZipOutputStream(out);
        Optional<FileTime> ledgerBefore = ledgerTime();
        for (String folder : FileRole.FOLDERS) {
            // The runtime can write the two other folders, so their links must not lead root to other files.
            for (String path : files.list(folder, folder.equals("config"))) {
                add(path, zip);
            }
        }
        if (!ledgerBefore.equals(ledgerTime())) {
            throw new IOException("a bundle was updated meanwhile; make the backup again");
        }
        zip.putNextEntry(new ZipEntry(BackupEntry.LIST));
        zip.write(Stream.concat(Stream.of(BackupEntry.HEADER), entries.stream().map(BackupEntry::line))
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8));
        zip.finish();
        zip.flush();
    }

    private void add(String path, ZipOutputStream zip) throws IOException {
        Path file = files.resolve(path);
        LinkOption[] links =
                path.startsWith("config/") ? new LinkOption[0] : new LinkOption[] {LinkOption.NOFOLLOW_LINKS};
        try {
            PosixFileAttributes attributes = Files.readAttributes(file, PosixFileAttributes.class, links);
            if (attributes.isSymbolicLink()
                    || attributes.isOther()
                    || path.chars().anyMatch(Character::isISOControl)) {
                warnings.add(file + " is not in the backup, because it is no plain file");
            } else if (attributes.isDirectory()) {
                entries.add(entry(path, new BackupEntry.Copied(0, BackupEntry.FOLDER), attributes));
            } else if (FileRole.of(path) == FileRole.HISTORY) {
                addRecording(path, attributes, zip);
            } else {
                try (InputStream in = Files.newInputStream(file, links)) {
                    pack(path, in, attributes, zip);
                }
                warnOfFilesOutside(path);
            }
        } catch (NoSuchFileException gone) {
            if (Files.isSymbolicLink(file)) {
                warnings.add(file + " is not in the backup, because it is a link to nothing");
            }
        }
    }

    private void addRecording(String path, PosixFileAttributes attributes, ZipOutputStream zip) throws IOException {
        if (history.isEmpty()) {
            return;
        }
        // Beside the recording, since the folder for temporary files is often a small one in memory.
        Path folder = Objects.requireNonNull(files.resolve(path).getParent());
        Path copy = Files.createTempFile(folder, ".recording", ".copy");
        try {
            if (history.get().copy(folder, copy)) {
                try (InputStream in = Files.newInputStream(copy)) {
                    pack(path, in, attributes, zip);
                }
            }
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private void pack(String path, InputStream in, PosixFileAttributes attributes, ZipOutputStream zip)
            throws IOException {
        zip.putNextEntry(new ZipEntry(path));
        entries.add(entry(path, BackupEntry.copy(in, zip, Long.MAX_VALUE), attributes));
    }

    private void warnOfFilesOutside(String path) throws IOException {
        if (!path.matches("config/[^/]*\\.cfg")) {
            return;
        }
        Path config = files.folder("config").toRealPath();
        String text;
        try {
            text = TextFiles.readAttachment(files.resolve(path));
        } catch (IOException noText) {
            return;
        }
        for (Matcher setting = SETTING.matcher(text); setting.find(); ) {
            Path named = config.resolve(setting.group(2).strip()).normalize();
            if (!NO_REAL_FILE.matcher(named.toString()).matches()
                    && Files.isRegularFile(named)
                    && !named.toRealPath().startsWith(config)) {
                warnings.add(path + ": " + setting.group(1) + ": " + named
                        + " is outside config/, and so not in the backup; copy it yourself, or move it into config/");
            }
        }
    }

    private Optional<FileTime> ledgerTime() throws IOException {
        Path ledger = files.resolve(LEDGER);
        return Files.exists(ledger) ? Optional.of(Files.getLastModifiedTime(ledger)) : Optional.empty();
    }

    private static BackupEntry entry(String path, BackupEntry.Copied content, PosixFileAttributes attributes) {
        return new BackupEntry(
                content.digest(),
                content.size(),
                PosixFilePermissions.toString(attributes.permissions()),
                attributes.lastModifiedTime().toInstant(),
                path);
    }
}
