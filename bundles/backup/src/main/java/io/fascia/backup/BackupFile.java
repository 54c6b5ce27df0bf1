package io.fascia.backup;

import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Wording;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A backup that has been read to its end and found whole. */
final class BackupFile implements Closeable {
    private static final int LARGEST_LIST = 8 * 1024 * 1024;

    private final ZipFile zip;
    private final List<BackupEntry> entries = new ArrayList<>();

    private BackupFile(ZipFile zip) {
        this.zip = zip;
    }

    /** The room is how many bytes it may unpack to. */
    static BackupFile open(Path file, long room) throws IOException, RefusedException {
        try {
            var backup = new BackupFile(new ZipFile(file.toFile()));
            try {
                backup.readList();
                backup.check(room);
                return backup;
            } catch (IOException | RefusedException failure) {
                backup.close();
                throw failure;
            }
        } catch (ZipException | EOFException damaged) {
            throw new RefusedException(file + " is damaged or is no backup (" + damaged.getMessage()
                    + "); copy it again, or use another. Nothing was changed");
        }
    }

    /** A folder comes before what is in it. */
    List<BackupEntry> entries() {
        return List.copyOf(entries);
    }

    void unpack(BackupEntry entry, OutputStream out) throws IOException {
        ZipEntry packed = zip.getEntry(entry.path());
        if (packed == null) {
            throw new ZipException("it lacks " + entry.path());
        }
        try (InputStream in = zip.getInputStream(packed)) {
            if (!BackupEntry.copy(in, out, entry.size()).equals(new BackupEntry.Copied(entry.size(), entry.digest()))) {
                throw new ZipException(entry.path() + " has been changed");
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void readList() throws IOException, RefusedException {
        ZipEntry list = zip.getEntry(BackupEntry.LIST);
        if (list == null) {
            throw new ZipException("it has no list of contents");
        }
        List<String> lines;
        try (InputStream in = zip.getInputStream(list)) {
            byte[] text = in.readNBytes(LARGEST_LIST);
            var sum = new CRC32();
            sum.update(text);
            if (sum.getValue() != list.getCrc() || text.length == 0) {
                throw new ZipException("its list of contents has been changed");
            }
            lines = new String(text, StandardCharsets.UTF_8).lines().toList();
        }
        if (!lines.get(0).equals(BackupEntry.HEADER)) {
            throw new RefusedException(
                    zip.getName() + " is in another version of the format; restore it with the Fascia that made it");
        }
        for (String line : lines.subList(1, lines.size())) {
            entries.add(BackupEntry.parse(line)
                    .orElseThrow(() -> new ZipException("it lists " + Wording.quote(line.replaceFirst("(\\S+ ){4}", ""))
                            + ", which is no file of a panel")));
        }
    }

    private void check(long room) throws IOException, RefusedException {
        Set<String> folders = new HashSet<>(FileRole.FOLDERS);
        Set<String> paths = new HashSet<>();
        long size = 0;
        for (BackupEntry entry : entries) {
            if (!paths.add(entry.path()) || !folders.contains(entry.path().replaceFirst("/[^/]*$", ""))) {
                throw new ZipException(entry.path() + " is listed twice, or before its folder");
            }
            size += entry.size();
            if (size > room) {
                throw new RefusedException("the disk has " + room / 1_000_000
                        + " MB free, which is too little for this backup; make room. Nothing was changed");
            }
            if (entry.isFolder()) {
                folders.add(entry.path());
            } else {
                unpack(entry, OutputStream.nullOutputStream());
            }
        }
    }
}
