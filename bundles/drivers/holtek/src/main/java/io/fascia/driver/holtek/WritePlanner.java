package io.fascia.driver.holtek;

/**
 * Splits a RAM's stale addresses into the runs that cost the fewest bits. A run may bridge good addresses, since that
 * can be cheaper than another header. None goes past the last address: no datasheet promises the wrap to 0.
 */
final class WritePlanner {
    private final int headerBits;
    private final int wordBits;
    private final int[] cost;
    private final int[] end;

    /** A transaction is padded to a multiple of {@code wordBits}. */
    WritePlanner(Protocol protocol, int wordBits) {
        this.headerBits = protocol.headerBits();
        this.wordBits = wordBits;
        this.cost = new int[(1 << protocol.addressBits()) + 1];
        this.end = new int[cost.length];
    }

    /** Works back from the last address, so that the cost of whatever follows a run is already known. */
    void plan(Ram ram) {
        cost[ram.size()] = 0;
        for (int start = ram.size() - 1; start >= 0; start--) {
            if (ram.isStale(start)) {
                planFrom(ram, start);
            } else {
                cost[start] = cost[start + 1];
                end[start] = start;
            }
        }
    }

    /** How long the run is that starts here; 0 if the address needs none. */
    int lengthAt(int start) {
        return end[start] - start;
    }

    private void planFrom(Ram ram, int start) {
        cost[start] = Integer.MAX_VALUE;
        // The longest comes first and wins a tie, which saves a chip select.
        for (int after = ram.size(); after > start; after--) {
            int total = bits(after - start) + cost[after];
            if (ram.isStale(after - 1) && total < cost[start]) {
                cost[start] = total;
                end[start] = after;
            }
        }
    }

    private int bits(int addresses) {
        return (headerBits + Ram.CELL_BITS * addresses + wordBits - 1) / wordBits * wordBits;
    }
}
