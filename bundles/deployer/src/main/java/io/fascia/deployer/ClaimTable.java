package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.bus.Claims;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pins, addresses, names and memory that components have taken so far. */
final class ClaimTable {
    private final String defaultChip;
    private final MemoryBudget budget;
    private final Map<ComponentId, Long> memory = new HashMap<>();
    private final Claims claims = new Claims();
    private final Map<NameClaim, ComponentId> names = new HashMap<>();

    /**
     * Something that a component cannot have.
     *
     * @param key the setting that asks for it; empty for a name, and for memory
     */
    record Clash(String key, ComponentId holder, String message) {}

    /** Commands take any device by its name, so all devices share one set of names. */
    private record NameClaim(Class<?> family, String name) {
        static NameClaim of(Offer offer) {
            return new NameClaim(
                    Device.class.isAssignableFrom(offer.capability()) ? Device.class : offer.capability(),
                    offer.name());
        }
    }

    /** The bus's settings say on which chip a bare pin number is. */
    ClaimTable(Optional<SettingsText> bus, Path folder, MemoryBudget budget) {
        this.budget = budget;
        defaultChip = bus.flatMap(
                        source -> new BusKind().inspect(source.draft(folder)).settings())
                .orElse(BusKind.DEFAULTS)
                .gpioChip();
    }

    /** Enters all that the component claims, or if anything clashes, nothing. */
    List<Clash> enter(ComponentId id, ResourceUse resourceUse) {
        long inUse = memory.values().stream().mapToLong(Long::longValue).sum();
        return budget.objection(resourceUse.memory(), inUse)
                .map(objection -> List.of(new Clash("", id, objection)))
                .orElseGet(() -> keep(id, resourceUse));
    }

    /** As {@link #enter}, for settings that run already, and so have their memory whatever the budget says. */
    List<Clash> keep(ComponentId id, ResourceUse resourceUse) {
        memory.put(id, resourceUse.memory());
        List<Clash> clashes = new ArrayList<>();
        resourceUse.wiring().ifPresent(wiring -> {
            List<String> lines = wiring.lines().stream()
                    .map(line -> Claims.presume(line.pin(), defaultChip))
                    .toList();
            claims.add(wiring, lines)
                    .forEach(conflict -> clashes.add(new Clash(conflict.key(), conflict.holder(), conflict.message())));
        });
        for (Offer offer : resourceUse.offers()) {
            ComponentId holder = names.computeIfAbsent(NameClaim.of(offer), unused -> id);
            if (!holder.equals(id)) {
                String message = "the name " + Wording.quote(offer.name()) + " is taken by " + holder;
                clashes.add(new Clash("", holder, message + "; rename one of the two"));
            }
        }
        if (!clashes.isEmpty()) {
            leave(id);
        }
        return clashes.stream().distinct().toList();
    }

    void leave(ComponentId id) {
        memory.remove(id);
        claims.remove(id);
        names.values().removeIf(id::equals);
    }
}
