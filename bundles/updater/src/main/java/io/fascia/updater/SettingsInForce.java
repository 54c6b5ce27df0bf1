package io.fascia.updater;

import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.watch.Snapshot;
import io.fascia.updater.jar.UpdateRefusedException;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Gives the settings in force, or refuses: a mistake in them must never pass for the wish to trust everybody. */
final class SettingsInForce {
    private static final String FILE = UpdatesKind.PID + ".cfg";

    private final Path folder;
    private final ConfigurationAdmin admin;
    private final StatusBoard board;

    SettingsInForce(Home home, ConfigurationAdmin admin, StatusBoard board) {
        this.folder = home.config();
        this.admin = admin;
        this.board = board;
    }

    UpdatesKind.Settings settings() throws UpdateRefusedException {
        // The last good settings will not do, since they may trust a key that the user is trying to withdraw.
        for (Status status : board.components()) {
            if (status.state() == State.REJECTED && status.component().kind().startsWith("update")) {
                throw refusal(status.reason());
            }
        }
        try {
            Configuration[] found = admin.listConfigurations("(service.pid=" + UpdatesKind.PID + ")");
            if (found != null) {
                var properties = new ComponentProperties(FrameworkUtil.asMap(found[0].getProperties()));
                return new UpdatesKind().check(properties.draft(folder));
            }
            if (!Snapshot.of(folder, SettingsInForce::isMeantAsSettings).files().isEmpty()) {
                throw refusal(FILE + " is not in force yet, or is misnamed; fascia check tells which");
            }
            return UpdatesKind.DEFAULTS;
        } catch (IOException unreadable) {
            throw refusal(folder + " " + unreadable.getMessage());
        } catch (RejectedException | InvalidSyntaxException | IllegalStateException wrong) {
            throw refusal(String.valueOf(wrong.getMessage()));
        }
    }

    /** For changes that take no new jar, which wrong settings need not hold up. */
    UpdatesKind.Settings settingsOrDefaults() {
        try {
            return settings();
        } catch (UpdateRefusedException wrong) {
            return UpdatesKind.DEFAULTS;
        }
    }

    boolean demandsSignatures() {
        try {
            return !settings().trusted().isEmpty();
        } catch (UpdateRefusedException takesNothing) {
            return true;
        }
    }

    /** Whether the settings are on their way, so that a jar in the deploy folder had better wait for them. */
    boolean isPending() {
        return board.components().stream()
                .anyMatch(status -> status.state() == State.WAITING
                        && status.component().kind().equals(UpdatesKind.NAME));
    }

    private static boolean isMeantAsSettings(String file) {
        return file.equalsIgnoreCase(FILE) || file.equalsIgnoreCase(FILE + ".txt");
    }

    private static UpdateRefusedException refusal(String why) {
        return new UpdateRefusedException("no jar is taken until the settings for updates are right: " + why);
    }
}
