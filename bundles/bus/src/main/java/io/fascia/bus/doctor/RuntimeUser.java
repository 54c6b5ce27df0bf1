package io.fascia.bus.doctor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The user that the runtime runs as. Under sudo the doctor could open anything, which would prove nothing. */
record RuntimeUser(String name, List<String> groups) {
    /** The owner of the runtime's data, or before there are any, whoever asks. */
    static RuntimeUser owning(Path data) throws IOException {
        String name = Files.exists(data) ? Files.getOwner(data).getName() : System.getProperty("user.name");
        // Only the C library knows all the places that groups can come from.
        Process id = new ProcessBuilder("id", "-Gn", "--", name)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (InputStream out = id.getInputStream()) {
            return new RuntimeUser(
                    name, List.of(new String(out.readAllBytes(), UTF_8).strip().split(" ", -1)));
        }
    }

    /** What would let this user read and write the device; empty if it can already. */
    Optional<String> remedyFor(Path device, String subsystem) throws IOException {
        PosixFileAttributes file = Files.readAttributes(device, PosixFileAttributes.class);
        String group = file.group().getName();
        Set<PosixFilePermission> ofGroup = Set.of(GROUP_READ, GROUP_WRITE);
        Set<PosixFilePermission> needed = groups.contains(group) ? ofGroup : Set.of(OTHERS_READ, OTHERS_WRITE);
        if (file.owner().getName().equals(name)) {
            needed = Set.of(OWNER_READ, OWNER_WRITE);
        }
        if (name.equals("root") || file.permissions().containsAll(needed)) {
            return Optional.empty();
        }
        if (file.permissions().containsAll(ofGroup) && !group.equals("root")) {
            return Optional.of(
                    "run 'sudo usermod -aG " + group + " " + name + "', and restart Fascia (from a new login)");
        }
        return Optional.of(
                "put 'SUBSYSTEM==\"" + subsystem + "\", GROUP=\"" + groups.get(0) + "\", MODE=\"0660\"' in"
                        + " /etc/udev/rules.d/99-fascia.rules, and run 'sudo udevadm control --reload && sudo udevadm trigger'");
    }
}
