package io.fascia.tests.soak;

import io.fascia.tests.Jdk;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What must stay flat. Lower quartiles are compared: a leak raises them, but work in hand does not, and a sample taken
 * while a bundle is away does not lower them.
 */
final class Footprint {
    /** In a shorter run the second third is still loading classes, compiling and filling its journal. */
    private static final Duration WARM_RUN = Duration.ofMinutes(30);

    private static final Pattern LIVE_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final Pattern HEAP_ADDRESS = Pattern.compile("0x(\\p{XDigit}{16})");
    private static final Pattern MAPPING =
            Pattern.compile("^(\\p{XDigit}+)-\\p{XDigit}+ .*?^Anonymous: +(\\d+)", Pattern.MULTILINE | Pattern.DOTALL);

    private final Enclosure enclosure;
    private final Path folder;
    private final Diary diary;
    private final List<Map<Measure, Long>> samples = new ArrayList<>();

    private enum Measure {
        HEAP("Heap, KiB", 512, 3072),
        NATIVE("Native memory, KiB", 4096, 16_384),
        THREADS("Threads", 3, 8),
        DESCRIPTORS("Descriptors", 4, 10),
        DISK("Disk, KiB", 256, 3072);

        private final String label;
        private final long whenWarm;
        private final long whileWarming;

        Measure(String label, long whenWarm, long whileWarming) {
            this.label = label;
            this.whenWarm = whenWarm;
            this.whileWarming = whileWarming;
        }
    }

    Footprint(Enclosure enclosure, Path folder, Diary diary) {
        this.enclosure = enclosure;
        this.folder = folder;
        this.diary = diary;
    }

    static boolean warmsUp(Duration length) {
        return length.compareTo(WARM_RUN) >= 0;
    }

    static Duration interval(Duration length) {
        return Collections.max(List.of(Duration.ofSeconds(5), length.dividedBy(60)));
    }

    void sample() throws IOException {
        // The histogram begins with a full collection. The C library is then made to give back what is free.
        Path script = Files.write(
                folder.resolve("jcmd"),
                List.of("GC.class_histogram", "System.trim_native_heap", "Compiler.codecache", "GC.heap_info"));
        String jcmd = Jdk.tool("jcmd");
        String answer = Outcome.of(new ProcessBuilder(
                        jcmd, "-J-XX:TieredStopAtLevel=1", Long.toString(enclosure.pid()), "-f", script.toString()))
                .succeeded();
        Files.writeString(folder.resolve("heap-" + samples.size()), answer);

        Map<Measure, Long> sample = new EnumMap<>(Measure.class);
        sample.put(
                Measure.HEAP,
                Long.parseLong(LIVE_BYTES
                                .matcher(answer)
                                .results()
                                .findFirst()
                                .orElseThrow()
                                .group(1))
                        / 1024);
        sample.put(Measure.NATIVE, residentOutsideHeap(answer));
        sample.put(Measure.THREADS, count("task"));
        sample.put(Measure.DESCRIPTORS, count("fd"));
        sample.put(Measure.DISK, enclosure.disk().use() / 1024);
        samples.add(sample);
        diary.note(sample.toString());
    }

    /** The first third is for warming up. */
    void judge(Duration length) {
        int third = samples.size() / 3;
        if (third == 0) {
            diary.breach("the footprint was measured only " + samples.size() + " times");
            return;
        }
        int last = samples.size() - third;
        for (Measure measure : Measure.values()) {
            long before = lowerQuartile(measure, last - third, last);
            long after = lowerQuartile(measure, last, samples.size());
            long allowed = warmsUp(length) ? measure.whenWarm : measure.whileWarming;
            String figure = before + " in the second third, " + after + " in the last; may grow by " + allowed;
            diary.figure(measure.label, figure);
            if (after - before > allowed) {
                diary.breach(measure.label + ": " + figure);
            }
        }
    }

    private long lowerQuartile(Measure measure, int from, int to) {
        return samples.subList(from, to).stream()
                .mapToLong(sample -> sample.get(measure))
                .sorted()
                .skip((to - from) / 4)
                .findFirst()
                .orElseThrow();
    }

    /** By the kernel's account, which has what C libraries allocate too. */
    private long residentOutsideHeap(String heapInfo) throws IOException {
        LongSummaryStatistics heap = HEAP_ADDRESS
                .matcher(heapInfo.substring(heapInfo.indexOf(" new generation ")))
                .results()
                .mapToLong(address -> Long.parseLong(address.group(1), 16))
                .summaryStatistics();
        long kibibytes = 0;
        Matcher mapping = MAPPING.matcher(Files.readString(enclosure.proc().resolve("smaps")));
        while (mapping.find()) {
            long start = Long.parseUnsignedLong(mapping.group(1), 16);
            kibibytes += start >= heap.getMin() && start < heap.getMax() ? 0 : Long.parseLong(mapping.group(2));
        }
        return kibibytes;
    }

    private long count(String procFolder) throws IOException {
        try (Stream<Path> entries = Files.list(enclosure.proc().resolve(procFolder))) {
            return entries.count();
        }
    }
}
