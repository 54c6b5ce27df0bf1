package io.fascia.kit.host;

import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** The errors of programming that one running component's steps have ended in. */
final class DefectLog {
    private final Time time;
    private long count;
    private String last = "";
    private OptionalLong unbrokenSince = OptionalLong.empty();

    DefectLog(Time time) {
        this.time = time;
    }

    /** Answers for how long every step has now ended in a defect. */
    synchronized Duration add(Throwable defect) {
        count++;
        // The message and the line are left out, so that the same defect is recognised in another version.
        last = defect.getClass().getName()
                + Stream.of(defect.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .findFirst()
                        .map(frame -> " in " + frame.getClassName() + "." + frame.getMethodName())
                        .orElse("");
        long since = unbrokenSince.orElseGet(time::nanos);
        unbrokenSince = OptionalLong.of(since);
        return Duration.ofNanos(time.nanos() - since);
    }

    synchronized void stepHadNone() {
        unbrokenSince = OptionalLong.empty();
    }

    synchronized long count() {
        return count;
    }

    synchronized String last() {
        return last;
    }
}
