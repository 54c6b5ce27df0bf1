package io.fascia.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.route.Role;
import io.fascia.kit.store.DurableFiles;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The two tokens, as digests. Each file holds its token and nothing else, so that {@code cat} and Prometheus can use
 * it; the version of the format is the token's prefix.
 */
public record Tokens(String operatorDigest, String readerDigest) {
    public static final String OPERATOR_FILE = "web-token";
    public static final String READER_FILE = "web-read-token";

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final String PREFIX = "fascia1_";
    private static final int RANDOM_BYTES = 16;
    private static final int LARGEST_FILE = 256;
    private static final Pattern FORM = Pattern.compile(PREFIX + "[0-9a-f]{" + 2 * RANDOM_BYTES + "}");
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    /** Reads the tokens in this folder, and makes those that are missing. */
    public static Tokens in(Path folder) throws IOException {
        HexFormat hex = HexFormat.of();
        var tokens = new Tokens(
                hex.formatHex(digest(load(folder.resolve(OPERATOR_FILE)))),
                hex.formatHex(digest(load(folder.resolve(READER_FILE)))));
        if (tokens.operatorDigest.equals(tokens.readerDigest)) {
            throw new IOException(
                    folder.resolve(READER_FILE) + " holds the operator's token; delete it to get a new one");
        }
        return tokens;
    }

    /** Digests are compared, so the time taken tells nothing of a token. */
    Optional<Role> roleOf(String token) {
        String given = HexFormat.of().formatHex(digest(token));
        if (given.equals(operatorDigest)) {
            return Optional.of(Role.OPERATOR);
        }
        return given.equals(readerDigest) ? Optional.of(Role.READER) : Optional.empty();
    }

    static byte[] digest(String token) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every Java has SHA-256", impossible);
        }
    }

    private static String load(Path file) throws IOException {
        String token;
        try {
            if (Files.notExists(file)) {
                make(file);
            }
            keepPrivate(file);
            try (InputStream in = Files.newInputStream(file)) {
                token = new String(in.readNBytes(LARGEST_FILE), UTF_8).strip();
            }
        } catch (IOException failure) {
            throw new IOException(
                    file + " cannot be made or read (" + failure
                            + "); check the disk's free space and the folder's owner",
                    failure);
        }
        if (!FORM.matcher(token).matches()) {
            throw new IOException(file + " holds no token of this Fascia's; delete it to get a new one");
        }
        return token;
    }

    private static void make(Path file) throws IOException {
        byte[] secret = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(secret);
        DurableFiles.replace(
                file,
                (PREFIX + HexFormat.of().formatHex(secret) + "\n").getBytes(UTF_8),
                PosixFilePermissions.asFileAttribute(OWNER_ONLY));
    }

    private static void keepPrivate(Path file) throws IOException {
        if (!OWNER_ONLY.containsAll(Files.getPosixFilePermissions(file))) {
            Files.setPosixFilePermissions(file, OWNER_ONLY);
            LOG.log(Level.WARNING, "web: " + file + " was open to others; delete it if anybody may have read it");
        }
    }
}
