package io.fascia.scenario.report;

import io.fascia.api.gamma.GammaPicture;
import io.fascia.kit.command.PictureLines;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.scenario.engine.PanelPlan;
import io.fascia.scenario.steps.ScenarioResult;
import io.fascia.scenario.steps.StepResult;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One page with every step and its picture, to print and sign. It has no script, and loads nothing. */
public final class HtmlReport {
    private static final DateTimeFormatter RUN_AT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);
    private static final DateTimeFormatter STEP_AT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.S", Locale.ROOT);

    private final PanelPlan plan;
    private final HtmlPictures pictures;

    public HtmlReport(PanelPlan plan, PictureLines drawings) {
        this.plan = plan;
        this.pictures = new HtmlPictures(drawings);
    }

    public String html(List<ScenarioResult> results, ZonedDateTime now) throws IOException {
        boolean passed = results.stream().allMatch(ScenarioResult::passed);
        var page = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">\n")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width\">\n<title>Panel test report</title>\n")
                .append("<style>\n" + style() + "</style>\n")
                .append("<h1>Panel test report: " + mark(passed, passed ? "passed" : "FAILED")
                        + "</h1>\n<table class=\"facts\">\n")
                .append(fact("Run at", RUN_AT.format(now)))
                .append(fact("Configuration", plan.folder().toString()))
                .append(
                        fact(
                                "Method",
                                "The real applications and drivers, on models of the chips, in stepped time. Wiring and links were not tested."))
                .append(fact("Set by the scenarios", names(plan.replaced())))
                .append(fact("Not run", names(plan.leftOut())));
        results.forEach(result -> page.append(fact(result.file(), result.summary())));
        page.append("</table>\n");
        results.forEach(result -> page.append(section(result)));
        page.append("<h2>Files in the configuration, with their SHA-256</h2>\n<table class=\"facts files\">\n" + files()
                        + "</table>\n")
                .append("<section class=\"sign\"><h2>Signatures</h2>\n<table><tr><th><th>Name<th>Date<th>Signature\n")
                .append(
                        "<tr><th>Tested by<td><td><td>\n<tr><th>Accepted by<td><td><td>\n</table></section>\n</html>\n");
        return page.toString();
    }

    private String section(ScenarioResult result) {
        var html = new StringBuilder(
                "<h2>" + Markup.escape(result.file()) + ": " + mark(result.passed(), result.summary()) + "</h2>\n");
        result.errors()
                .forEach(error -> html.append("<p class=\"failed\">" + Markup.escape(error.toString()) + "</p>\n"));
        if (!result.steps().isEmpty()) {
            html.append(
                    "<table class=\"steps\"><thead><tr><th>Line<th>Step<th>Result<th>The panel after the step<tbody>\n");
            result.steps().forEach(step -> html.append(row(step, result.zone())));
            html.append("</table>\n");
        }
        return html.toString();
    }

    private String row(StepResult step, ZoneId zone) {
        var html = new StringBuilder(
                        "<tr><td>" + step.line() + "<td><code>" + Markup.escape(step.written()) + "</code>")
                .append("<small>" + Markup.escape(step.comment()) + "</small>")
                .append("<small>" + STEP_AT.format(step.time().atZone(zone)) + "</small>")
                .append("<div" + (step.failed() ? " class=\"failed\">" : ">")
                        + Markup.escape(step.verdict().remark()) + "</div>")
                .append("<td>" + (step.isExpectation() ? mark(!step.failed(), step.failed() ? "FAILED" : "passed") : "")
                        + "<td>");
        step.pictures().forEach((device, picture) -> {
            // No step changes or judges a gamma curve.
            if (!(picture instanceof GammaPicture)) {
                html.append(device.equals(step.verdict().device()) ? "<figure class=\"judged\">" : "<figure>")
                        .append("<figcaption>" + Markup.escape(device) + "</figcaption>" + pictures.html(picture)
                                + "</figure>");
            }
        });
        return html.append(step.horn() ? "<figure><b>The horn sounds</b></figure>\n" : "\n")
                .toString();
    }

    /** They tie the signature to exactly these files. */
    private String files() throws IOException {
        var html = new StringBuilder();
        try (Stream<Path> files = Files.list(plan.folder())) {
            for (Path file : files.filter(HtmlReport::isSettingsOrList).sorted().toList()) {
                byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                html.append(
                        fact(String.valueOf(file.getFileName()), HexFormat.of().formatHex(digest)));
            }
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
        return html.toString();
    }

    /** A digest would help to guess a password, so files of other types are left out. */
    private static boolean isSettingsOrList(Path file) {
        return Files.isRegularFile(file) && file.toString().matches("(?is).*\\.(cfg|csv|tsv|bdf)");
    }

    private static String names(List<ConfiguredComponent<?>> components) {
        return components.isEmpty()
                ? "nothing"
                : components.stream()
                        .map(component -> component.id().toString())
                        .collect(Collectors.joining(", "));
    }

    private static String fact(String name, String value) {
        return "<tr><th>" + Markup.escape(name) + "<td>" + Markup.escape(value) + "\n";
    }

    private static String mark(boolean passed, String words) {
        return "<span class=\"" + (passed ? "passed" : "failed") + "\">" + words + "</span>";
    }

    private static String style() throws IOException {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
