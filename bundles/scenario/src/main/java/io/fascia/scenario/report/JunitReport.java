package io.fascia.scenario.report;

import io.fascia.kit.settings.Problem;
import io.fascia.scenario.steps.ScenarioResult;
import io.fascia.scenario.steps.StepResult;
import java.util.List;
import java.util.Locale;

/** JUnit's XML: a suite for each file, and a case for each {@code expect}. */
public record JunitReport(TextReport text) {
    public String xml(List<ScenarioResult> results) {
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites name=\"fascia scenario\"")
                .append(counts(results))
                .append(">\n");
        for (ScenarioResult result : results) {
            xml.append("  <testsuite name=\"" + Markup.escape(result.file()) + "\"" + counts(List.of(result)) + ">\n");
            for (Problem error : result.errors()) {
                xml.append(testCase(
                        result,
                        "line " + error.place().line(),
                        trouble("error", error.message(), List.of(error.toString()))));
            }
            for (StepResult step : result.steps()) {
                if (step.isExpectation()) {
                    String failure = step.failed()
                            ? trouble("failure", step.verdict().remark(), text.lines(result.file(), step))
                            : "";
                    xml.append(testCase(result, "line " + step.line() + ": " + step.written(), failure));
                }
            }
            xml.append("  </testsuite>\n");
        }
        return xml.append("</testsuites>\n").toString();
    }

    private static String counts(List<ScenarioResult> results) {
        long errors =
                results.stream().mapToLong(result -> result.errors().size()).sum();
        return String.format(
                Locale.ROOT,
                " tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\"",
                errors
                        + results.stream()
                                .mapToLong(ScenarioResult::expectations)
                                .sum(),
                results.stream().mapToLong(ScenarioResult::failures).sum(),
                errors,
                results.stream().mapToLong(result -> result.took().toMillis()).sum() / 1000.0);
    }

    private static String testCase(ScenarioResult result, String name, String content) {
        return "    <testcase classname=\"" + Markup.escape(result.file()) + "\" name=\"" + Markup.escape(name) + "\">"
                + content + "</testcase>\n";
    }

    private static String trouble(String element, String message, List<String> lines) {
        return "<" + element + " message=\"" + Markup.escape(message) + "\">" + Markup.escape(lines) + "</" + element
                + ">";
    }
}
