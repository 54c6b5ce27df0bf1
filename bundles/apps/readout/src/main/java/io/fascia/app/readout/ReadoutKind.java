package io.fascia.app.readout;

import io.fascia.api.ComponentId;
import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.ReadoutPages;
import io.fascia.app.readout.template.Template;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.readout-NAME.cfg}. */
@Component(service = Kind.class)
public final class ReadoutKind implements Kind<ReadoutKind.Settings> {
    private static final Key<Optional<String>> SIGNAL = Key.optional(
            "signal",
            Types.name(),
            "A signal to show, with its unit if that fits. Give one of signal, text and pages.");
    private static final Key<Optional<Template>> TEXT =
            Key.optional("text", Template.TYPE, "A text with values between braces.");
    private static final Key<Optional<Path>> PAGES =
            Key.optional("pages", Types.path(), "A page list, a CSV file of templates that show in turn.");
    private static final Key<Duration> PAGE_FOR = Key.withDefault(
            "page.for", PageList.PAGE_TIME, "3s", "How long a page shows, unless the list gives its time.");

    /** A comment that people mean as one starts with a space and a word, and has no braces. */
    private static final Pattern PLAIN_COMMENT = Pattern.compile("(#+\\s+\\p{L}{2}[^{}]*)?");

    /** Of a formula that has been read, at worst. */
    private static final long BYTES_FOR_A_CHARACTER = 80;

    public ReadoutKind() {}

    /** The subject is for the status. */
    record Settings(Need display, ZoneId zone, List<Page> pages, boolean turns, String subject) {
        Stream<PageLine> lines() {
            return pages.stream().flatMap(page -> page.lines().stream());
        }

        Stream<PlacedFormula> conditions() {
            return pages.stream().flatMap(Page::conditions).distinct();
        }
    }

    @Override
    public String name() {
        return "readout";
    }

    @Override
    public String summary() {
        return "A signal, a text with values, or pages of them, on a display.";
    }

    @Override
    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(List.of(TextRow.DISPLAY, TextRow.ROW, SIGNAL, TEXT, PAGES, PAGE_FOR));
        keys.addAll(LineStyle.KEYS);
        keys.add(CalendarTypes.ZONE_KEY);
        return List.copyOf(keys);
    }

    @Override
    public Settings read(Values values) {
        checkCombinations(values);
        TextRow.Target target = TextRow.Target.read(values);
        var row = new RowUse(target.display(), target.row(), target.rowPlace());
        LineStyle style = LineStyle.read(values);
        Duration lasting = values.get(PAGE_FOR);
        ZoneId zone = CalendarTypes.readZone(values);
        Optional<Path> list = values.get(PAGES);
        if (list.isPresent()) {
            List<Page> pages = values.attachment(PAGES, list.get(), file -> PageList.read(file, row, style, lasting));
            return new Settings(target.need(), zone, pages, true, "the pages in " + list.get());
        }
        Optional<String> signal = values.get(SIGNAL);
        Template template = signal.map(Template::ofSignal)
                .orElseGet(() -> values.require(TEXT, "say what to show, with one of signal, text and pages"));
        var line = new PageLine(row, template, values.place(signal.isPresent() ? SIGNAL : TEXT), style);
        var page = new Page(lasting, Optional.empty(), List.of(line));
        return new Settings(
                target.need(), zone, List.of(page), false, signal.orElseGet(() -> Wording.quote(template.written())));
    }

    @Override
    public List<Offer> offers(ComponentId id, Settings settings) {
        return settings.turns() ? List.of(new Offer(ReadoutPages.class, id.name())) : List.of();
    }

    @Override
    public List<Need> needs(Settings settings) {
        List<Need> needs = new ArrayList<>(List.of(settings.display()));
        settings.lines()
                .forEach(line -> line.template().formulas().forEach(each -> needs.addAll(each.needs(line.place()))));
        settings.conditions().forEach(condition -> needs.addAll(condition.needs()));
        return List.copyOf(needs);
    }

    @Override
    public long memory(Settings settings) {
        Stream<String> templates = settings.lines().map(line -> line.template().written());
        Stream<String> conditions =
                settings.conditions().map(each -> each.formula().toString());
        return BYTES_FOR_A_CHARACTER
                * Stream.concat(templates, conditions).mapToLong(String::length).sum();
    }

    /** A row that some page leaves free lets another application show for that time. */
    @Override
    public List<Declaration> declarations(ComponentId id, Settings settings) {
        boolean always = settings.pages().stream().anyMatch(page -> page.when().isEmpty());
        return settings.pages().get(0).lines().stream()
                .map(PageLine::row)
                .filter(row -> always && settings.pages().stream().allMatch(page -> page.uses(row.row())))
                .map(row -> row.declare(id))
                .toList();
    }

    @Override
    public void crossCheck(ComponentId id, Settings settings, CrossCheck panel) {
        settings.conditions().forEach(condition -> condition.crossCheck(panel));
        Map<RowUse, Optional<DisplayDescription>> rows = new LinkedHashMap<>();
        settings.lines().forEach(line -> {
            line.template().crossCheck(line.place(), panel);
            rows.computeIfAbsent(line.row(), row -> row.checkExists(panel))
                    .ifPresent(display -> new TemplateCheck(line, display, panel).run());
        });
        Set<Integer> checked = new HashSet<>();
        rows.keySet().stream().filter(row -> checked.add(row.row())).forEach(row -> row.checkUncovered(id, panel));
    }

    private static void checkCombinations(Values values) {
        List<Key<?>> given =
                Stream.<Key<?>>of(SIGNAL, TEXT, PAGES).filter(values::has).toList();
        given.stream()
                .skip(1)
                .forEach(key ->
                        values.reject(key, "cannot go with " + given.get(0).name() + "; keep one of the two"));
        if (values.has(PAGE_FOR) && !values.has(PAGES)) {
            values.reject(PAGE_FOR, "means nothing without pages; remove it");
        }
        String comment = values.commentAfter(TEXT);
        if (!PLAIN_COMMENT.matcher(comment).matches()) {
            values.warn(
                    TEXT,
                    "ends before " + Wording.quote(comment)
                            + ", which is a comment; to show that too, put the whole text between double quotes");
        }
    }
}
