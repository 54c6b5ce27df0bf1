package io.fascia.signal.formulas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works out only what depends on a change: each formula once, and after those that it uses. */
final class Recalculation {
    private final List<RunningFormula> formulas;
    private final Map<String, List<Integer>> users = new HashMap<>();
    private final List<Integer> timeUsers;
    private final List<Integer> alarmUsers;
    private final NavigableSet<Integer> due = new TreeSet<>();

    /** Each formula comes after those that it uses, unless it closes a circle. */
    Recalculation(List<RunningFormula> formulas) {
        this.formulas = formulas;
        for (int position = 0; position < formulas.size(); position++) {
            for (String input : formulas.get(position).row().formula().signals()) {
                users.computeIfAbsent(input, unused -> new ArrayList<>(1)).add(position);
            }
        }
        this.timeUsers = positionsOf(RunningFormula::changesWithTime);
        this.alarmUsers = positionsOf(formula -> formula.row().formula().usesAlarms());
    }

    boolean usesAlarms() {
        return !alarmUsers.isEmpty();
    }

    void everything(long now) {
        workOut(positionsOf(formula -> true), now);
    }

    void signalChanged(String name, long now) {
        workOut(users.getOrDefault(name, List.of()), now);
    }

    void alarmsChanged(long now) {
        workOut(alarmUsers, now);
    }

    /** Also shows that the other results still hold. */
    void timePassed(long now) {
        due.addAll(alarmUsers);
        workOut(timeUsers, now);
        formulas.forEach(RunningFormula::renew);
    }

    private void workOut(List<Integer> first, long now) {
        due.addAll(first);
        for (Integer next = due.pollFirst(); next != null; next = due.pollFirst()) {
            RunningFormula formula = formulas.get(next);
            if (formula.workOut(now)) {
                int position = next;
                users.getOrDefault(formula.row().name(), List.of()).stream()
                        .filter(user -> user > position)
                        .forEach(due::add);
            }
        }
    }

    private List<Integer> positionsOf(Predicate<RunningFormula> wanted) {
        return IntStream.range(0, formulas.size())
                .filter(position -> wanted.test(formulas.get(position)))
                .boxed()
                .toList();
    }
}
