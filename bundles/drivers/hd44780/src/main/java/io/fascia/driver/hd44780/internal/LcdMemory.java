package io.fascia.driver.hd44780.internal;

import io.fascia.api.display.CharacterPicture.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the chip's two memories hold for one picture.
 *
 * @param slots for each of the eight glyphs in CGRAM, its character, or {@link #FREE}
 * @param codes for each visible address in DDRAM, its code; in the order of the addresses
 * @param replaced the characters that found no slot
 */
record LcdMemory(String slots, Map<Integer, Integer> codes, List<List<Cell>> cells, String replaced) {
    static final char FREE = ' ';

    /** A memory in which only the slots are known. */
    static LcdMemory withSlots(String slots) {
        return new LcdMemory(slots, Map.of(), List.of(), "");
    }

    /** The memory for the next picture. A glyph keeps its slot, so that its cells need not be written again. */
    LcdMemory next(List<String> rows, LcdLayout layout) {
        List<Integer> wanted = layout.glyphsToLoad(String.join("", rows));
        String nextSlots = assign(wanted.subList(0, Math.min(wanted.size(), LoadedGlyphs.SLOTS)));
        Map<Integer, Integer> nextCodes = new TreeMap<>();
        List<List<Cell>> nextCells = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<Cell> line = new ArrayList<>();
            for (int character : rows.get(row).codePoints().toArray()) {
                int address = layout.address(row, line.size());
                int slot = wanted.contains(character) ? nextSlots.indexOf(character) : -1;
                if (slot >= 0) {
                    nextCodes.put(address, slot);
                    line.add(new Cell(
                            Character.toString(character),
                            LoadedGlyphs.dots(character).orElseThrow()));
                } else {
                    int shown = layout.rom().code(character).isPresent() ? character : layout.standIn(character);
                    nextCodes.put(address, layout.rom().code(shown).orElseThrow());
                    line.add(Cell.of(shown));
                }
            }
            nextCells.add(line);
        }
        String leftOver = wanted.stream()
                .skip(LoadedGlyphs.SLOTS)
                .map(Character::toString)
                .collect(Collectors.joining());
        return new LcdMemory(nextSlots, nextCodes, nextCells, leftOver);
    }

    /** A slot that is on show now is taken last, because its cells change as soon as it is loaded. */
    private String assign(List<Integer> wanted) {
        char[] next = slots.toCharArray();
        Iterator<Integer> free = IntStream.range(0, next.length)
                .filter(slot -> !wanted.contains((int) slots.charAt(slot)))
                .boxed()
                .sorted(Comparator.comparing((Integer slot) -> codes.containsValue(slot))
                        .thenComparing(slot -> slots.charAt(slot) != FREE))
                .iterator();
        for (int character : wanted) {
            if (slots.indexOf(character) < 0) {
                next[free.next()] = (char) character;
            }
        }
        return new String(next);
    }
}
