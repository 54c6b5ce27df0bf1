package io.fascia.scenario.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** All that has passed through a row, pieced together from its frames. */
final class ScrollTape {
    private final List<String> cells = new ArrayList<>();
    private List<String> last = List.of();

    /** Answers whether the frame is new. One that does not follow from the last starts the tape anew. */
    boolean add(List<String> frame) {
        // A dark frame is a flash.
        if (frame.equals(last) || RowReader.trim(frame).isEmpty()) {
            return false;
        }
        int width = frame.size();
        int moved = IntStream.range(1, last.size())
                .filter(shift -> last.subList(shift, width).equals(frame.subList(0, width - shift)))
                .findFirst()
                .orElse(width);
        if (moved == width) {
            cells.clear();
        }
        cells.addAll(frame.subList(width - moved, width));
        last = frame;
        return true;
    }

    boolean contains(List<String> spelling) {
        return Collections.indexOfSubList(cells, spelling) >= 0;
    }
}
