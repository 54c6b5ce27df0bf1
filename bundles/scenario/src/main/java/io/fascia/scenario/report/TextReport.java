package io.fascia.scenario.report;

import io.fascia.api.display.LampPicture;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.kit.command.PictureLines;
import io.fascia.scenario.steps.ScenarioResult;
import io.fascia.scenario.steps.StepResult;
import java.util.ArrayList;
import java.util.List;

/** Results as lines of text. */
public record TextReport(PictureLines drawings) {
    /** The errors, the failures and the remarks, and then a summary. */
    public List<String> lines(ScenarioResult result) {
        List<String> lines = new ArrayList<>();
        result.errors().forEach(error -> lines.add(error.toString()));
        result.steps().stream()
                .filter(step -> !step.verdict().remark().isEmpty())
                .forEach(step -> lines.addAll(lines(result.file(), step)));
        lines.add(result.file() + ": " + result.summary());
        return lines;
    }

    /** A failure has a drawing of the device that was judged, or else of each display. */
    List<String> lines(String file, StepResult step) {
        List<String> lines = new ArrayList<>();
        lines.add(file + ":" + step.line() + ": " + step.written());
        lines.add("  " + step.verdict().remark());
        String judged = step.verdict().device();
        step.pictures().forEach((device, picture) -> {
            boolean display = !(picture instanceof GammaPicture || picture instanceof LampPicture);
            if (step.failed() && (judged.isEmpty() ? display : judged.equals(device))) {
                lines.add("  " + device + " shows:");
                drawings.draw(picture).forEach(line -> lines.add(("    " + line).stripTrailing()));
            }
        });
        return lines;
    }
}
