package io.fascia.signal.opcua.command;

import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.table.SafeCsv;
import io.fascia.signal.opcua.client.FoundNode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a tag list of what browsing has found. */
final class FoundTags {
    /** It leaves room for a number. */
    private static final int LONGEST_NAME = 56;

    private static final int LONGEST_LABEL = 120;

    private FoundTags() {}

    /** Each tag gets its node's own name, or its whole path where several have that name. */
    static String asCsv(List<FoundNode> found) {
        List<FoundNode> usable = found.stream().filter(FoundNode::usable).toList();
        Map<String, Long> uses = usable.stream()
                .collect(Collectors.groupingBy(
                        node -> nameFrom(ownName(node)).toLowerCase(Locale.ROOT), Collectors.counting()));
        Set<String> taken = new HashSet<>();
        List<List<String>> rows = new ArrayList<>();
        for (FoundNode node : usable) {
            String own = nameFrom(ownName(node));
            String stem = uses.getOrDefault(own.toLowerCase(Locale.ROOT), 0L) > 1
                    ? nameFrom(String.join(".", node.path()))
                    : own;
            String name = stem;
            for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                name = stem + "_" + number;
            }
            String label = Wording.printable(ownName(node));
            rows.add(List.of(
                    name,
                    node.node().toString(),
                    node.type().map(Types::label).orElse(""),
                    label.equals(name) || label.length() > LONGEST_LABEL ? "" : label));
        }
        return SafeCsv.write(List.of("name", "node", "type", "label"), rows);
    }

    private static String ownName(FoundNode node) {
        return node.path().get(node.path().size() - 1);
    }

    /** Of a long one the end is kept, where paths differ. */
    private static String nameFrom(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9._-]+", "_");
        String name =
                plain.substring(Math.max(0, plain.length() - LONGEST_NAME)).replaceAll("^[._-]+|[._-]+$", "");
        return name.isEmpty() ? "tag" : name;
    }
}
