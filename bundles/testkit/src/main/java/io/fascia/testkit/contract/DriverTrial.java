package io.fascia.testkit.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.api.display.Layered;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** A driver on a rig of its own, showing the first sample: where every rule starts. */
final class DriverTrial implements AutoCloseable {
    private static final String NAME = "tried";

    final Rig rig;
    final Rig.Started chip;
    final String settings;

    private final WatchedModels models;
    private final Function<Device, Exercise> exercises;
    private final Exercise reader;
    private final boolean layered;
    private String sample = "";

    DriverTrial(
            Path folder,
            RigHost.Activation component,
            ChipModelFactory models,
            String settings,
            Function<Device, Exercise> exercises)
            throws IOException {
        this.models = new WatchedModels(models);
        this.settings = settings;
        this.exercises = exercises;
        rig = new Rig(folder).withModels(this.models);
        chip = RigHost.start(rig, NAME, settings, component);
        expectState(State.OK, "after the start");
        reader = exercises.apply(device());
        layered = device() instanceof Layered;
        show(1);
    }

    Device device() {
        return rig.service(Device.class, NAME);
    }

    void show(int number) throws IOException {
        sample = exercises.apply(device()).show(number);
        expectSample("after sample " + number + " was drawn");
    }

    String sample() {
        return sample;
    }

    String read(Picture picture) {
        return reader.read(picture);
    }

    String seen() {
        return read(chip.picture(Picture.class));
    }

    void expectSample(String when) {
        assertEquals(sample, seen(), "what the chip shows " + when);
    }

    void expectWorking(String when) {
        expectState(State.OK, when);
        expectSample(when);
    }

    /** A display must go dark. A device without layers, such as a gamma reference, must keep its outputs. */
    void expectAtRest(String when) {
        assertEquals(layered ? "" : sample, seen(), "what the chip shows " + when);
    }

    void expectState(State state, String when) {
        assertEquals(state, chip.status().state(), () -> when + ": " + chip.status());
    }

    void expectNoBlink(String during, Runnable work) {
        int blankings = chip.blankings();
        for (Picture picture : models.film(work)) {
            assertEquals(sample, read(picture), "what the chip shows for a moment during " + during);
        }
        assertEquals(blankings, chip.blankings(), "how often the outputs were switched off, after " + during);
        expectWorking("after " + during);
    }

    @Override
    public void close() {
        rig.close();
    }
}
