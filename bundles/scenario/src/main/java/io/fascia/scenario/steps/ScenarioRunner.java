package io.fascia.scenario.steps;

import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.scenario.engine.PanelPlan;
import io.fascia.scenario.engine.SteppedPanel;
import io.fascia.scenario.judge.HornJudge;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs scenario files, each on a panel of its own. All lines of a file are checked before the first one runs. */
public record ScenarioRunner(PanelPlan plan, boolean keepsAllPictures) {
    private static final int MOST_LINES = 10_000;
    private static final int LONGEST_LINE = 1000;
    private static final ZonedDateTime USUAL_START =
            LocalDate.of(2030, 6, 15).atTime(12, 0).atZone(ZoneId.systemDefault());

    private record NumberedStep(int line, StepWords words, Step step) {}

    public ScenarioResult run(String file, String text) throws IOException, RefusedException {
        long began = System.nanoTime();
        List<String> lines = text.lines().toList();
        if (lines.size() > MOST_LINES) {
            return ScenarioResult.wrong(
                    file,
                    List.of(problem(
                            file, MOST_LINES + 1, "a scenario has at most " + MOST_LINES + " lines; split it")));
        }
        ZonedDateTime start = start(lines);
        try (SteppedPanel panel = SteppedPanel.start(plan, start.toInstant())) {
            List<Problem> errors = new ArrayList<>();
            List<NumberedStep> steps = parse(file, lines, new OperatorSteps(panel, start.getZone()), errors);
            if (!errors.isEmpty()) {
                return ScenarioResult.wrong(file, errors);
            }
            List<StepResult> results = new ArrayList<>();
            for (NumberedStep step : steps) {
                results.add(run(step, panel));
            }
            return new ScenarioResult(
                    file, List.of(), results, start.getZone(), Duration.ofNanos(System.nanoTime() - began));
        }
    }

    /** A first step that sets the time is when the panel is switched on, and so is no jump of its clock. */
    private static ZonedDateTime start(List<String> lines) {
        try {
            for (String line : lines) {
                StepWords words = words(line);
                if (words.left() > 0) {
                    return words.takeIf("time") ? OperatorSteps.takeTime(words, USUAL_START.getZone()) : USUAL_START;
                }
            }
            return USUAL_START;
        } catch (InvalidValueException reportedWithTheOthers) {
            return USUAL_START;
        }
    }

    private static List<NumberedStep> parse(
            String file, List<String> lines, OperatorSteps parser, List<Problem> errors) {
        List<NumberedStep> steps = new ArrayList<>();
        boolean expects = false;
        for (int line = 1; line <= lines.size(); line++) {
            try {
                StepWords words = words(lines.get(line - 1));
                if (words.left() > 0) {
                    expects |= words.peek().equalsIgnoreCase("expect");
                    steps.add(new NumberedStep(line, words, parser.parse(words)));
                    words.end();
                }
            } catch (InvalidValueException wrong) {
                errors.add(problem(file, line, String.valueOf(wrong.getMessage())));
            }
        }
        if (!expects && errors.isEmpty()) {
            errors.add(problem(file, 1, "has no expect, and so tests nothing; add a line such as: expect horn off"));
        }
        return steps;
    }

    private StepResult run(NumberedStep step, SteppedPanel panel) throws IOException {
        Verdict verdict = step.step().run();
        Map<String, Picture> pictures = new LinkedHashMap<>();
        if (keepsAllPictures || verdict.mark() == Verdict.Mark.FAILED) {
            for (Device device : panel.services().all(Device.class)) {
                panel.picture(device).ifPresent(picture -> pictures.put(device.name(), picture));
            }
        }
        return new StepResult(
                step.line(),
                step.words().written(),
                step.words().comment(),
                panel.clock().now(),
                verdict,
                pictures,
                keepsAllPictures && new HornJudge(panel).soundsNow());
    }

    private static StepWords words(String line) throws InvalidValueException {
        if (line.length() > LONGEST_LINE) {
            throw new InvalidValueException("a line has at most " + LONGEST_LINE + " characters");
        }
        return new StepWords(line);
    }

    private static Problem problem(String file, int line, String message) {
        return new Problem(new Place(file, line, ""), message);
    }
}
