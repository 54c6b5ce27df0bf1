package io.fascia.input.actions;

import io.fascia.api.ComponentId;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.table.Table;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.actions-NAME.cfg}, with its list. */
@Component(service = Kind.class)
public final class ActionsKind implements Kind<ActionsKind.Settings> {
    private static final Key<Path> LIST =
            Key.required("list", Types.path(), "The action list: a CSV file with the columns when and do.");
    private static final Key<Formula> WHEN = Key.required("when", Formula.TYPE, "The row acts when this turns true.");
    private static final Key<Task> DO =
            Key.required("do", new ValueType<>(Task.EXPECTED, List.of(), Task::parse), "What it does.");
    private static final Table TABLE = new Table("an action list", List.of(WHEN, DO), 1000);

    public ActionsKind() {}

    record Settings(List<ActionRow> rows, ZoneId zone) {}

    @Override
    public String name() {
        return "actions";
    }

    @Override
    public String summary() {
        return "Things to do when a condition turns true, such as a write when a button is pressed.";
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
        List<ActionRow> rows = values.attachment(
                LIST,
                values.get(LIST),
                file -> TABLE.read(
                        file, row -> new ActionRow(row.get(WHEN), row.place(WHEN), row.get(DO), row.place(DO))));
        return new Settings(rows, CalendarTypes.readZone(values));
    }

    @Override
    public List<Need> needs(Settings settings) {
        return settings.rows().stream().flatMap(row -> row.needs().stream()).toList();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Settings settings) {
        return settings.rows().stream()
                .map(row -> new Declaration(ActionCheck.KEY, row))
                .toList();
    }

    @Override
    public void crossCheck(ComponentId id, Settings settings, CrossCheck panel) {
        new ActionCheck(panel).check(settings.rows());
    }
}
