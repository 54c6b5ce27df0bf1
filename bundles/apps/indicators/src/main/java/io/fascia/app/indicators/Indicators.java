package io.fascia.app.indicators;

import io.fascia.api.display.Lamp;
import io.fascia.api.display.Lamps;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.formula.FormulaApplication;
import io.fascia.kit.host.Surroundings;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sets each lamp and bar from its rows. Nothing is latched. */
final class Indicators extends FormulaApplication<IndicatorsKind.Settings> {
    Indicators(Surroundings surroundings) {
        super(surroundings);
    }

    @Override
    protected ZoneId zone(IndicatorsKind.Settings settings) {
        return settings.zone();
    }

    @Override
    protected String showFormulas(IndicatorsKind.Settings settings) {
        settings.formulas().forEach(each -> follow(each.formula()));
        List<LampGroup> groups = settings.groups();
        List<LampGroup.Decision> decisions =
                groups.stream().map(group -> group.decide(this::evaluateNumber)).toList();
        light(settings.bank().name(), bank -> {
            boolean relays = bank.describeLamps().relays();
            Map<Integer, Lamp> byChannel = new HashMap<>();
            for (int at = 0; at < groups.size(); at++) {
                groups.get(at).setLamps(decisions.get(at), relays, byChannel);
            }
            return new Lamps(byChannel);
        });
        int count = settings.lamps().stream().mapToInt(LampUse::count).sum();
        return "drives " + count + (count == 1 ? " lamp" : " lamps") + " of "
                + settings.bank().name();
    }
}
