package io.fascia.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a backup's list of contents.
 *
 * @param digest the SHA-256 of a file, or {@value #FOLDER}
 * @param modified is kept, so that an old value in a file does not look new to a sensor
 */
record BackupEntry(String digest, long size, String permissions, Instant modified, String path) {
    /** The zip entry that lists all others. It is the last, so a backup that was cut short has none. */
    static final String LIST = "fascia-backup";

    static final String HEADER = "# fascia backup 1";
    static final String FOLDER = "folder";

    private static final Pattern LINE = Pattern.compile(
            "([0-9a-f]{64}|folder) ([0-9]{1,15}) ((?:[r-][w-][x-]){3}) (-?[0-9]{1,15}) ((?:config|deploy|data)(?:/[^/\\p{Cntrl}]+)+)");

    /** Empty unless it is a line that a backup would write. That keeps every path inside the home. */
    static Optional<BackupEntry> parse(String line) {
        return Optional.of(LINE.matcher(line))
                .filter(Matcher::matches)
                .filter(fields -> FileRole.of(fields.group(5)) != FileRole.NONE)
                .map(fields -> new BackupEntry(
                        fields.group(1),
                        Long.parseLong(fields.group(2)),
                        fields.group(3),
                        Instant.ofEpochMilli(Long.parseLong(fields.group(4))),
                        fields.group(5)));
    }

    /** How much was copied, and its digest. */
    record Copied(long size, String digest) {}

    /** Stops soon after the limit, and closes neither stream. */
    static Copied copy(InputStream in, OutputStream out, long limit) throws IOException {
        try {
            var digesting = new DigestOutputStream(out, MessageDigest.getInstance("SHA-256"));
            byte[] buffer = new byte[16 * 1024];
            long size = 0;
            for (int count = in.read(buffer); count >= 0 && size <= limit; count = in.read(buffer)) {
                digesting.write(buffer, 0, count);
                size += count;
            }
            return new Copied(
                    size, HexFormat.of().formatHex(digesting.getMessageDigest().digest()));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    boolean isFolder() {
        return digest.equals(FOLDER);
    }

    String line() {
        return String.join(" ", digest, Long.toString(size), permissions, Long.toString(modified.toEpochMilli()), path);
    }
}
