package io.fascia.kit.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Sorts formulas or actions so that each comes after those that it uses, and finds the circles that prevent that. */
public final class DependencyOrder {
    private static final int NAMES_IN_A_MESSAGE = 6;

    private final Map<String, List<String>> inputs;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, String> circles = new HashMap<>();

    /** Takes the names that each uses. Equal maps give equal results, so all lists agree on each circle. */
    public DependencyOrder(Map<String, List<String>> inputs) {
        this.inputs = inputs;
        new TreeSet<>(inputs.keySet()).forEach(this::visit);
    }

    public int position(String name) {
        return Objects.requireNonNull(positions.get(name));
    }

    /** Reads "a -> b -> a", if this one closes a circle. Without those that do, no circle is left. */
    public Optional<String> circleAt(String name) {
        return Optional.ofNullable(circles.get(name));
    }

    /** Depth first, and with no recursion: a chain may have thousands of formulas. */
    private void visit(String first) {
        List<String> path = new ArrayList<>();
        Map<String, Visit> open = new HashMap<>();
        enter(first, path, open);
        while (!path.isEmpty()) {
            String name = path.get(path.size() - 1);
            Iterator<String> unvisited = Objects.requireNonNull(open.get(name)).unvisited();
            if (unvisited.hasNext()) {
                String input = unvisited.next();
                Visit earlier = open.get(input);
                if (earlier == null) {
                    enter(input, path, open);
                } else {
                    circles.putIfAbsent(name, describe(name, path.subList(earlier.depth(), path.size())));
                }
            } else {
                open.remove(path.remove(path.size() - 1));
                positions.put(name, positions.size());
            }
        }
    }

    private record Visit(int depth, Iterator<String> unvisited) {}

    private void enter(String name, List<String> path, Map<String, Visit> open) {
        List<String> used = inputs.get(name);
        if (used != null && !positions.containsKey(name)) {
            open.put(name, new Visit(path.size(), used.iterator()));
            path.add(name);
        }
    }

    private static String describe(String name, List<String> circle) {
        String names = circle.stream().limit(NAMES_IN_A_MESSAGE).collect(Collectors.joining(" -> "));
        return name + " -> " + names + (circle.size() > NAMES_IN_A_MESSAGE ? " -> ..." : "");
    }
}
