package io.fascia.deployer;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * How much heap the components of one panel may need together. The rest of the heap is for the runtime itself, for
 * updates, and for a list that is read again.
 */
record MemoryBudget(long bytes) {
    private static final long MEGABYTE = 1L << 20;

    /** Two thirds of the heap that {@code bin/fascia} allows. */
    static final MemoryBudget STANDARD = new MemoryBudget(128 * MEGABYTE);

    private static final long COMPONENT = 16 * 1024;
    private static final long OFFER = 2048;
    private static final long NEED = 256;
    private static final long CHARACTER = 4;
    private static final Pattern HEAP_OPTION = Pattern.compile("-Xmx([0-9]{1,6})([mMgG])(?:\\s|$)");

    /** A larger heap raises the budget. A smaller one does not lower it, so that no panel that ran is rejected. */
    static MemoryBudget ofHeap(long heap) {
        return new MemoryBudget(Math.max(STANDARD.bytes, heap / 3 * 2));
    }

    /** For a runtime that is started with these options for Java. */
    static MemoryBudget ofOptions(String options) {
        return ofHeap(HEAP_OPTION
                .matcher(options)
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1))
                        * MEGABYTE
                        * (found.group(2).equalsIgnoreCase("g") ? 1024 : 1))
                .reduce(0, (earlier, later) -> later));
    }

    /** What one component needs, apart from what {@link Kind#memory} adds. */
    static long estimate(int offers, int needs, long characters) {
        return COMPONENT + OFFER * offers + NEED * needs + CHARACTER * characters;
    }

    /** Why a file does not fit beside what is in use, if it does not. */
    Optional<String> objection(long needed, long inUse) {
        return needed + inUse <= bytes
                ? Optional.empty()
                : Optional.of("needs about " + megabytes(needed) + " of memory, and the rest of the panel "
                        + megabytes(inUse) + "; " + remedy());
    }

    String remedy() {
        return "the panel's budget is " + megabytes(bytes)
                + "; shorten or remove a list, or raise -Xmx in FASCIA_JAVA_OPTS";
    }

    private static String megabytes(long size) {
        return String.format(Locale.ROOT, "%.1f MB", (double) size / MEGABYTE).replace(".0 ", " ");
    }
}
