package io.fascia.shell.commands;

import static aQute.bnd.annotation.Resolution.OPTIONAL;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.panel.RefusedException;
import io.fascia.shell.drawing.Animation;
import io.fascia.shell.drawing.PanelDrawing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia show}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(name = "show", description = "Draws the displays in the terminal.")
public final class ShowCommand implements Action {
    private static final Duration FRAME_TIME = Duration.ofMillis(50);
    private static final int LONGEST_FOOTER = 4096;

    @Parameters(paramLabel = "DEVICE", arity = "0..1", description = "The one device to draw.")
    private Optional<String> device = Optional.empty();

    @Option(names = "--watch", description = "Draws each change, until Ctrl-C.")
    private boolean watch;

    @Option(names = "--footer", paramLabel = "TEXT", description = "Goes under the displays.")
    private String footer = "";

    @Option(names = "--footer-from", paramLabel = "FILE", description = "The same, out of sight of the process list.")
    private Optional<String> footerFile = Optional.empty();

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Panel panel = session.panel();
        Caller caller = session.caller();
        if (footerFile.isPresent()) {
            footer = new String(session.readFile(footerFile.get(), LONGEST_FOOTER), StandardCharsets.UTF_8).strip();
        }
        if (device.isPresent()) {
            // Only a name that is wrong from the start is refused: later, the device may be away for a while.
            panel.view(device.get());
        }
        if (!watch) {
            session.printRaw(String.join("\n", screen(panel).draw(caller.terminal())) + "\n");
            return ExitStatus.DONE;
        }
        if (caller.terminal().interactive()) {
            caller.onExit(Animation.LEAVE);
            session.printRaw(Animation.ENTER);
        }
        var animation = new Animation(caller.terminal().interactive());
        PanelDrawing shown = null;
        while (true) {
            PanelDrawing screen = screen(panel);
            if (!screen.equals(shown)) {
                session.printRaw(animation.next(screen.draw(caller.terminal())));
                shown = screen;
            }
            caller.pause(FRAME_TIME);
        }
    }

    private PanelDrawing screen(Panel panel) {
        return new PanelDrawing(
                panel.views().stream()
                        .filter(view -> isWanted(view.status().component().name()))
                        .toList(),
                panel.components().stream()
                        .filter(component -> !component.isOk() && isWanted(component.name()))
                        .toList(),
                footer);
    }

    private boolean isWanted(String name) {
        return device.map(name::equals).orElse(true);
    }
}
