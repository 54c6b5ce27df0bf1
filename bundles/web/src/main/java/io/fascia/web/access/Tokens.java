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
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The two tokens, as digests. Each file holds its token and nothing else, so that {@code cat} and Prometheus can use
 * it; the version of the format is the token's prefix.
 *
 * @param troubles why a token is missing; its digest is then empty, and nobody has its role
 */
public record Tokens(String operatorDigest, String readerDigest, List<String> troubles) {
    public static final String OPERATOR_FILE = "web-token";
    public static final String READER_FILE = "web-read-token";

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final String PREFIX = "fascia1_";
    private static final int RANDOM_BYTES = 16;
    private static final int LARGEST_FILE = 256;
    private static final Pattern FORM = Pattern.compile(PREFIX + "[0-9a-f]{" + 2 * RANDOM_BYTES + "}");
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rw-------");

    /** Reads the tokens in this folder, and makes those that are missing or damaged. */
    public static Tokens in(Path folder) {
        List<String> troubles = new ArrayList<>();
        String operator = digestOf(folder.resolve(OPERATOR_FILE), "", troubles);
        String reader = digestOf(folder.resolve(READER_FILE), operator, troubles);
        return new Tokens(operator, reader, List.copyOf(troubles));
    }

    /** Digests are compared, so the time taken tells nothing of a token. */
    Optional<Role> roleOf(String token) {
        String given = hexDigest(token);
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

    private static String hexDigest(String token) {
        return HexFormat.of().formatHex(digest(token));
    }

    /** A file that cannot be read is left alone, since its token may be good. */
    private static String digestOf(Path file, String takenDigest, List<String> troubles) {
        try {
            if (Files.notExists(file)) {
                return hexDigest(make(file));
            }
            String token = read(file);
            if (FORM.matcher(token).matches() && !hexDigest(token).equals(takenDigest)) {
                keepPrivate(file);
                return hexDigest(token);
            }
            String made = make(file);
            LOG.log(Level.WARNING, "web: " + file + " held no token of its own, so it has a new one");
            return hexDigest(made);
        } catch (IOException failure) {
            troubles.add(file + " cannot be stored or read (" + failure + "), so nobody can sign in with it;"
                    + " check the disk's free space and the folder's owner");
            return "";
        }
    }

    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LARGEST_FILE), UTF_8)
                    .replace("\uFEFF", "")
                    .strip();
        }
    }

    private static String make(Path file) throws IOException {
        byte[] secret = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(secret);
        String token = PREFIX + HexFormat.of().formatHex(secret);
        DurableFiles.replace(file, (token + "\n").getBytes(UTF_8), PosixFilePermissions.asFileAttribute(OWNER_ONLY));
        return token;
    }

    /** On a disk that is read-only, or has no modes, the token is used as it is. */
    private static void keepPrivate(Path file) {
        try {
            if (!OWNER_ONLY.containsAll(Files.getPosixFilePermissions(file))) {
                Files.setPosixFilePermissions(file, OWNER_ONLY);
                LOG.log(Level.WARNING, "web: " + file + " was open to others; delete it if anybody may have read it");
            }
        } catch (IOException unchangeable) {
            LOG.log(Level.DEBUG, "web: the mode of a token's file cannot be changed", unchangeable);
        }
    }
}
