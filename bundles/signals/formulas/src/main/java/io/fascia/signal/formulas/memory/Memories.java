package io.fascia.signal.formulas.memory;

import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.formula.MemoryCall;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The memories of one formula list, through edits, updates and restarts. */
public final class Memories {
    /** The most functions with a memory in one list. */
    public static final int MOST = 1000;

    private static final String NOTE = "memories";
    private static final String TOTAL_LINE = "total\t";

    private final Surroundings surroundings;
    private final TotalsSaver saver;
    private final Optional<String> loss;
    private final Map<String, FunctionMemory> inUse = new LinkedHashMap<>();
    private final Map<String, Accumulator> accumulators = new LinkedHashMap<>();

    /** A row that is missing from the list for a while, as when a save is cut short, gets its total back. */
    private final Map<String, StoredTotal> unusedTotals = new LinkedHashMap<>();

    private final Map<String, String> handedOver = new HashMap<>();

    /** One use of a function in a row. The index tells uses of one function in that row apart. */
    public record Use(String row, MemoryCall call, int index) {
        /** A total goes on when its formula is corrected. */
        String totalKey() {
            return row + "/" + call.type() + "/" + index;
        }

        /** What the input was before must not be mixed with another input. */
        String stateKey() {
            return totalKey() + "/" + Wording.printable(call.input() + "/" + call.period());
        }
    }

    public Memories(Surroundings surroundings) {
        this.surroundings = surroundings;
        var file = new TotalsFile(surroundings.dataFolder(), surroundings.id().name());
        TotalsFile.Contents stored = file.read();
        this.saver = new TotalsSaver(file, stored.totals(), surroundings.time().nanos());
        Optional<String> note = new HandOver(surroundings, 1).get(NOTE);
        this.loss = note.isPresent() ? Optional.empty() : stored.loss();
        unusedTotals.putAll(stored.totals());
        note.stream().flatMap(String::lines).forEach(this::readNote);
        loss.ifPresent(what -> surroundings
                .journal()
                .record(JournalEntry.of(JournalEntry.LOST, surroundings.id().toString())
                        .because(what)));
    }

    /** Gives each use its memory, and ends all others. */
    public Map<Use, FunctionMemory> assign(List<Use> uses) {
        unusedTotals.putAll(totals());
        inUse.forEach((key, memory) -> handedOver.put(key, memory.handOver()));
        inUse.clear();
        accumulators.clear();
        Map<Use, FunctionMemory> assigned = new HashMap<>();
        for (Use use : uses) {
            FunctionMemory memory = FunctionMemory.of(use.call());
            Optional.ofNullable(handedOver.get(use.stateKey())).ifPresent(memory::resume);
            if (memory instanceof Accumulator accumulator) {
                Optional.ofNullable(unusedTotals.remove(use.totalKey())).ifPresent(accumulator::restore);
                accumulators.put(use.totalKey(), accumulator);
            }
            inUse.put(use.stateKey(), memory);
            assigned.put(use, memory);
        }
        handedOver.clear();
        unusedTotals.keySet().stream()
                .limit(Math.max(0, unusedTotals.size() - MOST))
                .toList()
                .forEach(unusedTotals::remove);
        return assigned;
    }

    public void saveIfDue() {
        saver.saveIfDue(surroundings.time().nanos(), this::totals);
    }

    /** What cannot be stored, or was lost at this start. */
    public Optional<String> problem() {
        return saver.failure().or(() -> loss);
    }

    public void close() {
        inUse.forEach((key, memory) -> handedOver.put(key, memory.handOver()));
        Stream<String> states = handedOver.entrySet().stream().map(state -> state.getKey() + "\t" + state.getValue());
        Stream<String> totals = totals().entrySet().stream()
                .map(total -> TOTAL_LINE + total.getKey() + "\t"
                        + total.getValue().amount() + "\t" + total.getValue().resetWasTrue());
        new HandOver(surroundings, 1).put(NOTE, Stream.concat(states, totals).collect(Collectors.joining("\n")));
        saver.close(totals());
    }

    private void readNote(String line) {
        String[] fields = line.split("\t", -1);
        if (line.startsWith(TOTAL_LINE)) {
            unusedTotals.put(fields[1], new StoredTotal(new BigDecimal(fields[2]), Boolean.parseBoolean(fields[3])));
        } else {
            handedOver.put(fields[0], fields[1]);
        }
    }

    private Map<String, StoredTotal> totals() {
        Map<String, StoredTotal> totals = new LinkedHashMap<>(unusedTotals);
        accumulators.forEach((key, accumulator) -> totals.put(key, accumulator.total()));
        return totals;
    }
}
