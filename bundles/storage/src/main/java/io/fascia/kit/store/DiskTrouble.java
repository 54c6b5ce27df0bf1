package io.fascia.kit.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Words why the disk takes no write, and reads that back. That is how the monitor makes one alarm of a failed disk,
 * however many components write to it.
 */
public final class DiskTrouble {
    private static final Pattern FAILED_WRITE = Pattern.compile("[^;]* cannot be written \\(");
    private static final Pattern PATH_AND_REASON = Pattern.compile("^/.* \\(([^()]+)\\)$");
    private static final String CONSEQUENCE =
            ". The panel runs on, but cannot store alarm states, the journal, the last good settings or updates";

    private DiskTrouble() {}

    /** Names the file, the system's reason and the remedy for that reason. */
    public static IOException failedWrite(Path file, Exception cause) {
        String why = reasonOf(cause);
        return new IOException(describeFailedWrite(file, why, remedyFor(why)), cause);
    }

    public static String describeFailedWrite(Path file, String why, String remedy) {
        return file + " cannot be written (" + why + "); " + remedy;
    }

    /** Whether a status's reason begins with a failed write. A component with other faults too must name those first. */
    public static boolean isFailedWrite(String reason) {
        return FAILED_WRITE.matcher(reason).lookingAt();
    }

    /** For a data folder that takes nothing at all. The trouble reads on from its path: "is full; make room". */
    public static String describeFailedFolder(Path data, String trouble) {
        return data + " " + trouble + CONSEQUENCE;
    }

    public static boolean isFailedFolder(String reason) {
        return reason.contains(CONSEQUENCE);
    }

    /** The system's reason, without the path that Java puts before it. */
    static String reasonOf(Exception cause) {
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        }
        return PATH_AND_REASON
                .matcher(Objects.toString(cause.getMessage(), cause.toString()))
                .replaceFirst("$1");
    }

    private static String remedyFor(String why) {
        return switch (why) {
            case "Read-only file system" -> "check how its disk is mounted";
            case "No space left on device", "Disk quota exceeded" -> "check the disk's free space";
            case "Permission denied" -> "give it and its folder to the user " + System.getProperty("user.name");
            case "Input/output error" -> "check the disk, which may be worn out";
            default -> "check the disk's free space and the folder's owner";
        };
    }
}
