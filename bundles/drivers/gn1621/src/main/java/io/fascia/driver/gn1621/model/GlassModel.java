package io.fascia.driver.gn1621.model;

import io.fascia.api.Picture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Tone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The glass on the chip's outputs. The wiring says what lies at each crossing of a SEG and a COM line: {@code SEG4.COM1
 * = 0 3 c} is segment c of digit 3 in row 0, and {@code SEG19.COM3 = 0 icon fahrenheit} is an icon.
 */
final class GlassModel {
    static final int SEGS = 32;
    static final int COMS = 4;

    private static final Pattern BOND = Pattern.compile("SEG(\\d+)\\.COM(\\d) (\\d+) (icon|\\d+) (\\S+)");

    private final List<Matcher> bonds;

    /** Whether the chip makes a crossing visible. */
    @FunctionalInterface
    interface Drive {
        boolean isOn(int seg, int com);
    }

    GlassModel(Map<String, String> fitted) {
        bonds = fitted.entrySet().stream()
                .map(entry -> BOND.matcher(entry.getKey() + " " + entry.getValue()))
                .filter(Matcher::matches)
                .toList();
    }

    Picture picture(Drive drive, Optional<Tone> tone) {
        if (bonds.isEmpty()) {
            return crossings(drive);
        }
        Map<Integer, Map<Integer, Digit>> rows = new TreeMap<>();
        Map<String, Boolean> icons = new HashMap<>();
        for (Matcher bond : bonds) {
            boolean on = drive.isOn(Integer.parseInt(bond.group(1)), Integer.parseInt(bond.group(2)));
            if (bond.group(4).equals("icon")) {
                icons.merge(bond.group(5), on, Boolean::logicalOr);
            } else {
                rows.computeIfAbsent(Integer.valueOf(bond.group(3)), row -> new TreeMap<>())
                        .merge(Integer.valueOf(bond.group(4)), part(on ? bond.group(5) : ""), GlassModel::overlay);
            }
        }
        return new SegmentPicture(
                rows.values().stream().map(row -> List.copyOf(row.values())).toList(), icons, tone);
    }

    /** With no glass to go by, each crossing is a pixel. */
    private static Picture crossings(Drive drive) {
        Pixels.Builder grid = Pixels.builder(SEGS, COMS);
        for (int seg = 0; seg < SEGS; seg++) {
            for (int com = 0; com < COMS; com++) {
                grid.set(seg, com, drive.isOn(seg, com) ? Colour.RED : Colour.OFF);
            }
        }
        return new MatrixPicture(grid.build(), 1, false);
    }

    private static Digit part(String name) {
        return new Digit(
                name.matches("[a-g]+")
                        ? name.chars()
                                .map(letter -> 1 << "abcdefg".indexOf(letter))
                                .sum()
                        : 0,
                name.equals("point"),
                name.equals("colon"));
    }

    private static Digit overlay(Digit one, Digit other) {
        return new Digit(one.segments() | other.segments(), one.point() || other.point(), one.colon() || other.colon());
    }
}
