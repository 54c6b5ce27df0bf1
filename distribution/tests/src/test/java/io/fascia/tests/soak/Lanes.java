package io.fascia.tests.soak;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The soak's threads. The seed fixes what each does and in which order, though not how they interleave. */
final class Lanes implements AutoCloseable {
    private static final Duration BETWEEN_FAULTS = Duration.ofMillis(500);

    private final Diary diary;
    private final long seed;
    private final Group disturbers = new Group();
    private final Group keepers = new Group();
    private final Group lookers = new Group();
    private volatile boolean closed;

    /** A piece of work. */
    interface Task {
        void run() throws IOException;
    }

    /** A piece of work that takes its choices from its lane's seed. */
    interface Move {
        void make(Random random) throws IOException;
    }

    Lanes(Diary diary, long seed) {
        this.diary = diary;
        this.seed = seed;
    }

    /** Repeats a task until {@link #close}. */
    void keep(String name, Duration pause, Task task) {
        keepers.start(name, pause, task);
    }

    /** Repeats a task that needs a runtime, until {@link #stopLooking}. */
    void look(String name, Duration pause, Task task) {
        lookers.start(name, pause, task);
    }

    /** Lets each look under way finish. */
    void stopLooking() {
        lookers.over.complete(true);
        lookers.ended().join();
    }

    /** Repeats a move until the time is up. */
    void disturb(String name, Duration pause, Move move) {
        var random = new Random(new SplittableRandom(31 * seed + name.hashCode()).nextLong());
        disturbers.start(name, pause, () -> move.make(random));
    }

    /** Deals faults like cards, so that each has its turn before any has another. */
    void deal(String name, Map<String, Move> faults) {
        Deque<String> deck = new ArrayDeque<>();
        disturb(name, BETWEEN_FAULTS, random -> {
            if (deck.isEmpty()) {
                List<String> cards = new ArrayList<>(new TreeSet<>(faults.keySet()));
                Collections.shuffle(cards, random);
                deck.addAll(cards);
            }
            String card = deck.remove();
            diary.note(card);
            diary.count("Fault: " + card);
            faults.get(card).make(random);
        });
    }

    /** Leaves a fault in place for a time, or until the run's time is up. */
    void hold(Random random, int leastMillis, int mostMillis) {
        disturbers.pause(Duration.ofMillis(random.nextInt(leastMillis, mostMillis)));
    }

    /** Returns when the time is up and the last fault is mended, or with false as soon as the runtime has ended. */
    boolean runFor(Duration length, Process runtime) {
        disturbers.over.completeOnTimeout(true, length.toNanos(), TimeUnit.NANOSECONDS);
        CompletableFuture.anyOf(runtime.onExit(), disturbers.ended()).join();
        return runtime.isAlive();
    }

    /** Whatever goes wrong is a breach. */
    void attempt(String name, Task task) {
        try {
            task.run();
        } catch (IOException | RuntimeException | AssertionError failure) {
            if (!closed) {
                diary.breach(name + ": " + failure);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        keepers.stop();
        lookers.stop();
        disturbers.stop();
    }

    private final class Group {
        private final CompletableFuture<Boolean> over = new CompletableFuture<>();
        private final List<CompletableFuture<Void>> running = new ArrayList<>();
        private final List<Thread> threads = new ArrayList<>();

        void start(String name, Duration pause, Task task) {
            Runnable loop = () -> {
                do {
                    attempt(name, task);
                } while (!pause(pause));
            };
            running.add(CompletableFuture.runAsync(loop, work -> {
                var thread = new Thread(work, name);
                threads.add(thread);
                thread.start();
            }));
        }

        /** Answers whether it is over. */
        boolean pause(Duration pause) {
            return over.copy()
                    .completeOnTimeout(false, pause.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
        }

        void stop() {
            over.complete(true);
            threads.forEach(Thread::interrupt);
            ended().join();
        }

        CompletableFuture<Void> ended() {
            return CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new));
        }
    }
}
