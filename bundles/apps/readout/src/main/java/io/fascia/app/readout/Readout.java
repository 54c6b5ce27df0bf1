package io.fascia.app.readout;

import io.fascia.api.Subscription;
import io.fascia.api.display.ReadoutPages;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.app.readout.template.FieldValues;
import io.fascia.app.readout.template.Piece;
import io.fascia.app.readout.template.TemplateFiller;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaApplication;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Shows the page whose turn it is. */
final class Readout extends FormulaApplication<ReadoutKind.Settings> {
    private static final List<Piece> DASHES = List.of(new Piece.Dashes(4));

    private final PageTimer timer;
    private final AtomicInteger skips = new AtomicInteger();
    private Optional<Subscription> publication = Optional.empty();

    Readout(Surroundings surroundings) {
        super(surroundings);
        timer = new PageTimer(new HandOver(surroundings, 1));
    }

    @Override
    protected ZoneId zone(ReadoutKind.Settings settings) {
        return settings.zone();
    }

    @Override
    protected String showFormulas(ReadoutKind.Settings settings) {
        publishPages(settings.turns());
        var values = new PanelValues(settings.zone());
        // Pages that wait for their turn are filled too, so that the status does not change with every page.
        Map<Integer, List<FilledLine>> filled = new HashMap<>();
        NavigableMap<Integer, Long> due = new TreeMap<>();
        List<Page> undecided = new ArrayList<>();
        for (int number = 0; number < settings.pages().size(); number++) {
            Page page = settings.pages().get(number);
            Optional<Observation> when = page.when().map(condition -> evaluateNumber(condition.formula()));
            if (when.map(Formula::isTrue).orElse(true)) {
                due.put(number, page.lasting().toNanos());
                filled.put(
                        number,
                        page.lines().stream().map(line -> fill(line, values)).toList());
            } else {
                followSkipped(page);
                when.filter(result -> !result.isGood()).ifPresent(dead -> undecided.add(page));
            }
        }
        int wanted = skips.getAndSet(0);
        if (due.isEmpty()) {
            // A dark row would say that no condition is true.
            undecided.stream()
                    .limit(1)
                    .flatMap(page -> page.lines().stream())
                    .forEach(line -> draw(new FilledLine(line, DASHES, false, false)));
            return "shows nothing, since no page's condition is true";
        }
        Objects.requireNonNull(filled.get(turn(due, wanted))).forEach(this::draw);
        return "shows " + settings.subject();
    }

    private int turn(NavigableMap<Integer, Long> due, int wantedSkips) {
        long now = surroundings().time().nanos();
        for (int skip = 0; skip < wantedSkips; skip++) {
            timer.skip(now, due);
        }
        PageTimer.Turn turn = timer.at(now, due);
        if (due.size() > 1) {
            showAgainWithin(Duration.ofNanos(turn.ends() - now));
        }
        return turn.page();
    }

    private FilledLine fill(PageLine line, FieldValues values) {
        return new FilledLine(
                line,
                TemplateFiller.fill(line.template(), values),
                holds(line.style().redWhen()),
                holds(line.style().flashWhen()));
    }

    private boolean holds(Optional<PlacedFormula> condition) {
        return condition.isPresent()
                && Formula.isTrue(evaluateNumber(condition.get().formula()));
    }

    private void followSkipped(Page page) {
        page.conditions().forEach(condition -> follow(condition.formula()));
        page.lines().forEach(line -> line.template().formulas().forEach(this::follow));
    }

    private void draw(FilledLine line) {
        draw(line.target(), line::fittedTo);
    }

    private void publishPages(boolean turns) {
        if (turns && publication.isEmpty()) {
            publication = Optional.of(surroundings().publish(new Pages(), List.of(ReadoutPages.class)));
        } else if (!turns) {
            publication.ifPresent(Subscription::close);
            publication = Optional.empty();
        }
    }

    private final class Pages implements ReadoutPages {
        @Override
        public String name() {
            return surroundings().id().name();
        }

        @Override
        public void next() {
            skips.incrementAndGet();
            surroundings().wake();
        }
    }

    private final class PanelValues implements FieldValues {
        private final ZoneId zone;

        PanelValues(ZoneId zone) {
            this.zone = zone;
        }

        @Override
        public Observation evaluate(Formula formula, boolean number) {
            return number ? evaluateNumber(formula) : Readout.this.evaluate(formula);
        }

        @Override
        public SignalDescription describe(String name) {
            return signal(name).description();
        }

        @Override
        public ZonedDateTime now() {
            showAgainAtNextSecond();
            return surroundings().time().now().atZone(zone);
        }

        @Override
        public void report(String problem) {
            Readout.this.report(problem);
        }
    }
}
