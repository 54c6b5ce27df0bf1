package io.fascia.updater;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** What only Fascia's own launcher can do. In another container there is none, and nothing is held or restarted. */
final class LauncherLink {
    private static final System.Logger LOG = System.getLogger("fascia");

    /** Time for the caller to get its answer. */
    private static final Duration NOTICE = Duration.ofMillis(500);

    private static final int HUNG_STATUS = 70;

    private final Optional<Runnable> restart;
    private final Runnable beforeEnding;
    private volatile boolean ending;

    LauncherLink(BundleContext context, Runnable beforeEnding) throws InvalidSyntaxException {
        this.beforeEnding = beforeEnding;
        restart = context.getServiceReferences(Runnable.class, "(fascia.launcher=restart)").stream()
                .findFirst()
                .map(context::getService);
    }

    boolean isPresent() {
        return restart.isPresent();
    }

    /** Stops every bundle, and starts again from the folders. */
    void restartSoon() {
        restart.ifPresent(this::soon);
    }

    /** Ends the process with no farewells, which leaves the chips their picture until the supervisor starts it again. */
    void exitSoon() {
        LOG.log(Level.ERROR, "The last good version cannot be brought back until the runtime is started again");
        if (isPresent()) {
            soon(() -> Runtime.getRuntime().halt(HUNG_STATUS));
        }
    }

    /** Whether a restart or the exit is on its way. */
    boolean isEnding() {
        return ending;
    }

    private void soon(Runnable task) {
        ending = true;
        beforeEnding.run();
        CompletableFuture.delayedExecutor(NOTICE.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(task);
    }
}
