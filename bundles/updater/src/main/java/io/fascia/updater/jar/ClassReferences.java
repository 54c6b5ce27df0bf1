package io.fascia.updater.jar;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads from a class file's constant pool (JVM specification, 4.4) which classes it refers to. */
final class ClassReferences {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int NAME_AND_TYPE = 12;
    private static final int METHOD_TYPE = 16;
    private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;]+);");

    private ClassReferences() {}

    /** The names have the form {@code java/lang/String}. The stream is left open. */
    static Set<String> of(InputStream classFile) throws IOException {
        var in = new DataInputStream(new BufferedInputStream(classFile));
        if (in.readInt() != MAGIC) {
            throw new IOException("no class file");
        }
        in.skipNBytes(Integer.BYTES);
        Map<Integer, String> texts = new HashMap<>();
        List<Integer> names = new ArrayList<>();
        List<Integer> descriptors = new ArrayList<>();
        int count = in.readUnsignedShort();
        int index = 1;
        while (index < count) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> texts.put(index, in.readUTF());
                case CLASS -> names.add(in.readUnsignedShort());
                case NAME_AND_TYPE -> descriptors.add(in.readInt() & 0xFFFF);
                case METHOD_TYPE -> descriptors.add(in.readUnsignedShort());
                default -> in.skipNBytes(size(tag));
            }
            index += isWide(tag) ? 2 : 1;
        }
        Set<String> classes = new HashSet<>();
        for (int name : names) {
            String text = texts.getOrDefault(name, "[");
            if (text.startsWith("[")) {
                descriptors.add(name);
            } else {
                classes.add(text);
            }
        }
        descriptors.forEach(descriptor -> IN_DESCRIPTOR
                .matcher(texts.getOrDefault(descriptor, ""))
                .results()
                .forEach(found -> classes.add(found.group(1))));
        return classes;
    }

    /** A long or a double takes two places in the pool. */
    private static boolean isWide(int tag) {
        return tag == 5 || tag == 6;
    }

    private static int size(int tag) throws IOException {
        return switch (tag) {
            case 8, 19, 20 -> 2;
            case 15 -> 3;
            case 3, 4, 9, 10, 11, 17, 18 -> 4;
            case 5, 6 -> 8;
            default -> throw new IOException("unknown constant " + tag);
        };
    }
}
