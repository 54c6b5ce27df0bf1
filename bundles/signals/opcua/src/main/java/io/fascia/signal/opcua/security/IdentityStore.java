package io.fascia.signal.opcua.security;

import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.store.DurableFiles;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Keeps the panel's one identity in {@code opcua/identity}. While the disk cannot take a new one, it is held in memory,
 * for all links and through an update, so that a server which has been told to trust it goes on doing so.
 */
public final class IdentityStore {
    private static final String NOTE = "identity";
    private static final int LONGEST_HOST = 50;

    /** By file. It is also the lock that lets only one link make an identity. */
    private static final Map<Path, String> UNSAVED = new HashMap<>();

    private final StoredFile file;
    private final HandOver notes;
    private volatile Optional<String> trouble = Optional.empty();

    public IdentityStore(Surroundings surroundings) {
        this.file = new StoredFile(surroundings.dataFolder().resolve("opcua/identity"), "opcua-identity", 1);
        this.notes = new HandOver(surroundings, 1);
    }

    /** Makes it if there is none. A damaged one is never replaced, since servers trust it. */
    public PanelIdentity get() throws IOException {
        synchronized (UNSAVED) {
            try {
                Optional<String> stored = Files.exists(file.path()) ? file.read() : Optional.empty();
                if (stored.isPresent()) {
                    forgetUnsaved();
                    return PanelIdentity.fromPem(stored.get());
                }
                Optional<String> held =
                        Optional.ofNullable(UNSAVED.get(file.path())).or(() -> notes.get(NOTE));
                PanelIdentity identity =
                        held.isPresent() ? PanelIdentity.fromPem(held.get()) : PanelIdentity.make(hostName());
                save(identity);
                return identity;
            } catch (GeneralSecurityException damaged) {
                throw new IOException(
                        file.path()
                                + " is damaged; restore it from a backup, or move it away and have the server trust the new certificate",
                        damaged);
            }
        }
    }

    /** Why the identity in use is not on the disk, if it is not. Each {@link #get} tries again. */
    public Optional<String> trouble() {
        return trouble;
    }

    /** The public certificate, for the user to hand to a server. */
    public Path certificateFile() {
        return file.path().resolveSibling("panel.der");
    }

    private void save(PanelIdentity identity) {
        String pem = identity.toPem();
        try {
            DurableFiles.replace(certificateFile(), CertificateForms.der(identity.certificate()));
            DurableFiles.replace(
                    file.path(),
                    (file.header() + pem).getBytes(StandardCharsets.UTF_8),
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            forgetUnsaved();
        } catch (IOException unwritable) {
            UNSAVED.put(file.path(), pem);
            notes.put(NOTE, pem);
            trouble = Optional.of("the panel's certificate cannot be saved in " + file.path()
                    + ", so a restart would lose it; check the disk's free space and the folder's owner");
        }
    }

    private void forgetUnsaved() {
        UNSAVED.remove(file.path());
        notes.take(NOTE);
        trouble = Optional.empty();
    }

    /** From the kernel, since a look-up by Java may wait for a name server. */
    private static String hostName() {
        String name;
        try {
            name = Files.readString(Path.of("/proc/sys/kernel/hostname")).replaceAll("[^A-Za-z0-9.-]", "");
        } catch (IOException unknown) {
            name = "";
        }
        return name.isEmpty() ? "localhost" : name.substring(0, Math.min(name.length(), LONGEST_HOST));
    }
}
