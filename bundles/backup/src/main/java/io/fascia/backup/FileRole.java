package io.fascia.backup;

import java.util.List;
import java.util.regex.Pattern;

/** What a path in a home means to a backup. Paths are written from the home, as in {@code data/updates/ledger}. */
enum FileRole {
    /** It makes the panel what it is. Whatever is not known to be something else is this, so a new bundle's files count. */
    PANEL,
    /** It belongs to one controller, and is not for a spare one. */
    CONTROLLER,
    HISTORY,
    /** It is made anew, or concerns only the present run. */
    NONE;

    static final List<String> FOLDERS = List.of("config", "deploy", "data");

    private static final String DATA = "data/(simulated/)?";
    private static final Pattern OF_HISTORY = Pattern.compile(DATA + "recordings\\.db");
    private static final Pattern OF_CONTROLLER = Pattern.compile(
            DATA + "(web-token|web-read-token|monitor-[^/]*|journal|mqtt-[^/]*|g1632-[^/]*|last-wired)(/.*)?");
    private static final Pattern OF_NONE = Pattern.compile(
            "(.*/)?\\.[^/]*(/.*)?|" + DATA
                    + "((cache|native|lost\\+found|lock|control\\.sock|pulses|recordings\\.db[^/]+|updates-unreadable-[^/]*|before-restore-[^/]*|updates/(running|comparison))(/.*)?|.*/spare)");

    static FileRole of(String path) {
        if (OF_NONE.matcher(path).matches()) {
            return NONE;
        }
        if (OF_HISTORY.matcher(path).matches()) {
            return HISTORY;
        }
        return OF_CONTROLLER.matcher(path).matches() ? CONTROLLER : PANEL;
    }
}
