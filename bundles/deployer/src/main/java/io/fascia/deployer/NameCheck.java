package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds the names in a folder's settings that point at nothing, or at the wrong thing. */
final class NameCheck {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");

    private final Map<ComponentId, CheckedFile> checkedFiles;
    private final RejectedLists rejectedLists;
    private final CrossCheck panel;
    private final Map<String, Map<Offer, ComponentId>> offersByName = new TreeMap<>();

    NameCheck(Map<ComponentId, CheckedFile> checkedFiles, RejectedLists rejectedLists, CrossCheck panel) {
        this.rejectedLists = rejectedLists;
        this.panel = panel;
        this.checkedFiles = checkedFiles;
        checkedFiles.forEach((id, checkedFile) -> checkedFile.resourceUse().stream()
                .flatMap(resourceUse -> resourceUse.offers().stream())
                .forEach(offer -> offersByName
                        .computeIfAbsent(offer.name(), unused -> new LinkedHashMap<>())
                        .put(offer, id)));
    }

    List<Problem> problems(ResourceUse resourceUse) {
        return resourceUse.needs().stream()
                .filter(need -> !isOffered(need.capability(), need.name()) && !mayBeInWrongFile(need))
                .map(need -> new Problem(need.place(), describe(need)))
                .toList();
    }

    private boolean isOffered(Class<?> capability, String name) {
        return offers(name).keySet().stream().anyMatch(offer -> capability.isAssignableFrom(offer.capability()));
    }

    /** That file's mistake is reported already, and all who name its component would only repeat it. */
    private boolean mayBeInWrongFile(Need need) {
        return rejectedLists.mayDefine(need)
                || checkedFiles.entrySet().stream()
                        .anyMatch(entry -> entry.getKey().name().equals(need.name())
                                && entry.getValue().resourceUse().isEmpty());
    }

    private String describe(Need need) {
        String noun = WORD_START
                .matcher(need.capability().getSimpleName())
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
        String name = Wording.quote(need.name());
        String fault = offers(need.name()).values().stream()
                .findFirst()
                .map(owner -> name + " is " + owner + ", which is no " + noun)
                .orElse("no " + noun + " is called " + name);
        return fault + "; " + adviceForState(need).orElseGet(() -> remedy(need));
    }

    /** A bare word is read as a signal's name, also where a state's text was meant. */
    private Optional<String> adviceForState(Need need) {
        if (!need.capability().equals(Signal.class)) {
            return Optional.empty();
        }
        return panel.names(SignalDescription.class).stream()
                .flatMap(signal -> panel
                        .find(signal, SignalDescription.class)
                        .flatMap(description -> description.stateNumber(need.name()))
                        .map(number -> "for the state of " + Wording.quote(signal) + ", write " + number
                                + ", or in a formula \"" + need.name() + "\" with the quotes")
                        .stream())
                .findFirst();
    }

    private String remedy(Need need) {
        List<String> fitting = offersByName.keySet().stream()
                .filter(known -> isOffered(need.capability(), known))
                .toList();
        return fitting.isEmpty() ? "add a file that makes one" : Wording.remedy(need.name(), fitting);
    }

    private Map<Offer, ComponentId> offers(String name) {
        return offersByName.getOrDefault(name, Map.of());
    }
}
