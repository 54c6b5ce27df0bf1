package io.fascia.kit.formula;

import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import java.util.List;

/** The names in an alarm list. A monitor declares them under {@link #KEY}, so that formulas can be checked. */
public record AlarmNames(List<String> names) {
    /** The name of the {@link Declaration}. */
    public static final String KEY = "alarms";

    public AlarmNames {
        names = List.copyOf(names);
    }

    /** False while a monitor's file is wrong: a missing monitor or alarm then proves no mistake. */
    public static boolean areAllDeclared(CrossCheck panel) {
        return !panel.hasWrongFile("monitor");
    }

    /** The alarms that a monitor makes by itself are in no list, and are listed only while they are not normal. */
    static boolean isBuiltIn(String alarm) {
        return alarm.contains(":");
    }
}
