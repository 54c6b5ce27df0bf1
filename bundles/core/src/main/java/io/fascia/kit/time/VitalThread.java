package io.fascia.kit.time;

/**
 * A thread that the runtime cannot do without. While it is published as a service, the watchdog keeps giving it empty
 * tasks, and takes one that waits too long for a hung runtime.
 *
 * @param name how the log speaks of it, such as "the deployer"
 */
public record VitalThread(String name, Scheduler scheduler) {}
