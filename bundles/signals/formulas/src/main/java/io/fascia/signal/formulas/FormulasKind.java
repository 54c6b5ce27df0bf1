package io.fascia.signal.formulas;

import io.fascia.api.ComponentId;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.formula.DependencyOrder;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.ValueForm;
import io.fascia.kit.source.SourceKind;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import io.fascia.signal.formulas.memory.Memories;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.formulas-NAME.cfg}, with its list. */
@Component(service = Kind.class)
public final class FormulasKind implements SourceKind<FormulasKind.Settings> {
    private static final int MOST_ROWS = 10_000;
    private static final int BYTES_FOR_A_CHARACTER = 80;
    private static final int BYTES_FOR_A_MEMORY = 8000;

    private static final Key<Path> LIST =
            Key.required("list", Types.path(), "The formula list: a CSV file with the columns name and formula.");
    private static final Key<String> NAME = Key.required("name", Types.name(), "The name of the signal.");
    private static final Key<Formula> FORMULA =
            Key.required("formula", Formula.TYPE_WITH_MEMORY, "How the signal is worked out.");
    private static final Table TABLE =
            new Table("a formula list", SignalKeys.join(List.of(NAME, FORMULA), SignalKeys.READING), MOST_ROWS);

    public FormulasKind() {}

    record Settings(List<FormulaRow> rows, ZoneId zone) {}

    @Override
    public String name() {
        return "formulas";
    }

    @Override
    public String summary() {
        return "Signals that are worked out from other signals.";
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(LIST, CalendarTypes.ZONE_KEY);
    }

    @Override
    public Settings read(Values values) {
        return new Settings(
                values.attachment(LIST, values.get(LIST), FormulasKind::readList), CalendarTypes.readZone(values));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, Settings settings) {
        return settings.rows().stream().map(FormulaRow::definition).toList();
    }

    @Override
    public List<Need> needs(Settings settings) {
        return settings.rows().stream()
                .flatMap(row -> row.formula().needs(row.place()).stream())
                .toList();
    }

    @Override
    public long memory(Settings settings) {
        return settings.rows().stream()
                .mapToLong(row ->
                        (long) BYTES_FOR_A_CHARACTER * row.formula().toString().length()
                                + (long) BYTES_FOR_A_MEMORY * row.memoryUses().size())
                .sum();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Settings settings) {
        Stream<Declaration> formulas = settings.rows().stream()
                .flatMap(
                        row -> Stream.of(new Declaration(row.name(), row), new Declaration(row.name(), row.formula())));
        return Stream.concat(SourceKind.super.declarations(id, settings).stream(), formulas)
                .toList();
    }

    @Override
    public void crossCheck(ComponentId id, Settings settings, CrossCheck panel) {
        var everyList = new DependencyOrder(FormulaRow.inputsOf(panel.names(FormulaRow.class).stream()
                .flatMap(name -> panel.find(name, FormulaRow.class).stream())
                .toList()));
        circles(settings.rows(), everyList).forEach(panel::error);
        settings.rows().forEach(row -> row.formula().crossCheck(row.place(), panel));
    }

    private static List<FormulaRow> readList(TextFile file) throws RejectedException {
        List<FormulaRow> rows = TABLE.read(file, FormulasKind::readRow);
        List<Problem> problems = new ArrayList<>(circles(rows, new DependencyOrder(FormulaRow.inputsOf(rows))));
        rows.stream()
                .flatMap(row -> row.memoryUses().stream().map(use -> row.place()))
                .skip(Memories.MOST)
                .findFirst()
                .ifPresent(place -> problems.add(new Problem(
                        place,
                        "is past the limit of " + Memories.MOST
                                + " functions with a memory in one list; move it to another list")));
        if (!problems.isEmpty()) {
            throw new RejectedException(problems);
        }
        return rows;
    }

    private static FormulaRow readRow(Row row) {
        row.unique(NAME, row.get(NAME));
        Formula formula = row.get(FORMULA);
        ValueForm form = formula.givesText(signal -> false) ? ValueForm.TEXT : ValueForm.NUMBER;
        return new FormulaRow(row.get(NAME), formula, SignalKeys.read(row, form), row.place(FORMULA));
    }

    private static List<Problem> circles(List<FormulaRow> rows, DependencyOrder order) {
        return rows.stream().flatMap(row -> row.circleIn(order).stream()).toList();
    }
}
