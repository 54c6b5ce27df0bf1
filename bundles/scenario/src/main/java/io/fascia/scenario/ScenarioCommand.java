package io.fascia.scenario;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.PictureLines;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.TextFiles;
import io.fascia.scenario.engine.PanelPlan;
import io.fascia.scenario.report.HtmlReport;
import io.fascia.scenario.report.JunitReport;
import io.fascia.scenario.report.TextReport;
import io.fascia.scenario.steps.ScenarioResult;
import io.fascia.scenario.steps.ScenarioRunner;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fascia scenario}. */
@Command(name = "scenario", description = "Tests the panel's files against scenarios, with no runtime.")
public final class ScenarioCommand implements Action.Offline {
    private static final int LARGEST_FILE = 1024 * 1024;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A scenario, with one step on each line.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--config", paramLabel = "FOLDER", description = "Tests this folder in place of the home's config.")
    private @Nullable String config;

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes the results as JUnit XML.")
    private @Nullable String junit;

    @Option(names = "--report", paramLabel = "FILE", description = "Writes an HTML report with a picture at each step.")
    private @Nullable String report;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        checkOutputs(session);
        PanelPlan plan = PanelPlan.read(config == null ? session.home().config() : resolve(session, config), session);
        PictureLines drawings = session.service(PictureLines.class, "the shell bundle is missing");
        var text = new TextReport(drawings);
        List<ScenarioResult> results = new ArrayList<>();
        for (String file : files) {
            ScenarioResult result = run(file, new ScenarioRunner(plan, report != null), session);
            session.println(text.lines(result));
            results.add(result);
        }
        if (junit != null) {
            save(session, junit, new JunitReport(text).xml(results));
        }
        if (report != null) {
            save(
                    session,
                    report,
                    new HtmlReport(plan, drawings).html(results, ZonedDateTime.now(ZoneId.systemDefault())));
        }
        return results.stream().allMatch(ScenarioResult::passed) ? ExitStatus.DONE : ExitStatus.REFUSED;
    }

    /** A file that cannot be read does not cost the others their run. */
    private static ScenarioResult run(String file, ScenarioRunner runner, Session session)
            throws IOException, RefusedException {
        String text;
        try {
            text = TextFiles.read(resolve(session, file), LARGEST_FILE);
        } catch (IOException unreadable) {
            return ScenarioResult.wrong(
                    file, List.of(new Problem(new Place(file, 0, ""), String.valueOf(unreadable.getMessage()))));
        }
        return runner.run(file, text);
    }

    /** Before the run, which may be long, and whose results would be lost. */
    private void checkOutputs(Session session) throws RefusedException {
        if (junit != null && report != null && resolve(session, junit).equals(resolve(session, report))) {
            throw new RefusedException("--junit and --report both name " + report + "; give each a file of its own");
        }
        for (String output : Stream.of(junit, report).filter(Objects::nonNull).toList()) {
            refuseToOverwrite(session, output);
            Path file = resolve(session, output);
            if (Files.isDirectory(file)) {
                throw new RefusedException(output + " is a folder; add the name of a file");
            }
            if (!Files.isDirectory(file.resolveSibling(""))) {
                throw new RefusedException("the folder of " + output + " does not exist; make it first");
            }
        }
    }

    /** With the report's name forgotten, {@code --report *.scenario} would destroy the first scenario. */
    private void refuseToOverwrite(Session session, String output) throws RefusedException {
        if (output.endsWith(".scenario")
                || files.stream().anyMatch(file -> resolve(session, file).equals(resolve(session, output)))) {
            throw new RefusedException(output + " is a scenario; give the results a file of their own");
        }
    }

    private static Path resolve(Session session, String path) {
        return session.caller().folder().resolve(path).toAbsolutePath();
    }

    private static void save(Session session, String file, String text) throws IOException {
        try (OutputStream out = session.caller().create(file)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}
