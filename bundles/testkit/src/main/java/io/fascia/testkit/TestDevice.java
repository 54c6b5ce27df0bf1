package io.fascia.testkit;

import io.fascia.api.ComponentId;
import io.fascia.api.Picture;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.api.display.TestPattern;
import io.fascia.kit.layers.LayerStack;
import io.fascia.kit.layers.Scene;
import java.util.ArrayList;
import java.util.List;

/** What the devices without a chip have in common: real layers, and a record of what they showed. */
public abstract sealed class TestDevice implements Layered permits TestDisplay, TestLamps {
    final Rig rig;
    final LayerStack layers;
    private final ComponentId id;
    private final List<Shown> history = new ArrayList<>();

    /** What a device shows: its rows of text, or its lamps in one line. Empty while it is dark. */
    public record Shown(String text) implements Picture {}

    TestDevice(Rig rig, String name) {
        this.rig = rig;
        this.id = new ComponentId("test", name);
        this.layers = new LayerStack(rig.time());
        layers.onChange(() -> history.add(picture()));
    }

    abstract String describe(Scene scene);

    /** What it showed after each change of its layers since the last call. A layer that runs out is no change. */
    public List<Shown> takeHistory() {
        rig.settle();
        List<Shown> taken = List.copyOf(history);
        history.clear();
        return taken;
    }

    /** Lets the rig settle, and gives the text of {@link #picture}. */
    public String shown() {
        rig.settle();
        return picture().text();
    }

    @Override
    public ComponentId id() {
        return id;
    }

    @Override
    public Shown picture() {
        return new Shown(describe(layers.scene()).stripTrailing());
    }

    @Override
    public List<Layer<?>> layers() {
        return layers.layers();
    }

    @Override
    public Layer<TestPattern> openTest(String owner, int priority) {
        return layers.open(owner, priority);
    }

    @Override
    public void flush() {}

    @Override
    public void refresh() {}
}
