package io.fascia.app.indicators;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Flash;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampBankDescription;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.indicators-NAME.cfg}. */
@Component(service = Kind.class)
public final class IndicatorsKind implements Kind<IndicatorsKind.Settings> {
    private static final Key<String> LAMPS = Key.required("lamps", Types.name(), "The name of the lamp bank.");
    private static final Key<Path> LIST = Key.required("list", Types.path(), "The indicator list, a CSV file.");

    /** Of a formula that has been read, at worst. */
    private static final long BYTES_FOR_A_CHARACTER = 80;

    public IndicatorsKind() {}

    record Settings(Need bank, ZoneId zone, List<LampGroup> groups) {
        List<LampUse> lamps() {
            return groups.stream().map(LampGroup::lamps).toList();
        }

        Stream<Indicator> rows() {
            return groups.stream().flatMap(group -> group.rows().stream());
        }

        Stream<PlacedFormula> formulas() {
            return rows().flatMap(Indicator::formulas);
        }
    }

    @Override
    public String name() {
        return "indicators";
    }

    @Override
    public String summary() {
        return "Status lamps and bars on a lamp bank.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(LAMPS, LIST, CalendarTypes.ZONE_KEY);
    }

    @Override
    public Settings read(Values values) {
        List<LampGroup> groups = values.attachment(LIST, values.get(LIST), IndicatorList::read);
        return new Settings(
                new Need(LampBank.class, values.get(LAMPS), values.place(LAMPS)),
                CalendarTypes.readZone(values),
                groups);
    }

    @Override
    public List<Need> needs(Settings settings) {
        return Stream.concat(Stream.of(settings.bank()), settings.formulas().flatMap(each -> each.needs().stream()))
                .toList();
    }

    @Override
    public long memory(Settings settings) {
        return BYTES_FOR_A_CHARACTER
                * settings.formulas()
                        .mapToLong(each -> each.formula().toString().length())
                        .sum();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Settings settings) {
        return List.of(LampUse.declare(id, settings.bank().name(), settings.lamps()));
    }

    @Override
    public void crossCheck(ComponentId id, Settings settings, CrossCheck panel) {
        String bank = settings.bank().name();
        LampUse.check(id, bank, settings.lamps(), panel);
        settings.formulas().forEach(formula -> formula.crossCheck(panel));
        if (panel.find(bank, LampBankDescription.class)
                .filter(LampBankDescription::relays)
                .isPresent()) {
            settings.rows()
                    .filter(row ->
                            row.show() != Flash.STEADY || row.dead().equals(Optional.of(Indicator.DeadLook.WINK)))
                    .forEach(row -> panel.warn(new Problem(
                            row.lamps().place(),
                            Wording.quote(bank)
                                    + " switches relays, so this lamp is steadily on in place of flashing")));
        }
    }
}
