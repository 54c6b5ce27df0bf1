package io.fascia.updater.swap;

import java.io.IOException;

/**
 * Why a change cannot be kept.
 *
 * @param reason for the user
 */
public record UpdateFailure(Cause cause, String reason) {
    /** What is at fault. */
    public enum Cause {
        JAR,
        DISK,
        /** A component is worse than before. Only the old version can show whether the jar made it so. */
        UNKNOWN
    }

    public static UpdateFailure ofJar(String reason) {
        return new UpdateFailure(Cause.JAR, reason);
    }

    public static UpdateFailure ofDisk(IOException failure) {
        return new UpdateFailure(Cause.DISK, String.valueOf(failure.getMessage()));
    }

    public UpdateFailure and(String remark) {
        return new UpdateFailure(cause, reason + "; " + remark);
    }
}
