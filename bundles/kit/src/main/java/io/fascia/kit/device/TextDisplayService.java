package io.fascia.kit.device;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import java.util.Set;

/** The part of a driver's service that is the same for every text display without icons. */
public abstract class TextDisplayService extends LayeredService implements TextDisplay {
    private final DisplayDescription description;

    protected TextDisplayService(DeviceControl control, DisplayDescription description) {
        super(control);
        this.description = description;
    }

    @Override
    public final DisplayDescription describeDisplay() {
        return description;
    }

    @Override
    public final int rows() {
        return description.rows();
    }

    @Override
    public final boolean fits(int row, String text) {
        return description.fits(row, text);
    }

    @Override
    public final Set<String> icons(int row) {
        return Set.of();
    }

    @Override
    public final Layer<Text> openText(String owner, int priority) {
        return open(owner, priority);
    }
}
