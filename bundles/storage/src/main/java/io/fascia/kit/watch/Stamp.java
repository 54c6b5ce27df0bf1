package io.fascia.kit.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;

/** What the file system says of a file, through any links, without opening it. Empty if there is no such file. */
record Stamp(Map<String, Object> attributes) {
    /** The inode's change time gives away what a copy that preserves times hides, and a change of permissions. */
    private static final String UNIX = "unix:size,lastModifiedTime,fileKey,ctime";

    private static final String BASIC = "size,lastModifiedTime";

    static Stamp of(Path file) {
        boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return new Stamp(Files.readAttributes(file, unix ? UNIX : BASIC));
        } catch (IOException absent) {
            return new Stamp(Map.of());
        }
    }

    boolean changedAfter(Instant moment) {
        return attributes.values().stream()
                .anyMatch(value ->
                        value instanceof FileTime time && time.toInstant().isAfter(moment));
    }
}
