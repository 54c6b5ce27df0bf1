package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rule for who may use what. The bus applies it to real lines, and {@code fascia check} to presumed ones. */
public final class Claims {
    private static final Pattern NUMBERED_LINE = Pattern.compile("GPIO([0-9]{1,5})");

    private final Map<String, List<Claim>> byResource = new HashMap<>();

    /**
     * Something that a component cannot have.
     *
     * @param key the setting that asks for it
     * @param message names the holder and the remedy
     */
    public record Conflict(String key, ComponentId holder, String message) {}

    /** Claims on one resource agree if they name the same non-empty use, and have different owners. */
    private record Claim(String resource, String shown, ComponentId owner, String key, String sharedUse) {
        boolean agreesWith(Claim other) {
            return !sharedUse.isEmpty() && sharedUse.equals(other.sharedUse) && !owner.equals(other.owner);
        }
    }

    /** Identifies a pin without hardware, presuming that a line named GPIO17 has offset 17 on the default chip. */
    public static String presume(Pin pin, String defaultChip) {
        Matcher numbered = NUMBERED_LINE.matcher(pin.line());
        Pin plain = numbered.matches() ? new Pin(pin.chip(), numbered.group(1)) : pin;
        String line =
                plain.offset().isPresent() ? Integer.toString(plain.offset().getAsInt()) : pin.line();
        String chip = defaultChip.equals(BusKind.AUTOMATIC_CHIP) ? BusKind.FIRST_CHIP : defaultChip;
        return pin.chip().orElse(chip).replaceFirst("^/dev/", "") + ":" + line;
    }

    /**
     * Enters the wiring's claims, unless any of them conflicts.
     *
     * @param lines for each of the wiring's lines, a text that is equal exactly when the line is the same
     * @return the conflicts; empty if the claims were entered
     */
    public List<Conflict> add(Wiring wiring, List<String> lines) {
        List<Conflict> conflicts = new ArrayList<>();
        for (Claim claim : claimsOf(wiring, lines)) {
            List<Claim> holders = byResource.computeIfAbsent(claim.resource(), unused -> new ArrayList<>());
            holders.stream()
                    .filter(holder -> !holder.agreesWith(claim))
                    .findFirst()
                    .ifPresent(holder -> conflicts.add(conflict(claim, holder)));
            holders.add(claim);
        }
        if (!conflicts.isEmpty()) {
            remove(wiring.owner());
        }
        return conflicts;
    }

    public void remove(ComponentId owner) {
        byResource
                .values()
                .forEach(holders -> holders.removeIf(claim -> claim.owner().equals(owner)));
        byResource.values().removeIf(List::isEmpty);
    }

    private static List<Claim> claimsOf(Wiring wiring, List<String> lines) {
        ComponentId owner = wiring.owner();
        List<Claim> claims = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Line line = wiring.lines().get(index);
            String use = line.role().isShared() ? line.role().name() : "";
            claims.add(new Claim("gpio " + lines.get(index), "pin " + line.pin(), owner, line.key(), use));
        }
        wiring.spi().ifPresent(spi -> {
            String device = "SPI device " + spi.node();
            claims.add(new Claim(device, device, owner, "spi", spi.ownSelect() ? "" : "selected by GPIO"));
        });
        wiring.i2c().ifPresent(i2c -> claims.add(new Claim(i2c.toString(), i2c.toString(), owner, "address", "")));
        return claims;
    }

    private static Conflict conflict(Claim wanted, Claim holder) {
        String message = wanted.shown() + " is the " + holder.key() + " of " + holder.owner() + ", so it cannot be the "
                + wanted.key() + " of " + wanted.owner() + "; change one of the two";
        return new Conflict(wanted.key(), holder.owner(), message);
    }
}
