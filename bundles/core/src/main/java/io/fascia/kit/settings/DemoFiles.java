package io.fascia.kit.settings;

import java.util.List;

/** Keeps the demo's made-up pins and values off real hardware. Every kind takes the key. */
public final class DemoFiles {
    public static final Key<Boolean> KEY =
            Key.withDefault("demo", Types.flag(), "no", "Whether the file runs only on the simulator.");

    private DemoFiles() {}

    /** For a runtime that is not simulated. */
    public static void refuse(Draft draft) throws RejectedException {
        for (Draft.Entry entry : draft.entries()) {
            if (entry.key().equalsIgnoreCase(KEY.name()) && isYes(entry.value())) {
                throw new RejectedException(List.of(new Problem(
                        new Place(draft.file(), entry.line(), KEY.name()),
                        "this file of the demo runs only with --simulate; to use it on hardware, put in your own pins"
                                + " and values, and remove the line demo = yes")));
            }
        }
    }

    /** Whether the file says that its pins and values are made up. */
    public static boolean isDemo(Draft draft) {
        return draft.entries().stream()
                .anyMatch(entry -> entry.key().equalsIgnoreCase(KEY.name()) && isYes(entry.value()));
    }

    private static boolean isYes(String value) {
        try {
            return KEY.type().parse(value.strip());
        } catch (InvalidValueException reportedByTheKind) {
            return false;
        }
    }
}
