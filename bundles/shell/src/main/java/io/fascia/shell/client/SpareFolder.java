package io.fascia.shell.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Where a runtime keeps what it cannot run without, while its data folder takes nothing. The name follows from the
 * home, so commands find it. Anybody can make a folder of that name, so its owner is always checked.
 */
public final class SpareFolder {
    /** Memory first, since {@code /tmp} may be on the disk that has failed. */
    private static final List<String> PARENTS = List.of("/dev/shm", "/tmp");

    private static final String SELF = "/proc/self";

    private final Path data;
    private final Path home;

    public SpareFolder(Path dataFolder) {
        this.data = dataFolder.toAbsolutePath();
        this.home = data.resolveSibling(".").normalize();
    }

    /** Makes the folder if need be. Only this user can write in it; its group can reach the control socket. */
    public Path make() throws IOException {
        List<String> reasons = new ArrayList<>();
        for (Path folder : candidates()) {
            try {
                if (!Files.exists(folder, NOFOLLOW_LINKS)) {
                    Files.createDirectory(
                            folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
                }
                if (belongsToOwnerOf(folder, Path.of(SELF))) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-x---"));
                    return folder;
                }
                reasons.add(folder + " belongs to another user");
            } catch (IOException failure) {
                reasons.add(folder + ": " + FileFailures.reason(failure));
            }
        }
        throw new IOException("neither " + data + " nor a spare folder can be written (" + String.join("; ", reasons)
                + "); make room in one of them");
    }

    /** Those that are there, and that belong to this user or to one who owns a part of the home. */
    public List<Path> existing() {
        List<Path> found = new ArrayList<>();
        for (Path folder : candidates()) {
            if (belongsToOwnerOf(folder, Path.of(SELF), data, home, home.resolve("deploy"))) {
                found.add(folder);
            }
        }
        return found;
    }

    private List<Path> candidates() {
        Path real;
        try {
            real = home.toRealPath();
        } catch (IOException noHome) {
            return List.of();
        }
        String name = "fascia-" + UUID.nameUUIDFromBytes(real.toString().getBytes(UTF_8));
        List<Path> folders = new ArrayList<>();
        for (String parent : PARENTS) {
            folders.add(Path.of(parent, name));
        }
        return folders;
    }

    private static boolean belongsToOwnerOf(Path folder, Path... others) {
        for (Path other : others) {
            try {
                if (Files.isDirectory(folder, NOFOLLOW_LINKS)
                        && Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(other))) {
                    return true;
                }
            } catch (IOException absent) {
                // The next may be there.
            }
        }
        return false;
    }
}
